/** Object coordinates (OCS): their axes follow from a normal by the arbitrary-axis rule of DXF. */
import { cross, unit, type Vector } from '../../../core/vector';
import type { DxfRecord } from '../record';

export type Axes = readonly [Vector, Vector, Vector];

export const ORIGIN: Vector = { x: 0, y: 0, z: 0 };
export const UP: Vector = { x: 0, y: 0, z: 1 };
export const WORLD: Axes = [{ x: 1, y: 0, z: 0 }, { x: 0, y: 1, z: 0 }, UP];

export const isLevel = ({ x, y }: Vector): boolean => x === 0 && y === 0;

export function normalOf(record: DxfRecord): Vector {
  const index = record.find(210);
  if (index < 0) return UP;
  const normal = {
    x: record.number(index),
    y: record.number(record.partner(index)),
    z: record.numberOf(230, 1),
  };
  return isLevel(normal) && normal.z >= 0 ? UP : normal;
}

export function objectAxes(given: Vector): Axes {
  const normal = unit(given);
  const steep = Math.abs(normal.x) < 1 / 64 && Math.abs(normal.y) < 1 / 64;
  const first = unit(cross(steep ? { x: 0, y: 1, z: 0 } : UP, normal));
  return [first, cross(normal, first), normal];
}

/** Null stands for the axes of the world. */
export const axesOf = (normal: Vector): Axes | null => (normal === UP ? null : objectAxes(normal));

export function inWorld(axes: Axes | null, x: number, y: number, z: number): Vector {
  if (!axes) return { x, y, z };
  const [a, b, c] = axes;
  return { x: x * a.x + y * b.x + z * c.x, y: x * a.y + y * b.y + z * c.y, z: x * a.z + y * b.z + z * c.z };
}

/** The point whose X has this code, or the origin. */
export const pointOf = (record: DxfRecord, code: number): Vector => ({
  x: record.numberOf(code, 0),
  y: record.numberOf(code + 10, 0),
  z: record.numberOf(code + 20, 0),
});
