/**
 * Plain rows that follow each other. They are read, then moved, then written, each in a short loop of its own: that
 * is twice as fast as taking one row through all three.
 */
import { copyWords, type ByteWriter } from '../../../text/bytes/byte-writer';
import { FIXED_ROOM, MAX_FIXED, writeFixed } from '../../../text/bytes/fixed';
import type { Run } from '../list';

const RUN_ROWS = 256;
/** Of each row: where its coordinates start and end, and where the next row starts. */
const CUTS = 5;

export class RowRun implements Run {
  line = 0;
  count = 0;
  readonly values = new Float64Array(2 * RUN_ROWS);
  private readonly cuts = new Int32Array(CUTS * RUN_ROWS);
  private start = 0;

  get isFull(): boolean {
    return this.count === RUN_ROWS;
  }

  begin(start: number, line: number): void {
    this.start = start;
    this.line = line;
    this.count = 0;
  }

  /** The values are the caller's to set. */
  add(firstStart: number, firstEnd: number, secondStart: number, secondEnd: number, next: number): void {
    const { cuts } = this;
    const at = CUTS * this.count++;
    cuts[at] = firstStart;
    cuts[at + 1] = firstEnd;
    cuts[at + 2] = secondStart;
    cuts[at + 3] = secondEnd;
    cuts[at + 4] = next;
  }

  /** `aligned` puts each value at the right of the room that the old one had. */
  write(source: DataView, out: ByteWriter, decimals: number, mark: number, aligned: boolean): void {
    const { cuts, values, count } = this;
    let done = this.start;
    const room = (cuts[CUTS * count - 1] ?? 0) - done + 2 * FIXED_ROOM * count;
    let target = out.room(room);
    let at = out.length;
    for (let row = 0; row < count; row++) {
      const next = cuts[CUTS * row + 4] ?? 0;
      if (!Number.isNaN(values[2 * row])) {
        for (let axis = 0; axis < 2; axis++) {
          const start = cuts[CUTS * row + 2 * axis] ?? 0;
          const value = values[2 * row + axis] ?? 0;
          at = copyWords(source, done, start, target, at);
          done = cuts[CUTS * row + 2 * axis + 1] ?? 0;
          if (!aligned && Math.abs(value) < MAX_FIXED) at = writeFixed(target, at, value, decimals, mark);
          else {
            out.length = at;
            out.fixed(value, decimals, mark, aligned ? done - start : 0);
            target = out.room(room);
            at = out.length;
          }
        }
        at = copyWords(source, done, next, target, at);
      }
      done = next;
    }
    out.length = at;
  }
}
