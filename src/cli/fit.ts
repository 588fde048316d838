import {
  accuracyFacts,
  comparisonText,
  fitSummary,
  parameterTable,
  residualTable,
} from '../messages/control/tables';
import { readingLine } from '../messages/data/points/reading';
import { translated, type Language } from '../messages/language';
import { requireProject, type Draft } from '../project/evaluate';
import type { Form } from '../project/form';
import { FormReader } from '../project/read/reader';
import { HEIGHT } from '../project/read/scale';
import { projectFile, toDocument } from '../project/stored/document';
import { adoptionFields } from '../tasks/control/adopt';
import { analysePairs, requireFit, type FitResult, type FitSettings } from '../tasks/control/analysis';
import { readPairTable, readTwoLists, type Pairs } from '../tasks/control/pairs';
import { mapContext } from '../tasks/control/analyse-draft';
import { pairsText } from '../tasks/list-text';
import { Refusal } from '../text/refusal';
import { geoid } from './assets';
import { UsageError, withFile, withInput } from './files';
import { readOptionsOf, type ListOptions } from './list-options';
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
  readonly save?: string;
  readonly fromCrs?: string;
}

const SIDES = translated(['altes System', 'Karte'], ['old grid', 'map']);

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
  const form: Form = {
    ...draft.form,
    ...settings,
    controlSource: 'pairs',
    controlSystem: '',
    controlPairs: pairsText(pairs.pairs),
    controlOff: [...off, ...pairs.off].join('\n'),
  };
  const fitted = { ...form, ...adoptionFields({ ...draft, form }, requireFit(result), result) };
  const project = await requireProject({ ...draft, form: fitted }, geoid);
  for (const issue of project.warnings) warn(issueLine(issue, language));
  await saveOutput(path, projectFile(toDocument(project.draft, project)).content);
}

export async function fitCommand(
  path: string,
  mapPath: string | undefined,
  options: FitOptions,
): Promise<void> {
  const { lang, hold, fromCrs } = options;
  const { system, project } = await readOptionalSite(options);
  if (!system && fromCrs !== undefined)
    throw new UsageError('--from-crs needs the system to convert to: --zone, --crs or --project.');
  const context = system ? await mapContext(system, project?.scale, systemId({ crs: fromCrs }) ?? '') : {};
  // Millimetres are a property of the old grid, which a project keeps. Other units are only the list's.
  const reading = { ...readOptionsOf(options), unit: options.unit === 'cm' ? options.unit : undefined };
  const pairs = await withInput(path, (file) =>
    mapPath === undefined
      ? readPairTable(file, reading, context)
      : withInput(mapPath, (other) => readTwoLists(file, other, reading, context), `${path} or ${mapPath}`),
  );

  const off = options.off?.split(',').map((id) => id.trim()) ?? [];
  const unknown = off.find((id) => !pairs.pairs.some(({ key }) => key === id));
  if (unknown !== undefined) throw new UsageError(`--off: there is no point "${unknown}".`);
  const fitScale = hold === '1' ? 'one' : (hold ?? 'free');
  const settings = {
    off,
    fitScale,
    controlAxes: options.sourceAxes ?? 'given',
    controlUnit: options.unit === 'mm' && (pairs.readings[0].layout.unit ?? 'm') === 'm' ? 'mm' : 'm',
  } as const;
  const draft = system && (await draftOf(options));
  const height = draft && heightOf(draft);
  const result = await analysePairs(pairs, settings, { system, scale: project?.scale, height, geoid });
  pairs.readings.forEach((list, i) =>
    inform(`${i > 0 ? (mapPath ?? path) : path}: ${SIDES[lang][i] ?? ''}: ${readingLine(list, lang)}`),
  );
  printRemarks(mapPath === undefined ? path : `${path}, ${mapPath}`, result.remarks, lang);
  const fit = await withFile(path, () => Promise.resolve(requireFit(result)));
  if (options.save !== undefined) await saveFit(options.save, draft, pairs, settings, result, lang);

  if (!options.json) {
    return printSections([
      [fitSummary(fit, lang), ...comparisonText(result, lang)].join('\n'),
      tableLines(parameterTable(fit, result.prefix, lang)),
      factLines(accuracyFacts(fit, lang)),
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
    residuals,
  });
}
