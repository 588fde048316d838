/** The area of the form: how the present grid does there, and what would do better. */
import type { GeoidModel } from '../../core/geodesy/geoid';
import { compareGrids, type Comparison } from '../../core/planning/comparison';
import {
  distortionOver,
  ppmAt,
  reachOf,
  type AreaPoint,
  type Distortion,
  type Reach,
} from '../../core/planning/distortion';
import { createGrid } from '../../core/planning/local-grid';
import type { Site } from '../../core/planning/project-scale';
import type { LocalPoint } from '../../core/points';
import { withinRegion } from '../../core/projections/projection';
import { extent } from '../../core/statistics';
import type { Progress } from '../../text/bytes/stream';
import { areaAround, type DesignArea } from '../../project/design-area';
import { evaluate, requireProject, type Draft } from '../../project/evaluate';
import type { FieldIssue } from '../../project/issues';
import type { ScaleResult } from '../../project/read/scale';
import { FormReader } from '../../project/read/reader';
import { Refusal } from '../../text/refusal';
import { answersOf } from '../lists/answers';
import type { HearField } from '../lists/seen';
import { distortionMap, thinned, type DistortionMap } from './contours';
import { AREA_DEFAULTS, LIMIT_RULE } from './defaults';
import { readAreaPoints, readDisc, sampleArea, type Area } from './read-area';

const DOTS = 1500;

export interface AreaFindings extends Distortion, Pick<Area, 'disc' | 'remarks'> {
  readonly count: number;
  /** Metres. */
  readonly heights: { readonly min: number; readonly max: number };
  readonly outline: DesignArea;
  /** Null where heights that are missing or in doubt leave it open. */
  readonly holds: boolean | null;
  readonly map: DistortionMap;
  readonly dots: readonly (LocalPoint & { readonly holds: boolean })[];
}

export interface AreaAnalysis {
  readonly issues: readonly FieldIssue[];
  readonly reach: (Reach & { readonly limitPpm: number }) | null;
  readonly findings: AreaFindings | null;
}

async function readArea(
  reader: FormReader,
  { site }: ScaleResult,
  hear?: HearField,
): Promise<Area | undefined> {
  const { areaSource, areaPoints, areaSystem } = reader.form;
  if (areaSource === 'disc') return readDisc(reader, site);
  if (areaPoints.trim() === '') return undefined;
  const answers = answersOf(reader.form, 'areaPoints');
  return readAreaPoints(new Blob([areaPoints]), answers, site, site.height, areaSystem, (news) =>
    hear?.('areaPoints', news),
  );
}

export async function analyseArea(draft: Draft, geoid: GeoidModel, hear?: HearField): Promise<AreaAnalysis> {
  const {
    scale,
    grid: { definition },
  } = await requireProject(draft, geoid);
  const reader = new FormReader(draft.form, draft.mark);
  const limitPpm = reader.optional('limitPpm', LIMIT_RULE, AREA_DEFAULTS.limitPpm);
  const area = await readArea(reader, scale, hear);
  const { issues } = reader;
  if (limitPpm === undefined) return { issues, reach: null, findings: null };
  const grid = createGrid(definition);
  const reach = { ...reachOf(grid, scale.site, scale.geoidHeight, limitPpm), limitPpm };
  if (!area) return { issues, reach, findings: null };

  const { points, disc, remarks } = area;
  const samples = await sampleArea(points, scale, geoid);
  const distortion = withinRegion(() => distortionOver(grid, samples));
  if (!distortion) throw new Refusal({ code: 'areaOutOfReach' });
  const dots = disc
    ? []
    : thinned(samples, DOTS).map((sample) => ({
        x: sample.east,
        y: sample.north,
        holds: Math.abs(ppmAt(grid, sample)) <= limitPpm,
      }));
  const map = distortionMap(grid, scale, points, disc && scale.site.height, limitPpm);
  const isFounded = !remarks.some(({ code }) => code === 'flatArea' || code === 'zeroHeights');
  const holds = distortion.worstPpm > limitPpm ? false : isFounded || null;
  const outline = areaAround(scale.site, points);
  const heights = extent(points.map(({ height }) => height));
  return {
    issues,
    reach,
    findings: { ...distortion, disc, remarks, count: points.length, heights, outline, holds, map, dots },
  };
}

export interface AreaComparison extends Comparison {
  readonly limitPpm: number;
  readonly site: Site;
  readonly area: DesignArea;
}

export async function compareOver(
  points: readonly AreaPoint[],
  scale: ScaleResult,
  limitPpm: number,
  { geoid, progress }: { geoid: GeoidModel; progress?: Progress },
): Promise<AreaComparison> {
  const { site } = scale;
  const samples = await sampleArea(points, scale, geoid);
  const comparison = compareGrids({ ...scale, samples, limitPpm }, progress);
  return { ...comparison, limitPpm, site, area: areaAround(site, points) };
}

/** Null while the site or the area is incomplete. It does not depend on the present grid. */
export async function compareForDraft(
  draft: Draft,
  geoid: GeoidModel,
  progress?: Progress,
): Promise<AreaComparison | null> {
  const { scale } = await evaluate(draft, geoid);
  const reader = new FormReader(draft.form, draft.mark);
  const limitPpm = reader.optional('limitPpm', LIMIT_RULE, AREA_DEFAULTS.limitPpm);
  const area = scale && (await readArea(reader, scale));
  return area && limitPpm !== undefined
    ? compareOver(area.points, scale, limitPpm, { geoid, progress })
    : null;
}
