import { useEffect, useMemo } from 'react';
import { useWatch } from 'react-hook-form';
import { useShallow } from 'zustand/react/shallow';
import type { Draft } from '../../project/evaluate';
import type { Form } from '../../project/form';
import type { FieldIssue } from '../../project/issues';
import { DECIMAL_MARK } from '../../messages/language';
import { control, patchForm } from './form';
import { useLanguage, useStore } from './store';
import { pastedPair } from './calculation';

/** The work in hand, with some fields held fixed. It is the same object until one of the others changes. */
export function useDraft(fixed?: Partial<Form>): Draft {
  const stable = useShallow((values: Form) => values);
  const form = stable({ ...(useWatch({ control }) as Form), ...fixed });
  const mark = DECIMAL_MARK[useLanguage()];
  const stored = useStore((state) => state.work.draft.stored);
  return useMemo(() => ({ form, mark, stored }), [form, mark, stored]);
}

/** Shows the issues of a tab's own calculation at their fields. */
export function useTabIssues(issues: readonly FieldIssue[] | undefined): void {
  useEffect(() => {
    useStore.setState({ tabIssues: issues ?? [] });
    patchForm(pastedPair(issues ?? []) ?? {});
    return () => useStore.setState({ tabIssues: [] });
  }, [issues]);
}
