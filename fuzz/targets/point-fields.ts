// Lists as control points, as an area and as a polygon: from a file into the form's field, and from there into the study.
import { draftOf, fixture } from '../../fixtures/helpers';
import { accuracyFacts, comparisonText, fitSummary } from '../../src/messages/control/tables';
import { LANGUAGES } from '../../src/messages/language';
import { polygonTable } from '../../src/messages/lines/tables';
import { analyseArea } from '../../src/tasks/area/analyse';
import { analyseControl } from '../../src/tasks/control/analyse-draft';
import { analyseLines } from '../../src/tasks/lines/analyse';
import { listText } from '../../src/tasks/lists/list-text';
import { mutated } from '../mutate/bytes';
import { attempt, checkContent, checkRemarks, checkWords } from '../oracle';
import { LIST_MUTATIONS } from './files';
import { geoid, PROJECTS } from './projects';
import { lists, pairTables, polygons } from './seeds';

/** The field as the file fills it, or else with the file pasted into it. */
async function filled({ bytes, field, form, isPasted }, source) {
  if (isPasted) return String(bytes);
  const { result } = await attempt(
    () =>
      listText(new Blob([bytes]), field, PROJECTS[0].scale.site.system, { corners: form.lineCoordinates }),
    source,
  );
  if (!result) return undefined;
  checkContent(result.text, source);
  checkRemarks(result.remarks, source);
  return result.text;
}

const fieldTarget = (quick, ways, analysis) => ({
  quick,
  async make(random) {
    const [files, field, form] = random.pick(ways);
    const bytes = mutated(random.pick(await files()), random, LIST_MUTATIONS);
    return { bytes, field, form, isPasted: random.chance(0.4) };
  },
  async check(input) {
    const source = input.bytes.toString('latin1');
    const text = await filled(input, source);
    if (text === undefined) return false;
    const { result } = await attempt(
      () => analysis(draftOf({ ...input.form, [input.field]: text }), source),
      source,
    );
    return result === true;
  },
});

async function control(draft, source) {
  const found = await analyseControl(draft, geoid);
  checkRemarks(found?.remarks ?? [], source);
  if (!found?.fit) return false;
  for (const language of LANGUAGES) {
    const words = [
      fitSummary(found.fit, language),
      accuracyFacts(found.fit, language),
      comparisonText(found, language),
    ];
    checkWords('fit', words, {}, source);
  }
  return true;
}

async function area(draft, source) {
  const { findings } = await analyseArea(draft, geoid);
  checkRemarks(findings?.remarks ?? [], source);
  return findings !== null;
}

async function polygon(draft, source) {
  const { result } = await analyseLines(draft, geoid, false);
  if (!result) return false;
  checkRemarks(result.remarks, source);
  for (const language of LANGUAGES) checkWords('polygon', polygonTable(result, language), {}, source);
  return true;
}

const POLYGON_WAYS = [
  [lists, 'map'],
  ...Object.entries(polygons).map(([kind, texts]) => [() => texts, kind]),
].map(([files, lineCoordinates]) => [files, 'polygonPoints', { lineTask: 'polygon', lineCoordinates }]);

const [controlLocal, controlMap] = ['expected-local', 'clean'].map((name) =>
  String(fixture(`points/${name}.csv`)),
);
const CONTROL_WAYS = [
  [pairTables, 'controlPairs', {}],
  [pairTables, 'controlPairs', { fitScale: 'project' }],
  [lists, 'controlMap', { controlSource: 'lists', controlLocal }],
  [() => [controlLocal], 'controlLocal', { controlSource: 'lists', controlMap }],
];

export const fieldTargets = {
  control: fieldTarget(100, CONTROL_WAYS, control),
  area: fieldTarget(50, [[lists, 'areaPoints', { areaSource: 'points' }]], area),
  polygon: fieldTarget(80, POLYGON_WAYS, polygon),
};
