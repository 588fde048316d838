/** The results and their record, as downloads. Each is taken when the grid has settled, so none can be outdated. */
import { logLines, outcomeText } from '../../messages/data/report';
import { dataText } from '../../messages/data/tab';
import type { Language } from '../../messages/language';
import { recordText } from '../../messages/record';
import { refusalText } from '../../messages/refusals';
import type { RecordEntry } from '../../report/record-files';
import type { OutputFile } from '../../text/files';
import type { FileView } from '../../workspace/files';
import { wayBack } from '../../workspace/origin';
import { shownCode } from '../../workspace/register';
import { runJob } from '../state/bridge';
import { files } from '../state/files';
import { gridOfDraft } from '../state/grid-in-use';
import { asDownload, handOut, tellDropped, type Item, type Parcel } from '../state/hand-out';
import { attempt, failureWords, notify } from '../state/notices';
import { noteMissingGlyphs } from '../state/project';
import { whileReading } from '../state/scratch';
import { useStore, type Words } from '../state/store';
import { copyNow, downloadNow } from '../state/transfer';
import { workspace } from '../state/workspace';

function reasonOf({ conversion, missing }: FileView, language: Language): string {
  const problem = conversion?.problem ?? conversion?.value?.problem;
  return problem ? refusalText(problem, language) : recordText[language][missing ? 'missing' : 'pending'];
}

async function itemsOf(views: readonly FileView[]): Promise<Item[]> {
  const items = views.flatMap(({ source, result, conversion }) => {
    const report = conversion?.value?.result?.report;
    return result && report ? { source, result, report } : [];
  });
  return Promise.all(
    items.map(async ({ source, result, report }): Promise<Item> => ({
      ...result,
      kind: 'result',
      ...wayBack(report, source.answers),
      grid: report.ownGrid && (await gridOfDraft(report.ownGrid.draft)),
    })),
  );
}

async function recordOf(views: readonly FileView[]): Promise<Item> {
  const { language } = useStore.getState();
  const { draft } = workspace;
  const entries = views.map((view): RecordEntry<OutputFile> => {
    const { name, source, result, conversion } = view;
    const content = files.bytes.handleOf(source.parts[0])?.file;
    const report = conversion?.value?.result?.report;
    // A list that only changed its format may be in any system, so the record names none.
    if (content && report?.direction === 'unmoved')
      return { source: { name, content }, reason: outcomeText(report, language) };
    if (content && result && report) return { source: { name, content }, result, report };
    return { source: content ? { name, content } : name, reason: reasonOf(view, language) };
  });
  const record = await runJob((job) => job.call('record', draft, entries, language));
  noteMissingGlyphs(record.missingGlyphs);
  return { ...record, kind: 'record' };
}

/** Without `ids` it is of all files. */
function withResults(
  topic: string,
  failure: Words,
  ids: readonly string[] | undefined,
  make: (views: readonly FileView[]) => Promise<Parcel | undefined>,
): Promise<void> {
  const settle = async (): Promise<Parcel | undefined> => {
    const [visit, code] = [workspace.visit, shownCode(workspace)];
    const views = await files.settled('convert', ids);
    if (visit !== workspace.visit || code !== shownCode(workspace)) return tellDropped();
    return whileReading(
      views.flatMap(({ result }) => result?.content ?? []),
      make(views),
    );
  };
  return attempt(failure, () => handOut(`${topic} ${ids?.join() ?? ''}`, settle, true));
}

export function giveResult({ source }: FileView, way: 'download' | 'copy'): Promise<void> {
  return withResults(
    way,
    (language) => dataText[language].notGiven,
    [source.id],
    async (views) => {
      const [item] = await itemsOf(views);
      if (!item || way === 'download') return item && asDownload(item);
      return { items: [item], deliver: async () => copyNow(await item.content.text()) };
    },
  );
}

export function downloadRecord(ids?: readonly string[]): Promise<void> {
  return withResults(
    'record',
    (language) => recordText[language].notMade,
    ids,
    async (views) => asDownload(await recordOf(views)),
  );
}

function logOf(views: readonly FileView[], language: Language): OutputFile {
  const t = dataText[language];
  const entries = views.map((view) => {
    const report = view.conversion?.value?.result?.report;
    const head = view.result ? `${view.name} → ${view.result.name}` : view.name;
    return [head, ...(report ? logLines(report, language) : [t.refused, reasonOf(view, language)])].join(
      '\r\n  ',
    );
  });
  return { name: t.log, content: new Blob([`${entries.join('\r\n\r\n')}\r\n`]) };
}

/** The results, with their record and a log that also names the files that have none. */
export function downloadAll(): Promise<void> {
  return withResults(
    'zip',
    (language) => dataText[language].notPacked,
    undefined,
    async (views) => {
      // The results are of use without the record, which fails if an input has changed on disk since.
      const recording = recordOf(views).catch((error: unknown) => {
        notify({
          topic: 'action',
          level: 'warning',
          text: failureWords((language) => recordText[language].notMade, error),
        });
        return [];
      });
      const [results, record] = [await itemsOf(views), [await recording].flat()];
      const log = logOf(views, useStore.getState().language);
      const content = await runJob((job) => job.call('zip', [...results, log, ...record]));
      const zip = { name: 'Sitegrid.zip', content, kind: 'export', members: [log] } as const;
      return { items: [...results, ...record, zip], deliver: () => downloadNow(zip) };
    },
  );
}
