/** The numbers in a text, as XML Schema writes a list of doubles. */
import { parseDecimal } from '../../text/bytes/decimal';
import { latin1 } from '../../text/bytes/latin1';
import type { Scanner } from './scanner';

const [SPACE, AMPERSAND, POINT] = [32, 38, 46];

/** No measure is as large. Some programs write such a radius for a straight end. */
export const ENDLESS = 1e15;

/** NaN for anything else, INF and what is as good as endless among it. */
export function numberOf(text = ''): number {
  const value = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
  return Math.abs(value) < ENDLESS ? value : NaN;
}

/** Steps through the numbers of one piece of text. */
export class Numbers {
  /** The number in hand. */
  start = 0;
  end = 0;
  private textStart = 0;
  private textEnd = 0;

  begin(start: number, end: number): void {
    this.textStart = this.end = start;
    this.textEnd = end;
  }

  next(bytes: Uint8Array): boolean {
    const { textEnd } = this;
    let at = this.end;
    for (; at < textEnd; at++) {
      const byte = bytes[at] ?? 0;
      if (byte > SPACE && byte !== AMPERSAND) break;
      if (byte !== AMPERSAND) continue;
      const space = /^&#(x0*(9|A|D|20)|9|10|13|32);/i.exec(latin1(bytes, at, Math.min(at + 8, textEnd)));
      if (!space) break;
      at += space[0].length - 1;
    }
    if (at >= textEnd) return false;
    this.start = at++;
    while (at < textEnd && (bytes[at] ?? 0) > SPACE && bytes[at] !== AMPERSAND) at++;
    this.end = at;
    return true;
  }

  /** A height may be unknown. */
  value(scanner: Scanner, isHeight = false): number {
    const plain = parseDecimal(scanner.bytes, this.start, this.end, POINT);
    if (Math.abs(plain) < 1e15) return plain;
    const text = latin1(scanner.bytes, this.start, this.end);
    const value = numberOf(text);
    if (Math.abs(value) < 1e15) return value;
    if (isHeight && (!Number.isNaN(value) || /^(NaN|-?INF)$/i.test(text))) return NaN;
    return scanner.refuse('number', text, scanner.lineAt(this.textStart, this.start));
  }

  decimals(bytes: Uint8Array): number {
    for (let at = this.end - 1; at >= this.start; at--) if (bytes[at] === POINT) return this.end - at - 1;
    return 0;
  }
}
