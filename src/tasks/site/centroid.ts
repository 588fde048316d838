/** The centroid and mean height of any file, before there is a site to judge it by. */
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import {
  isGeographic,
  zonePrefixOf,
  type DataSystem,
  type MapSystem,
} from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { mean } from '../../core/statistics';
import { openList } from '../../formats/points/open';
import { formatOf } from '../../formats/registry';
import { PER_METRE } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { listCentroid, ownAnchor, plausibleHints, type Centroid } from '../data/own-anchor';
import { systemConversion } from '../data/datum';
import { withoutPrefix } from '../data/frame';
import { listSource } from '../data/list-source';
import type { DataOptions } from '../data/options';
import { readList } from '../data/read-list';
import { dataSystem, type Shifts } from '../data/operation';

/** A list in degrees is held in memory. */
const MAX_DEGREE_POINTS = 1e6;

async function inspectedCentroid(
  file: InputFile,
  system: MapSystem,
  options: DataOptions,
): Promise<Centroid> {
  const format = await formatOf(file);
  if (format.capabilities.rows) return listCentroid(file, system, options);
  const { middle, whole, unit, order } = await format.inspect(file, options, plausibleHints(system), {});
  if (!middle || !whole) throw new Refusal({ code: 'noPoints' });
  const [first, second] = [middle.first / PER_METRE[unit], middle.second / PER_METRE[unit]];
  const [east, north] = order === 'ne' ? [second, first] : [first, second];
  if (ownAnchor(system, east, north, 'en').order !== 'en') throw new Refusal({ code: 'notOnMap' });
  return { east, north, ...whole };
}

async function degreeCentroid(
  file: InputFile,
  from: DataSystem,
  system: MapSystem,
  options: DataOptions,
): Promise<Centroid> {
  const source = await listSource(from, system);
  const use = { limit: MAX_DEGREE_POINTS, usesHeights: true };
  const { points, remarks } = source.intoOwn(
    await readList(await openList(file, options, source.hints), use, source.frameOf),
  );
  const heights = remarks.some(({ code }) => code === 'ellipsoidalHeights')
    ? []
    : points.flatMap(({ z }) => (z && z >= SITE_LIMITS.minHeight && z <= SITE_LIMITS.maxHeight ? z : []));
  const [east = NaN, north = NaN] = (['x', 'y'] as const).map((axis) =>
    mean(points.map((point) => point[axis])),
  );
  return { east, north, height: heights.length > 0 ? mean(heights) : null, count: points.length };
}

/** The mean of a list's points, or the middle of any other file's extent, and the mean height. */
export async function fileCentroid(
  file: InputFile,
  system: MapSystem,
  options: DataOptions = {},
  loadBuiltIn?: Shifts['loadBuiltIn'],
): Promise<Centroid> {
  const own = await dataSystem(options.from, system);
  if (isGeographic(own)) return degreeCentroid(file, own, system, options);
  const centroid = await inspectedCentroid(file, own, options);
  if (own.id === system.id) return centroid;
  const around = { east: withoutPrefix(centroid.east, zonePrefixOf(own)), north: centroid.north };
  const { convert } = await systemConversion(own, system, {
    around,
    shiftGrid: options.shiftGrid,
    loadBuiltIn: loadBuiltIn ?? (() => Promise.reject(new Refusal({ code: 'otherDatum', system: own.id }))),
  });
  const moved = withinRegion(() => convert(around));
  if (!moved) throw new Refusal({ code: 'systemTooFar', system: system.id });
  return { ...centroid, east: moved.east, north: moved.north };
}
