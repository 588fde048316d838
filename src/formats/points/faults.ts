import type { ProblemOf } from '../../text/refusal';

/** What can be wrong with one row. */
export interface FaultFacts {
  notANumber: { text: string };
  missingCoordinate: object;
  ambiguousNumber: { text: string };
  impreciseNumber: { text: string };
  tooManyCells: object;
  columnsShifted: object;
  stray: { distance: number };
  outsideGrid: object;
  outsideShift: object;
  kofColumns: object;
  feet: object;
  notAUnit: { text: string };
  twoPoints: object;
  notDegrees: object;
  badHeight: { text: string };
}

export type Fault = ProblemOf<FaultFacts>;

export interface BrokenRow {
  readonly line: number;
  readonly fault: Fault;
}
