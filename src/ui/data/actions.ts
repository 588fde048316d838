/** The results as downloads. */
import { writableName } from '../../formats/registry';
import { COMPOSED_FORMATS } from '../../formats/points/options';
import { logLines } from '../../messages/data/report';
import { dataText } from '../../messages/data/tab';
import type { Language } from '../../messages/language';
import { refusalText } from '../../messages/refusals';
import type { OutputFile } from '../../text/files';
import type { Conversion } from '../../worker/data';
import { runJob } from '../state/bridge';
import { handOut } from '../state/grid-in-use';
import { attempt } from '../state/notices';
import { useStore } from '../state/store';
import { downloadNow } from '../state/transfer';
import { resultName } from './names';
import { currentOutcome, gridKey, useQueue, type Entry } from './queue';

export function resultFile(
  { file, options }: Entry,
  { report, content }: NonNullable<Conversion['result']>,
  language: Language,
): OutputFile {
  const extension = options.format && COMPOSED_FORMATS[options.format];
  const code = report.kind === 'list' && report.direction === 'to-local' ? report.gridCode : undefined;
  return {
    name: resultName(writableName(file.name), report.direction, language, { extension, code }),
    content,
  };
}

/** The results, with a log that also names the files that are missing, and `more` files. */
export function downloadAll(more: () => Promise<OutputFile[]>): Promise<void> {
  const state = useStore.getState();
  const { language } = state;
  const t = dataText[language];
  const files: OutputFile[] = [];
  const log = useQueue.getState().entries.map((entry) => {
    const { result, problem } = currentOutcome(entry, gridKey(state))?.conversion ?? {};
    if (result) files.push(resultFile(entry, result, language));
    const lines = result
      ? logLines(result.report, language)
      : [t.refused, ...(problem ? [refusalText(problem, language)] : [])];
    return [entry.file.name, ...lines].join('\r\n  ');
  });
  files.push({ name: t.log, content: new Blob([`${log.join('\r\n\r\n')}\r\n`]) });
  return attempt(
    (shown) => dataText[shown].notPacked,
    () =>
      handOut('zip', async () => {
        const all = [...files, ...(await more())];
        downloadNow({ name: 'Sitegrid.zip', content: await runJob((job) => job.call('zip', all)) });
      }),
  );
}
