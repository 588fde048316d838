/** Everything that the page can ask for. What the first result does not need is loaded when it is asked for. */
import type { NamedGrid } from '../core/planning/grid-code';
import type { GeoPoint, MapPoint } from '../core/points';
import { loadSystem } from '../core/projections/load';
import type { DataSystem, MapSystem } from '../core/projections/map-system';
import type { Language } from '../messages/language';
import {
  evaluate,
  loadRequiredSystem,
  requireProject,
  type Draft,
  type Evaluation,
} from '../project/evaluate';
import type { ListField } from '../project/form';
import { projectFile, toDocument, toDraft, type ProjectDocument } from '../project/stored/document';
import { fromFragment, toFragment } from '../project/stored/link';
import type { FoundSystems, SystemSearch } from '../project/system-search';
import type { Report } from '../report/document';
import type { HandOver } from '../report/hand-over';
import type { RecordEntry } from '../report/record-files';
import type { AreaAnalysis, compareForDraft } from '../tasks/area/analyse';
import type { FitResult } from '../tasks/control/analysis';
import type { Centroid } from '../tasks/site/centroid';
import type { DataOptions } from '../tasks/data/options';
import type { Program } from '../tasks/grid/programs';
import type { LinesAnalysis } from '../tasks/lines/analyse';
import type { ListText } from '../tasks/list-text';
import type { Layer } from '../tasks/plan/layer';
import type { SiteCandidate } from '../tasks/site/candidate';
import type { FigureLayer } from '../tasks/plan/thin';
import type { Progress } from '../text/bytes/stream';
import type { OutputFile } from '../text/files';
import { builtInShiftGrid, geoid, reportAssets } from './assets';
import type { Conversion, Siblings } from './data';
import type { LocatorMap } from './locator';

async function documentOf(draft: Draft): Promise<ProjectDocument> {
  const evaluation = await evaluate(draft, geoid);
  return toDocument({ ...draft, form: { ...draft.form, ...evaluation.patch } }, evaluation);
}

export const api = {
  evaluate: (draft: Draft): Promise<Evaluation> => evaluate(draft, geoid),

  locatorMap: async (system: MapSystem, site: GeoPoint): Promise<LocatorMap> =>
    (await import('./locator')).locatorMap(system, site),

  findSystems: async (search: SystemSearch): Promise<FoundSystems> =>
    (await import('../project/system-search')).findSystems(search, async (place) =>
      (await import('./locator')).countryAt(place),
    ),

  loadSystems: async (ids: readonly string[]): Promise<DataSystem[]> =>
    (await Promise.all(ids.map(loadSystem))).filter((system) => system !== undefined),

  projectFile: async (draft: Draft): Promise<OutputFile> => projectFile(await documentOf(draft)),

  link: async (draft: Draft): Promise<string> => toFragment(await documentOf(draft)),

  async report(draft: Draft, language: Language, layers: readonly FigureLayer[] = []): Promise<Report> {
    const project = await requireProject(draft, geoid);
    const [{ createReport }, assets] = await Promise.all([import('../report/report'), reportAssets()]);
    return createReport(project, language, { ...assets, layers });
  },

  gridShift: async (from: NamedGrid, to: NamedGrid, centre: MapPoint): Promise<number | null> =>
    (await import('../core/planning/grid-shift')).gridShift(from, to, centre),

  handOver: async (draft: Draft, program: Program, language: Language): Promise<HandOver> =>
    (await import('../report/hand-over')).handOver(await requireProject(draft, geoid), program, language),

  handOverPackage: async (
    draft: Draft,
    language: Language,
    layers: readonly FigureLayer[] = [],
  ): Promise<OutputFile> =>
    (await import('../report/package')).createPackage(await requireProject(draft, geoid), language, {
      ...(await reportAssets()),
      layers,
    }),

  convertFile: async (
    file: Blob,
    draft: Draft,
    options: DataOptions,
    siblings: Siblings,
    progress: Progress,
  ): Promise<Conversion> =>
    (await import('./data')).convertForPage(
      file,
      await requireProject(draft, geoid),
      options,
      siblings,
      progress,
    ),

  centroid: async (file: Blob, draft: Draft, options: DataOptions): Promise<Centroid> =>
    (await import('../tasks/site/centroid')).fileCentroid(file, await loadRequiredSystem(draft), options, {
      loadBuiltIn: builtInShiftGrid,
    }),

  planLayer: async (id: number, file: Blob, draft: Draft, options: DataOptions): Promise<Layer> =>
    (await import('./plan')).layerForPage(id, file, draft, options),

  candidate: async (id: number, file: Blob, draft: Draft, options: DataOptions): Promise<SiteCandidate> =>
    (await import('./plan')).candidateForPage(id, file, draft, options),

  record: async (
    draft: Draft,
    entries: readonly RecordEntry<OutputFile>[],
    language: Language,
  ): Promise<Report> =>
    (await import('./record')).recordForPage(await requireProject(draft, geoid), entries, language),

  zip: async (files: readonly OutputFile[]): Promise<Blob> => (await import('../text/zip')).zipFiles(files),

  listText: async (file: Blob, field: ListField, draft: Draft): Promise<ListText> =>
    (await import('../tasks/list-text')).listText(
      file,
      field,
      await loadRequiredSystem(draft),
      draft.form.lineCoordinates,
      field === 'areaPoints' ? draft.form.areaSystem : draft.form.controlSystem,
    ),

  analyseControl: async (draft: Draft): Promise<FitResult | null> =>
    (await import('../tasks/control/analyse-draft')).analyseControl(draft, geoid),

  analyseArea: async (draft: Draft): Promise<AreaAnalysis> =>
    (await import('../tasks/area/analyse')).analyseArea(draft, geoid),

  compareGrids: async (draft: Draft, progress: Progress): ReturnType<typeof compareForDraft> =>
    (await import('../tasks/area/analyse')).compareForDraft(draft, geoid, progress),

  analyseLines: async (draft: Draft, withRoutes: boolean): Promise<LinesAnalysis> =>
    (await import('../tasks/lines/analyse')).analyseLines(draft, geoid, withRoutes),

  openFile: async (file: Blob): Promise<Draft> =>
    (await import('../project/stored/open')).openProjectFile(file),

  openLink: async (fragment: string): Promise<Draft> =>
    (await import('../project/stored/parse')).openDocument(await fromFragment(fragment)),

  restore: async (json: string): Promise<Draft> =>
    toDraft((await import('../project/stored/parse')).parseDocument(json)),
};

export type Api = typeof api;
