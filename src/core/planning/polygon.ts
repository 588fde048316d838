/** Perimeter and area of a polygon on each surface. */
import { geodesicArea } from '../geodesy/curves/geodesic';
import { greatEllipticArea } from '../geodesy/curves/great-ellipse';
import { meanRadius, type Ellipsoid } from '../geodesy/ellipsoid';
import type { LocalPoint } from '../points';
import { ellipsoidalHeight, groundLength, type Station } from './line';

export interface Size {
  readonly perimeter: number;
  readonly area: number;
}

export interface PolygonMeasures {
  readonly map: Size | null;
  readonly local: Size | null;
  readonly ellipsoid: Size;
  /** Level, at the mean height along the outline. */
  readonly ground: Size;
  readonly greatEllipticArea: number | null;
}

function sides<T>(corners: readonly T[]): [T, T][] {
  return corners.map((corner, i) => [corner, corners[(i + 1) % corners.length] ?? corner]);
}

/** Twice the signed area of a triangle. */
const turn = (a: LocalPoint, b: LocalPoint, c: LocalPoint): number =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

function planeSize(points: readonly (LocalPoint | null)[]): Size | null {
  const corners = points.filter((point) => point !== null);
  const [first] = corners;
  if (!first || corners.length < points.length) return null;
  return {
    perimeter: sides(corners).reduce((sum, [a, b]) => sum + Math.hypot(b.x - a.x, b.y - a.y), 0),
    area: Math.abs(sides(corners).reduce((sum, [a, b]) => sum + turn(first, a, b), 0)) / 2,
  };
}

export function measurePolygon(ellipsoid: Ellipsoid, corners: readonly Station[]): PolygonMeasures {
  const sums = { perimeter: 0, ground: 0, lift: 0 };
  for (const [from, to] of sides(corners)) {
    const { ellipsoidDistance, groundDistance } = groundLength(ellipsoid, from, to);
    sums.perimeter += ellipsoidDistance;
    sums.ground += groundDistance;
    sums.lift +=
      (ellipsoidDistance * (ellipsoidalHeight(from) + ellipsoidalHeight(to))) /
      2 /
      meanRadius(ellipsoid, from.latitude);
  }
  const area = Math.abs(geodesicArea(ellipsoid, corners));
  const elliptic = greatEllipticArea(ellipsoid, corners);
  return {
    map: planeSize(corners.map(({ map }) => map && { x: map.east, y: map.north })),
    local: planeSize(corners.map(({ local }) => local)),
    ellipsoid: { perimeter: sums.perimeter, area },
    ground: { perimeter: sums.ground, area: area * (1 + sums.lift / sums.perimeter) ** 2 },
    greatEllipticArea: elliptic === undefined ? null : Math.abs(elliptic),
  };
}

/** The first two sides, each by the index of its start, that cross or touch without being neighbours. */
export function firstCrossing(corners: readonly LocalPoint[]): [number, number] | null {
  const all = sides(corners)
    .map(([a, b], index) => ({
      a,
      b,
      index,
      west: Math.min(a.x, b.x),
      east: Math.max(a.x, b.x),
      south: Math.min(a.y, b.y),
      north: Math.max(a.y, b.y),
    }))
    .sort((p, q) => p.west - q.west);
  for (const [i, p] of all.entries()) {
    for (let j = i + 1, q = all[j]; q && q.west <= p.east; q = all[++j]) {
      const apart = Math.abs(p.index - q.index);
      if (apart === 1 || apart === all.length - 1 || q.south > p.north || p.south > q.north) continue;
      if (turn(p.a, p.b, q.a) * turn(p.a, p.b, q.b) <= 0 && turn(q.a, q.b, p.a) * turn(q.a, q.b, p.b) <= 0) {
        return [Math.min(p.index, q.index), Math.max(p.index, q.index)];
      }
    }
  }
  return null;
}
