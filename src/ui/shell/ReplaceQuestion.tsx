import type { ReactNode } from 'react';
import { excerpt } from '../../messages/language';
import { closingText } from '../../messages/plan/closing';
import { shellText } from '../../messages/shell';
import { useText, type Replacing } from '../state/store';
import { useProjectTitle } from './useProjectTitle';
import './replace-question.css';

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

export default function ReplaceQuestion({ isUnsaved, files, answer }: Replacing): ReactNode {
  const t = useText(shellText);
  const title = useProjectTitle();
  const closing = useText(closingText);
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
      <p id="replace-text">
        {[isUnsaved && t.replaceText(excerpt(title)), files.length > 0 && closing.files(files)]
          .filter(Boolean)
          .join(' ')}
      </p>
      <form method="dialog" className="actions">
        {isUnsaved && (
          <button value="save" className="primary">
            {t.saveAndGo}
          </button>
        )}
        <button value="discard">{isUnsaved ? t.discard : closing.close}</button>
        <button value="cancel">{t.cancel}</button>
      </form>
    </dialog>
  );
}
