/** What is said about a converted file. Only the wording that it needs is loaded. */
import type { KnownOutcome } from '../formats/registry';
import type { FormatWording } from '../messages/data/format-wording';
import type { Language } from '../messages/language';
import type { PlainReport } from '../tasks/data/report';
import { inform } from './text';

const WORDINGS: { readonly [O in KnownOutcome as O['kind']]: () => Promise<FormatWording<O>> } = {
  list: async () => (await import('../messages/data/points/report')).listWording,
  drawing: async () => (await import('../messages/data/dxf/report')).drawingWording,
  model: async () => (await import('../messages/data/ifc/report')).modelWording,
  landxml: async () => (await import('../messages/data/landxml/report')).landXmlWording,
  cloud: async () => (await import('../messages/data/las/report')).cloudWording,
  world: async () => (await import('../messages/data/world/wording')).worldWording,
};

export async function printReport(path: string, report: PlainReport, language: Language): Promise<void> {
  const wording: FormatWording<KnownOutcome> = await WORDINGS[report.kind]();
  if (wording.done) inform(`${path}: ${wording.done(report, language)}`);
  for (const line of wording.changes?.(report, language) ?? []) inform(`  ${line}`);
  const leftOver = wording.leftOver(report, language);
  if (report.remarks.length + leftOver.length > 0)
    (await import('./remarks')).printRemarks(path, report.remarks, language, leftOver);
}
