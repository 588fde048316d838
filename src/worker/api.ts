/** Everything that the page can ask for. What the first result does not need is loaded when it is asked for. */
import type { NamedGrid } from '../core/planning/grid-code';
import type { GeoPoint } from '../core/points';
import { loadSystem } from '../core/projections/load';
import type { DataSystem, MapSystem } from '../core/projections/map-system';
import type { NamedFile } from '../formats/parts';
import type { Language } from '../messages/language';
import {
  evaluate,
  loadRequiredSystem,
  requireProject,
  type Draft,
  type Evaluation,
} from '../project/evaluate';
import type { ListField } from '../project/form';
import { toDocument, type ProjectDocument } from '../project/stored/document';
import type { FoundSystems, SystemSearch } from '../project/system-search';
import type { Report } from '../report/document';
import type { HandOver } from '../report/hand-over';
import type { createPackage } from '../report/package';
import type { RecordEntry } from '../report/record-files';
import type { AreaAnalysis, compareForDraft } from '../tasks/area/analyse';
import type { ControlResult } from '../tasks/control/analyse-draft';
import type { Program } from '../tasks/grid/programs';
import type { LinesAnalysis } from '../tasks/lines/analyse';
import type { ListAnswers } from '../tasks/lists/answers';
import type { ListText } from '../tasks/lists/list-text';
import { withLists, type WithLists } from '../tasks/lists/seen';
import type { FigureLayer } from '../tasks/plan/thin';
import type { SiteCandidate } from '../tasks/site/candidate';
import type { Progress } from '../text/bytes/stream';
import type { OutputFile } from '../text/files';
import type { Belongings, Opened } from '../workspace/archive';
import type { ArgumentOf, StepName, ValueOf } from '../workspace/scheduler';
import type { Work } from '../workspace/work';
import { geoid, reportAssets } from './assets';
import type { LocatorMap } from './locator';

async function documentOf(draft: Draft): Promise<ProjectDocument> {
  const evaluation = await evaluate(draft, geoid);
  return toDocument({ ...draft, form: { ...draft.form, ...evaluation.patch } }, evaluation);
}

export const api = {
  evaluate: (draft: Draft): Promise<Evaluation> => evaluate(draft, geoid),

  system: (draft: Draft): Promise<MapSystem> => loadRequiredSystem(draft),

  locatorMap: async (system: MapSystem, site: GeoPoint): Promise<LocatorMap> =>
    (await import('./locator')).locatorMap(system, site),

  findSystems: async (search: SystemSearch): Promise<FoundSystems> =>
    (await import('../project/system-search')).findSystems(search, async (place) =>
      (await import('./locator')).countryAt(place),
    ),

  loadSystems: async (ids: readonly string[]): Promise<DataSystem[]> =>
    (await Promise.all(ids.map(loadSystem))).filter((system) => system !== undefined),

  /** With `files` it is a ZIP. */
  async projectFile(
    draft: Draft,
    belongings: Belongings,
    files?: readonly OutputFile[],
  ): Promise<OutputFile> {
    const [{ workArchive, workFile }, document] = await Promise.all([
      import('../workspace/archive'),
      documentOf(draft),
    ]);
    return files ? workArchive(document, belongings, files) : workFile(document, belongings);
  },

  link: async (draft: Draft): Promise<string> =>
    (await import('../project/stored/link')).toFragment(await documentOf(draft)),

  async report(draft: Draft, language: Language, layers: readonly FigureLayer[] = []): Promise<Report> {
    const project = await requireProject(draft, geoid);
    const [{ createReport }, assets] = await Promise.all([import('../report/report'), reportAssets()]);
    return createReport(project, language, { ...assets, layers });
  },

  /** Round the centroid of the earlier grid. */
  async gridShift(earlier: Draft, to: NamedGrid): Promise<number | null> {
    const {
      scale: { site },
      grid: { definition },
    } = await requireProject(earlier, geoid);
    return (await import('../core/planning/grid-shift')).gridShift(
      { system: site.system, definition },
      to,
      site,
    );
  },

  handOver: async (draft: Draft, program: Program, language: Language): Promise<HandOver> =>
    (await import('../report/hand-over')).handOver(await requireProject(draft, geoid), program, language),

  handOverPackage: async (
    draft: Draft,
    language: Language,
    layers: readonly FigureLayer[] = [],
  ): ReturnType<typeof createPackage> =>
    (await import('../report/package')).createPackage(await requireProject(draft, geoid), language, {
      ...(await reportAssets()),
      layers,
    }),

  step: async (
    job: string,
    name: StepName,
    argument: ArgumentOf<StepName>,
    progress: Progress,
  ): Promise<ValueOf<StepName>> => (await import('./file-steps')).runForPage(job, name, argument, progress),

  abortStep: async (job: string): Promise<void> => (await import('./file-steps')).abort(job),

  keepOnly: async (ids: readonly string[]): Promise<void> =>
    (await import('./file-steps')).steps.keepOnly(ids),

  groupParts: async (files: readonly NamedFile[]): Promise<number[][]> =>
    (await import('../formats/parts')).groupParts(files),

  checksum: async (file: Blob): Promise<string> => (await import('../text/checksum')).checksumOf(file),

  record: async (
    draft: Draft,
    entries: readonly RecordEntry<OutputFile>[],
    language: Language,
  ): Promise<Report> => (await import('./record')).recordForPage(draft, entries, language),

  zip: async (files: readonly OutputFile[]): Promise<Blob> => (await import('../text/zip')).zipFiles(files),

  listText: (
    file: Blob,
    field: ListField,
    draft: Draft,
    answers: ListAnswers,
  ): Promise<WithLists<ListText>> =>
    withLists(async (hear) =>
      (await import('../tasks/lists/list-text')).listText(file, field, await loadRequiredSystem(draft), {
        corners: draft.form.lineCoordinates,
        from: field === 'areaPoints' ? draft.form.areaSystem : draft.form.controlSystem,
        answers,
        hear: (news) => hear(field, news),
      }),
    ),

  listSite: (draft: Draft, field: ListField): Promise<WithLists<SiteCandidate>> =>
    withLists(async (hear) => (await import('../tasks/lists/site')).siteOfField(draft, field, hear)),

  analyseControl: (draft: Draft): Promise<WithLists<ControlResult | null>> =>
    withLists(async (hear) =>
      (await import('../tasks/control/analyse-draft')).analyseControl(draft, geoid, hear),
    ),

  analyseArea: (draft: Draft): Promise<WithLists<AreaAnalysis>> =>
    withLists(async (hear) => (await import('../tasks/area/analyse')).analyseArea(draft, geoid, hear)),

  compareGrids: async (draft: Draft, progress: Progress): ReturnType<typeof compareForDraft> =>
    (await import('../tasks/area/analyse')).compareForDraft(draft, geoid, progress),

  analyseLines: (draft: Draft, withRoutes: boolean): Promise<WithLists<LinesAnalysis>> =>
    withLists(async (hear) =>
      (await import('../tasks/lines/analyse')).analyseLines(draft, geoid, withRoutes, hear),
    ),

  openFile: async (file: Blob): Promise<Opened> => (await import('../workspace/archive')).openWork(file),

  openLink: async (fragment: string): Promise<Draft> =>
    (await import('../project/stored/parse')).openDocument(
      await (await import('../project/stored/link')).fromFragment(fragment),
    ),

  readWork: async (json: string): Promise<Work> => (await import('../workspace/stored')).parseWork(json),
};

export type Api = typeof api;
