import type { ReactNode } from 'react';
import { create } from 'zustand';
import { listText } from '../../messages/data/points/settings';
import { amountText } from '../../messages/data/report';
import { modelText } from '../../messages/data/ifc/report';
import { dataText } from '../../messages/data/tab';
import { excerpt } from '../../messages/language';
import { projectsText } from '../../messages/projects';
import { isWarning } from '../../messages/remarks';
import { removeSource } from '../../workspace/answers';
import type { FileView } from '../../workspace/files';
import { BusyButton } from '../parts/BusyButton';
import { Button } from '../parts/Button';
import { DropZone } from '../parts/DropZone';
import { takeFiles } from '../plan/entry';
import { Icon } from '../parts/Icon';
import { Fold, Group } from '../parts/Layout';
import { addFiles } from '../state/files';
import { saveProject } from '../state/project';
import { useLanguage, useStore, useText } from '../state/store';
import { history, offerUndo } from '../state/undo';
import { workspace } from '../state/workspace';
import { downloadAll } from './downloads';
import { RecordButton } from './RecordButton';

/** Pasted, but not yet added. It outlasts a change of tab. */
const usePasted = create(() => ({ text: '' }));

function remove({ source, name }: FileView): void {
  offerUndo(
    history.record(() => removeSource(workspace, source.id)),
    (language) => dataText[language].removed(excerpt(name)),
  );
}

/** Scrolls the list alone, not the page. */
function reveal(row: HTMLElement | null): void {
  const list = row?.parentElement;
  if (!row || !list) return;
  const [own, all] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
  list.scrollTop += Math.max(0, own.bottom - all.bottom) + Math.min(0, own.top - all.top);
}

function Status({ file: { source, conversion, missing } }: { file: FileView }): ReactNode {
  const language = useLanguage();
  const t = dataText[language];
  const isRunning = useStore(({ running }) => running.some(({ owner }) => owner === source.id));
  const { value, problem } = conversion ?? {};
  const report = value?.result?.report;
  if (missing)
    return (
      <small className="warned">
        <Icon name="warning" /> {t.isMissing}
      </small>
    );
  if (!value && !problem)
    return <small>{conversion ? t.cancelled : isRunning ? t.working : t.waiting}</small>;
  if (value?.problem?.code === 'whichModelHeight') return <small>{modelText[language].awaitsHeight}</small>;
  if (!report) {
    return (
      <small className="fail">
        <Icon name="fail" /> {t.refused}
      </small>
    );
  }
  const warned = report.remarks.some(isWarning);
  return (
    <small className={warned ? 'warned' : 'pass'}>
      <Icon name={warned ? 'warning' : 'pass'} /> {amountText(report, language)},{' '}
      {warned
        ? t.withWarnings
        : report.direction === 'unmoved'
          ? t.onlyReformatted
          : t.directions[report.direction]}
    </small>
  );
}

function Paste(): ReactNode {
  const t = useText(dataText);
  const text = usePasted((pasted) => pasted.text);
  const setText = (typed: string): void => usePasted.setState({ text: typed });
  const add = (): void => {
    if (text.trim() !== '') void addFiles([new File([text], t.pastedName)], true);
    setText('');
  };
  return (
    <Fold title={t.paste} needed={text !== ''}>
      <div className="field">
        <textarea
          className="rows"
          aria-label={t.paste}
          rows={5}
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </div>
      <Button onClick={add}>{t.addPasted}</Button>
    </Fold>
  );
}

export function FileList({ current }: { current: FileView | undefined }): ReactNode {
  const language = useLanguage();
  const t = dataText[language];
  const files = useStore((state) => state.files);
  const ready = files.filter(({ result }) => result).length;
  return (
    <>
      <Group title={t.files}>
        <DropZone label={t.choose} multiple onFiles={(chosen) => void takeFiles(chosen)} />
        <p className="hint spaced">
          {files.every(({ keeping, missing }) => !missing && (keeping === 'kept' || keeping === 'pending'))
            ? t.kept
            : t.notAllKept}{' '}
          {files.length > 0 && (
            <Button kind="link" onClick={() => void saveProject(true)}>
              {projectsText[language].saveWithFiles}
            </Button>
          )}
        </p>
        {files.length > 0 && (
          <ul className="queue">
            {files.map((file) => (
              <li key={file.source.id} ref={file === current ? reveal : undefined}>
                <button
                  type="button"
                  aria-current={file === current}
                  onClick={() => useStore.setState({ selected: file.source.id })}
                >
                  <span>{file.name}</span>
                  <Status file={file} />
                </button>
                <button
                  type="button"
                  className="copy"
                  aria-label={listText[language].remove(file.name)}
                  onClick={() => remove(file)}
                >
                  <Icon name="fail" />
                </button>
              </li>
            ))}
          </ul>
        )}
        {files.length > 1 && ready > 0 && (
          <div className="actions">
            <BusyButton run={downloadAll}>{t.downloadAll(ready, files.length)}</BusyButton>
            <RecordButton />
          </div>
        )}
      </Group>
      <Paste />
    </>
  );
}
