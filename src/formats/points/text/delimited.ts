/** CSV, TSV, and lists that spaces separate or align. */
import type { ByteWriter } from '../../bytes/byte-writer';
import { parseDecimal } from '../../bytes/decimal';
import { decodePiece, type Encoding } from '../../encoding';
import type { Fault } from '../../remarks';
import { COMMENT, decimalsOf, detailsOf, isBlankCell, numberIn, unreadRow } from '../cells';
import { isHeader } from '../headers';
import type { Columns, OtherRow, PointDetails, Replacement, Separator } from '../list';
import type { TableLayout } from '../table';
import type { Line, LineCodec } from './lines';
import { shiftOf, type Spacing } from './spacing';
import { isBlankByte, Splitter } from './splitter';

const COMMENT_BYTES = new Set(Array.from('#/!;', (letter) => letter.charCodeAt(0)));

export class DelimitedCodec implements LineCodec {
  first = 0;
  second = 0;
  private line: Line | undefined;
  /** Those of the row in hand. */
  private columns: Columns;
  private readonly splitter: Splitter;
  private readonly mark: number;
  private readonly decimals: number;
  private readonly needed: number;

  constructor(
    private readonly table: TableLayout,
    private readonly separator: Separator,
    private readonly spacing: Spacing | null,
    private readonly encoding: Encoding | undefined,
  ) {
    this.columns = table.columns;
    this.splitter = new Splitter(separator, encoding);
    this.mark = table.mark.charCodeAt(0);
    // With a fourth decimal there and back returns the millimetre, and no spreadsheet sees thousands in 110.499.
    this.decimals = Math.min(9, Math.max(spacing?.ends ? 3 : 4, table.decimals));
    this.needed = Math.max(table.columns.first, table.columns.second) + 1;
  }

  extend(line: Line): number {
    return this.splitter.extend(line);
  }

  read(line: Line): 'point' | OtherRow | Fault {
    if (line.number <= this.table.preamble) return 'layout';
    this.line = line;
    this.columns = this.table.columns;
    return this.readPlain(line) ? 'point' : this.readAsText(line);
  }

  private hasMark(bytes: Uint8Array, cell: number): boolean {
    const end = this.splitter.ends[cell] ?? 0;
    for (let at = this.splitter.starts[cell] ?? 0; at < end; at++) if (bytes[at] === this.mark) return true;
    return false;
  }

  /** The quick way, for a row with nothing odd about it. */
  private readPlain(line: Line): boolean {
    const {
      splitter,
      mark,
      columns: { first, second },
    } = this;
    const { bytes } = line;
    const { starts, ends } = splitter;
    splitter.split(line, this.needed);
    if (splitter.count < this.needed) return false;
    const lead = bytes[starts[0] ?? 0] ?? 0;
    if (first > 0 && lead < 60 && starts[0] !== ends[0] && COMMENT_BYTES.has(lead)) return false;
    this.first = parseDecimal(bytes, starts[first] ?? 0, ends[first] ?? 0, mark);
    this.second = parseDecimal(bytes, starts[second] ?? 0, ends[second] ?? 0, mark);
    if (!(Math.abs(this.first) + Math.abs(this.second) < 1e12)) return false;
    if (this.separator === ',') return !Number.isInteger(this.first) || !Number.isInteger(this.second);
    return (
      !this.spacing?.telling ||
      (this.hasMark(bytes, first) && (first === 0 || !this.hasMark(bytes, first - 1)))
    );
  }

  private readAsText(line: Line): 'point' | OtherRow | Fault {
    const { table, spacing } = this;
    const cells = this.splitter.cells(line);
    if (COMMENT.test(cells[0] ?? ''))
      return cells.filter((cell) => decimalsOf(cell) > 1).length >= 2 ? 'commented' : 'layout';

    const text = spacing?.telling
      ? decodePiece(line.bytes.subarray(line.start, line.end), this.encoding)
      : '';
    const shift = spacing?.telling ? shiftOf(text, cells, table.columns.first, spacing) : 0;
    if (shift === null) return { code: 'columnsShifted' };
    if (shift !== 0) {
      const { id, first, second, height, code } = table.columns;
      const moved = (column: number | null): number | null => (column === null ? null : column + shift);
      this.columns = {
        id: shift < 0 && id === 0 ? null : id,
        first: first + shift,
        second: second + shift,
        height: moved(height),
        code: moved(code),
      };
    }

    const first = numberIn(cells[this.columns.first], table);
    const second = numberIn(cells[this.columns.second], table);
    if (typeof first !== 'number' || typeof second !== 'number') {
      const fault = typeof first === 'number' ? (second as Fault) : first;
      return isHeader(cells) && !cells.some(decimalsOf)
        ? 'layout'
        : unreadRow(cells, this.columns, fault, spacing !== null);
    }
    // Decimal commas in a list that commas separate split each number in two.
    const width = table.header?.length ?? (table.decimals > 0 ? table.titles.length : Infinity);
    const whole = Number.isInteger(first) && Number.isInteger(second);
    if (this.separator === ',' && whole && !cells.slice(width).every(isBlankCell))
      return { code: 'tooManyCells' };
    this.first = first;
    this.second = second;
    return 'point';
  }

  details(): PointDetails {
    const cells = this.line ? this.splitter.cells(this.line) : [];
    const details = detailsOf(cells, this.columns, this.table);
    if (!this.spacing) return details;
    // Between spaces, an id and a code may be several words, and a code stands where a height is missing.
    const { id, first, second, height } = this.columns;
    const hasHeight = details.z !== null || !/\p{L}/u.test(details.height);
    const words = first - this.table.columns.first + 1;
    return {
      id: id === 0 ? cells.slice(0, words).join(' ') : details.id,
      z: details.z,
      height: hasHeight ? details.height : '',
      code: cells.slice((hasHeight ? Math.max(second, height ?? 0) : second) + 1).join(' '),
    };
  }

  rewrite(line: Line, { first, second, id }: Replacement, out: ByteWriter): void {
    const { columns, splitter } = this;
    const turned = columns.first > columns.second;
    const idAt = id === undefined ? -1 : (columns.id ?? -1);
    let done = line.start;
    for (let cell = 0, last = Math.max(columns.first, columns.second, idAt); cell <= last; cell++) {
      if (cell === idAt && id !== undefined) done = this.rename(line, cell, id, done, out);
      if (cell !== columns.first && cell !== columns.second) continue;
      const end = splitter.ends[cell] ?? 0;
      let start = splitter.starts[cell] ?? 0;
      const room = this.spacing?.widths[(cell === columns.first) === turned ? 1 : 0] ?? 0;
      while (
        end - start < room &&
        isBlankByte(line.bytes[start - 1]) &&
        (start - 1 === line.start || (start - 1 > done && isBlankByte(line.bytes[start - 2])))
      )
        start--;
      out.copy(line.bytes, done, start);
      const mark = this.separator === ',' && line.bytes[end] !== 34 ? 46 : this.mark;
      out.fixed(cell === columns.first ? first : second, this.decimals, mark, room === 0 ? 0 : end - start);
      done = end;
    }
    out.copy(line.bytes, done, line.end);
  }

  /** Ids change by an ASCII prefix only, so the bytes of the rest are kept. */
  private rename(line: Line, cell: number, id: string, done: number, out: ByteWriter): number {
    const old = this.details().id;
    const start = this.splitter.starts[cell] ?? done;
    out.copy(line.bytes, done, start);
    out.text(id.slice(0, Math.max(0, id.length - old.length)));
    return start + Math.max(0, old.length - id.length);
  }
}
