/** What can be done with any curve: compare it with the geodesic, mark points on it, and split it into legs. */
import { findRoot } from '../../numerics';
import type { GeoPoint } from '../../points';
import { sinCosDegrees, wrapDegrees } from '../angles';
import type { Ellipsoid } from '../ellipsoid';
import { curveOfAlignment } from './alignment';
import type { Curve, CurveKind } from './curve';
import { geodesic } from './geodesic';
import { greatEllipse } from './great-ellipse';
import type { CurveName } from './names';
import { normalSection } from './normal-section';
import { rhumbLine } from './rhumb';

export const CURVES: Record<CurveName, CurveKind> = {
  geodesic,
  'great-ellipse': greatEllipse,
  'normal-section': normalSection,
  alignment: curveOfAlignment,
  rhumb: rhumbLine,
};

const OFFSET_STEPS = 40;

/** How far a point lies to the right of the geodesic that leaves `from` in an azimuth, near `along`. */
function offsetFrom(
  ellipsoid: Ellipsoid,
  from: GeoPoint,
  azimuth: number,
  point: GeoPoint,
  along: number,
): number {
  const { a } = ellipsoid;
  let offset = 0;
  for (let i = 0, at = along, step = Infinity; i < 30 && Math.abs(step) > 1e-4; i++, at += step) {
    const foot = geodesic.direct(ellipsoid, from, azimuth, at);
    const { length, startAzimuth } = geodesic.between(ellipsoid, foot, point);
    const { sin, cos } = sinCosDegrees(startAzimuth - foot.azimuth);
    step = a * Math.atan2(Math.sin(length / a) * cos, Math.cos(length / a));
    offset = length * sin;
  }
  return offset;
}

/** At even steps along the curve, positive to the right, and the greatest in size. */
export function offsetsOf(
  ellipsoid: Ellipsoid,
  curve: Curve,
  from: GeoPoint,
  shortest: Curve,
): { offsets: number[]; greatest: number } {
  const at = (share: number): number =>
    offsetFrom(
      ellipsoid,
      from,
      shortest.startAzimuth,
      curve.at(share * curve.length),
      share * shortest.length,
    );
  const offsets = Array.from({ length: OFFSET_STEPS + 1 }, (_, i) => at(i / OFFSET_STEPS));
  const sizes = offsets.map(Math.abs);
  const peak = sizes.indexOf(Math.max(...sizes));
  let [low, high] = [Math.max(0, peak - 1) / OFFSET_STEPS, Math.min(OFFSET_STEPS, peak + 1) / OFFSET_STEPS];
  for (let i = 0; i < 24; i++) {
    const third = (high - low) / 3;
    if (Math.abs(at(low + third)) < Math.abs(at(high - third))) low += third;
    else high -= third;
  }
  return { offsets, greatest: at((low + high) / 2) };
}

/** The distances between the ends, at an even spacing. */
export function bySpacing({ length }: Curve, spacing: number): number[] {
  return Array.from(
    { length: Math.max(0, Math.ceil(length / spacing - 1e-9) - 1) },
    (_, i) => (i + 1) * spacing,
  );
}

/** The distances between the ends at which the longitude is a multiple of `step`. A pole is no crossing. */
export function byLongitude({ length, at }: Curve, step: number): number[] {
  const PIECES = 200;
  return Array.from({ length: PIECES }, (_, i) => {
    const [from, to] = [(length * i) / PIECES, (length * (i + 1)) / PIECES];
    const [start, end] = [at(from), at(to)];
    const turn = wrapDegrees(end.longitude - start.longitude);
    if (
      Math.abs(turn) < 1e-11 ||
      Math.abs(turn) > 180 - 1e-6 ||
      Math.max(Math.abs(start.latitude), Math.abs(end.latitude)) > 90 - 1e-9
    )
      return [];
    // Beyond the date line the multiples count from the other side.
    const [west, east] = [
      Math.min(start.longitude, start.longitude + turn),
      Math.max(start.longitude, start.longitude + turn),
    ];
    const meridians = [-360, 0, 360].flatMap((shift) => {
      const [first, last] = [
        Math.floor(Math.max(west + shift, -180) / step) + 1,
        Math.floor(Math.min(east + shift, 180) / step),
      ];
      return Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => (first + k) * step);
    });
    return meridians.map((meridian) =>
      findRoot((distance) => wrapDegrees(at(distance).longitude - meridian), from, to, 1e-6),
    );
  })
    .flat()
    .filter((distance) => distance > 1e-3 && distance < length - 1e-3)
    .sort((a, b) => a - b);
}

export interface Leg {
  readonly to: GeoPoint;
  readonly course: number;
  readonly length: number;
}

/** Rhumb lines between points at even steps along a curve (Lehmann). */
export function legsOf(
  ellipsoid: Ellipsoid,
  { length, at }: Curve,
  from: GeoPoint,
  to: GeoPoint,
  count: number,
): Leg[] {
  const point = (i: number): GeoPoint => (i === 0 ? from : i === count ? to : at((length * i) / count));
  return Array.from({ length: count }, (_, i) => {
    const leg = rhumbLine.between(ellipsoid, point(i), point(i + 1));
    return { to: point(i + 1), course: leg.startAzimuth, length: leg.length };
  });
}
