import type { ReactNode } from 'react';
import { refusalText } from '../../messages/refusals';
import type { Problem } from '../../text/refusal';
import { useLanguage } from '../state/store';
import type { Answer } from '../state/useQuery';
import { useSettled } from './hooks';
import { Message } from './Message';

const OVERDUE_MILLISECONDS = 250;

/** Shows the worker's answer, or its refusal. An answer whose successor is slow to come fades and takes no clicks. */
export function Answered<T>({
  answer,
  refusal,
  children,
}: {
  answer: Answer<T>;
  /** Shows a refusal together with its remedies. */
  refusal?: (problem: Problem) => ReactNode;
  children: (value: T) => ReactNode;
}): ReactNode {
  const language = useLanguage();
  const { value, problem, pending } = answer;
  const overdue = useSettled(pending, OVERDUE_MILLISECONDS, false) && pending;
  return (
    <div className={overdue ? 'stack outdated' : 'stack'} aria-busy={pending} inert={overdue}>
      {problem &&
        problem.code !== 'incomplete' &&
        (refusal?.(problem) ?? (
          <div role="alert">
            <Message level="error">{refusalText(problem, language)}</Message>
          </div>
        ))}
      {value !== undefined && children(value)}
    </div>
  );
}
