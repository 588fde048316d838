/**
 * The quick way through the tags of an ASCII drawing. One pass over the bytes finds each code and the end of its
 * value, and reads the value if it is a plain decimal. Whatever is odd, or near the end of the bytes, is left to the
 * careful way.
 */
import { decimalOf } from '../../text/bytes/decimal';
import { MAX_LINE_BYTES } from '../../text/bytes/stream';
import type { DxfRecord } from './record';

const LF = 10;
const CR = 13;
const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

const isDigit = (byte: number): boolean => (byte - ZERO) >>> 0 < 10;

export function scanPlainTags(record: DxfRecord, from: number): number {
  const { bytes, words } = record;
  // No loop below passes a line end, so none has to look out for the end of the bytes.
  const limit = record.lastLineEnd;
  let start = from;
  while (start < limit) {
    let at = start;
    let byte = bytes[at] ?? 0;
    while (byte === SPACE) byte = bytes[++at] ?? 0;
    const digitsFrom = at;
    let code = 0;
    for (; isDigit(byte); byte = bytes[++at] ?? 0) code = (Math.imul(code, 10) + byte - ZERO) | 0;
    if (at === digitsFrom || at - digitsFrom > 4) break;
    if (byte === CR) byte = bytes[++at] ?? 0;
    if (byte !== LF || at >= limit) break;
    if (code === 0) return (record.end = start);

    const valueStart = ++at;
    let value = NaN;
    byte = bytes[at] ?? 0;
    if (code >= 10 && code < 100) {
      while (byte === SPACE) byte = bytes[++at] ?? 0;
      const negative = byte === MINUS;
      if (negative) byte = bytes[++at] ?? 0;
      const first = at;
      // Up to nine digits stay within 32 bits.
      let whole = 0;
      for (; isDigit(byte); byte = bytes[++at] ?? 0) whole = (Math.imul(whole, 10) + byte - ZERO) | 0;
      const digits = at - first;
      let fraction = 0;
      if (byte === POINT)
        for (byte = bytes[++at] ?? 0; isDigit(byte); byte = bytes[++at] ?? 0)
          fraction = 10 * fraction + (byte - ZERO);
      if (digits > 0 && digits <= 9 && (byte === LF || (byte === CR && bytes[at + 1] === LF))) {
        const size = decimalOf(whole, fraction, Math.max(0, at - first - digits - 1));
        value = negative ? 0 - size : size;
      }
    }
    if (byte !== LF) at = lineEnd(words, at);
    if (at - start >= MAX_LINE_BYTES) break;
    let valueEnd = at;
    while (valueEnd > valueStart && bytes[valueEnd - 1] === CR) valueEnd--;
    record.add(code, start, valueStart, valueEnd, value);
    start = at + 1;
  }
  return start;
}

/** Looks at four bytes at a time. */
function lineEnd(words: DataView, from: number): number {
  for (let at = from; ; at += 4) {
    const word = words.getInt32(at, true) ^ 0x0a0a0a0a;
    const zeros = (word - 0x01010101) & ~word & 0x80808080;
    if (zeros !== 0) return at + ((31 - Math.clz32(zeros & -zeros)) >> 3);
  }
}
