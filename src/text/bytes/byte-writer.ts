import { fixedNumber } from '../numbers';
import { FIXED_ROOM, MAX_FIXED, writeFixed } from './fixed';

const ENCODER = new TextEncoder();
const ZERO = 48;
const SPACE = 32;
/** Beyond this, a copy is worth the view that it needs. */
const LONG_COPY = 160;

/** Copies four bytes at a time, and returns where they end. The source needs three more behind them, which may be copied too. */
export function copyWords(
  source: DataView,
  start: number,
  end: number,
  target: DataView,
  at: number,
): number {
  const shift = at - start;
  for (let i = start; i < end; i += 4) target.setInt32(i + shift, source.getInt32(i, true), true);
  return end + shift;
}

/** A growing buffer. Large files are written through it without a string per value. */
export class ByteWriter {
  private buffer: Uint8Array<ArrayBuffer>;
  private view: DataView;
  length = 0;

  /** By default there is room for a piece from disk, since growing throws the optimised code away. */
  constructor(room = 1 << 19) {
    this.buffer = new Uint8Array(room);
    this.view = new DataView(this.buffer.buffer);
  }

  private reserve(more: number): Uint8Array {
    if (this.length + more > this.buffer.length) this.grow(2 * (this.length + more));
    return this.buffer;
  }

  private grow(size: number): void {
    const grown = new Uint8Array(size);
    grown.set(this.buffer.subarray(0, this.length));
    this.buffer = grown;
    this.view = new DataView(grown.buffer);
  }

  copy(source: Uint8Array, start = 0, end = source.length): void {
    const count = (end - start) | 0;
    const buffer = this.reserve(count);
    const at = this.length;
    // A view costs more than a short loop.
    if (count > 64) buffer.set(source.subarray(start, end), at);
    else for (let i = 0; i < count; i++) buffer[(at + i) | 0] = source[(start + i) | 0] ?? 0;
    this.length = at + count;
  }

  /** The same by words, for a caller that keeps a view of its source. */
  copyWords(source: DataView, start: number, end: number): void {
    if (end - start > LONG_COPY)
      return this.copy(new Uint8Array(source.buffer, source.byteOffset + start, end - start));
    this.reserve(LONG_COPY + 4);
    this.length = copyWords(source, start, end, this.view, this.length);
  }

  /** For a hot loop that writes by itself, and then sets `length`. */
  room(bytes: number): DataView {
    this.reserve(bytes);
    return this.view;
  }

  byte(value: number): void {
    this.reserve(1)[this.length++] = value;
  }

  /** As UTF-8. */
  text(text: string): void {
    this.length += ENCODER.encodeInto(text, this.reserve(3 * text.length).subarray(this.length)).written;
  }

  /** Up to nine decimals behind the given mark, right-aligned in `width`, and never a minus before zero. */
  fixed(value: number, decimals: number, mark: number, width = 0): void {
    if (!(Math.abs(value) < MAX_FIXED))
      return this.text(fixedNumber(value, decimals).replace('.', String.fromCharCode(mark)).padStart(width));
    const buffer = this.reserve(FIXED_ROOM + width);
    const start = this.length;
    const end = writeFixed(this.view, start, value, decimals, mark);
    const blanks = start + width - end;
    this.length = blanks > 0 ? start + width : end;
    if (blanks <= 0) return;
    for (let at = end - 1; at >= start; at--) buffer[at + blanks] = buffer[at] ?? SPACE;
    for (let at = start; at < start + blanks; at++) buffer[at] = SPACE;
  }

  /** Takes back the closing zeros of a number just written, but for its first decimal. */
  trimZeros(): void {
    while (this.buffer[this.length - 1] === ZERO && (this.buffer[this.length - 2] ?? 0) >= ZERO)
      this.length--;
  }

  /** All that was written since the last call. It holds until the next write. */
  take(): Uint8Array<ArrayBuffer> {
    const bytes = this.buffer.subarray(0, this.length);
    this.length = 0;
    return bytes;
  }
}
