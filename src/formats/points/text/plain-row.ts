/**
 * The quick way through a row with nothing odd about it: no quotes, no comment, and two plain decimals. One pass
 * over the bytes finds the cells, their values and the end of the line. Any other row is left to the careful way.
 */
import type { Line } from './lines';
import type { Splitter } from './splitter';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const MINUS = 45;
const ZERO = 48;
const POWERS = Float64Array.from({ length: 10 }, (_, i) => Number(`1e${i}`));

const isDigit = (byte: number): boolean => (byte - ZERO) >>> 0 < 10;

export interface PlainRowShape {
  readonly separator: number;
  readonly mark: number;
  /** The columns of the coordinates. */
  readonly first: number;
  readonly second: number;
  /** Whether the cell before the first coordinate may have decimals too. */
  readonly markedNeighbour: boolean;
}

/** On success it has set the line's end, the splitter's cells up to the coordinates, and the two `values`. */
export function readPlainRow(
  line: Line,
  shape: PlainRowShape,
  { starts, ends }: Splitter,
  values: Float64Array,
): boolean {
  const { bytes } = line;
  const { separator, mark, first, second } = shape;
  const spaced = separator === SPACE;
  const last = first > second ? first : second;
  let at = line.start;
  let byte = bytes[at] ?? LF;

  for (let cell = 0; ; cell++) {
    while (byte === SPACE || (spaced && byte === TAB)) byte = bytes[++at] ?? LF;
    starts[cell] = at;
    if (cell === first || cell === second) {
      const negative = byte === MINUS;
      if (negative) byte = bytes[++at] ?? LF;
      const from = at;
      // Up to nine digits each stay within 32 bits, and fifteen together are exact.
      let whole = 0;
      let fraction = 0;
      for (; isDigit(byte); byte = bytes[++at] ?? LF) whole = (Math.imul(whole, 10) + byte - ZERO) | 0;
      if (byte !== mark || at - from > 9) return false;
      const markAt = at;
      for (byte = bytes[++at] ?? LF; isDigit(byte); byte = bytes[++at] ?? LF)
        fraction = (Math.imul(fraction, 10) + byte - ZERO) | 0;
      const unit = POWERS[at - markAt - 1] ?? 1;
      if (unit === 1 || at - from > 16) return false;
      const size = (whole * unit + fraction) / unit;
      values[cell === first ? 0 : 1] = negative ? 0 - size : size;
    } else {
      // Comments start with one of # / ! ; and only digits and letters are sure to start none.
      if (cell === 0 && (byte < ZERO || byte === 59) && byte !== separator) return false;
      const watched = cell === first - 1 && !shape.markedNeighbour ? mark : QUOTE;
      for (; byte !== separator && byte > CR; byte = bytes[++at] ?? LF)
        if (byte === QUOTE || byte === watched) return false;
      if (bytes[at - 1] === SPACE) return false;
    }
    ends[cell] = at;
    const separated = byte === separator || (spaced && byte === TAB);
    if (cell === last && (separated || byte === LF || byte === CR)) break;
    if (!separated) return false;
    byte = bytes[++at] ?? LF;
  }

  for (; byte !== LF && byte !== CR; byte = bytes[++at] ?? LF) if (byte === QUOTE) return false;
  line.end = at;
  return true;
}
