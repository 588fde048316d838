import type { AxisOrder } from '../formats/coordinates';
import {
  accuracyFacts,
  comparisonText,
  fitSummary,
  heightFacts,
  parameterTable,
  residualTable,
} from '../messages/control/tables';
import { translated, type Language } from '../messages/language';
import { seenLine } from '../messages/lists/reading';
import { requireProject, type Draft } from '../project/evaluate';
import type { Form } from '../project/form';
import { FormReader } from '../project/read/reader';
import { HEIGHT } from '../project/read/scale';
import { projectFile, toDocument } from '../project/stored/document';
import { adoptionFields } from '../tasks/control/adopt';
import { analysePairs, requireFit, type FitResult, type FitSettings } from '../tasks/control/analysis';
import { readPairTable, readTwoLists, type Pairs } from '../tasks/control/pairs';
import { mapContext } from '../tasks/control/analyse-draft';
import { inFittingOrder } from '../tasks/control/map-order';
import { switched, switchedOff } from '../tasks/control/switches';
import { listFields } from '../tasks/lists/answers';
import { pairsText } from '../tasks/lists/list-text';
import type { ControlSide, Hear, ListNews } from '../tasks/lists/seen';
import { Refusal } from '../text/refusal';
import { geoid } from './assets';
import { UsageError, withFile } from './files';
import { columnsOf, readOptionsOf, type ListOptions } from './list-options';
import { inputAt, withZoneOfPoints } from './points-input';
import { printRemarks } from './remarks';
import { saveOutput } from './output';
import { issueLine } from './issues';
import { draftOf, readOptionalSite, systemId, type SiteOptions } from './site';
import { factLines, inform, printJson, printSections, tableLines, warn } from './text';

export interface FitOptions extends SiteOptions, ListOptions {
  readonly json?: boolean;
  readonly hold?: 'project' | '1';
  readonly off?: string;
  readonly sourceAxes?: FitSettings['controlAxes'];
  readonly axes?: AxisOrder;
  readonly sourceColumns?: string;
  readonly mapColumns?: string;
  readonly save?: string;
  readonly fromCrs?: string;
}

const SIDES = translated({ source: 'altes System', map: 'Karte' }, { source: 'old grid', map: 'map' });

function heightOf({ form, mark }: Draft): number | undefined {
  const reader = new FormReader(form, mark);
  const height = reader.optional('height', HEIGHT, null);
  if (height === undefined) throw new Refusal({ code: 'incomplete', issues: reader.issues });
  return height ?? undefined;
}

/** The project holds the points too, so that its report shows the residuals. */
async function saveFit(
  path: string,
  draft: Draft | undefined,
  pairs: Pairs,
  { off, ...settings }: FitSettings,
  result: FitResult,
  language: Language,
): Promise<void> {
  if (!draft) throw new UsageError('--save needs the map system: --zone, --crs or --project.');
  if (!result.usable)
    throw new UsageError('--save: this fit cannot be a local grid; see the warnings above.');
  const text = pairsText(pairs.pairs);
  // The project's table is another text than the file, so its points are switched anew.
  const kept = pairs.pairs.map((pair) => ({
    ...pair,
    stated: [`${pair.x} ${pair.y}`, `${pair.east} ${pair.north}`] as const,
    isOffInFile: false,
  }));
  const form: Form = {
    ...draft.form,
    ...settings,
    controlSource: 'pairs',
    controlSystem: '',
    ...listFields('controlPairs', text),
    controlOff: switched(kept, '', [...off]),
  };
  const fitted = { ...form, ...adoptionFields({ ...draft, form }, requireFit(result), result) };
  const project = await requireProject({ ...draft, form: fitted }, geoid);
  for (const issue of project.warnings) warn(issueLine(issue, language));
  await saveOutput(path, projectFile(toDocument(project.draft, project)).content);
}

export async function fitCommand(
  path: string,
  mapPath: string | undefined,
  given: FitOptions,
): Promise<void> {
  const { lang, hold, fromCrs, sourceColumns, mapColumns } = given;
  // Millimetres are a property of the old grid, which a project keeps. Other units are only the list's.
  const answers = {
    ...readOptionsOf(given),
    unit: given.unit === 'cm' ? given.unit : undefined,
    sourceColumns: sourceColumns === undefined ? undefined : columnsOf(sourceColumns, '--source-columns'),
    mapColumns: mapColumns === undefined ? undefined : columnsOf(mapColumns, '--map-columns'),
  };
  const file = await inputAt(path);
  const mapFile = mapPath === undefined ? undefined : await inputAt(mapPath);
  const options = await withZoneOfPoints(given, mapFile ?? file, mapFile ? 'controlMap' : 'controlPairs', {
    ...answers,
    unit: undefined,
    axes: given.axes,
  });
  const { system, project } = await readOptionalSite(options);
  if (!system && fromCrs !== undefined)
    throw new UsageError('--from-crs needs the system to convert to: --zone, --crs or --project.');
  const context = system ? await mapContext(system, project?.scale, systemId({ crs: fromCrs }) ?? '') : {};
  const seen: Record<ControlSide, ListNews> = { source: {}, map: {} };
  const hear: Hear = (news) => news.side && Object.assign(seen[news.side], news);
  const read = (axes = options.axes): Promise<Pairs> =>
    mapFile
      ? withFile(`${path} or ${mapPath ?? ''}`, () =>
          readTwoLists(
            { file, answers },
            { file: mapFile, answers: { ...answers, unit: undefined, axes } },
            context,
            hear,
          ),
        )
      : withFile(path, () => readPairTable(file, { ...answers, axes }, context, hear));
  const pairs = await inFittingOrder(read, options.sourceAxes ?? 'given');

  const named = options.off?.split(',').map((id) => id.trim()) ?? [];
  const unknown = named.find((id) => !pairs.pairs.some(({ key }) => key === id));
  if (unknown !== undefined) throw new UsageError(`--off: there is no point "${unknown}".`);
  const off = new Set([...named, ...switchedOff(pairs.pairs, '')]);
  const fitScale = hold === '1' ? 'one' : (hold ?? 'free');
  const settings = {
    off,
    fitScale,
    controlAxes: options.sourceAxes ?? 'given',
    controlUnit: options.unit === 'mm' && (pairs.readings[0].layout.unit ?? 'm') === 'm' ? 'mm' : 'm',
  } as const;
  const draft = system && (await draftOf(options));
  const height = draft && heightOf(draft);
  const result = await analysePairs(pairs, settings, {
    system,
    scale: project?.scale,
    height,
    trustsSource: true,
    geoid,
  });
  inform(`${path}: ${SIDES[lang].source}: ${seenLine(seen.source, lang)}`);
  inform(`${mapPath ?? path}: ${SIDES[lang].map}: ${seenLine(seen.map, lang)}`);
  printRemarks(mapPath === undefined ? path : `${path}, ${mapPath}`, result.remarks, lang);
  const fit = await withFile(path, () => Promise.resolve(requireFit(result)));
  if (options.save !== undefined) await saveFit(options.save, draft, pairs, settings, result, lang);

  if (!options.json) {
    return printSections([
      [fitSummary(fit, lang), ...comparisonText(result, lang)].join('\n'),
      tableLines(parameterTable(fit, result.prefix, lang)),
      factLines([...accuracyFacts(fit, lang), ...heightFacts(result, lang)]),
      tableLines(residualTable(result.points, fit, lang)),
    ]);
  }
  const { a, b, tx, ty, scale, rotation, sigma0, pointError, deviations } = fit;
  const residuals = result.points.map(({ id, dx, dy, outlier, used }) => ({ id, dx, dy, outlier, used }));
  printJson({
    a,
    b,
    tx: tx + result.prefix,
    ty,
    scale,
    rotation,
    sigma0,
    pointError,
    deviations,
    scaleKind: result.comparison?.kind ?? null,
    heightDifference: result.heights?.median ?? null,
    residuals,
  });
}
