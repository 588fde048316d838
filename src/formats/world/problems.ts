/** What can be wrong with a world file, and what is worth saying. */

export interface WorldRefusals {
  flatWorldFile: object;
  /** Its upper left pixel, in the file's unit. */
  worldFileOutside: { x: number; y: number };
}

export interface WorldRemarks {
  /** The `.prj` beside it gives no EPSG code. `name` is that of its system, if it has one. */
  prjUnused: { name: string };
  worldFileUse: { turned: boolean };
  /** How far off the image is, in metres, at `reach` metres from its upper left corner. */
  worldFileBent: { distance: number; reach: number };
}

declare module '../../text/refusal' {
  interface RefusalFacts extends WorldRefusals {}
}

declare module '../remarks' {
  interface RemarkFacts extends WorldRemarks {}
}
