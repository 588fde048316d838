import type { RefusedSystem } from '../core/projections/catalogue';
import type { Bounds } from '../core/projections/map-system';
import type { ProblemOf } from '../text/refusal';
import type { Field, Form } from './form';

/** What can be wrong or noteworthy at a field, and the facts that its message needs. Tasks add their own. */
export interface FieldFacts {
  missing: object;
  notANumber: { text: string };
  notAnAngle: { text: string };
  ambiguous: { text: string; values: readonly number[] };
  readAs: { value: number };
  outOfRange: { value: number; min: number; max: number; unit: string };
  lengthsRead: { values: readonly number[] };
  tooManyLengths: { max: number };
  pair: object;
  perhapsPair: object;
  looksGeographic: object;
  wrongHemisphere: object;
  swapped: object;
  swappedGeographic: object;
  unknownSystem: { id: string };
  refusedSystem: RefusedSystem;
  systemForData: { name: string; geographic: boolean };
  outsideExtent: { extent: Bounds };
  mapDistorts: { scale: number };
  warpedDatum: object;
  geoidTakenAsZero: { datum: string; largest: number | null };
  needsTransverseMercator: object;
  prefixContradicts: { prefix: number; zone: number };
  prefixRead: { zone: number; east: number };
  zoneFromLongitude: { zone: number };
  looksGaussKrueger: { zone: number; orBrandenburg: boolean };
  looksUtm: object;
  tooFarFromMeridian: { distance: number | null };
  farFromMeridian: { distance: number };
  beyondPole: object;
  outsideRegion: { latitude: number; longitude: number };
  noDatumShift: { datum: string };
  geoidUnavailable: object;
  geoidOnRegionalDatum: object;
  scaleRounded: { value: number };
  scaleInverted: { computed: number };
  scaleDiffers: { ppm: number };
  scaleKept: { stored: number; computed: number };
  constantInUse: { scale: number };
  shareIsFraction: { value: number };
  axisTooShort: { min: number };
  helmertScale: { scale: number };
  gridDistorts: { ppm: number };
  outOfReach: object;
  fittedElsewhere: { system: string };
  farFromSite: { distance: number };
}

export type FieldProblem = ProblemOf<FieldFacts>;

export type FixLabel =
  | {
      readonly kind:
        'swap' | 'split' | 'geographic' | 'dropPrefix' | 'keepPrefix' | 'confirm' | 'projectScale';
    }
  | { readonly kind: 'value'; readonly value: number; readonly unit: string }
  | { readonly kind: 'system'; readonly id: string };

export type Fix = FixLabel & { readonly patch: Partial<Form> };

export interface FieldIssue {
  readonly field: Field;
  /** An error or a missing value withholds the result. A warning goes into the report; a note does not. */
  readonly level: 'missing' | 'error' | 'warning' | 'note';
  readonly problem: FieldProblem;
  readonly fixes: readonly Fix[];
}

export function blocks({ level }: FieldIssue): boolean {
  return level === 'missing' || level === 'error';
}
