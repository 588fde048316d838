// All that the page does with a dropped file: convert it and take the result back, draw it, and open it as a project.
import { unzipSync } from 'fflate';
import { loadBuiltIn } from '../../fixtures/shift-grids';
import { declarationOf } from '../../src/formats/registry';
import { logLines, readingFacts, wordingOf } from '../../src/messages/data/report';
import { LANGUAGES } from '../../src/messages/language';
import { openProjectFile } from '../../src/project/stored/open';
import { convertFile } from '../../src/tasks/data/data-file';
import { fileCentroid } from '../../src/tasks/site/centroid';
import { drawLayer, planLayer } from '../../src/tasks/plan/layer';
import { siteCandidate } from '../../src/tasks/site/candidate';
import { attempt, checkContent, checkWords, Finding } from '../oracle';
import { anyProject, PROJECTS } from './projects';
import { conversionContext } from '../../src/tasks/data/context';

/** The refusals that call a file damaged. No result of ours may meet one. */
const DAMAGED = /^(broken(?!Rows)|cloudCutOff|emptyCloud|emptyFile|modelArchive|flatWorldFile)/;

const OPTIONS = [
  {},
  {},
  { ask: true },
  { force: true },
  { force: true, toUnit: 'mm' },
  { force: true, direction: 'to-map' },
  { direction: 'map-to-map', to: 'EPSG:31467' },
];

/** A file as the command line reads it. */
const onDisk = (bytes) => ({
  size: bytes.length,
  fill: async (buffer, at) => buffer.set(bytes.subarray(at, at + buffer.length)),
});

/** What a file says, a letter for each byte. */
export function textOf(bytes) {
  try {
    if (bytes[0] === 80 && bytes[1] === 75)
      return Buffer.concat(Object.values(unzipSync(bytes))).toString('latin1');
  } catch {
    // A broken archive has no text but its bytes.
  }
  return bytes.toString('latin1');
}

export async function converted(bytes, project = PROJECTS[0], options = {}) {
  const pieces = [];
  const sink = async (piece) => void pieces.push(Buffer.from(piece));
  const report = await convertFile(onDisk(bytes), conversionContext(project), options, { sink, loadBuiltIn });
  return { report, bytes: Buffer.concat(pieces) };
}

function checkReport(report, source) {
  const wording = wordingOf(report);
  const { layout, ...facts } = report;
  for (const language of LANGUAGES) {
    const words = [
      logLines(report, language),
      readingFacts(report, language),
      wording.tables(report, report.direction, language),
      wording.done?.(report, language),
    ];
    checkWords(report.kind, words, [facts, layout?.titles, layout?.sheet], source);
  }
}

async function checkWhole({ report, bytes }, input, source) {
  const text = textOf(bytes);
  checkContent(text, source);
  const [before, after] = await Promise.all([input.bytes, bytes].map((each) => declarationOf(onDisk(each))));
  if (before !== after) throw new Finding('result', 'it is of another format');
  const back = { force: true, direction: report.direction === 'to-local' ? 'to-map' : 'to-local' };
  const options = report.kind === 'model' ? {} : { ...back, unit: report.units.to, from: report.systems.to };
  const { result, problem } = await attempt(() => converted(bytes, input.project, options), text);
  if (problem && DAMAGED.test(problem.code))
    throw new Finding('result', `it cannot be read again: ${JSON.stringify(problem)}`);
  if (result) checkReport(result.report, text);
}

const OTHER_USES = [
  (file, { scale }) => fileCentroid(file, scale.site.system),
  (file, { scale }) =>
    siteCandidate(file, { system: scale.site.system, isChosen: false }).then(({ places, height }) => ({
      places,
      height,
    })),
  (file) => openProjectFile(file),
];

export async function checkDataFile(input) {
  const { bytes, project, options, otherUse } = input;
  const source = input.source ?? textOf(bytes);
  const { result } = await attempt(() => converted(bytes, project, options), source);
  if (result) {
    checkReport(result.report, source);
    await checkWhole(result, input, source);
  }
  const file = new Blob([bytes]);
  const tools = { loadBuiltIn };
  await attempt(
    async () =>
      drawLayer(file, await planLayer(file, conversionContext(project), options, tools), options, tools),
    source,
  );
  const other = await attempt(() => otherUse(file, project), source);
  JSON.stringify(other.result, (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value))
      throw new Finding('result', `its ${key} is ${value}`);
    return value;
  });
  return result !== undefined;
}

/** The damaged bytes, with a grid and options drawn for them. */
export const caseOf = (bytes, random, more = []) => ({
  bytes,
  project: anyProject(random),
  options: random.pick([...OPTIONS, ...more]),
  otherUse: random.pick(OTHER_USES),
});
