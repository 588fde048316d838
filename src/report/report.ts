import type { GeoidModel } from '../core/geodesy/geoid';
import type { Language } from '../messages/language';
import { reportText } from '../messages/report';
import type { Project } from '../project/evaluate';
import { fileStem } from '../project/title';
import type { FigureLayer } from '../tasks/plan/thin';
import { areaChapter } from './area-chapter';
import { gridChapter, scaleChapter } from './chapters';
import { controlChapter } from './control-chapter';
import { createDocument, type Report } from './document';
import type { FontFiles } from './typeface';
import { planChapter } from './plan-figure';

export type { Report };

export interface ReportAssets {
  readonly fonts: FontFiles;
  readonly geoid: GeoidModel;
  /** The files for the plan. */
  readonly layers?: readonly FigureLayer[];
}

export function createReport(
  project: Project,
  language: Language,
  { fonts, geoid, layers = [] }: ReportAssets,
): Promise<Report> {
  const t = reportText[language];
  return createDocument(project, language, fonts, {
    title: t.title,
    fileName: `${fileStem(project.form)}-${t.fileName}.pdf`,
    chapters: async (blocks) => [
      scaleChapter(blocks, project, language),
      gridChapter(blocks, project, language, layers.length === 0),
      await areaChapter(blocks, project, language, geoid),
      planChapter(blocks, project, language, layers),
      await controlChapter(blocks, project, language, geoid),
    ],
  });
}
