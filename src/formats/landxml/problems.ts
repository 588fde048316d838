/** What can be wrong with a LandXML file, and what is worth saying. */

export type XmlFault = 'cut' | 'tag' | 'nesting' | 'deep' | 'long' | 'number' | 'count' | 'unit' | 'outside';

export interface LandXmlRefusals {
  brokenLandXml: { cause: XmlFault; line: number; text: string };
  xmlEntities: { line: number };
  landXmlWithoutPoints: object;
}

export interface LandXmlRemarks {
  landXmlLeft: { count: number };
  landXmlStrays: { count: number };
  landXmlNoUnit: object;
  landXmlRotated: { angle: number };
  directionsAssumed: { clockwise: boolean };
  /** The furthest that the middle of an element lies from its true place, in metres. */
  elementsBent: { distance: number };
  stationsFollow: { shift: number };
}

declare module '../../text/refusal' {
  interface RefusalFacts extends LandXmlRefusals {}
}

declare module '../remarks' {
  interface RemarkFacts extends LandXmlRemarks {}
}
