/**
 * A transform as the entities of a drawing meet it. A similarity is the same everywhere. Through any other transform
 * each point goes exactly, and lengths and angles take the scale and turn at the entity's place.
 */
import type { LocalPoint } from '../../core/points';
import { withinRegion } from '../../core/projections/projection';
import type { Vector } from '../../core/vector';
import type { FileInfo } from '../format';
import type { FileSimilarity, Transform } from '../transform';
import { PER_METRE, type Unit } from '../units';
import { similarPlanes, type Plane, type Planes } from './plane';

/** Asks for scale and turn only when they are needed, which for lines and points is never. */
class PlanesAtPlace implements Planes {
  readonly world: Plane = new PlaneAtPlace(this, 1);
  private found: Planes | undefined;

  constructor(
    readonly placement: DrawingTransform,
    private readonly x: number,
    private readonly y: number,
  ) {}

  get similar(): Planes {
    return (this.found ??= this.placement.similarAt(this.x, this.y));
  }

  get move(): FileSimilarity {
    return this.similar.move;
  }

  get mirrored(): Plane {
    return new PlaneAtPlace(this, -1);
  }
}

class PlaneAtPlace implements Plane {
  readonly tilted = false;

  constructor(
    private readonly planes: PlanesAtPlace,
    private readonly side: 1 | -1,
  ) {}

  private get similar(): Plane {
    return this.side > 0 ? this.planes.similar.world : this.planes.similar.mirrored;
  }

  get factor(): number {
    return this.similar.factor;
  }

  get rise(): number {
    return this.planes.placement.rise;
  }

  get normal(): Vector {
    return { x: 0, y: 0, z: this.side };
  }

  point(x: number, y: number, z: number): Vector {
    const moved = this.planes.placement.point(this.side * x, y);
    return { x: this.side * moved.x, y: moved.y, z: z * this.rise };
  }

  carry(x: number, y: number, z: number): Vector {
    return this.similar.point(x, y, z);
  }

  vector(x: number, y: number, z?: number): Vector {
    return this.similar.vector(x, y, z);
  }

  angle(degrees: number): number {
    return this.similar.angle(degrees);
  }
}

export class DrawingTransform {
  /** The similarity in the middle of the drawing. What lies outside the transform's region goes with it. */
  readonly middle: Planes;
  /** How often a point has been outside. */
  misses = 0;
  /** Unused points are (0, 0) in entity after entity, and a throw is slow. */
  private originOutside = false;

  constructor(
    private readonly transform: Omit<Transform, 'place'> | null,
    middle: FileSimilarity,
    readonly rise: number,
  ) {
    this.middle = similarPlanes(middle, rise);
  }

  get isSimilarity(): boolean {
    return this.transform?.isSimilarity ?? true;
  }

  /** Undefined outside the transform's region. */
  exact(x: number, y: number): LocalPoint | undefined {
    if (!this.transform) return this.middle.world.point(x, y, 0);
    const origin = x === 0 && y === 0;
    try {
      if (!(origin && this.originOutside)) return this.transform.apply(x, y);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.originOutside ||= origin;
    }
    this.misses++;
    return undefined;
  }

  point(x: number, y: number): LocalPoint {
    return (this.isSimilarity ? undefined : this.exact(x, y)) ?? this.middle.world.point(x, y, 0);
  }

  /** For what moves as a whole. */
  similarAt(x: number, y: number): Planes {
    const { transform, middle } = this;
    if (!transform || transform.isSimilarity) return middle;
    const near = withinRegion(() => transform.near(x, y));
    if (near) return similarPlanes(near, this.rise);
    // At the region's very edge a point has an image, but no surroundings.
    const to = this.point(x, y);
    return similarPlanes({ ...middle.move, fromX: x, fromY: y, toX: to.x, toY: to.y }, this.rise);
  }

  at(x: number, y: number): Planes {
    return this.isSimilarity ? this.middle : new PlanesAtPlace(this, x, y);
  }
}

/** No more than a change of unit. */
export const scaling = (rise: number): DrawingTransform =>
  new DrawingTransform(null, { fromX: 0, fromY: 0, toX: 0, toY: 0, factor: rise, rotation: 0 }, rise);

/** Undefined where the middle of the drawing lies outside the transform's region. `unit` is that of the result. */
export function drawingTransform(
  { middle, unit: own }: FileInfo,
  transform: Transform,
  unit: Unit,
): DrawingTransform | undefined {
  const move = withinRegion(() => transform.near(middle?.first ?? 0, middle?.second ?? 0));
  return move && new DrawingTransform(transform, move, PER_METRE[unit] / PER_METRE[own]);
}
