/** What can be wrong with a model that is held against the grid, and what is worth saying. Lengths are metres. */
import type { Model } from '../../../formats/ifc/model';
import type { Remark } from '../../../formats/remarks';

export interface ModelPlaceRefusals {
  modelToLocal: object;
  modelNoSimilarity: object;
  modelOnMap: { x: number; y: number };
  /** The question of the page. It carries what is known already. */
  whichModelHeight: Model['zero'] & { remarks: readonly Remark[] };
}

export interface ModelPlaceRemarks {
  modelAgrees: { distance: number };
  /** The largest distance over the model, that at its zero, and the differences in degrees and ppm. */
  modelDisagrees: { distance: number; shift: number; turn: number; ppm: number };
  modelOtherSystem: { stated: string; own: string };
  modelNoSystem: object;
  modelUnplaced: object;
  modelOddScale: { written: number; meant: number };
  modelHeightTaken: Model['zero'];
  modelHeightMissing: object;
  modelFar: { distance: number };
  modelMapPoints: { x: number; y: number };
  modelHeightsScaled: { error: number; z: number };
  modelRegionalDatum: { datum: string };
}

declare module '../../../text/refusal' {
  interface RefusalFacts extends ModelPlaceRefusals {}
}

declare module '../../../formats/remarks' {
  interface RemarkFacts extends ModelPlaceRemarks {}
}
