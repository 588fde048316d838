/** A problem is data: a code and the facts that `Facts` lists for it. Its wording is in messages/. */
export type ProblemOf<Facts, Code extends keyof Facts = keyof Facts> = {
  [C in Code]: { readonly code: C } & Readonly<Facts[C]>;
}[Code];

/** Why a whole file or job is refused. Each format and task adds its own codes, in its `problems.ts`. */
export interface RefusalFacts {
  tooLarge: { megabytes: number };
  emptyFile: object;
  /** It was changed, moved or deleted after it had been chosen. */
  fileChanged: object;
  /** A fault of the program or its surroundings, not of the input. */
  failed: { detail: string };
}

export type Problem = ProblemOf<RefusalFacts>;

export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(JSON.stringify(problem));
  }
}

export function problemOf(error: unknown): Problem {
  if (error instanceof Refusal) return error.problem;
  if (error instanceof DOMException && ['NotReadableError', 'NotFoundError'].includes(error.name))
    return { code: 'fileChanged' };
  return { code: 'failed', detail: error instanceof Error ? error.message : String(error) };
}
