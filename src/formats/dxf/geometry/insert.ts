/** Where an INSERT puts the points of its block. */
import { sinCosDegrees } from '../../../core/geodesy/angles';
import type { LocalPoint } from '../../../core/points';
import type { Vector } from '../../../core/vector';
import type { DxfRecord } from '../record';
import { axesOf, inWorld, normalOf, pointOf, UP } from './axes';

export interface Insert {
  /** In capitals. */
  readonly block: string;
  /** In object coordinates. */
  readonly at: Vector;
  readonly normal: Vector;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly scaleZ: number;
  /** Degrees. */
  readonly rotation: number;
  readonly columns: number;
  readonly rows: number;
  /** From the first copy of an array to the last. */
  readonly width: number;
  readonly height: number;
}

export const blockNameOf = (record: DxfRecord): string => record.textOf(2).toUpperCase();

export function insertOf(record: DxfRecord): Insert {
  const columns = Math.max(1, record.numberOf(70, 1));
  const rows = Math.max(1, record.numberOf(71, 1));
  return {
    block: blockNameOf(record),
    at: pointOf(record, 10),
    normal: normalOf(record),
    scaleX: record.numberOf(41, 1),
    scaleY: record.numberOf(42, 1),
    scaleZ: record.numberOf(43, 1),
    rotation: record.numberOf(50, 0),
    columns,
    rows,
    width: (columns - 1) * record.numberOf(44, 0),
    height: (rows - 1) * record.numberOf(45, 0),
  };
}

/** One copy, neither scaled nor turned. */
export function plainInsert(block: string, at: Vector): Insert {
  return {
    block,
    at,
    normal: UP,
    scaleX: 1,
    scaleY: 1,
    scaleZ: 1,
    rotation: 0,
    columns: 1,
    rows: 1,
    width: 0,
    height: 0,
  };
}

/** A dimension's block is drawn as it is, or shifted by code 12. */
export function pictureOf(dimension: DxfRecord): Insert {
  const { x, y, z } = pointOf(dimension, 12);
  return plainInsert(blockNameOf(dimension), inWorld(axesOf(normalOf(dimension)), x, y, z));
}

export const insertionPoint = ({ at, normal }: Insert): Vector => inWorld(axesOf(normal), at.x, at.y, at.z);

/** Takes a point as measured from the block's base point. `right` and `up` lead to another copy of an array. */
export function placed(insert: Insert, { x, y }: LocalPoint, right = 0, up = 0): Vector {
  const { at, normal } = insert;
  const { sin, cos } = sinCosDegrees(insert.rotation);
  const [u, v] = [x * insert.scaleX + right, y * insert.scaleY + up];
  return inWorld(axesOf(normal), at.x + cos * u - sin * v, at.y + sin * u + cos * v, at.z);
}

/** The points in each corner copy of an array, or in the only one. */
export function allPlaced(insert: Insert, points: readonly LocalPoint[]): Vector[] {
  const ends = (length: number): number[] => (length === 0 ? [0] : [0, length]);
  return ends(insert.width).flatMap((right) =>
    ends(insert.height).flatMap((up) => points.map((point) => placed(insert, point, right, up))),
  );
}
