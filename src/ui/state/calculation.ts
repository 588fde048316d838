/** Has the worker evaluate the form, and says so if that fails. */
import type { Draft, Evaluation } from '../../project/evaluate';
import type { Field, Form } from '../../project/form';
import type { FieldIssue } from '../../project/issues';
import { Refusal } from '../../text/refusal';
import { calculator } from './bridge';
import { dismiss, failureWords, notify, shellWords } from './notices';

/** A worker that is silent for this long is taken for dead. */
const PATIENCE_MILLISECONDS = 20_000;

let pastedInto: Field | null = null;

/** A pasted pair of coordinates is spread over its fields at once; one that is being typed is left alone. */
export function notePaste(field: Field | null): void {
  pastedInto = field;
}

/** The patch that spreads a pair just pasted, if these issues hold one. */
export function pastedPair(issues: readonly FieldIssue[]): Partial<Form> | undefined {
  const pair = issues.find(({ field, problem }) => field === pastedInto && problem.code === 'pair');
  if (pair) pastedInto = null;
  return pair?.fixes[0]?.patch;
}

function ask(draft: Draft): Promise<Evaluation> {
  const watchdog = setTimeout(
    () => calculator.stop(new Refusal({ code: 'failed', detail: 'Timeout' })),
    PATIENCE_MILLISECONDS,
  );
  return calculator.call('evaluate', draft).finally(() => clearTimeout(watchdog));
}

/** Tries twice. `retry` is offered if both fail. */
export async function evaluate(draft: Draft, retry: () => void): Promise<Evaluation> {
  try {
    const evaluation = await ask(draft).catch(() => ask(draft));
    dismiss('calculation');
    return {
      ...evaluation,
      patch: pastedPair([...evaluation.issues, ...evaluation.pointIssues]) ?? evaluation.patch,
    };
  } catch (error) {
    const text = failureWords(
      shellWords((t) => t.noResult),
      error,
    );
    notify({
      topic: 'calculation',
      level: 'error',
      text,
      action: { label: shellWords((t) => t.retry), run: retry },
    });
    throw error;
  }
}
