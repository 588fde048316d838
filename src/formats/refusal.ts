import type { FieldIssue, ProblemOf } from './form/issues';

/** Why a whole file or job is refused, and the facts that its message needs. */
export interface RefusalFacts {
  incomplete: { issues: readonly FieldIssue[] };
  tooLarge: { megabytes: number };
  emptyFile: object;
  notAProject: object;
  brokenJson: { line: number | null };
  brokenProject: { path: string };
  newerProject: { version: number };
  contradictoryProject: { key: string };
  brokenLink: object;
  brokenPdf: object;
  pdfWithoutProject: object;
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
  return { code: 'failed', detail: error instanceof Error ? error.message : String(error) };
}
