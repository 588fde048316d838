/** Where the coordinates of a block lie in model space. */
import { sinCosDegrees } from '../../../core/geodesy/angles';
import { minus, type Vector } from '../../../core/vector';
import { axesOf, inWorld, ORIGIN, type Axes } from '../geometry/axes';
import { placed, type Insert } from '../geometry/insert';

/** Null is model space itself. */
export type Frame = { readonly axes: Axes; readonly origin: Vector } | null;

export const vectorFrom = (frame: Frame, vector: Vector): Vector =>
  frame ? inWorld(frame.axes, vector.x, vector.y, vector.z) : vector;

export function pointFrom(frame: Frame, point: Vector): Vector {
  if (!frame) return point;
  const { x, y, z } = vectorFrom(frame, point);
  return { x: frame.origin.x + x, y: frame.origin.y + y, z: frame.origin.z + z };
}

/** Of one copy of an insert that lies in `outer`. The copies count from 0, row by row. */
export function frameOf(outer: Frame, insert: Insert, base: Vector, copy: number): Frame {
  const { scaleX, scaleY, scaleZ, columns, rows } = insert;
  const { sin, cos } = sinCosDegrees(insert.rotation);
  const plane = axesOf(insert.normal);
  const axis = (x: number, y: number, z: number): Vector => vectorFrom(outer, inWorld(plane, x, y, z));
  const axes: Axes = [
    axis(scaleX * cos, scaleX * sin, 0),
    axis(-scaleY * sin, scaleY * cos, 0),
    axis(0, 0, scaleZ),
  ];
  const right = (insert.width * (copy % columns)) / (columns - 1 || 1);
  const up = (insert.height * Math.floor(copy / columns)) / (rows - 1 || 1);
  const at = pointFrom(outer, placed(insert, ORIGIN, right, up));
  return { axes, origin: minus(at, inWorld(axes, base.x, base.y, base.z)) };
}

/** How a circle on these two radii looks from above: 1 as a circle, −1 as a mirrored one, and 0 as an ellipse. */
export function sideOf(u: Vector, v: Vector): number {
  const slack = 1e-18 * (v.x * v.x + v.y * v.y);
  if ((u.x - v.y) ** 2 + (u.y + v.x) ** 2 <= slack) return 1;
  return (u.x + v.y) ** 2 + (u.y - v.x) ** 2 <= slack ? -1 : 0;
}
