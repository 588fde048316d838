import { useEffect, useState } from 'react';
import { problemOf, type Problem } from '../../formats/refusal';
import type { Api } from '../../worker/api';
import { Bridge, type Result } from './bridge';

/** Answers what a tab asks for besides the form's results, so that it never holds those up. */
export const assistant = new Bridge();

export interface Answer<T> {
  readonly value?: T;
  readonly problem?: Problem;
  /** True while the value or problem is that of an earlier question. */
  readonly pending: boolean;
}

/** Asks the worker whenever the parameters change, and drops stale replies. Pass memoised parameters, or null. */
export function useQuery<Name extends keyof Api>(
  name: Name,
  parameters: Parameters<Api[Name]> | null,
): Answer<Result<Name>> {
  const [answer, setAnswer] = useState<{ asked: unknown; value?: Result<Name>; problem?: Problem }>({
    asked: null,
  });
  useEffect(() => {
    if (!parameters) return undefined;
    let current = true;
    assistant.call(name, ...parameters).then(
      (value) => {
        if (current) setAnswer({ asked: parameters, value });
      },
      (error: unknown) => {
        if (current) setAnswer({ asked: parameters, problem: problemOf(error) });
      },
    );
    return () => {
      current = false;
    };
  }, [name, parameters]);
  return parameters
    ? { value: answer.value, problem: answer.problem, pending: answer.asked !== parameters }
    : { pending: false };
}
