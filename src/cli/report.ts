/** What is said about a converted file. Only the wording that it needs is loaded. */
import type { KnownOutcome } from '../formats/registry';
import type { FormatWording } from '../messages/data/format-wording';
import type { Language } from '../messages/language';
import type { DataReport } from '../tasks/data/data-file';
import { inform } from './text';

async function wordingOf(report: KnownOutcome): Promise<FormatWording<KnownOutcome>> {
  if (report.kind === 'list') return (await import('../messages/data/points/report')).listWording;
  return (await import('../messages/data/report')).wordingOf(report);
}

export async function printReport(path: string, report: DataReport, language: Language): Promise<void> {
  const wording = await wordingOf(report);
  if (wording.done) inform(`${path}: ${wording.done(report, language)}`);
  for (const line of wording.changes?.(report, language) ?? []) inform(`  ${line}`);
  const leftOver = wording.leftOver(report, language);
  if (report.remarks.length + leftOver.length > 0)
    (await import('./remarks')).printRemarks(path, report.remarks, language, leftOver);
}
