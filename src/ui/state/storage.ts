/** Brings back what this window showed, or else the project that was worked on last, and keeps that noted. */
import { DECIMAL_MARK, LANGUAGES } from '../../messages/language';
import { unsentNote } from '../../workspace/unsent';
import { isEmptyWork, newId } from '../../workspace/work';
import { dismiss, notify, onDemand, shellWords } from './notices';
import { TABS, useStore, type Tab } from './store';
import { KEYS, keysOf, read, write } from './web-storage';
import { disturbances, windows, workspace } from './workspace';

/** What is stored is never renamed. */
const storedName = (tab: Tab): string => (tab === 'control' ? 'fit' : tab);

export function restoreView(): void {
  const language = LANGUAGES.find((known) => known === read('localStorage', KEYS.language));
  const tab = TABS.find((known) => storedName(known) === read('sessionStorage', KEYS.tab));
  useStore.setState({ ...(language && { language }), ...(tab && { tab }) });
  workspace.mark = DECIMAL_MARK[useStore.getState().language];
}

export async function restoreWork(): Promise<void> {
  const keys = [...keysOf('localStorage'), ...keysOf('sessionStorage')];
  if (keys.some((key) => key === KEYS.single || key.startsWith(KEYS.unsent)))
    await onDemand(async () => (await import('./recover')).recover());
  const id = read('sessionStorage', KEYS.open) ?? read('localStorage', KEYS.open);
  const { shelf } = workspace;
  if (id !== null) await shelf.refresh(id);
  workspace.open(shelf.kept.get(id ?? '')?.work);
  const unreadable = shelf.unreadable.get(id ?? '');
  if (unreadable) void onDemand(async () => (await import('./recover')).offerUnreadable(unreadable.json));
  void workspace.load();
}

export function keepWork(): void {
  useStore.subscribe(({ language, tab, work }, before) => {
    if (language !== before.language) write('localStorage', KEYS.language, language);
    if (tab !== before.tab) write('sessionStorage', KEYS.tab, storedName(tab));
    if (work.id === before.work.id && work.changed === before.work.changed) return;
    write('sessionStorage', KEYS.open, work.id);
    if (!isEmptyWork(work)) write('localStorage', KEYS.open, work.id);
  });
  write('sessionStorage', KEYS.open, workspace.work.id);

  const { shelf } = workspace;
  let isBlocked = false;
  workspace.subscribe(() => {
    if (isBlocked === (shelf.failed && shelf.unsent().length > 0)) return;
    isBlocked = !isBlocked;
    if (isBlocked) notify({ topic: 'storage', level: 'warning', text: shellWords((t) => t.storageBlocked) });
    else dismiss('storage');
  });

  windows.addEventListener('message', ({ data }: MessageEvent<string>) => void shelf.refresh(data));
  disturbances.add((foreign) => void onDemand(async () => (await import('./other-window')).tell(foreign)));
  // A window in the background may have been frozen, and have missed what the others said.
  document.addEventListener('visibilitychange', () => void (document.hidden || shelf.refresh()));

  const note = KEYS.unsent + newId();
  addEventListener('pagehide', () => write('localStorage', note, unsentNote(shelf)));
  addEventListener('pageshow', () => write('localStorage', note, ''));
  addEventListener('beforeunload', (event) => {
    if (isBlocked && shelf.unsent().some(({ work }) => work.unsaved)) event.preventDefault();
  });
}
