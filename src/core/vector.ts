export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const size = ({ x, y, z }: Vector): number => Math.hypot(x, y, z);

export function cross(a: Vector, b: Vector): Vector {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

/** p·a + q·b */
export function combine(p: number, a: Vector, q: number, b: Vector): Vector {
  return { x: p * a.x + q * b.x, y: p * a.y + q * b.y, z: p * a.z + q * b.z };
}

export const minus = (a: Vector, b: Vector): Vector => combine(1, a, -1, b);

export function unit(vector: Vector): Vector {
  const length = size(vector);
  return { x: vector.x / length, y: vector.y / length, z: vector.z / length };
}
