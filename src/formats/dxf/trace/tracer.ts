/** The one reader of entities into geometry. Extents, block hulls, gaps and the plan are pens on it. */
import type { DxfRecord } from '../record';
import { ENTITIES } from './entities';
import { Figure } from './figure';
import type { EntityPen } from './pen';
import { Polyline } from './polyline';

export class Tracer {
  private readonly figure: Figure;
  private polyline: Polyline | undefined;

  constructor(pen: EntityPen) {
    this.figure = new Figure(pen);
  }

  /** Takes the records of a space in their order. False for a type whose geometry it does not know. */
  trace(record: DxfRecord): boolean {
    const { type } = record;
    if (type === 'VERTEX') {
      this.polyline?.add(record);
      return true;
    }
    this.end();
    if (type === 'POLYLINE') this.polyline = new Polyline(record, this.figure);
    const trace = ENTITIES.get(type);
    trace?.(record, this.figure);
    return trace !== undefined || type === 'POLYLINE' || type === 'SEQEND';
  }

  /** Ends a POLYLINE, whether or not it has its SEQEND. */
  end(): void {
    this.polyline?.end();
    this.polyline = undefined;
  }
}
