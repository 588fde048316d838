import type { WithLists } from '../../tasks/lists/seen';
import type { Answer } from '../state/useQuery';

export type ListsAnswer<T> = Answer<T> & WithLists<T>;

/** The worker's answer to a tab that reads lists, with its refusal where other answers have theirs. */
export function unwrapped<T>({ value, problem, pending }: Answer<WithLists<T>>): ListsAnswer<T> {
  return { lists: [], problem, ...value, pending };
}
