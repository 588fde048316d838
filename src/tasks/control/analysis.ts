/** The fit of some control points, with all that is to be said about it. */
import type { GeoidModel } from '../../core/geodesy/geoid';
import { findBlunders } from '../../core/planning/blunders';
import {
  handedness,
  isInMillimetres,
  robustFit,
  scaleKind,
  type ScaleKind,
} from '../../core/planning/fit-diagnosis';
import { fitHelmert, residualOf, type HelmertFit, type Residual } from '../../core/planning/helmert-fit';
import { siteScales } from '../../core/planning/project-scale';
import type { MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { projectionOf } from '../../core/projections/system-projection';
import type { Remark } from '../../formats/remarks';
import { PER_METRE } from '../../formats/units';
import type { Form } from '../../project/form';
import { fromOldAxes } from '../../project/old-axes';
import type { ScaleResult } from '../../project/read/scale';
import { NEAR_ONE } from '../../project/read/system';
import { Refusal } from '../../text/refusal';
import { heightDifference, meanOfHeights, type HeightDifference } from './heights';
import type { Pair, Pairs } from './pairs';

export interface FitSettings extends Pick<Form, 'fitScale' | 'controlAxes' | 'controlUnit'> {
  /** The keys of the points that are switched off. */
  readonly off: ReadonlySet<string>;
}

export interface FitContext {
  readonly system?: MapSystem;
  readonly scale?: ScaleResult;
  /** The height, where there is no site to give it. */
  readonly height?: number;
  /** Whether the old grid's heights may stand in for it, as they do where nobody can be asked. */
  readonly trustsSource?: boolean;
  readonly geoid: GeoidModel;
}

export interface JudgedPair extends Pair, Residual {
  readonly used: boolean;
  readonly outlier: boolean;
}

export interface FitResult {
  readonly points: readonly JudgedPair[];
  /** Null, with the reason, where the points that are switched on give none. */
  readonly fit: HelmertFit | null;
  readonly obstacle: 'tooFewPairs' | 'coincidentPairs' | 'noProjectScale' | null;
  readonly prefix: number;
  /** The free fit without blunders, beside the project scale at that place. */
  readonly comparison: {
    readonly kind: ScaleKind;
    readonly fitted: number;
    readonly projectScale: number;
    readonly height: number;
  } | null;
  /** Of the map's heights, or else of the old grid's if those are trusted. */
  readonly meanHeight: number | null;
  readonly heights: HeightDifference | null;
  /** Whether it can become the project's grid. */
  readonly usable: boolean;
  readonly remarks: readonly Remark[];
}

/** Metres. No survey of control points is rougher. */
const POOR_SIGMA = 0.1;
/** Metres. Two surveys of the same heights agree within this. */
const SAME_HEIGHT = 0.02;

async function scaleAtCentre(
  { centre }: HelmertFit,
  height: number,
  { system, scale, geoid }: FitContext,
): Promise<number | undefined> {
  // A blunder may draw the centre off the map.
  const place = system && withinRegion(() => projectionOf(system).inverse(centre));
  if (!system || !place) return undefined;
  const geoidHeight = scale?.geoidHeight ?? (system.datum.geocentric ? await geoid(place) : 0);
  return siteScales({ ...centre, system, height }, geoidHeight).projectScale;
}

function suspicions(used: readonly Pair[], free: HelmertFit, blunders: number): Remark[] {
  const { x, y, east, north } = free.centre;
  if (Math.hypot(x, y) > 1e6 && Math.hypot(east, north) < 1e5) return [{ code: 'sidesSwapped' }];
  const hand = handedness(used, free);
  if (hand === 'mirrored') return [{ code: 'leftHanded' }];
  if (isInMillimetres(free)) return [{ code: 'millimetres' }];
  return [
    ...(free.scale < NEAR_ONE.min || free.scale > NEAR_ONE.max
      ? [{ code: 'oddScale', scale: free.scale } as const]
      : []),
    ...(used.length === 2
      ? [{ code: 'unchecked' } as const]
      : hand === 'unknown'
        ? [{ code: 'collinear' } as const]
        : []),
    ...((free.sigma0 ?? 0) > POOR_SIGMA && blunders === 0 ? [{ code: 'poorFit' } as const] : []),
  ];
}

export async function analysePairs(
  { pairs, located, prefix, remarks }: Pairs,
  settings: FitSettings,
  context: FitContext,
): Promise<FitResult> {
  const { off } = settings;
  const all = pairs.map((pair) => ({
    ...pair,
    ...fromOldAxes(pair, { axes: settings.controlAxes, unit: settings.controlUnit }),
    sourceZ: pair.sourceZ && pair.sourceZ / PER_METRE[settings.controlUnit],
  }));
  const used = all.filter(({ key }) => !off.has(key));
  const mapHeight = meanOfHeights(used.map(({ z }) => z));
  const meanHeight =
    mapHeight ?? (context.trustsSource ? meanOfHeights(used.map(({ sourceZ }) => sourceZ)) : null);
  const heights = heightDifference(used);
  const blunders = findBlunders(used);
  const free = robustFit(used, blunders);
  const given = context.scale?.site.height ?? context.height;
  const height = given ?? meanHeight;
  const projectScale =
    free && located && height !== null ? await scaleAtCentre(free, height, context) : undefined;

  const held = {
    free: undefined,
    one: 1,
    project: (located ? context.scale?.projectScale : undefined) ?? projectScale ?? null,
  }[settings.fitScale];
  const fit = held === null ? undefined : fitHelmert(used, held);
  const points = all.map((pair) => ({
    ...pair,
    ...(fit ? residualOf(fit, pair) : { dx: 0, dy: 0 }),
    used: !off.has(pair.key),
    outlier: blunders.has(pair),
  }));
  if (!fit || !free) {
    const obstacle = used.length < 2 ? 'tooFewPairs' : free ? 'noProjectScale' : 'coincidentPairs';
    return {
      points,
      fit: null,
      obstacle,
      prefix,
      comparison: null,
      meanHeight,
      heights,
      usable: false,
      remarks,
    };
  }

  const doubts = suspicions(used, free, blunders.size);
  const wrong = doubts.some(
    ({ code }) => code === 'leftHanded' || code === 'millimetres' || code === 'oddScale',
  );
  const ids = used.filter((pair) => blunders.has(pair)).map(({ key }) => key);
  const strained =
    held !== undefined && scaleKind(free, fit.scale) !== 'true' && scaleKind(free, fit.scale) !== 'either';
  return {
    points,
    fit,
    obstacle: null,
    prefix,
    comparison:
      projectScale === undefined || height === null || wrong
        ? null
        : { kind: scaleKind(free, projectScale), fitted: free.scale, projectScale, height },
    meanHeight,
    heights,
    usable: located && !wrong && fit.scale >= NEAR_ONE.min && fit.scale <= NEAR_ONE.max,
    remarks: [
      ...doubts,
      ...(ids.length > 0 && !wrong
        ? [{ code: 'blunders', ids: ids.slice(0, 20), count: ids.length } as const]
        : []),
      ...(heights && !wrong && Math.abs(heights.median) > SAME_HEIGHT
        ? [{ code: 'heightsDiffer', ...heights } as const]
        : []),
      ...(projectScale !== undefined && height !== null && (given ?? mapHeight) === null
        ? [{ code: 'sourceHeightTaken', height } as const]
        : []),
      ...(strained && !wrong ? [{ code: 'heldScaleStrained' } as const] : []),
      ...(settings.controlAxes !== 'given' || settings.controlUnit !== 'm'
        ? [{ code: 'sourceCorrected' } as const]
        : []),
      ...remarks,
    ],
  };
}

export function requireFit({ fit, obstacle }: FitResult): HelmertFit {
  if (!fit) throw new Refusal({ code: obstacle ?? 'tooFewPairs' });
  return fit;
}
