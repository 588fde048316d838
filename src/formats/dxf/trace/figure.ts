/** One entity as it is traced: its plane, and the line in hand. */
import type { Vector } from '../../../core/vector';
import { axesOf, inWorld, isLevel, UP, WORLD, type Axes } from '../geometry/axes';
import type { DxfRecord } from '../record';
import type { EntityPen } from './pen';
import { vectorAt } from './tags';

export class Figure {
  /** Null for those of the world. */
  axes: Axes | null = null;
  /** Of the stretch that follows. */
  bulge = 0;
  private elevation: number | undefined;
  private first: Vector | undefined;
  private last: Vector | undefined;

  constructor(readonly pen: EntityPen) {}

  /** An elevation is the object Z of all points. In a level plane, one of 0 leaves them their own. */
  begin(normal = UP, elevation?: number): void {
    this.axes = axesOf(normal);
    this.elevation = elevation === 0 && isLevel(normal) ? undefined : elevation;
    this.lift();
  }

  lift(): void {
    this.first = this.last = undefined;
    this.bulge = 0;
  }

  /** The point whose X is the tag at `index`, in world coordinates. */
  at(record: DxfRecord, index: number): Vector {
    const own = vectorAt(record, index);
    const { axes, elevation } = this;
    return axes || elevation !== undefined ? inWorld(axes, own.x, own.y, elevation ?? own.z) : own;
  }

  to(to: Vector, role: 'stated' | 'fitted' | 'closing' = 'stated'): void {
    const { last: from, bulge } = this;
    if (from) this.pen.line({ from, to, bulge, axes: this.axes ?? WORLD }, role);
    else this.pen.vertex((this.first = to), 'start');
    this.last = to;
    this.bulge = 0;
  }

  close(): void {
    if (this.first && this.first !== this.last) this.to(this.first, 'closing');
    this.lift();
  }

  through(points: readonly Vector[], closed = false): void {
    this.lift();
    for (const point of points) this.to(point);
    if (closed) this.close();
  }

  /** Vertices in the codes 10 and 20, each with the bulge 42 of the stretch that follows it. */
  bulged(record: DxfRecord, from: number, to: number, closed: boolean): void {
    this.lift();
    for (let i = from; i < to; i++) {
      if (record.code(i) === 10) this.to(this.at(record, i));
      else if (record.code(i) === 42) this.bulge = record.number(i);
    }
    if (closed) this.close();
  }

  /** An arc whose first axis is given in object coordinates, with the ratio of the second to it. */
  arc(centre: Vector, { x, y, ratio }: MajorAxis, from: number, sweep: number): void {
    const { axes } = this;
    const u = inWorld(axes, x, y, 0);
    this.pen.curve({ centre, u, v: inWorld(axes, -ratio * y, ratio * x, 0), from, sweep });
  }
}

interface MajorAxis {
  readonly x: number;
  readonly y: number;
  readonly ratio: number;
}

export type Trace = (record: DxfRecord, figure: Figure) => void;
