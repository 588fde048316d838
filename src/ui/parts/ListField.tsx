import type { ReactNode } from 'react';
import type { ListField as Name } from '../../project/form';
import { fieldLabels } from '../../messages/fields';
import { listText } from '../../messages/data/points/settings';
import { projectsText } from '../../messages/projects';
import { remarkText } from '../../messages/remarks';
import { shellText } from '../../messages/shell';
import { runJob } from '../state/bridge';
import { currentDraft, getValues, patchForm, useField } from '../state/form';
import { attempt } from '../state/notices';
import { useText } from '../state/store';
import { patchWithUndo } from '../state/undo';
import { workspace } from '../state/workspace';
import { Button } from './Button';
import { DropZone } from './DropZone';
import { fieldId } from './FieldIssues';

/** A browser's text box grows slow beyond this many characters. */
const MAX_SHOWN = 200_000;

function load(name: Name, file: File): Promise<void> {
  return attempt(
    (language) => shellText[language].notOpened(file.name),
    async () => {
      const { visit } = workspace;
      const {
        text,
        off = [],
        remarks,
      } = await runJob((job) => job.call('listText', file, name, currentDraft()));
      if (visit !== workspace.visit) return;
      const patch = { [name]: text, ...(name.startsWith('control') && { controlOff: off.join('\n') }) };
      if (getValues(name) === '' && remarks.length === 0) return patchForm(patch);
      patchWithUndo(patch, (language) =>
        [
          projectsText[language].opened(file.name, []),
          ...remarks.map((remark) => remarkText(remark, language)),
        ].join('\n'),
      );
    },
  );
}

/** Rows of points that are typed, pasted, or read from a file. */
export function ListField({ name, hint }: { name: Name; hint: string }): ReactNode {
  const t = useText(listText);
  const label = useText(fieldLabels)[name];
  const value = useField(name);
  const id = fieldId(name);
  return (
    <div className="field" role="group" aria-label={label}>
      <label htmlFor={id}>{label}</label>
      {value.length > MAX_SHOWN ? (
        <p className="actions">
          {t.longList}
          <Button onClick={() => patchWithUndo({ [name]: '' }, (language) => listText[language].cleared)}>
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
          onChange={({ target }) => patchForm({ [name]: target.value })}
        />
      )}
      <p id={`${id}-hint`} className="hint">
        {hint}
      </p>
      <DropZone label={t.chooseFile} onFiles={([file]) => void (file && load(name, file))} />
    </div>
  );
}
