/** Lists into the fields of the form, and answers on how to read them. */
import { create } from 'zustand';
import { excerpt } from '../../messages/language';
import { projectsText } from '../../messages/projects';
import { remarkText } from '../../messages/remarks';
import { shellText } from '../../messages/shell';
import type { Form, ListField } from '../../project/form';
import { answersOf, listFields, type ListAnswers } from '../../tasks/lists/answers';
import type { WithLists } from '../../tasks/lists/seen';
import { Refusal, type Problem } from '../../text/refusal';
import { runJob } from '../state/bridge';
import { currentDraft, patchForm, useField } from '../state/form';
import { attempt } from '../state/notices';
import { useStore } from '../state/store';
import { patchWithUndo } from '../state/undo';
import { workspace } from '../state/workspace';

/** A file that is copied out into its field, or waits for an answer. It is kept so that it can be read in another way. */
export interface HeldFile extends Omit<WithLists<never>, 'value'> {
  readonly file: File;
  readonly answers: ListAnswers;
  readonly project: string;
  /** What the field held after it was last read. With any other text the file is of no more concern. */
  readonly text: string;
}

const useHeld = create<Partial<Record<ListField, HeldFile>>>(() => ({}));

/** The list that has just come in whole, from a file or the clipboard, and so may give an empty project its site. */
export const useArrival = create<{ text?: string }>(() => ({}));

/** An answer can get a file past these. */
// prettier-ignore
const ANSWERABLE: readonly Problem['code'][] = [
  'readingUnclear', 'axesUnclear', 'axesContradicted', 'degrees', 'brokenRows', 'noPairs',
];

const current = (held: HeldFile | undefined, project: string, text: string): HeldFile | undefined =>
  held?.project === project && held.text === text ? held : undefined;

export function useHeldFile(field: ListField): HeldFile | undefined {
  const project = useStore((state) => state.work.id);
  return current(useHeld()[field], project, useField(field));
}

export const dropHeldFile = (field: ListField): void => useHeld.setState({ [field]: undefined });

/** `answers` is given for a file that is read again. */
export function loadList(field: ListField, file: File, answers?: ListAnswers): Promise<void> {
  return attempt(
    (language) => shellText[language].notOpened(file.name),
    async () => {
      const { visit } = workspace;
      const { value, ...read } = await runJob((job) =>
        job.call('listText', file, field, currentDraft(), answers ?? {}),
      );
      if (visit !== workspace.visit) return;
      if (read.problem && !answers && !ANSWERABLE.includes(read.problem.code))
        throw new Refusal(read.problem);
      const before = currentDraft().form[field];
      const held = { ...read, file, answers: answers ?? {}, project: workspace.work.id };
      useHeld.setState({ [field]: value?.isVerbatim ? undefined : { ...held, text: value?.text ?? before } });
      if (!value) return;

      const { text, remarks } = value;
      const patch = {
        ...listFields(field, text),
        ...(!answers && field.startsWith('control') && { controlOff: '' }),
      };
      useArrival.setState({ text });
      if (before === '' && remarks.length === 0) return patchForm(patch);
      patchWithUndo(patch, (language) =>
        [
          projectsText[language].opened(excerpt(file.name), []),
          ...remarks.map((remark) => remarkText(remark, language)),
        ].join('\n'),
      );
    },
  );
}

/** Adds to the answers on a list, or with null forgets them. `fields` change with them. */
export function answerList(field: ListField, patch: ListAnswers | null, fields: Partial<Form> = {}): void {
  const { form } = currentDraft();
  const held = current(useHeld.getState()[field], workspace.work.id, form[field]);
  // Another sheet or separator has other columns.
  const sides = patch && 'columns' in patch && { sourceColumns: undefined, mapColumns: undefined };
  const answers = patch ? { ...(held?.answers ?? answersOf(form, field)), ...sides, ...patch } : {};
  patchForm(held ? fields : { ...fields, ...listFields(field, form[field], answers) });
  if (held) void loadList(field, held.file, answers);
}

/** Answers a question on the text in the field, even if that was copied out of a file. */
export function answerText(field: ListField, patch: ListAnswers, fields: Partial<Form> = {}): void {
  const { form } = currentDraft();
  patchForm({ ...fields, ...listFields(field, form[field], { ...answersOf(form, field), ...patch }) });
}
