/** A pen that gathers the hull of what it draws. */
import type { Vector } from '../../core/vector';
import type { EntityPen } from './trace/pen';
import { bulgeCurve, isBent, type Curve, type Stretch } from './geometry/curve';
import { Hull } from './geometry/hull';
import type { Insert } from './geometry/insert';

export abstract class Outline implements EntityPen {
  hull = new Hull();

  /** How far the hull may lie outside a curve. */
  constructor(private readonly tolerance: number) {}

  vertex(at: Vector): void {
    this.hull.add(at);
  }

  line(stretch: Stretch, role: 'stated' | 'fitted' | 'closing'): void {
    if (isBent(stretch)) this.hull.addCurve(bulgeCurve(stretch), this.tolerance);
    if (role !== 'closing') this.vertex(stretch.to);
  }

  curve(curve: Curve): void {
    this.hull.addCurve(curve, this.tolerance);
  }

  frame(_: Vector, corners: readonly Vector[]): void {
    for (const corner of corners) this.hull.add(corner);
  }

  abstract insert(insert: Insert): void;
  abstract picture(insert: Insert): void;
}
