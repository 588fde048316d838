/** What can be wrong with control points and their fit, and what is worth saying. */
import type { RivalReading } from '../../formats/points/list';
import type { Ids } from '../../formats/remarks';
import type { ControlSide } from '../lists/seen';
import type { HeightDifference } from './heights';

export interface ControlRefusals {
  noPairs: object;
  tooFewPairs: object;
  coincidentPairs: object;
  noProjectScale: object;
}

export interface ControlRemarks {
  mapAxesAssumed: { northFirst: boolean };
  /** Only this order fits the old grid as it is given. */
  mapAxesFitted: { northFirst: boolean };
  /** The old grid is mirrored on request, though the other order of the map's axes would fit it as it is. */
  mirroredTwice: { northFirst: boolean };
  heightsUnclear: { side: ControlSide; readings: readonly RivalReading[] };
  heightsDiffer: HeightDifference;
  sourceHeightTaken: { height: number };
  sidesSwapped: object;
  notAtSite: object;
  duplicateIds: Ids;
  duplicatesLeftOut: Ids;
  onlyLocal: Ids;
  onlyOnMap: Ids;
  blunders: Ids;
  leftHanded: object;
  millimetres: object;
  oddScale: { scale: number };
  unchecked: object;
  collinear: object;
  poorFit: object;
  heldScaleStrained: object;
  sourceCorrected: object;
}

declare module '../../text/refusal' {
  interface RefusalFacts extends ControlRefusals {}
}

declare module '../../formats/remarks' {
  interface RemarkFacts extends ControlRemarks {}
}
