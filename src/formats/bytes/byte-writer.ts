import { fixedNumber } from '../numbers';

const ENCODER = new TextEncoder();
const POWERS = Int32Array.from({ length: 10 }, (_, i) => 10 ** i);
const ZERO = 48;
const MINUS = 45;
const SPACE = 32;

function digitCount(whole: number): number {
  let count = 1;
  while (count < 10 && whole >= (POWERS[count] ?? 0)) count++;
  return count;
}

/** The last `count` digits of a number, ending before `end`. Two at a time halves the divisions. */
function writeDigits(buffer: Uint8Array, end: number, value: number, count: number): void {
  let rest = value >>> 0;
  let at = end;
  for (; at > end - count + 1; at -= 2) {
    const next = (rest / 100) >>> 0;
    const pair = rest - 100 * next;
    const tens = (pair * 103) >> 10;
    buffer[at - 1] = ZERO + pair - 10 * tens;
    buffer[at - 2] = ZERO + tens;
    rest = next;
  }
  if (at > end - count) buffer[at - 1] = ZERO + rest;
}

/** A growing buffer. Large files are written through it without a string per value. */
export class ByteWriter {
  private buffer = new Uint8Array(1 << 16);
  length = 0;

  private reserve(more: number): Uint8Array {
    if (this.length + more > this.buffer.length) {
      const grown = new Uint8Array(2 * (this.length + more));
      grown.set(this.buffer.subarray(0, this.length));
      this.buffer = grown;
    }
    return this.buffer;
  }

  copy(source: Uint8Array, start = 0, end = source.length): void {
    const buffer = this.reserve(end - start);
    // A view costs more than a short loop.
    if (end - start > 64) buffer.set(source.subarray(start, end), this.length);
    else for (let i = start, at = this.length; i < end; i++, at++) buffer[at] = source[i] ?? 0;
    this.length += end - start;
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
    const size = Math.abs(value);
    // Within 32 bits, dividing by ten is several times as fast.
    if (!(size < 2e9))
      return this.text(fixedNumber(value, decimals).replace('.', String.fromCharCode(mark)).padStart(width));
    const unit = POWERS[decimals] ?? 1;
    let whole = size | 0;
    let fraction = ((size - whole) * unit + 0.5) | 0;
    if (fraction === unit) {
      whole++;
      fraction = 0;
    }
    const negative = value < 0 && (whole | fraction) !== 0;
    const start = this.length;
    const digits = digitCount(whole);
    const end = start + Math.max(width, (negative ? 2 : 1) + digits + decimals);
    const buffer = this.reserve(end - start);
    this.length = end;
    writeDigits(buffer, end, fraction, decimals);
    let at = end - decimals - 1;
    buffer[at] = mark;
    writeDigits(buffer, at, whole, digits);
    at -= digits;
    if (negative) buffer[--at] = MINUS;
    while (at > start) buffer[--at] = SPACE;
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
