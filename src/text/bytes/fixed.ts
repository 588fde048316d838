/** Spells numbers with a fixed count of decimals straight into bytes. */

const POWERS = Int32Array.from({ length: 10 }, (_, i) => 10 ** i);
const MINUS = 45;
/** The whole part must stay within 32 bits. */
export const MAX_FIXED = 2e9;
/** A sign, ten digits, the mark, nine decimals, and three bytes behind them that may be overwritten. */
export const FIXED_ROOM = 24;

/** The four ASCII digits of each number below 10,000, as one little-endian word. */
const QUADS = new Int32Array(10_000);
for (let i = 0; i < 100; i++) QUADS[i] = 0x30303030 | ((i / 10) << 16) | ((i % 10) << 24);
for (let high = 1; high < 100; high++) {
  const head = ((QUADS[high] ?? 0) >>> 16) & 0xffff;
  for (let low = 0; low < 100; low++) QUADS[100 * high + low] = (QUADS[low] ?? 0) | head;
}

/** The bits tell the digits but for one: 1233 / 4096 is log₁₀ 2. */
function digitCount(whole: number): number {
  const count = ((32 - Math.clz32(whole | 1)) * 1233) >> 12;
  return count + Number((whole | 1) >= (POWERS[count] ?? 0));
}

/** `count` digits of a number from `start`. It may overwrite up to three bytes behind them. */
function writeDigits(view: DataView, start: number, value: number, count: number): void {
  if (count <= 4) view.setInt32(start, (QUADS[value] ?? 0) >>> (32 - 8 * count), true);
  else writeManyDigits(view, start, value, count);
}

function writeManyDigits(view: DataView, start: number, value: number, count: number): void {
  const high = (value / 10_000) | 0;
  if (count <= 8) view.setInt32(start, (QUADS[high] ?? 0) >>> (64 - 8 * count), true);
  else {
    const top = (high / 10_000) | 0;
    view.setInt32(start, (QUADS[top] ?? 0) >>> (96 - 8 * count), true);
    view.setInt32(start + count - 8, QUADS[high - 10_000 * top] ?? 0, true);
  }
  view.setInt32(start + count - 4, QUADS[value - 10_000 * high] ?? 0, true);
}

/** One to nine decimals behind the given mark, and never a minus before zero. Returns where the number ends. */
export function writeFixed(
  view: DataView,
  start: number,
  value: number,
  decimals: number,
  mark: number,
): number {
  const size = Math.abs(value);
  const unit = POWERS[decimals] ?? 1;
  const floor = size | 0;
  const rounded = ((size - floor) * unit + 0.5) | 0;
  // A rare carry and a random sign are both cheaper to count than to branch on.
  const carry = Number(rounded === unit);
  const whole = floor + carry;
  const fraction = rounded - carry * unit;
  view.setUint8(start, MINUS);
  const from = start + (Number(value < 0) & Number((whole | fraction) !== 0));
  const digits = digitCount(whole);
  writeDigits(view, from, whole, digits);
  view.setUint8(from + digits, mark);
  writeDigits(view, from + digits + 1, fraction, decimals);
  return from + digits + 1 + decimals;
}
