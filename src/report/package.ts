/** Everything for every program in one ZIP, with the report and the project file. */
import { handOverText } from '../messages/grid/hand-over/labels';
import type { Language } from '../messages/language';
import type { Project } from '../project/evaluate';
import { projectFile, toDocument } from '../project/stored/document';
import { fileStem } from '../project/title';
import { PROGRAMS } from '../tasks/grid/programs';
import type { OutputFile } from '../text/files';
import { zipFiles } from '../text/zip';
import { handOver } from './hand-over';
import { createReport, type ReportAssets } from './report';

export async function createPackage(
  project: Project,
  language: Language,
  assets: ReportAssets,
): Promise<OutputFile & { readonly members: readonly OutputFile[] }> {
  const files = PROGRAMS.flatMap((program) => {
    const { sheet, files: own } = handOver(project, program, language);
    return [sheet, ...own].flatMap(({ name, text }) =>
      text === undefined ? [] : { name: `${program}/${name}`, content: new Blob([text]) },
    );
  });
  const report = await createReport(project, language, assets);
  const members = [report, projectFile(toDocument(project.draft, project)), ...files];
  return {
    members,
    name: `${fileStem(project.form)}-${handOverText[language].packageName}.zip`,
    content: await zipFiles(members),
  };
}
