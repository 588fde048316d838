/** Keeps labels apart: each takes the cells that it covers, if they are all free. */
import type { Box } from './geometry';
import { CAPITALS, type Label } from './shapes';
import { isInView, type Size } from './view';

const CELL = 4;
/** The width of a usual letter, in sizes of the font. */
const LETTER = 0.56;

export class Room {
  private readonly columns: number;
  private readonly taken: Uint8Array;

  constructor(private readonly size: Size) {
    this.columns = Math.ceil(size.width / CELL) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(size.height / CELL) + 1));
  }

  block({ minX, minY, maxX, maxY }: Box): void {
    for (let row = Math.floor(minY / CELL); row * CELL <= maxY; row++)
      this.taken.fill(
        1,
        row * this.columns + Math.floor(minX / CELL),
        row * this.columns + Math.ceil(maxX / CELL),
      );
  }

  /** With `whole` the label must also lie in the picture with all its letters. */
  take({ text, at, size, along, up, rotation = 0 }: Label, whole = false): boolean {
    const [length, height] = [text.length * size * LETTER, size * CAPITALS];
    const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
    const [columns, rows] = [Math.ceil(length / CELL), Math.ceil(height / CELL)];
    const cells = [];
    for (let column = 0; column <= columns; column++)
      for (let row = 0; row <= rows; row++) {
        const u = length * (column / columns - along);
        const v = height * (row / rows - up);
        const pixel = { x: at.x + cos * u - sin * v, y: at.y - sin * u - cos * v };
        if (!isInView(this.size, pixel)) {
          if (whole) return false;
          continue;
        }
        const cell = Math.floor(pixel.y / CELL) * this.columns + Math.floor(pixel.x / CELL);
        if (this.taken[cell]) return false;
        cells.push(cell);
      }
    for (const cell of cells) this.taken[cell] = 1;
    return cells.length > 0;
  }
}
