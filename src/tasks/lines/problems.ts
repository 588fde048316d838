/** What can be wrong with a line or a polygon, and what is worth saying. */
import type { Ids } from '../../formats/remarks';

export interface LinesRefusals {
  tooFewCorners: object;
  polygonTooLarge: object;
}

export interface LinesRemarks {
  crossing: Ids;
  chords: object;
}

export interface LinesFieldFacts {
  notWhole: object;
  shorterThanRise: object;
  noSuchPoint: object;
  beyondQuadrant: { meridian: number };
  pointOutside: { latitude: number; longitude: number };
}

declare module '../../text/refusal' {
  interface RefusalFacts extends LinesRefusals {}
}

declare module '../../formats/remarks' {
  interface RemarkFacts extends LinesRemarks {}
}

declare module '../../project/issues' {
  interface FieldFacts extends LinesFieldFacts {}
}
