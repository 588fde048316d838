/** A hull that is kept by square cells, since one stray at (0, 0) would hide half the outline of all the rest. */
import type { LocalPoint } from '../../../core/points';
import { Hull } from './hull';

/** Any further cells share one hull. */
const MAX_CELLS = 256;

export class CellHulls extends Hull {
  private readonly cells = new Map<number, Hull>();

  constructor(private readonly cellSize: number) {
    super();
  }

  private cellAt(x: number, y: number): Hull {
    const own = Math.round(x / this.cellSize) * 2 ** 20 + Math.round(y / this.cellSize);
    const key = this.cells.size < MAX_CELLS || this.cells.has(own) ? own : NaN;
    let cell = this.cells.get(key);
    if (!cell) this.cells.set(key, (cell = new Hull()));
    return cell;
  }

  override covers(x: number, y: number, radius: number): boolean {
    return this.cellAt(x, y).covers(x, y, radius);
  }

  override add(point: LocalPoint): void {
    this.cellAt(point.x, point.y).add(point);
  }

  /** The corners of the hull in each cell. */
  cellCorners(): LocalPoint[] {
    return [...this.cells.values()].flatMap((cell) => cell.corners());
  }

  override corners(): readonly LocalPoint[] {
    const whole = new Hull();
    for (const corner of this.cellCorners()) whole.add(corner);
    return whole.corners();
  }
}
