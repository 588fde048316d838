/** What can be wrong with an IFC file, and what is worth saying. */

export type ModelFault = 'cut' | 'syntax' | 'long' | 'many' | 'project' | 'context' | 'unit' | 'reference';

export interface ModelRefusals {
  /** `at` is a line for faults of the text, and else the number of an entity, or 0. */
  brokenModel: { cause: ModelFault; at: number };
  modelSchema: { schema: string };
  modelArchive: { cause: 'broken' | 'several' | 'method' };
  /** Why it does not open as a project. */
  modelNotPlaced: object;
  modelSystemUnknown: { name: string };
  modelUneven: object;
}

export interface ModelRemarks {
  /** Metres and degrees. */
  worldSystemReset: { x: number; y: number; z: number; turn: number };
}

declare module '../../text/refusal' {
  interface RefusalFacts extends ModelRefusals {}
}

declare module '../remarks' {
  interface RemarkFacts extends ModelRemarks {}
}
