import type { ReactNode } from 'react';
import { excerpt } from '../../messages/language';
import { shellText } from '../../messages/shell';
import { useStore, useText } from '../state/store';
import { useProjectTitle } from './useProjectTitle';

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

export function ReplaceDialog(): ReactNode {
  const t = useText(shellText);
  const title = useProjectTitle();
  const answer = useStore((state) => state.answerReplace);
  if (!answer) return null;
  return (
    <dialog
      ref={showModal}
      aria-labelledby="replace-title"
      aria-describedby="replace-text"
      onClose={({ currentTarget: { returnValue } }) =>
        answer(returnValue === 'save' || returnValue === 'discard' ? returnValue : 'cancel')
      }
    >
      <h2 id="replace-title">{t.replaceTitle}</h2>
      <p id="replace-text">{t.replaceText(excerpt(title))}</p>
      <form method="dialog" className="actions">
        <button value="save" className="primary">
          {t.saveAndGo}
        </button>
        <button value="discard">{t.discard}</button>
        <button value="cancel">{t.cancel}</button>
      </form>
    </dialog>
  );
}
