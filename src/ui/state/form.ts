/** The form lives outside the components, so that it outlasts a change of tab and actions can fill it. */
import { createFormControl, useWatch } from 'react-hook-form';
import type { Draft } from '../../formats/form/evaluate';
import { EMPTY_FORM, type Field, type Form } from '../../formats/form/form';
import { DECIMAL_MARK } from '../../messages/language';
import { useStore } from './store';

export const { control, getValues, setValue, subscribe } = createFormControl<Form>({
  defaultValues: EMPTY_FORM,
});

export function useField<Name extends Field>(name: Name): Form[Name] {
  return useWatch({ control, name });
}

export function patchForm(patch: Partial<Form>): void {
  for (const [field, value] of Object.entries(patch) as [Field, string][]) {
    if (getValues(field) !== value) setValue(field, value);
  }
}

export function currentDraft(): Draft {
  const { language, stored } = useStore.getState();
  return { form: { ...getValues() }, mark: DECIMAL_MARK[language], stored };
}
