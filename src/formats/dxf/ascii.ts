/** ASCII DXF: a line with the group code, then a line with the value. */
import { parseDecimal } from '../../text/bytes/decimal';
import { latin1, writeLatin1 } from '../../text/bytes/latin1';
import { WIDTHS } from './group-codes';
import { scanPlainTags } from './plain-tags';
import type { Dialect } from './record';

const LF = 10;
const CR = 13;
const SPACE = 32;
const POINT = 46;

export function asciiDialect(start: number, lineEnd: string): Dialect {
  const spelled = (value: number): string =>
    Number.isInteger(value) && Math.abs(value) < 1e21 ? `${value}.0` : String(value);
  return {
    binary: false,
    start,

    scan(record, at, last) {
      const { bytes } = record;
      const { length } = bytes;
      let i = at;
      while (i < length && bytes[i] === SPACE) i++;
      const digitsFrom = i;
      let code = 0;
      for (let digit; i < length && (digit = (bytes[i] ?? 0) - 48) >= 0 && digit <= 9; i++)
        code = 10 * code + digit;
      const digits = i - digitsFrom;
      while (i < length && (bytes[i] === SPACE || bytes[i] === CR)) i++;
      if (i === length) return -1;
      if (bytes[i] !== LF || digits === 0 || digits > 4) throw new RangeError('No group code');

      const valueStart = ++i;
      while (i < length && bytes[i] !== LF) i++;
      if (i === length && !last) return -1;
      let valueEnd = i;
      while (valueEnd > valueStart && bytes[valueEnd - 1] === CR) valueEnd--;
      record.add(code, at, valueStart, valueEnd);
      return Math.min(i + 1, length);
    },

    scanPlain: scanPlainTags,

    number({ bytes, spans }, index) {
      let from = spans[3 * index + 1] ?? 0;
      const to = spans[3 * index + 2] ?? 0;
      while (from < to && bytes[from] === SPACE) from++;
      const value = parseDecimal(bytes, from, to, POINT);
      if (!Number.isNaN(value)) return value;
      const text = latin1(bytes, from, Math.min(to, from + 400));
      return /^[\d.+-][\d.e+-]*\s*$/i.test(text) ? Number(text) : NaN;
    },

    writeNumber(out, value, position) {
      if (!position || Math.abs(value) >= 1e12) return writeLatin1(out, spelled(value));
      out.fixed(value, 9, POINT);
      out.trimZeros();
    },

    wholeNumber: (value, width) => String(value).padStart(width),

    writeTag(out, code, value) {
      const text = typeof value === 'number' && WIDTHS[code] === 8 ? spelled(value) : String(value);
      writeLatin1(out, String(code).padStart(3) + lineEnd + text + lineEnd);
    },
  };
}
