import type { Decoder } from './texts';

/** What an entity must know of its drawing. */
export interface Manner {
  /** How far a chord may depart from its curve, in drawing units. */
  readonly tolerance: number;
  readonly decode: Decoder;
  /** By the handle of their record. Both are in capitals. */
  readonly blockNames: ReadonlyMap<string, string>;
}
