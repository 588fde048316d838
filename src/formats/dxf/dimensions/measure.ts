/** What a dimension measures before and after the move, from its definition points, as CAD does it. */
import { sinCosDegrees } from '../../../core/geodesy/angles';
import { dot, minus, type Vector } from '../../../core/vector';
import { normalOf, objectAxes, pointOf, UP } from '../geometry/axes';
import { sweepBetween, TURN } from '../geometry/curve';
import { isOrdinate } from '../geometry/flags';
import { planeOf, type Planes } from '../plane';
import type { DxfRecord } from '../record';

export const KIND = {
  rotated: 0,
  aligned: 1,
  angular: 2,
  diameter: 3,
  radius: 4,
  threePoint: 5,
  ordinate: 6,
};
const X_ORDINATE = 64;

export interface Span {
  readonly from: Vector;
  readonly to: Vector;
  readonly normal: Vector;
  /** The direction in which it is measured, if not from point to point. */
  readonly angle?: number;
  /** What it may show, if that is not its own length: it only tells the scale. The likelier value is first. */
  readonly shows?: readonly number[];
  /** An ordinate from (0, 0) along an axis of the world is a coordinate. */
  readonly isCoordinate?: boolean;
}

export interface Measurement {
  readonly before: number;
  readonly after: number;
}

export const kindOf = (record: DxfRecord): number =>
  record.type === 'DIMENSION' ? record.numberOf(70, 0) & 7 : -1;

export function isCoordinate(record: DxfRecord): boolean {
  return (
    isOrdinate(record) &&
    normalOf(record) === UP &&
    [10, 20, 51].every((code) => record.numberOf(code, 0) === 0)
  );
}

function inPlane(normal: Vector, from: Vector, to: Vector): { x: number; y: number } {
  const [first, second] = objectAxes(normal);
  return { x: dot(minus(to, from), first), y: dot(minus(to, from), second) };
}

function lengthOf({ from, to, normal, angle }: Span): number {
  const { x, y } = inPlane(normal, from, to);
  if (angle === undefined) return Math.hypot(x, y);
  const { sin, cos } = sinCosDegrees(angle);
  return x * cos + y * sin;
}

/** Of the two arcs between its points, the one on the side of the dimension line. */
function arcLengths(record: DxfRecord, normal: Vector): number[] {
  const centre = pointOf(record, 15);
  const [start = 0, end = 0, line = 0] = [13, 14, 10].map((code) => {
    const { x, y } = inPlane(normal, centre, pointOf(record, code));
    return Math.atan2(y, x);
  });
  const sweep = sweepBetween(start, end);
  const radius = lengthOf({ from: centre, to: pointOf(record, 13), normal });
  const both = [radius * sweep, radius * (TURN - sweep)];
  return sweepBetween(start, line) <= sweep ? both : both.reverse();
}

/** Undefined for an angle, which the move does not change. */
export function spanOf(record: DxfRecord): Span | undefined {
  const normal = normalOf(record);
  const between = (from: number, to: number): Span => ({
    from: pointOf(record, from),
    to: pointOf(record, to),
    normal,
  });
  if (record.type === 'ARC_DIMENSION') return { ...between(13, 14), shows: arcLengths(record, normal) };
  if (record.type === 'LARGE_RADIAL_DIMENSION') {
    // Programs differ in which point lies on the arc.
    const shows = [lengthOf(between(10, 15)), lengthOf(between(10, 13)), record.numberOf(42, 0)];
    return { ...between(10, 15), shows };
  }
  switch (kindOf(record)) {
    case KIND.rotated:
      return { ...between(13, 14), angle: record.numberOf(50, 0) };
    case KIND.aligned:
      return between(13, 14);
    case KIND.diameter:
    case KIND.radius:
      return between(10, 15);
    case KIND.ordinate: {
      const angle = (record.numberOf(70, 0) & X_ORDINATE ? 0 : 90) - record.numberOf(51, 0);
      return { ...between(10, 13), angle, isCoordinate: isCoordinate(record) };
    }
    default:
      return undefined;
  }
}

/** In drawing units. Only a coordinate has a sign. */
export function measure(span: Span, planes: Planes): Measurement[] {
  const moved = ({ x, y, z }: Vector): Vector => planes.world.point(x, y, z);
  if (span.isCoordinate)
    return [{ before: lengthOf(span), after: lengthOf({ ...span, to: moved(span.to) }) }];
  const plane = planeOf(planes, span.normal);
  const angle = span.angle === undefined ? undefined : plane.angle(span.angle);
  const before = Math.abs(lengthOf(span));
  const after = Math.abs(
    lengthOf({ from: moved(span.from), to: moved(span.to), normal: plane.normal, angle }),
  );
  const scale = before > 1e-3 ? after / before : plane.factor;
  return span.shows?.map((value) => ({ before: value, after: value * scale })) ?? [{ before, after }];
}
