import type { ReactNode } from 'react';
import { listText } from '../../messages/data/points/settings';
import { fieldLabels } from '../../messages/fields';
import type { Form, ListField as Name } from '../../project/form';
import { editedFields, listFields } from '../../tasks/lists/answers';
import { Button } from '../parts/Button';
import { DropZone } from '../parts/DropZone';
import { fieldId } from '../parts/FieldIssues';
import { currentDraft, patchForm, useField } from '../state/form';
import { useText } from '../state/store';
import { patchWithUndo } from '../state/undo';
import { loadList, useArrival } from './state';

/** A browser's text box grows slow beyond this many characters. */
const MAX_SHOWN = 200_000;

interface ListFieldProps {
  name: Name;
  hint: string;
  /** What else changes when the list is edited. */
  consequences?: () => Partial<Form>;
}

/** Rows of points that are typed, pasted, or read from a file. */
export function ListField({ name, hint, consequences }: ListFieldProps): ReactNode {
  const t = useText(listText);
  const label = useText(fieldLabels)[name];
  const value = useField(name);
  const id = fieldId(name);

  function edit(text: string): void {
    const isPasted = value.trim() === '' && text.trim().includes('\n');
    useArrival.setState({ text: isPasted ? text : undefined });
    patchForm({ ...consequences?.(), ...editedFields(currentDraft().form, name, text) });
  }

  return (
    <div className="field" role="group" aria-label={label}>
      <label htmlFor={id}>{label}</label>
      {value.length > MAX_SHOWN ? (
        <p className="actions">
          {t.longList}
          <Button
            onClick={() => patchWithUndo(listFields(name, ''), (language) => listText[language].cleared)}
          >
            {t.clear}
          </Button>
        </p>
      ) : (
        <textarea
          id={id}
          className="rows"
          rows={6}
          spellCheck={false}
          aria-describedby={`${id}-hint`}
          value={value}
          onChange={({ target }) => edit(target.value)}
        />
      )}
      <p id={`${id}-hint`} className="hint">
        {hint}
      </p>
      <DropZone label={t.chooseFile} onFiles={([file]) => void (file && loadList(name, file))} />
    </div>
  );
}
