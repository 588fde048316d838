const ENCODER = new TextEncoder();
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const [ZERO, MINUS, SPACE] = [48, 45, 32];

function digitCount(whole: number): number {
  let count = 1;
  for (let rest = whole; rest >= 10; rest = Math.floor(rest / 10)) count++;
  return count;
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
    if (!(Math.abs(value) < 1e15)) throw new RangeError(`${value} cannot be written out`);
    const unit = POWERS[decimals] ?? 1;
    let whole = Math.floor(Math.abs(value));
    let fraction = Math.round((Math.abs(value) - whole) * unit);
    if (fraction === unit) [whole, fraction] = [whole + 1, 0];
    const negative = value < 0 && whole + fraction > 0;
    const digits = digitCount(whole);
    const size = Math.max(width, Number(negative) + digits + 1 + decimals);
    const buffer = this.reserve(size);

    let at = this.length + size;
    for (let i = 0; i < decimals; i++, fraction = (fraction / 10) | 0) buffer[--at] = ZERO + (fraction % 10);
    buffer[--at] = mark;
    for (let i = 0; i < digits; i++) {
      const rest = Math.floor(whole / 10);
      buffer[--at] = ZERO + (whole - 10 * rest);
      whole = rest;
    }
    if (negative) buffer[--at] = MINUS;
    while (at > this.length) buffer[--at] = SPACE;
    this.length += size;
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
