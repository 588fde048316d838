import { useEffect, useState, type ChangeEvent, type ReactNode } from 'react';
import { useController } from 'react-hook-form';
import { NUMBER_FIELDS, type TypedField } from '../../project/form';
import { fieldLabels, type LabelledField } from '../../messages/fields';
import { notePaste } from '../state/calculation';
import { control } from '../state/form';
import { useText } from '../state/store';
import { fieldId, FieldIssues, issuesId, useIssues } from './FieldIssues';

/** Half a number is nearly always wrong, so messages wait for a pause in the typing. Results do not. */
const PAUSE_MILLISECONDS = 700;

interface TextFieldProps {
  name: TypedField & LabelledField;
  /** In place of the field's own, where a task gives it another meaning. */
  label?: string;
  hint?: string;
  placeholder?: string;
  /** Added to the label, where the unit depends on another field. */
  unit?: string;
  multiline?: boolean;
}

export function TextField({
  name,
  label: given,
  hint,
  placeholder,
  unit,
  multiline,
}: TextFieldProps): ReactNode {
  const own = useText(fieldLabels)[name];
  const label = given ?? own;
  const {
    field: { value, onChange },
  } = useController({ control, name });
  const [keystrokes, setKeystrokes] = useState(0);
  useEffect(() => {
    const timer = setTimeout(() => setKeystrokes(0), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [keystrokes]);
  const allIssues = useIssues(name);
  const issues = keystrokes > 0 ? [] : allIssues;

  const id = fieldId(name);
  const isNumber = (NUMBER_FIELDS as readonly string[]).includes(name);
  const shared = {
    id,
    name,
    placeholder,
    value,
    'aria-invalid': issues.some(({ level }) => level === 'error'),
    'aria-describedby': hint ? `${issuesId(name)} ${id}-hint` : issuesId(name),
    onChange({ target, nativeEvent }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void {
      const { inputType = '', data } = nativeEvent as Partial<InputEvent>;
      const typed = inputType.startsWith('delete') || (inputType === 'insertText' && data?.length === 1);
      notePaste(typed ? null : name);
      setKeystrokes(typed ? keystrokes + 1 : 0);
      onChange(target.value);
    },
  };

  return (
    <div className="field">
      <label htmlFor={id}>{unit ? `${label} [${unit}]` : label}</label>
      {multiline ? (
        <textarea rows={2} {...shared} />
      ) : (
        <input
          type="text"
          autoComplete="off"
          spellCheck={false}
          className={isNumber ? 'number' : undefined}
          {...shared}
        />
      )}
      <FieldIssues field={name} issues={issues} />
      {hint && (
        <p id={`${id}-hint`} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}

export function FieldRow({
  names,
  labels,
  placeholder,
}: {
  names: readonly TextFieldProps['name'][];
  labels?: Partial<Record<TypedField, string>>;
  placeholder?: string;
}): ReactNode {
  return (
    <div className="field-row">
      {names.map((name) => (
        <TextField key={name} name={name} label={labels?.[name]} placeholder={placeholder} />
      ))}
    </div>
  );
}
