import type { Language } from '../messages/language';
import type { Project } from '../project/evaluate';
import { readStamp, stampIn } from '../project/stored/stamp';
import type { Report } from '../report/document';
import { createRecord } from '../report/record';
import { withFingerprints, type RecordEntry } from '../report/record-files';
import { projectCode } from '../project/code';
import type { OutputFile } from '../text/files';
import { reportAssets } from './assets';

/** A stamped file may have gone by the grid of its stamp. */
async function withOwnProject(
  entry: RecordEntry<OutputFile>,
  project: Project,
): Promise<RecordEntry<OutputFile>> {
  if (!entry.result || entry.report.gridCode === projectCode(project)) return entry;
  const stamp = await readStamp((await stampIn(entry.source.content)) ?? '');
  return { ...entry, project: stamp.project };
}

export async function recordForPage(
  project: Project,
  files: readonly RecordEntry<OutputFile>[],
  language: Language,
): Promise<Report> {
  const [entries, { fonts }] = await Promise.all([
    Promise.all(files.map((file) => withOwnProject(file, project))).then(withFingerprints),
    reportAssets(),
  ]);
  return createRecord(project, entries, language, fonts);
}
