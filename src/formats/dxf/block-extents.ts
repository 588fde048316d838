/** Where the contents of each block lie, and so where an insert puts them. */
import { sinCosDegrees } from '../../core/geodesy/angles';
import type { LocalPoint } from '../../core/points';
import type { DxfRecord } from './record';
import { centreOf, include, type Box } from './spread';

export class BlockExtents {
  /** From each block's base point. */
  private readonly boxes = new Map<string, Box>();
  private current = { name: '', x: 0, y: 0 };

  begin(name: string, block: DxfRecord): void {
    this.current = { name, x: block.numberOf(10, 0), y: block.numberOf(20, 0) };
  }

  /** A point of the block that was begun last. */
  add(point: LocalPoint): void {
    const { name, x, y } = this.current;
    const [u, v] = [point.x - x, point.y - y];
    const box = this.boxes.get(name);
    if (box) include(box, u, v);
    else this.boxes.set(name, { minX: u, minY: v, maxX: u, maxY: v });
  }

  /** The closed outline of an insert, in its own plane, if its contents lie at least `distance` from their base point. */
  farOutline(insert: DxfRecord, distance: number): LocalPoint[] | undefined {
    const box = this.boxes.get(insert.textOf(2).toUpperCase());
    if (!box || Math.hypot(centreOf(box).x, centreOf(box).y) < distance) return undefined;
    const { minX, minY, maxX, maxY } = box;
    const { sin, cos } = sinCosDegrees(insert.numberOf(50, 0));
    const placed = (x: number, y: number): LocalPoint => {
      const [u, v] = [x * insert.numberOf(41, 1), y * insert.numberOf(42, 1)];
      return { x: insert.numberOf(10, 0) + cos * u - sin * v, y: insert.numberOf(20, 0) + sin * u + cos * v };
    };
    return [
      placed(minX, minY),
      placed(maxX, minY),
      placed(maxX, maxY),
      placed(minX, maxY),
      placed(minX, minY),
    ];
  }
}
