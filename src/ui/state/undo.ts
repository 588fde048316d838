import type { Form } from '../../project/form';
import { History, type Step } from '../../workspace/undo';
import { notify, shellWords } from './notices';
import { useStore, type Notice, type Words } from './store';
import { workspace } from './workspace';

export const history = new History(workspace);

/** Says what a step has done, and offers to take it back. */
export function offerUndo(step: Step, text: Words, level: Notice['level'] = 'info'): void {
  notify({
    topic: 'action',
    level,
    text,
    action: { label: shellWords((t) => t.undo), run: () => history.undo(step) },
  });
}

/** For fields that the user did not type in. */
export const patchWithUndo = (patch: Partial<Form>, text: Words): void =>
  offerUndo(history.setFields(patch), text);

/** A pick on a plan is taken back by that plan's own button. */
export const applyPick = (patch: Partial<Form>): void =>
  void history.setFields(patch, useStore.getState().tab);

export const useLastPick = (): Step | undefined => useStore(({ tab }) => history.last(tab));
