/** The fields of the open project. They live outside the components, so that they outlast a change of tab. */
import { createFormControl, useWatch } from 'react-hook-form';
import type { Draft } from '../../project/evaluate';
import { EMPTY_FORM, type Field, type Form, type NumberField } from '../../project/form';
import { fromDegrees, type AngleUnit } from '../../core/geodesy/angles';
import { roundTo } from '../../core/rounding';
import { FormReader } from '../../project/read/reader';
import { fieldText } from '../../text/numbers';
import { workspace } from './workspace';

const { control, getValues, setValue, subscribe } = createFormControl<Form>({ defaultValues: EMPTY_FORM });
export { control, getValues };

export function useField<Name extends Field>(name: Name): Form[Name] {
  return useWatch({ control, name });
}

export const patchForm = (patch: Partial<Form>): void => workspace.setFields(patch);

export const currentDraft = (): Draft => workspace.draft;

/** Typing changes the open project, and the fields show whatever else changes it. */
export function followForm(): void {
  let shown = { ...getValues() };
  const differing = (form: Form): Field[] =>
    (Object.keys(form) as Field[]).filter((field) => form[field] !== shown[field]);
  subscribe({
    formState: { values: true },
    callback: ({ values }) => {
      const typed = Object.fromEntries(differing(values).map((field) => [field, values[field]]));
      shown = { ...values };
      patchForm(typed);
    },
  });
  workspace.subscribe(() => {
    const { form } = workspace.draft;
    for (const field of differing(form)) {
      shown = { ...shown, [field]: form[field] };
      setValue(field, form[field]);
    }
  });
}

/** An angle keeps its size when its unit changes. */
export function carryAngle(field: NumberField, from: AngleUnit, to: AngleUnit): Partial<Form> {
  const { form, mark } = currentDraft();
  const degrees = new FormReader(form, mark).turn(field, from);
  return degrees === undefined ? {} : { [field]: fieldText(roundTo(fromDegrees(degrees, to), 13), mark) };
}
