const POWERS = Float64Array.from({ length: 23 }, (_, i) => Number(`1e${i}`));

/** From the digits before and behind the mark. Exact to 15 digits, and within a unit of the last place beyond. */
export function decimalOf(whole: number, fraction: number, decimals: number): number {
  const unit = POWERS[decimals] ?? NaN;
  const digits = whole * unit + fraction;
  return digits < 2 ** 53 ? digits / unit : whole + fraction / unit;
}

/** A plain decimal in ASCII: a sign, digits, and perhaps the given mark and more digits. Anything else is NaN. */
export function parseDecimal(bytes: Uint8Array, start: number, end: number, mark: number): number {
  const negative = bytes[start] === 45;
  const first = negative || bytes[start] === 43 ? start + 1 : start;
  let digits = 0;
  let whole = 0;
  let markAt = -1;
  for (let i = first; i < end; i++) {
    const digit = (bytes[i] ?? 0) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
    } else if (bytes[i] === mark && markAt < 0) {
      markAt = i;
      whole = digits;
      digits = 0;
    } else {
      return NaN;
    }
  }
  if (end - first <= (markAt < 0 ? 0 : 1)) return NaN;
  const size = markAt < 0 ? digits : decimalOf(whole, digits, end - markAt - 1);
  return negative ? 0 - size : size;
}
