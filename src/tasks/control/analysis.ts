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
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import type { MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { projectionOf } from '../../core/projections/system-projection';
import { mean } from '../../core/statistics';
import type { Remark } from '../../formats/remarks';
import type { Form } from '../../project/form';
import { fromOldAxes } from '../../project/old-axes';
import type { ScaleResult } from '../../project/read/scale';
import { NEAR_ONE } from '../../project/read/system';
import { Refusal } from '../../text/refusal';
import type { Pair, Pairs } from './pairs';

export interface FitSettings extends Pick<Form, 'fitScale' | 'controlAxes' | 'controlUnit'> {
  /** The keys of the points that are switched off. */
  readonly off: readonly string[];
}

export interface FitContext {
  readonly system?: MapSystem;
  readonly scale?: ScaleResult;
  /** The height, where there is no site to give it. */
  readonly height?: number;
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
  readonly meanHeight: number | null;
  /** Whether it can become the project's grid. */
  readonly usable: boolean;
  readonly remarks: readonly Remark[];
}

/** Metres. No survey of control points is rougher. */
const POOR_SIGMA = 0.1;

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
  { pairs, located, prefix, remarks, off: offInFile }: Pairs,
  settings: FitSettings,
  context: FitContext,
): Promise<FitResult> {
  const off = new Set([...settings.off, ...offInFile]);
  const all = pairs.map((pair) => ({
    ...pair,
    ...fromOldAxes(pair, { axes: settings.controlAxes, unit: settings.controlUnit }),
  }));
  const used = all.filter(({ key }) => !off.has(key));
  const heights = used.flatMap(({ z }) =>
    z && z >= SITE_LIMITS.minHeight && z <= SITE_LIMITS.maxHeight ? z : [],
  );
  const meanHeight = heights.length > 0 ? mean(heights) : null;
  const blunders = findBlunders(used);
  const free = robustFit(used, blunders);
  const height = context.scale?.site.height ?? context.height ?? meanHeight;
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
    return { points, fit: null, obstacle, prefix, comparison: null, meanHeight, usable: false, remarks };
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
    usable: located && !wrong && fit.scale >= NEAR_ONE.min && fit.scale <= NEAR_ONE.max,
    remarks: [
      ...doubts,
      ...(ids.length > 0 && !wrong
        ? [{ code: 'blunders', ids: ids.slice(0, 20), count: ids.length } as const]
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
