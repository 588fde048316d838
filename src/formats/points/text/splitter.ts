/** Cuts a line into cells, as ranges of bytes without their quotes and the blanks round them. */
import { latin1 } from '../../../text/bytes/latin1';
import { decodePiece, type Encoding } from '../../../text/encoding';
import type { Span } from '../cells';
import type { Separator } from '../list';
import { joinAngles, joinGroups, takeLabels } from './labels';
import { CR, LF, MAX_CELL_BYTES, QUOTE, type Line, type Ranges } from './lines';
import { fitSlots } from './slots';

const TAB = 9;
const SPACE = 32;
/** What stands further right in a line is copied unread. */
const MAX_CELLS = 1000;

const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;
export const isBlankByte = (byte: number | undefined): boolean => byte === SPACE || byte === TAB;

export interface Cutting {
  readonly separator: Separator;
  /** Whether cells carry their titles, as in `R=420150.25`. */
  readonly labelled?: boolean;
  /** Whether single spaces group thousands, as in `5 789 201,317`. */
  readonly spacedGroups?: boolean;
  /** The columns of a list that spaces align. */
  readonly slots?: readonly Span[];
}

export class Splitter implements Ranges {
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  count = 0;
  labels: string[] = [];
  /** Whether the row in hand keeps to the slots, so that an empty cell is a gap. */
  inSlots = false;
  private readonly separator: number;
  private readonly needsBlank: boolean;

  constructor(
    readonly cutting: Cutting,
    private readonly encoding: Encoding | undefined,
  ) {
    this.separator = cutting.separator.charCodeAt(0);
    this.needsBlank = cutting.separator === ', ';
  }

  private separates(bytes: Uint8Array, at: number): boolean {
    return bytes[at] === this.separator && !(this.needsBlank && isDigit(bytes[at + 1] ?? 0));
  }

  private isPadding(byte: number | undefined): boolean {
    return byte === SPACE || (byte === TAB && this.separator !== TAB);
  }

  /** The quote that ends a cell which opens at `open`, or −1. */
  private closingQuote(bytes: Uint8Array, open: number, limit: number): number {
    for (let at = open + 1; at < limit; at++) {
      if (bytes[at] !== QUOTE) continue;
      if (at + 1 < limit && bytes[at + 1] === QUOTE) {
        at++;
        continue;
      }
      let next = at + 1;
      while (this.separator !== SPACE && this.isPadding(bytes[next])) next++;
      const byte = bytes[next];
      return byte === undefined || byte === this.separator || byte === CR || byte === LF || isBlankByte(byte)
        ? at
        : -1;
    }
    return -1;
  }

  /** Splits off at most `most` cells. It goes on after the first `known`, if those have been found and have no quotes. */
  split(line: Line, most = MAX_CELLS, known = 0): void {
    const { bytes, start, end } = line;
    const { separator, starts, ends } = this;
    let count = known;
    for (let at = known > 0 ? (ends[known - 1] ?? end) + 1 : start; at <= end && count < most; at++) {
      while (at < end && this.isPadding(bytes[at])) at++;
      if (separator === SPACE && at === end) break;
      const close = at < end && bytes[at] === QUOTE ? this.closingQuote(bytes, at, end) : -1;
      const from = close < 0 ? at : at + 1;
      if (close >= 0) at = close;
      if (separator === SPACE) while (at < end && !isBlankByte(bytes[at])) at++;
      else while (at < end && !this.separates(bytes, at)) at++;
      let to = close < 0 ? at : close;
      while (to > from && this.isPadding(bytes[to - 1])) to--;
      starts[count] = from;
      ends[count++] = to;
    }
    this.count = count;
  }

  cells(line: Line): string[] {
    const { labelled, slots } = this.cutting;
    this.split(line);
    if (this.separator === SPACE) joinAngles(line, this);
    if (this.cutting.spacedGroups) joinGroups(line, this);
    if (labelled) this.labels = takeLabels(line, this, this.separator === SPACE);
    if (slots) this.inSlots = fitSlots(this.spans(line), slots, this);
    return this.starts.slice(0, this.count).map((start, i) => {
      const text = decodePiece(line.bytes.subarray(start, this.ends[i]), this.encoding);
      return start > line.start && line.bytes[start - 1] === QUOTE ? text.replaceAll('""', '"') : text;
    });
  }

  /** The text of a cell that `split` has found, if it has no quotes. */
  plainCell({ bytes }: Line, cell: number): string {
    const from = this.starts[cell] ?? 0;
    const to = this.ends[cell] ?? 0;
    for (let at = from; at < to; at++)
      if ((bytes[at] ?? 0) > 127) return decodePiece(bytes.subarray(from, to), this.encoding).trim();
    return latin1(bytes, from, to);
  }

  /** Where the cells lie in the line, in letters. */
  spans({ bytes, start }: Line): Span[] {
    let [at, column] = [start, 0];
    const utf8 = !this.encoding?.startsWith('windows');
    const columnAt = (place: number): number => {
      for (; at < place; at++)
        if (!utf8 || ((bytes[at] ?? 0) & 0xc0) !== 0x80 || (bytes[at - 1] ?? 0) < 0x80) column++;
      return column;
    };
    return this.starts
      .slice(0, this.count)
      .map((from, i) => ({ start: columnAt(from), end: columnAt(this.ends[i] ?? from) }));
  }

  /** Takes in the lines of a quoted cell, unless they hold what looks like another point. */
  extend(line: Line): number {
    if (this.separator === SPACE) return 0;
    const { bytes } = line;
    this.split(line);
    const open = this.starts
      .slice(0, this.count)
      .find((start) => start < line.end && bytes[start] === QUOTE && bytes[start - 1] !== QUOTE);
    const close =
      open === undefined ? -1 : this.closingQuote(bytes, open, Math.min(bytes.length, open + MAX_CELL_BYTES));
    if (close < line.end) return 0;
    const taken = decodePiece(bytes.subarray(line.end, close), this.encoding);
    if (new RegExp(`\\d\\s*[${String.fromCharCode(this.separator)}]\\s*-?\\d+[.,]\\d`).test(taken)) return 0;
    for (line.end = close; line.end < bytes.length && bytes[line.end] !== CR && bytes[line.end] !== LF;)
      line.end++;
    return (taken.match(/\r\n?|\n/g)?.length ?? 0) + this.extend(line);
  }
}
