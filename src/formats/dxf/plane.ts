/**
 * The move of a drawing as one entity's plane sees it.
 *
 * Many entities are stored in object coordinates (OCS), whose axes follow from their normal by the arbitrary-axis
 * rule of DXF. Since heights are not scaled, a tilted plane also changes its slope a little. Its
 * new normal is the exact one, so that every vertex keeps its height.
 */
import { RADIANS_PER_DEGREE, sinCosDegrees, wrapDegrees } from '../../core/geodesy/angles';
import { dot, unit, type Vector } from '../../core/vector';
import type { FileSimilarity } from '../transform';
import { inWorld, objectAxes } from './geometry/axes';

export interface Plane {
  readonly factor: number;
  /** What heights are multiplied by: 1, unless the unit changes. */
  readonly rise: number;
  /** Whether object Z and the normal change. */
  readonly tilted: boolean;
  readonly normal: Vector;
  point(x: number, y: number, z: number): Vector;
  /** A point that is no vertex and may lie anywhere, such as a pattern's origin. It keeps its place beside the entity. */
  carry(x: number, y: number, z: number): Vector;
  vector(x: number, y: number, z?: number): Vector;
  /** Degrees. It adds less than half a turn, so that a full circle stays one. */
  angle(degrees: number): number;
}

export interface Planes {
  readonly move: FileSimilarity;
  readonly world: Plane;
  /** The mirror image of the world, as a plane has it whose normal points down. */
  readonly mirrored: Plane;
}

class LevelPlane implements Plane {
  readonly factor: number;
  readonly tilted = false;
  private readonly a: number;
  private readonly b: number;

  constructor(
    private readonly move: FileSimilarity,
    readonly rise: number,
    private readonly side: 1 | -1,
  ) {
    const { sin, cos } = sinCosDegrees(side * move.rotation);
    this.factor = move.factor;
    this.a = move.factor * cos;
    this.b = move.factor * sin;
  }

  get normal(): Vector {
    return { x: 0, y: 0, z: this.side };
  }

  point(x: number, y: number, z: number): Vector {
    const { move, side, a, b } = this;
    const u = x - side * move.fromX;
    const v = y - move.fromY;
    return { x: side * move.toX + (a * u - b * v), y: move.toY + (b * u + a * v), z: z * this.rise };
  }

  carry(x: number, y: number, z: number): Vector {
    return this.point(x, y, z);
  }

  vector(x: number, y: number, z = 0): Vector {
    return { x: this.a * x - this.b * y, y: this.b * x + this.a * y, z: z * this.rise };
  }

  angle(degrees: number): number {
    return degrees + this.side * wrapDegrees(this.move.rotation);
  }
}

export const similarPlanes = (move: FileSimilarity, rise: number): Planes => ({
  move,
  world: new LevelPlane(move, rise, 1),
  mirrored: new LevelPlane(move, rise, -1),
});

function tiltedPlane(world: Plane, given: Vector): Plane {
  const { factor, rise } = world;
  const axes = objectAxes(given);
  const [, , old] = axes;
  const turned = world.vector(old.x, old.y);
  const normal = unit({ x: turned.x / factor ** 2, y: turned.y / factor ** 2, z: old.z / rise });
  const [bx, by] = objectAxes(normal);
  const through = (kind: 'point' | 'carry' | 'vector', x: number, y: number, z: number): Vector => {
    const at = inWorld(axes, x, y, z);
    const moved = world[kind](at.x, at.y, at.z);
    return { x: dot(moved, bx), y: dot(moved, by), z: dot(moved, normal) };
  };
  return {
    factor,
    rise,
    tilted: true,
    normal,
    point: (x, y, z) => through('point', x, y, z),
    carry: (x, y, z) => through('carry', x, y, z),
    vector: (x, y, z = 0) => through('vector', x, y, z),
    angle(degrees) {
      const { sin, cos } = sinCosDegrees(degrees);
      const { x, y } = through('vector', cos, sin, 0);
      return degrees + wrapDegrees(Math.atan2(y, x) / RADIANS_PER_DEGREE - degrees);
    },
  };
}

/** Even a normal of (1e-8, 0, 1) is tilted: over 32,000 km that is 0.32 m. */
export function planeOf(planes: Planes, normal: Vector): Plane {
  if (normal.x === 0 && normal.y === 0) return normal.z < 0 ? planes.mirrored : planes.world;
  return tiltedPlane(planes.world, normal);
}
