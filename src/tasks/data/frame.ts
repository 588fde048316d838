/** Which coordinates a list holds: map or local, in which order, with which prefix. The site decides. */
import type { LocalGrid } from '../../core/planning/grid-shape';
import { mapDistance, type MapPoint } from '../../core/points';
import { findSystem } from '../../core/projections/catalogue';
import { mapConversion, sharesDatum } from '../../core/projections/conversion';
import { classifyEasting, isPlausible } from '../../core/projections/eastings';
import { zonePrefixOf, type MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { projectionOf } from '../../core/projections/system-projection';
import type { AxisOrder, CoordinateKind, Hints } from '../../formats/coordinates';
import type { Remark } from '../../formats/remarks';
import { Refusal } from '../../text/refusal';

/** Metres. Within this of the site, map coordinates prove their order and system. */
export const SAME_REGION = 100_000;
/** Metres. A site's points may lie this far from its centroid. */
const ALIKE = 2000;
const BRANDENBURG_PREFIX = 3e6;
/** Brandenburg's prefix looks just like Gauss-Krüger zone 3, so the points must lie closer. */
const BRANDENBURG_REACH = 30_000;

/** The site's centroid in the map system of a file. */
export interface Anchor extends MapPoint {
  readonly system: MapSystem;
}

export interface Frame {
  readonly order: AxisOrder;
  /** What the eastings carry in front. */
  readonly prefix: number;
  readonly remarks: readonly Remark[];
}

export interface MapReading extends MapPoint {
  readonly order: AxisOrder;
  readonly prefix: number;
  readonly distance: number;
}

/** Rows may differ in whether they carry a prefix. */
export function withoutPrefix(easting: number, prefix: number): number {
  return prefix > 0 && easting > prefix - 1e6 ? easting - prefix : easting;
}

/** The way to read two values as map coordinates that lands nearest the site. */
export function nearestReading(
  anchor: Anchor,
  first: number,
  second: number,
  orders: readonly AxisOrder[] = ['en', 'ne'],
): MapReading {
  const prefixes = [
    0,
    zonePrefixOf(anchor.system),
    ...(anchor.system.epsg === 25833 ? [BRANDENBURG_PREFIX] : []),
  ];
  return orders
    .flatMap((order) =>
      prefixes.map((prefix) => {
        const point =
          order === 'en' ? { east: first - prefix, north: second } : { east: second - prefix, north: first };
        const distance = mapDistance(anchor, point);
        return {
          ...point,
          order,
          prefix,
          distance: prefix === BRANDENBURG_PREFIX && distance > BRANDENBURG_REACH ? Infinity : distance,
        };
      }),
    )
    .reduce((best, reading) => (reading.distance < best.distance ? reading : best));
}

export function localDistance(grid: LocalGrid, site: MapPoint, x: number, y: number): number {
  return withinRegion(() => mapDistance(site, grid.toMap({ x, y }))) ?? Infinity;
}

/** Refuses map coordinates that are not those of the anchor's system. */
function checkSystem({ system }: Anchor, first: number, second: number, reading: MapReading): void {
  if (Math.abs(first) <= 180 && Math.abs(second) <= 180 && !Number.isInteger(first + second))
    throw new Refusal({ code: 'notOnMap' });
  if (isPlausible(system, reading) && classifyEasting(system, reading.east).kind === 'plain') return;
  // Of the two values the northing is the one that is no easting of a known kind, or else the larger.
  const kinds = [first, second].sort((a, b) => a - b).map((value) => classifyEasting(system, value));
  const other = (kinds[1]?.kind === 'other-zone' && Math.max(first, second) > 1e7 ? kinds[1] : kinds[0]) ?? {
    kind: 'too-far',
  };
  const prefixed = kinds.find((kind) => kind.kind === 'utm');
  const found = prefixed ?? other;
  throw new Refusal(
    'system' in found ? { code: 'otherSystem', system: found.system.id } : { code: 'notOnMap' },
  );
}

export interface FrameEvidence {
  /** The middle values of the two coordinate columns. */
  readonly first: number;
  readonly second: number;
  /** The order that the file tells, and the one that the user has set. */
  readonly told: AxisOrder | null;
  readonly yFirst?: boolean;
  readonly axes?: AxisOrder;
  /** The order that the file's name tells. */
  readonly namedOrder?: AxisOrder;
  readonly force?: boolean;
}

export function mapFrame(anchor: Anchor, { first, second, told, axes, force }: FrameEvidence): Frame {
  const nearest = nearestReading(anchor, first, second);
  const settled = nearest.distance <= SAME_REGION;
  if (!force && !settled) checkSystem(anchor, first, second, nearest);
  // Near its origin, as in Berlin, a system may have an easting and a northing that are much alike.
  const swapped = nearestReading(anchor, first, second, [nearest.order === 'en' ? 'ne' : 'en']).distance;
  if (settled && swapped < 3 * nearest.distance + ALIKE && swapped <= SAME_REGION) {
    const order = axes ?? told;
    if (!order) throw new Refusal({ code: 'axesUnclear' });
    return { order, prefix: 0, remarks: [] };
  }
  if (!force && axes && axes !== nearest.order) throw new Refusal({ code: 'axesContradicted' });
  const { order, prefix } = nearestReading(anchor, first, second, [
    axes ?? (settled || !force ? nearest.order : (told ?? 'en')),
  ]);
  const remarks: Remark[] = [];
  if (told && told !== order && !axes) remarks.push({ code: 'headerContradicted' });
  if (prefix === BRANDENBURG_PREFIX) remarks.push({ code: 'brandenburg' });
  return { order, prefix, remarks };
}

export function localFrame({
  told,
  axes,
  yFirst,
  namedOrder,
}: Omit<FrameEvidence, 'first' | 'second'>): Frame {
  const order = axes ?? told;
  if (!order && namedOrder)
    return { order: namedOrder, prefix: 0, remarks: [{ code: 'axesByName', order: namedOrder }] };
  return {
    order: order ?? 'en',
    prefix: 0,
    remarks: order ? [] : [{ code: yFirst ? 'yIsEast' : 'axesAssumed' }],
  };
}

/** The site in the system with the given id, or in its own. */
export function anchorIn(site: Anchor, id: string | undefined): Anchor {
  const system: MapSystem | undefined =
    id === undefined || id === site.system.id ? site.system : findSystem(id);
  const point =
    system && sharesDatum(site.system, system)
      ? withinRegion(() => mapConversion(site.system, system)(site))
      : undefined;
  if (!system || !point)
    throw new Refusal({
      code: system && sharesDatum(site.system, system) ? 'systemTooFar' : 'otherDatum',
      system: id ?? '',
    });
  return { east: point.east, north: point.north, system };
}

export function hintsFor(anchor: Anchor, wanted: CoordinateKind, height?: number): Hints {
  const place = withinRegion(() => projectionOf(anchor.system).inverse(anchor));
  const isNear = (latitude: number, longitude: number): boolean =>
    place !== undefined && Math.hypot(latitude - place.latitude, longitude - place.longitude) < 1;
  return {
    wanted,
    height,
    isMap: (a, b) => nearestReading(anchor, a, b).distance <= SAME_REGION,
    isDegrees: (a, b) => isNear(a, b) || isNear(b, a),
  };
}
