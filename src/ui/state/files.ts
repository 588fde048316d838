/** The open project's files. The store follows them. */
import { useEffect } from 'react';
import { shallow } from 'zustand/vanilla/shallow';
import { suffixText } from '../../messages/data/suffixes';
import { answer } from '../../workspace/answers';
import { Files, type FileView } from '../../workspace/files';
import type { Answers } from '../../workspace/work';
import { calculator } from './bridge';
import { checksum } from './checksum';
import { runner } from './runner';
import { useStore, type State } from './store';
import { windows, workspace } from './workspace';

/** A file is drawn again after this pause in the typing. */
const PAUSE_MILLISECONDS = 300;

export const files = new Files(workspace, {
  runner,
  checksum,
  group: (all) => calculator.call('groupParts', all),
  pause: PAUSE_MILLISECONDS,
});

files.subscribe(() => {
  const { views, scheduler } = files;
  const shown = useStore.getState();
  if (views !== shown.files) useStore.setState({ files: views });
  if (
    scheduler.running.length !== shown.running.length ||
    !scheduler.running.every((job, i) => shallow(job, shown.running[i]))
  )
    useStore.setState({ running: scheduler.running });
});

function follow({ language, selected }: State): void {
  Object.assign(files, { suffixes: suffixText[language], selected });
  files.derive();
}

follow(useStore.getState());
useStore.subscribe((state, before) => {
  if (state.language !== before.language || state.selected !== before.selected) follow(state);
});

windows.addEventListener('message', () => {
  files.bytes.seekAgain();
  files.derive();
});

/** Has the files converted or drawn while a component is on the page. */
export function useNeed(need: 'convert' | 'draw'): void {
  useEffect(() => files.need(need), [need]);
}

export const setAnswers = ({ source }: Pick<FileView, 'source'>, patch: Answers): void =>
  answer(workspace, source.id, patch);

export function select([selected]: readonly string[]): void {
  if (selected) useStore.setState({ selected });
}

/** A browser may clear a storage that is not persistent when its disk runs short. Some ask the user first. */
export async function addFiles(added: readonly File[], pasted = false): Promise<string[]> {
  if ('storage' in navigator) navigator.storage.persist().catch(() => undefined);
  const ids = await files.add(
    added.map((file) => ({ name: file.name, content: file })),
    pasted,
  );
  select(ids);
  return ids;
}
