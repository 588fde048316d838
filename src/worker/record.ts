import type { Language } from '../messages/language';
import { requireProject, type Draft } from '../project/evaluate';
import type { Report } from '../report/document';
import { createRecord } from '../report/record';
import { completed, type RecordEntry } from '../report/record-files';
import type { OutputFile } from '../text/files';
import { geoid, reportAssets } from './assets';

export async function recordForPage(
  draft: Draft,
  files: readonly RecordEntry<OutputFile>[],
  language: Language,
): Promise<Report> {
  const [project, entries, { fonts }] = await Promise.all([
    requireProject(draft, geoid),
    completed(files, geoid),
    reportAssets(),
  ]);
  return createRecord(project, entries, language, fonts);
}
