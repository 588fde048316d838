/** A pen that draws in the coordinates of a block or of an entity's own plane, as seen from above. */
import type { Vector } from '../../../core/vector';
import { alongArc } from '../../arcs';
import type { Lettering, Pen } from '../../pen';
import { objectAxes } from '../geometry/axes';

/** Where the three axes point, and where the origin lies. */
export interface Frame {
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
  readonly origin: Vector;
}

/** Copies in rows and columns. The steps are in the coordinates that the frame lies in. */
export interface Copies {
  readonly count: number;
  readonly columns: number;
  readonly across: Vector;
  readonly up: Vector;
}

/** A pen that also takes references to blocks, by name in capitals. */
export interface Drafter extends Pen {
  insert(name: string, frame: Frame, copies?: Copies): void;
}

export const ORIGIN = { x: 0, y: 0, z: 0 };
export const WORLD: Frame = {
  x: { ...ORIGIN, x: 1 },
  y: { ...ORIGIN, y: 1 },
  z: { ...ORIGIN, z: 1 },
  origin: ORIGIN,
};

export function objectFrame(normal: Vector): Frame {
  const [x, y, z] = objectAxes(normal);
  return { x, y, z, origin: ORIGIN };
}

/** Of a block that is stretched along its axes, and then turned. */
export function blockAxes({ sin, cos }: { sin: number; cos: number }, scale: Vector): Omit<Frame, 'origin'> {
  return {
    x: { x: scale.x * cos, y: scale.x * sin, z: 0 },
    y: { x: -scale.y * sin, y: scale.y * cos, z: 0 },
    z: { x: 0, y: 0, z: scale.z },
  };
}

function through({ x: a, y: b, z: c }: Frame, { x, y, z }: Vector, from: Vector = ORIGIN): Vector {
  return {
    x: from.x + (x * a.x + y * b.x + z * c.x),
    y: from.y + (x * a.y + y * b.y + z * c.y),
    z: from.z + (x * a.z + y * b.z + z * c.z),
  };
}

/** The frame of one of the copies, counted from 0. */
export function copyOf(frame: Frame, { columns, across, up }: Copies, index: number): Frame {
  const [u, v] = [index % columns, Math.floor(index / columns)];
  const { x, y, z } = frame.origin;
  return {
    ...frame,
    origin: {
      x: x + u * across.x + v * up.x,
      y: y + u * across.y + v * up.y,
      z: z + u * across.z + v * up.z,
    },
  };
}

export function within(outer: Frame, inner: Frame): Frame {
  return {
    x: through(outer, inner.x),
    y: through(outer, inner.y),
    z: through(outer, inner.z),
    origin: through(outer, inner.origin, outer.origin),
  };
}

export class Placed implements Drafter {
  /** 1 where circles stay circles, −1 where they are also mirrored, and 0 where they become ellipses. */
  private readonly side: number;
  private readonly size: number;
  private first = ORIGIN;
  private last = ORIGIN;

  constructor(
    private readonly pen: Drafter,
    private readonly frame: Frame,
    private readonly tolerance: number,
  ) {
    const { x, y } = frame;
    this.size = Math.hypot(y.x, y.y);
    const fits = (side: number): boolean => Math.hypot(x.x - side * y.y, x.y + side * y.x) < 1e-9 * this.size;
    this.side = fits(1) ? 1 : fits(-1) ? -1 : 0;
  }

  private reach(x: number, y: number, z: number): Vector {
    const { x: a, y: b, z: c, origin } = this.frame;
    this.last = { x, y, z };
    return {
      x: origin.x + (x * a.x + y * b.x + z * c.x),
      y: origin.y + (x * a.y + y * b.y + z * c.y),
      z: origin.z + (x * a.z + y * b.z + z * c.z),
    };
  }

  /** Draws the inside of an arc that does not stay one, and returns the sweep that is left to the pen. */
  private bend(toX: number, toY: number, sweep: number): number {
    if (this.side !== 0) return this.side * sweep;
    const chord = { fromX: this.last.x, fromY: this.last.y, toX, toY };
    const stretch = Math.max(this.size, Math.hypot(this.frame.x.x, this.frame.x.y));
    alongArc(chord, sweep, this.tolerance / stretch, (x, y) => this.via(x, y));
    return 0;
  }

  point(x: number, y: number, z = 0): void {
    const at = this.reach(x, y, z);
    this.pen.point(at.x, at.y, at.z);
  }

  moveTo(x: number, y: number, z = 0): void {
    const at = this.reach(x, y, z);
    this.first = this.last;
    this.pen.moveTo(at.x, at.y, at.z);
  }

  lineTo(x: number, y: number, z = 0): void {
    const at = this.reach(x, y, z);
    this.pen.lineTo(at.x, at.y, at.z);
  }

  arcTo(x: number, y: number, sweep: number, z = 0): void {
    const left = this.bend(x, y, sweep);
    const at = this.reach(x, y, z);
    this.pen.arcTo(at.x, at.y, left, at.z);
  }

  /** It lies at the height of the vertex before it. */
  via(x: number, y: number, begins = false): void {
    const at = this.reach(x, y, this.last.z);
    if (begins) this.first = this.last;
    this.pen.via(at.x, at.y, begins);
  }

  close(sweep = 0): void {
    this.pen.close(this.bend(this.first.x, this.first.y, sweep));
  }

  text(x: number, y: number, label: Lettering): void {
    const at = this.reach(x, y, 0);
    const ahead = through(this.frame, { x: Math.cos(label.rotation), y: Math.sin(label.rotation), z: 0 });
    const size = label.size * this.size;
    if (size > 0) this.pen.text(at.x, at.y, { ...label, size, rotation: Math.atan2(ahead.y, ahead.x) });
  }

  insert(name: string, frame: Frame, copies?: Copies): void {
    this.pen.insert(
      name,
      within(this.frame, frame),
      copies && { ...copies, across: through(this.frame, copies.across), up: through(this.frame, copies.up) },
    );
  }
}
