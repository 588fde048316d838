/** What can be wrong with an area. */

export interface AreaRefusals {
  areaOutOfReach: object;
}

export interface AreaRemarks {
  /** No point has a height, so all got this one. */
  flatArea: { height: number };
}

export interface AreaFieldFacts {
  emptyRange: { lowest: number; highest: number };
}

declare module '../../text/refusal' {
  interface RefusalFacts extends AreaRefusals {}
}

declare module '../../formats/remarks' {
  interface RemarkFacts extends AreaRemarks {}
}

declare module '../../project/issues' {
  interface FieldFacts extends AreaFieldFacts {}
}
