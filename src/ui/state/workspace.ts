/** The page's workspace. The store follows it. */
import { DECIMAL_MARK, type Language } from '../../messages/language';
import type { Foreign } from '../../workspace/shelf';
import { Workspace } from '../../workspace/workspace';
import { calculator } from './bridge';
import { evaluate } from './calculation';
import { database } from './database';
import { useStore } from './store';

const OVERDUE_MILLISECONDS = 250;

/** Tells the other windows the id of a project that was written, or the checksum of a file. */
export const windows = new BroadcastChannel('sitegrid');

export const disturbances = new Set<(foreign: Foreign) => void>();

export const workspace: Workspace = new Workspace({
  storage: database,
  read: (json) => calculator.call('readWork', json),
  announce: (id) => windows.postMessage(id),
  evaluate: (draft) => evaluate(draft, () => workspace.calculate()),
  disturbed: (foreign) => disturbances.forEach((hear) => hear(foreign)),
});

let { visit } = workspace;
let overdueTimer: ReturnType<typeof setTimeout> | undefined;

workspace.subscribe(() => {
  const { work, evaluation, pending } = workspace;
  const shown = useStore.getState();
  if (pending !== shown.pending) {
    clearTimeout(overdueTimer);
    if (pending) overdueTimer = setTimeout(() => useStore.setState({ overdue: true }), OVERDUE_MILLISECONDS);
  }
  // What was said or waited for in another project ends with it.
  const ended = visit !== workspace.visit && {
    waiting: [],
    files: [],
    notices: shown.notices.filter(({ topic }) => ['storage', 'backup', 'update'].includes(topic)),
  };
  ({ visit } = workspace);
  if (ended || work !== shown.work || evaluation !== shown.evaluation || pending !== shown.pending)
    useStore.setState({ work, evaluation, pending, overdue: pending && shown.overdue, ...ended });
});

export function setLanguage(language: Language): void {
  workspace.setMark(DECIMAL_MARK[language]);
  useStore.setState({ language });
}
