/** The one transform of every file: its map system → the site's → the grid, or back. */
import { RADIANS_PER_DEGREE } from '../../core/geodesy/angles';
import { similarityOf } from '../../core/planning/grid-definition';
import type { Similarity } from '../../core/planning/similarity';
import type { LocalPoint, MapPoint } from '../../core/points';
import { differInOriginOnly } from '../../core/projections/conversion';
import { isGeographic, zonePrefixOf } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import type { RewriteJob } from '../../formats/format';
import { OutsideShiftGrid } from '../../formats/ntv2/shift-grid';
import type { Remark } from '../../formats/remarks';
import type { Misplaced, FileSimilarity, Transform } from '../../formats/transform';
import { PER_METRE } from '../../formats/units';
import { NEAR_SITE } from '../../project/read/coordinates';
import { METRES_PER_DEGREE } from './degrees';
import { SAME_REGION, withoutPrefix, type Anchor } from './frame';
import { holdsFarOut } from './holds';
import type { ConversionPlan } from './resolve';
import type { DataDirection } from './options';
import { prefixIn, type ConversionContext } from './context';

export interface Composed {
  readonly transform: Transform;
  /** What the points that were placed give cause to say. */
  readonly audit: () => Remark[];
}

/** From the grid's own parameters, so that it is as exact as they are. */
function exactMove(
  similarity: Similarity,
  { direction, prefix, units, operation }: ConversionPlan,
  site: Anchor,
): FileSimilarity {
  const { originEast, originNorth, scale, rotation, offsetX, offsetY } = similarity;
  const system = direction === 'to-local' ? operation.source : operation.target;
  const { falseEasting, falseNorthing } = isGeographic(system) ? site.system : system;
  const [east, north] = [falseEasting - site.system.falseEasting, falseNorthing - site.system.falseNorthing];
  const [map, local] = [
    { x: originEast + east + prefix, y: originNorth + north },
    { x: offsetX, y: offsetY },
  ];
  const [from, to, factor, angle] =
    direction === 'to-local' ? [map, local, 1 / scale, rotation] : [local, map, scale, 0 - rotation];
  const [before, after] = [PER_METRE[units.from], PER_METRE[units.to]];
  return {
    fromX: from.x * before,
    fromY: from.y * before,
    toX: to.x * after,
    toY: to.y * after,
    factor: factor * (after / before),
    rotation: angle,
  };
}

/** Every grid and map is conformal, so one short line through a point shows scale and turn there. */
function moveAt(apply: Transform['apply'], x: number, y: number, step: number): FileSimilarity {
  const [here, before, behind] = [apply(x, y), apply(x - step, y), apply(x + step, y)];
  const [a, b] = [(behind.x - before.x) / (2 * step), (behind.y - before.y) / (2 * step)];
  const rotation = Math.atan2(b, a) / RADIANS_PER_DEGREE;
  return { fromX: x, fromY: y, toX: here.x, toY: here.y, factor: Math.hypot(a, b), rotation };
}

export function composeTransform(context: ConversionContext, plan: ConversionPlan, force = false): Composed {
  const { direction, grid, operation } = plan;
  const { source, target } = operation;
  const { convert } = operation.steps[direction];
  const [perMetre, resultPerMetre] = [PER_METRE[plan.units.from], PER_METRE[plan.units.to]];
  const sourcePrefix = isGeographic(source) ? 0 : plan.prefix || zonePrefixOf(source);
  const targetPrefix = prefixIn(target, context);

  // Halfway, a point is in the first map system on its way, where it is held against the site.
  const enter: (x: number, y: number) => MapPoint =
    direction === 'to-map'
      ? (x, y) => grid.toMap({ x, y })
      : (east, north) => ({ east: withoutPrefix(east, sourcePrefix), north });
  const leave: (point: MapPoint) => LocalPoint =
    direction === 'to-local'
      ? (point) => grid.toLocal(convert(point))
      : (point) => {
          const { east, north } = convert(point);
          return { x: east + targetPrefix, y: north };
        };
  const inUnit = (point: LocalPoint): LocalPoint =>
    resultPerMetre === 1 ? point : { x: point.x * resultPerMetre, y: point.y * resultPerMetre };
  const apply: Transform['apply'] = (x, y) => inUnit(leave(enter(x / perMetre, y / perMetre)));

  const own = context.site.system;
  const other = direction === 'to-local' ? source : target;
  const plain =
    direction !== 'map-to-map' &&
    (other.id === own.id || (!isGeographic(other) && differInOriginOnly(own, other)));
  const similarity = plain ? similarityOf(context.definition) : null;
  const near: Transform['near'] = (x, y) =>
    similarity ? exactMove(similarity, plan, context.site) : moveAt(apply, x, y, 10 * perMetre);

  const site = direction === 'to-map' ? context.site : operation.anchor;
  const inDegrees = direction !== 'to-map' && isGeographic(source);
  const [perEast, perNorth] = inDegrees
    ? [METRES_PER_DEGREE * Math.cos(site.north * RADIANS_PER_DEGREE), METRES_PER_DEGREE]
    : [1, 1];
  /** Products are faster here than `**` and `Math.hypot`. */
  function squaredDistance(a: MapPoint, b: MapPoint): number {
    const east = (a.east - b.east) * perEast;
    const north = (a.north - b.north) * perNorth;
    return east * east + north * north;
  }
  const middle = withinRegion(() => plan.middle && enter(plan.middle.x, plan.middle.y)) ?? site;
  const strayLimit = force ? Infinity : 2 * SAME_REGION;
  const far = { code: 'farPoints' as const, count: 0, line: 0, distance: 0 };
  const holds = holdsFarOut(context);
  const isCovered = (halfway: MapPoint): boolean =>
    direction !== 'map-to-map' && holds(direction === 'to-local' ? convert(halfway) : halfway);

  function place(x: number, y: number, line: number): LocalPoint | Misplaced {
    let halfway, result;
    try {
      halfway = enter(x / perMetre, y / perMetre);
      result = leave(halfway);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return { code: error instanceof OutsideShiftGrid ? 'outsideShift' : 'outsideGrid' };
    }
    const apart = squaredDistance(halfway, middle);
    if (apart > strayLimit * strayLimit) return { code: 'stray', distance: Math.sqrt(apart) };
    const away = squaredDistance(halfway, site);
    if (away > NEAR_SITE * NEAR_SITE && !isCovered(halfway)) {
      if (far.count++ === 0) far.line = line;
      far.distance = Math.max(far.distance, Math.sqrt(away));
    }
    return inUnit(result);
  }

  const transform = { isSimilarity: similarity !== null, apply, near, place };
  return { transform, audit: () => (far.count > 0 ? [far] : []) };
}

/** Local point names carry the project's prefix, and map ones do not. */
export function renamer(
  { pointPrefix: prefix }: ConversionContext,
  direction: DataDirection,
): RewriteJob['rename'] {
  if (prefix === '' || direction === 'map-to-map') return undefined;
  if (direction === 'to-map') return (id) => (id.startsWith(prefix) ? id.slice(prefix.length) : id);
  return (id) => (id === '' || id.startsWith(prefix) ? id : prefix + id);
}
