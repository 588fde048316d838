/** What can be wrong with a file that is held against the site, and what is worth saying. */
import type { RefusedSystem } from '../../core/projections/catalogue';
import type { AxisOrder } from '../../formats/coordinates';
import type { Lines } from '../../formats/remarks';
import type { Unit } from '../../formats/units';

/** The codes of a file's grid and of the project's, and how many metres apart their results lie. */
export interface TwoGrids {
  stamped: string;
  /** What tells the file's grid, if not its stamp. */
  by?: 'register' | 'name';
  own: string;
  distance: number | null;
  /** Whether only the code of the file's grid is known. */
  isUnknown?: boolean;
}

export interface DataRefusals {
  whichAxes: object;
  axesUnclear: object;
  unknownSystem: { id: string; refused?: RefusedSystem };
  systemTooFar: { system: string };
  noDegrees: object;
  degreesNeedList: object;
  stampedLocal: Pick<TwoGrids, 'stamped' | 'by'>;
  whichGrid: TwoGrids;
  unitUnclear: { unit: Unit };
  tooManyPoints: { limit: number };
  otherSystem: { system: string };
  otherDatum: { system: string };
  notOnMap: object;
  alreadyLocal: object;
  alreadyOnMap: object;
  axesContradicted: object;
  directionUnknown: object;
  noSimilarity: object;
  noList: object;
  noFormat: object;
}

export interface DataRemarks {
  yIsEast: object;
  sameSystem: object;
  perhapsSystem: { system: string };
  statedSystem: { system: string };
  shiftGridUnused: object;
  degreesWritten: { longitudeFirst: boolean };
  stampUnused: { cause: 'damaged' | 'newer' };
  stampsUnit: { unit: Unit } & Pick<TwoGrids, 'by'>;
  stampsGrid: TwoGrids;
  otherGrid: TwoGrids;
  axesAssumed: object;
  axesByName: { order: AxisOrder };
  headerContradicted: object;
  brandenburg: object;
  farPoints: Lines & { distance: number };
  lookAlike: object;
  emptyDrawing: object;
  seemsConverted: object;
  farDrawing: { distance: number };
  perhapsUnit: { unit: Unit };
  prefixDiffers: { found: boolean };
  heightTaken: { height: number };
}

declare module '../../text/refusal' {
  interface RefusalFacts extends DataRefusals {}
}

declare module '../../formats/remarks' {
  interface RemarkFacts extends DataRemarks {}
}
