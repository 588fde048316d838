/** While the input gives another grid than the one in use, nothing leaves the page. */
import type { Draft } from '../../project/evaluate';
import { withoutLists } from '../../project/form';
import { followGridInUse, gridRecord, isGridChanged, note, putToUse } from '../../workspace/register';
import type { GridRecord } from '../../workspace/work';
import { calculator } from './bridge';
import { useStore } from './store';
import { workspace } from './workspace';

/** The grid that a draft gives, if it is complete. */
export async function gridOfDraft(draft: Draft): Promise<GridRecord | null> {
  return gridRecord(draft, await calculator.call('evaluate', { ...draft, form: withoutLists(draft.form) }));
}

/**
 * Waits until the results are those of the input, and no question about the grid is open. False if another project
 * was opened meanwhile, or the same thing was asked for again.
 */
export function gridSettled(topic: string): Promise<boolean> {
  const ticket = { topic };
  return new Promise((resolve) => {
    const stop = useStore.subscribe(() => {
      const state = useStore.getState();
      const stands = state.waiting.includes(ticket);
      if (stands && (state.pending || isGridChanged(state))) return;
      stop();
      useStore.setState({ waiting: state.waiting.filter((other) => other !== ticket) });
      resolve(stands);
    });
    useStore.setState(({ waiting }) => ({
      waiting: [...waiting.filter((other) => other.topic !== topic), ticket],
    }));
  });
}

followGridInUse(workspace);

addEventListener('beforeprint', () => {
  const grid = workspace.pending ? null : gridRecord(workspace.draft, workspace.evaluation);
  if (!grid) return;
  if (!workspace.work.inUse) putToUse(workspace, grid);
  note(workspace, { kind: 'print', name: '', size: 0, sha256: null }, grid);
});
