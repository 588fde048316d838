/** Arcs of circles and ellipses. */
import { combine, cross, minus, type Vector } from '../../../core/vector';
import type { Axes } from './axes';

/** centre + u · cos t + v · sin t, for t from `from` over `sweep`, in radians. */
export interface Curve {
  readonly centre: Vector;
  readonly u: Vector;
  readonly v: Vector;
  readonly from: number;
  readonly sweep: number;
}

/** A side of a polyline. Its bulge is the tangent of a quarter of its sweep, in the plane of the axes. */
export interface Stretch {
  readonly from: Vector;
  readonly to: Vector;
  readonly bulge: number;
  readonly axes: Axes;
}

export const TURN = 2 * Math.PI;

/** Counter-clockwise. Equal angles are a whole turn apart. */
export const sweepBetween = (from: number, to: number): number =>
  (((to - from) % TURN) + TURN) % TURN || TURN;

/** The same for a drawn arc, where a whole turn may be written with a last digit too many or too few. */
export function arcBetween(from: number, to: number): number {
  const sweep = sweepBetween(from, to);
  return Math.abs(to - from) > 1 && Math.min(sweep, TURN - sweep) < 2e-9 ? TURN : sweep;
}

/** As seen from above. */
export const radiusOf = ({ u, v }: Curve): number =>
  Math.sqrt(Math.max(u.x * u.x + u.y * u.y, v.x * v.x + v.y * v.y));

/** The point after a share of the sweep, at a multiple of its distance from the centre. */
export function along({ centre, u, v, from, sweep }: Curve, share: number, out = 1): Vector {
  const cos = out * Math.cos(from + share * sweep);
  const sin = out * Math.sin(from + share * sweep);
  return {
    x: centre.x + u.x * cos + v.x * sin,
    y: centre.y + u.y * cos + v.y * sin,
    z: centre.z + u.z * cos + v.z * sin,
  };
}

/** A flatter arc is a line, and its centre out of reach of the numbers. */
export const isBent = ({ bulge }: Stretch): boolean => Math.abs(bulge) > 1e-6;

export function bulgeCurve({ from, to, bulge, axes: [, , normal] }: Stretch): Curve {
  const aside = cross(normal, minus(to, from));
  const centre = combine(0.5, combine(1, from, 1, to), (1 / bulge - bulge) / 4, aside);
  const u = minus(from, centre);
  return { centre, u, v: cross(normal, u), from: 0, sweep: 4 * Math.atan(bulge) };
}
