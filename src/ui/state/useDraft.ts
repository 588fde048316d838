import { useMemo } from 'react';
import { useWatch } from 'react-hook-form';
import type { Draft } from '../../formats/form/evaluate';
import type { Form } from '../../formats/form/form';
import { DECIMAL_MARK } from '../../messages/language';
import { control } from './form';
import { useLanguage, useStore } from './store';

/** The work in hand. It is the same object until the form changes. */
export function useDraft(): Draft {
  const json = JSON.stringify(useWatch({ control }));
  const mark = DECIMAL_MARK[useLanguage()];
  const stored = useStore((state) => state.stored);
  return useMemo(() => ({ form: JSON.parse(json) as Form, mark, stored }), [json, mark, stored]);
}
