/** What can be wrong with a line or a polygon, and what is worth saying. */
import type { GeoPoint } from '../../core/points';
import type { Ids } from '../../formats/remarks';

export interface LinesRefusals {
  tooFewCorners: object;
  polygonTooLarge: object;
}

export interface LinesRemarks {
  crossing: Ids;
  chords: object;
  polygonFar: GeoPoint & { distance: number };
  /** Only in this order, which is not the one that was expected, do the degrees lie at the site. */
  degreesTurned: { longitudeFirst: boolean };
  /** Without a site: in the other order they would lie where the map system is in use. */
  degreesPerhapsTurned: GeoPoint & { longitudeFirst: boolean };
  regionalDatum: { datum: string };
  seaLevelTaken: object;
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
