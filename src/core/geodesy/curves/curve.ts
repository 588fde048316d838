/** The one shape of every curve between two points of an ellipsoid. Metres, and degrees clockwise from north. */
import { meanValue } from '../../numerics';
import type { GeoPoint } from '../../points';
import type { Ellipsoid } from '../ellipsoid';

export interface Curve {
  readonly length: number;
  readonly startAzimuth: number;
  /** Onwards, not back. */
  readonly endAzimuth: number;
  readonly at: (distance: number) => GeoPoint;
}

export interface Arrival extends GeoPoint {
  readonly azimuth: number;
}

export interface CurveKind {
  /** Undefined where the points, which must not coincide, do not fix the curve. */
  readonly between: (ellipsoid: Ellipsoid, from: GeoPoint, to: GeoPoint) => Curve | undefined;
  /** Undefined where the curve ends before the distance. */
  readonly direct?: (
    ellipsoid: Ellipsoid,
    from: GeoPoint,
    azimuth: number,
    distance: number,
  ) => Arrival | undefined;
}

const PANELS = 32;

/** The arc length of a curve whose parameter runs from 0 to `end`, and the parameter at a given length. */
export function arcLength(
  speed: (t: number) => number,
  end: number,
): { length: number; parameterAt: (distance: number) => number } {
  const width = end / PANELS;
  const piece = (from: number, to: number): number => (to - from) * meanValue(speed, from, to);
  const sums = [0];
  for (let i = 0; i < PANELS; i++) sums.push((sums[i] ?? 0) + piece(i * width, (i + 1) * width));
  return {
    length: sums[PANELS] ?? 0,
    parameterAt(distance) {
      const panel = Math.max(
        0,
        sums.findLastIndex((sum, i) => sum <= distance && i < PANELS),
      );
      const rest = distance - (sums[panel] ?? 0);
      let t = panel * width;
      for (let i = 0, gap = rest; i < 10 && Math.abs(gap) > 1e-8; i++, gap = rest - piece(panel * width, t))
        t += gap / speed(t);
      return t;
    },
  };
}
