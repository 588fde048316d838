/** The area over which a grid is judged: a disc with a range of heights, or a list of points. */
import type { GeoidModel } from '../../core/geodesy/geoid';
import { discPoints, sampler, type AreaPoint, type AreaSample } from '../../core/planning/distortion';
import type { Site } from '../../core/planning/project-scale';
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import { mapDistance } from '../../core/points';
import { projectionOf } from '../../core/projections/system-projection';
import { extent } from '../../core/statistics';
import type { BrokenRow } from '../../formats/points/faults';
import { openList } from '../../formats/points/open';
import type { Remark } from '../../formats/remarks';
import type { FormReader } from '../../project/read/reader';
import { HEIGHT, type ScaleResult } from '../../project/read/scale';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { SAME_REGION, type Anchor } from '../data/frame';
import { listSource } from '../data/list-source';
import { readList } from '../data/read-list';
import { dataSystem } from '../data/operation';
import type { ListAnswers } from '../lists/answers';
import { checkZeroHeights } from '../lists/heights';
import type { Hear } from '../lists/seen';
import { AREA_DEFAULTS } from './defaults';

export const MAX_AREA_POINTS = 100_000;
/** Metres from the centroid. */
const MAX_EXTENT = 1e6;

export interface Area {
  readonly points: readonly AreaPoint[];
  readonly disc: { readonly radius: number; readonly lowest: number; readonly highest: number } | null;
  readonly remarks: readonly Remark[];
}

export function readDisc(reader: FormReader, site: Site): Area | undefined {
  const kilometres = reader.optional(
    'areaRadius',
    { min: 0.01, max: 300, unit: 'km' },
    AREA_DEFAULTS.kilometres,
  );
  const lowest = reader.optional('areaLowest', HEIGHT, Math.round(site.height) - AREA_DEFAULTS.relief);
  const highest = reader.optional('areaHighest', HEIGHT, Math.round(site.height) + AREA_DEFAULTS.relief);
  if (kilometres === undefined || lowest === undefined || highest === undefined) return undefined;
  if (lowest > highest)
    return reader.fail(reader.isEmpty('areaHighest') ? 'areaLowest' : 'areaHighest', {
      code: 'emptyRange',
      lowest,
      highest,
    });
  const radius = 1000 * kilometres;
  return {
    points: discPoints(site, radius, lowest, highest),
    disc: { radius, lowest, highest },
    remarks: [],
  };
}

/** A point without a height gets the fallback, which is said; without one it is a fault. */
export async function readAreaPoints(
  file: InputFile,
  answers: ListAnswers,
  anchor: Anchor,
  fallback: number | null,
  fromId = '',
  hear?: Hear,
): Promise<Area> {
  const from = await dataSystem(fromId, anchor.system);
  const source = await listSource(from, anchor.system, anchor);
  hear?.({ system: from.id });
  const list = await openList(file, answers, {
    ...source.hints,
    height: fallback ?? undefined,
    needsHeights: true,
  });
  const read = source.intoOwn(
    await readList(
      list,
      { limit: MAX_AREA_POINTS, usesHeights: true, axes: answers.axes, hear },
      source.frameOf,
    ),
  );
  const checked = checkZeroHeights(read.points, fallback, answers);
  const rows: BrokenRow[] = [];
  const points = checked.points.map(({ x: east, y: north, z, height: text, line }) => {
    const height = z ?? (text === '' ? fallback : null) ?? NaN;
    const distance = mapDistance(anchor, { east, north });
    if (distance > MAX_EXTENT) rows.push({ line, fault: { code: 'stray', distance } });
    else if (!(height >= SITE_LIMITS.minHeight && height <= SITE_LIMITS.maxHeight))
      rows.push({ line, fault: { code: 'badHeight', text } });
    return { east, north, height };
  });
  if (rows.length > 0) throw new Refusal({ code: 'brokenRows', rows: rows.slice(0, 10), count: rows.length });
  const bare = checked.points.filter(({ z }) => z === null).length;
  const remarks = [...checked.remarks];
  if (fallback !== null && bare > 0)
    remarks.push({ code: bare === points.length ? 'flatArea' : 'heightTaken', height: fallback });
  const distances = extent(points.map((point) => mapDistance(anchor, point)));
  if (distances.min > SAME_REGION)
    remarks.push({
      code: 'farPoints',
      count: points.length,
      line: read.points[0]?.line ?? 1,
      distance: distances.max,
    });
  return { points, disc: null, remarks: [...read.remarks, ...remarks] };
}

/** The geoid height follows EGM96 from point to point, unless the project has one of its own. */
export async function sampleArea(
  points: readonly AreaPoint[],
  scale: ScaleResult,
  geoid: GeoidModel,
): Promise<AreaSample[]> {
  const sample = sampler(scale.site.system);
  const { inverse } = projectionOf(scale.site.system);
  const samples: AreaSample[] = [];
  for (const point of points)
    samples.push(
      sample(point, scale.geoidSource === 'egm96' ? await geoid(inverse(point)) : scale.geoidHeight),
    );
  return samples;
}
