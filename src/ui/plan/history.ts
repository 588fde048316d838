/** What was picked can be taken back, step by step, for as long as the fields still hold it. */
import { create } from 'zustand';
import type { Draft } from '../../project/evaluate';
import { retypeForm, type Field, type Form } from '../../project/form';
import { currentDraft, getValues, patchForm } from '../state/form';
import { useStore, type Tab } from '../state/store';

const MAX_STEPS = 50;

interface Step {
  readonly tab: Tab;
  readonly before: Draft;
  readonly patch: Partial<Form>;
}

const useSteps = create<{ steps: readonly Step[] }>(() => ({ steps: [] }));

const lastStep = (steps: readonly Step[]): Step | undefined =>
  steps.findLast(({ tab }) => tab === useStore.getState().tab);

/** The step's fields as they were before it or after it, in the present language. */
function fieldsOf({ before, patch }: Step, after: boolean): [Field, string][] {
  const form = retypeForm({ ...before.form, ...(after && patch) }, before.mark, currentDraft().mark);
  return (Object.keys(patch) as Field[]).map((field) => [field, form[field]]);
}

const holds = (step: Step, form: Partial<Form>): boolean =>
  fieldsOf(step, true).every(([field, text]) => form[field] === text);

export function applyPick(patch: Partial<Form>): void {
  const step = { tab: useStore.getState().tab, before: currentDraft(), patch };
  useSteps.setState(({ steps }) => ({ steps: [...steps.slice(-MAX_STEPS), step] }));
  patchForm(patch);
}

export function undoPick(): boolean {
  const step = lastStep(useSteps.getState().steps);
  if (!step || !holds(step, currentDraft().form)) return false;
  useSteps.setState(({ steps }) => ({ steps: steps.filter((other) => other !== step) }));
  patchForm(Object.fromEntries(fieldsOf(step, false)));
  return true;
}

export function useCanUndo(): boolean {
  const step = useSteps(({ steps }) => lastStep(steps));
  // The store hears of every change of the form and of the language.
  return useStore(() => step !== undefined && holds(step, getValues()));
}
