/** Everything that the page can ask for. What the first result does not need is loaded when it is asked for. */
import type { GeoPoint } from '../core/points';
import type { MapSystem } from '../core/projections/map-system';
import type { OutputFile } from '../formats/file-names';
import {
  evaluate,
  requireProject,
  requireSystem,
  type Draft,
  type Evaluation,
} from '../formats/form/evaluate';
import { projectFile, toDocument, toDraft, type ProjectDocument } from '../formats/project/document';
import { fromFragment, toFragment } from '../formats/project/link';
import type { Language } from '../messages/language';
import type { Report } from '../report/report';
import { geoid, reportAssets } from './assets';
import type { LocatorMap } from './locator';
import type { Program } from '../formats/exports/programs';
import type { HandOver } from '../report/hand-over';
import type { Progress } from '../formats/bytes/stream';
import type { Centroid } from '../formats/points/centroid';
import type { DataOptions } from '../formats/points/options';
import type { Conversion } from './data';
import type { AreaStudy, compareForDraft } from '../formats/area/study';
import type { FitResult } from '../formats/control/analysis';
import type { ListField } from '../formats/form/form';
import type { ListText } from '../formats/list-text';
import type { LinesStudy } from '../formats/lines/study';

async function documentOf(draft: Draft): Promise<ProjectDocument> {
  const evaluation = await evaluate(draft, geoid);
  return toDocument({ ...draft, form: { ...draft.form, ...evaluation.patch } }, evaluation);
}

export const api = {
  evaluate: (draft: Draft): Promise<Evaluation> => evaluate(draft, geoid),

  locatorMap: async (system: MapSystem, site: GeoPoint): Promise<LocatorMap> =>
    (await import('./locator')).locatorMap(system, site),

  projectFile: async (draft: Draft): Promise<OutputFile> => projectFile(await documentOf(draft)),

  link: async (draft: Draft): Promise<string> => toFragment(await documentOf(draft)),

  async report(draft: Draft, language: Language): Promise<Report> {
    const project = await requireProject(draft, geoid);
    const [{ createReport }, assets] = await Promise.all([import('../report/report'), reportAssets()]);
    return createReport(project, language, assets);
  },

  handOver: async (draft: Draft, program: Program, language: Language): Promise<HandOver> =>
    (await import('../report/hand-over')).handOver(await requireProject(draft, geoid), program, language),

  handOverPackage: async (draft: Draft, language: Language): Promise<OutputFile> =>
    (await import('../report/package')).createPackage(
      await requireProject(draft, geoid),
      language,
      await reportAssets(),
    ),

  convertFile: async (
    file: Blob,
    draft: Draft,
    options: DataOptions,
    progress: Progress,
  ): Promise<Conversion> =>
    (await import('./data')).convertForPage(file, await requireProject(draft, geoid), options, progress),

  centroid: async (file: Blob, draft: Draft, options: DataOptions): Promise<Centroid> =>
    (await import('../formats/data-file')).fileCentroid(file, requireSystem(draft), options),

  zip: async (files: readonly OutputFile[]): Promise<Blob> =>
    (await import('../formats/zip')).zipFiles(files),

  listText: async (file: Blob, field: ListField, draft: Draft): Promise<ListText> =>
    (await import('../formats/list-text')).listText(
      file,
      field,
      requireSystem(draft),
      draft.form.lineCoordinates,
    ),

  fit: async (draft: Draft): Promise<FitResult | null> =>
    (await import('../formats/control/from-form')).fitOfDraft(draft, geoid),

  studyArea: async (draft: Draft): Promise<AreaStudy> =>
    (await import('../formats/area/study')).studyArea(draft, geoid),

  compareGrids: async (draft: Draft, progress: Progress): ReturnType<typeof compareForDraft> =>
    (await import('../formats/area/study')).compareForDraft(draft, geoid, progress),

  studyLines: async (draft: Draft, withRoutes: boolean): Promise<LinesStudy> =>
    (await import('../formats/lines/study')).studyLines(draft, geoid, withRoutes),

  openFile: async (file: Blob): Promise<Draft> =>
    (await import('../formats/project/open')).openProjectFile(file),

  openLink: async (fragment: string): Promise<Draft> =>
    (await import('../formats/project/parse')).openDocument(await fromFragment(fragment)),

  restore: async (json: string): Promise<Draft> =>
    toDraft((await import('../formats/project/parse')).parseDocument(json)),
};

export type Api = typeof api;
