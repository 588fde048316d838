/** CSV, TSV, and lists that spaces separate or align. */
import { ByteWriter } from '../../../text/bytes/byte-writer';
import { latin1 } from '../../../text/bytes/latin1';
import { MAX_LINE_BYTES } from '../../../text/bytes/stream';
import { decodePiece, type Encoding } from '../../../text/encoding';
import { Audit } from '../audit';
import { detailsOf, isBlankCell, suffixOf, type Span } from '../cells';
import { auditColumns, pointEdits, restOf, resultDecimals, titleEdits, type Edit } from '../edits';
import type { Fault } from '../faults';
import type { Columns, Glance, OtherRow, PointDetails, Replacement, Run, WalkOptions } from '../list';
import type { TableLayout } from '../table';
import { TableRows } from '../table-rows';
import { totalIn } from '../totals';
import type { ChosenTable } from '../weigh';
import type { TextCut } from './cuts';
import { glanceAt } from './glance';
import { afterEnd, QUOTE, type Line, type LineCodec } from './lines';
import { readPlainRow, type PlainRowShape } from './plain-row';
import { retitle } from './retitle';
import { RowRun } from './run';
import { codeHasTail, shiftOf, spacedDetails, type Spacing } from './spacing';
import { isBlankByte, Splitter } from './splitter';

const ENCODER = new TextEncoder();
const COMMA = 44;
const POINT = 46;
const NINE = 57;
/** Fewer bytes hold no pair of map coordinates. */
const PAIR_BYTES = 13;

/** A fixed column takes in the blanks before it, but for one. */
function columnStart({ bytes, start: lineStart }: Line, start: number, earliest: number): number {
  let at = start;
  while (at > earliest && isBlankByte(bytes[at - 1]) && (at - 1 === lineStart || isBlankByte(bytes[at - 2])))
    at--;
  return at;
}

export class DelimitedCodec implements LineCodec {
  first = NaN;
  second = NaN;
  private line: Line | undefined;
  /** Those of the row in hand. */
  private columns: Columns;
  private isPlain = false;
  private decimals = 0;
  private walk: WalkOptions = {};
  private rows: TableRows;
  /** Whether the row in hand has its coordinates as bare numbers in the list's unit. */
  private isBare = true;
  private readonly preamble: number;
  private readonly splitter: Splitter;
  private readonly slots: readonly Span[] | undefined;
  private readonly mark: number;
  /** Undefined where no row can take the quick way. */
  private readonly shape: PlainRowShape | undefined;
  private readonly values = new Float64Array(2);
  private readonly run = new RowRun();

  constructor(
    private readonly chosen: ChosenTable<TextCut>,
    private readonly spacing: Spacing | null,
    encoding: Encoding | undefined,
  ) {
    const { table, cut } = chosen;
    const { first, second } = table.columns;
    this.rows = new TableRows(chosen, spacing !== null, undefined);
    this.preamble = chosen.preamble;
    this.columns = table.columns;
    this.splitter = new Splitter(cut, encoding);
    this.slots = cut.slots;
    this.mark = table.mark.charCodeAt(0);
    const separator = cut.separator.charCodeAt(0);
    if (!cut.labelled && !cut.spacedGroups && separator !== this.mark)
      this.shape = { separator, mark: this.mark, first, second, markedNeighbour: !spacing?.telling };
  }

  private get table(): TableLayout {
    return this.rows.table;
  }

  begin(options: WalkOptions): void {
    this.walk = options;
    this.rows = new TableRows(this.chosen, this.spacing !== null, options.furtherTable);
    // No spreadsheet sees thousands in a number with four decimals. Fixed columns have no room for the fourth.
    this.decimals = resultDecimals(this.table, options.changes, this.spacing?.ends ? 3 : 4);
    auditColumns(this.table, options.audit);
  }

  extend(line: Line): number {
    return this.splitter.extend(line);
  }

  readQuickly(line: Line, limit: number): boolean {
    const { shape, splitter, values, rows } = this;
    if (
      !shape ||
      !rows.isUsual ||
      line.number <= this.preamble ||
      !readPlainRow(line, shape, splitter, values)
    )
      return false;
    if (line.end > limit || line.end - line.start > MAX_LINE_BYTES) return false;
    const { starts, ends } = splitter;
    if (this.slots && !(this.isInSlot(line, shape.first) && this.isInSlot(line, shape.second))) return false;
    const first = values[0] ?? NaN;
    const second = values[1] ?? NaN;
    // A name that ends in no digit may be that of totals.
    const end = ends[0] ?? 0;
    const last = line.bytes[end - 1] ?? 0;
    if (
      (last > NINE || last < NINE - 9) &&
      (end === starts[0] ? shape.first > 1 : totalIn([decodePiece(line.bytes.subarray(starts[0], end))]))
    )
      return false;
    if (rows.sums.match(first, second)) return false;
    this.columns = rows.table.columns;
    this.isPlain = this.isBare = true;
    this.accept(line, first, second);
    return true;
  }

  copyRuns(line: Line, limit: number, words: DataView, move: (run: Run) => void, out: ByteWriter): void {
    const { run, shape } = this;
    if (!shape || shape.first > shape.second || this.walk.changes) return;
    do {
      this.readRun(line, limit, shape);
      if (run.count === 0) return;
      move(run);
      run.write(words, out, this.decimals, this.mark, Boolean(this.spacing?.ends));
    } while (run.isFull);
  }

  private readRun(line: Line, limit: number, { first, second }: PlainRowShape): void {
    const { run, splitter } = this;
    run.begin(line.start, line.number);
    while (!run.isFull && this.readQuickly(line, limit)) {
      const between = splitter.ends[first] ?? 0;
      const next = afterEnd(line);
      run.values[2 * run.count] = this.first;
      run.values[2 * run.count + 1] = this.second;
      run.add(
        this.startOf(line, first, line.start),
        between,
        this.startOf(line, second, between),
        splitter.ends[second] ?? 0,
        next,
      );
      line.start = next;
      line.number++;
    }
  }

  private isInSlot({ start }: Line, cell: number): boolean {
    const slot = this.slots?.[cell];
    return (
      !slot ||
      ((this.splitter.starts[cell] ?? 0) - start < slot.end &&
        (this.splitter.ends[cell] ?? 0) - start > slot.start)
    );
  }

  private accept(line: Line, first: number, second: number): 'point' {
    this.line = line;
    this.first = first;
    this.second = second;
    this.rows.sums.add(first, second);
    const { starts, ends } = this.splitter;
    const { columns } = this;
    const own = (ends[columns.second] ?? 0) - (starts[columns.first] ?? 0);
    if (line.end - line.start - own > PAIR_BYTES + 4 && this.walk.audit?.seeksPairs)
      this.auditRest(line, this.walk.audit);
    return 'point';
  }

  /** Only a row with two long runs of digits besides its coordinates is worth cutting whole. */
  private auditRest(line: Line, audit: Audit): void {
    let [run, runs] = [0, 0];
    for (let at = line.start; at < line.end; at++) {
      const byte = line.bytes[at] ?? 0;
      run = byte > NINE || byte < NINE - 9 ? 0 : run + 1;
      if (run === 5) runs++;
    }
    if (runs >= 4) audit.rest(restOf(this.splitter.cells(line), this.columns, this.table), line.number);
  }

  read(line: Line): 'point' | OtherRow | Fault {
    this.isPlain = false;
    if (line.number <= this.preamble) return 'layout';
    const { rows } = this;
    const cells = this.splitter.cells(line);
    const text = this.spacing ? decodePiece(line.bytes.subarray(line.start, line.end)) : '';
    const kind = rows.read({ line: line.number, cells, text }, (table) => {
      const found = this.columnsIn(line, cells, table);
      if ('first' in found) this.columns = found;
      return found;
    });
    if (kind !== 'point') return kind;
    const { table, first, second } = rows;
    this.isBare =
      rows.isUsual && !suffixOf(cells[this.columns.first]) && !suffixOf(cells[this.columns.second]);
    // Decimal commas in a list that commas separate split each number in two.
    const width = table.header?.titles.length ?? (table.decimals > 0 ? table.profiles.length : Infinity);
    const whole = Number.isInteger(first) && Number.isInteger(second);
    if (
      this.chosen.cut.separator === ',' &&
      whole &&
      !cells.slice(width + table.choice.shift).every(isBlankCell)
    )
      return { code: 'tooManyCells' };
    return this.accept(line, first, second);
  }

  /** Where a row has its columns: by their labels, or between spaces by how far they have moved. */
  private columnsIn(line: Line, cells: readonly string[], { columns }: TableLayout): Columns | Fault {
    const { labels } = this.chosen.cut;
    if (labels) {
      const own = this.splitter.labels;
      // The same label may stand twice, as H does for Hochwert and Höhe.
      const find = (column: number): number =>
        labels[column]
          ? (own.flatMap((label, c) => (label === labels[column] ? c : []))[
              labels.slice(0, column).filter((label) => label === labels[column]).length
            ] ?? -1)
          : own[column]
            ? -1
            : column;
      return movedColumns(columns, find);
    }
    // A row without padding may fit the slots by chance.
    if (!this.spacing || (this.splitter.inSlots && /^ | {2}/.test(latin1(line.bytes, line.start, line.end))))
      return columns;
    const shift = shiftOf(cells, columns, this.spacing);
    if (typeof shift !== 'number') return shift;
    return shift === 0
      ? columns
      : movedColumns(columns, (column) =>
          column === 0 && columns.first > 0 ? (shift < 0 ? -1 : 0) : column + shift,
        );
  }

  id(): string {
    const { line, columns } = this;
    const isAtHand = this.isPlain && line && columns.first === 1 && columns.id === 0;
    return isAtHand ? this.splitter.plainCell(line, 0) : this.details().id;
  }

  glance(): Glance | undefined {
    const { line, shape, columns } = this;
    if (!this.isPlain || !line || !shape) return undefined;
    if (this.table.idWords > 1) return undefined;
    const hasTail =
      this.spacing !== null && (columns.code ?? 0) > columns.second && codeHasTail(this.table, columns);
    return glanceAt(line, shape, this.splitter, columns, hasTail);
  }

  details(): PointDetails {
    const cells = this.line ? this.splitter.cells(this.line) : [];
    return this.spacing && !this.chosen.cut.labels
      ? spacedDetails(cells, this.columns, this.table, this.splitter.inSlots)
      : detailsOf(cells, this.columns, this.table);
  }

  rewrite(line: Line, replacement: Replacement, out: ByteWriter): void {
    const { first, second, id } = replacement;
    const { columns } = this;
    const { changes } = this.walk;
    if (id === undefined && !changes && this.isBare && columns.first < columns.second) {
      const done = this.replace(line, columns.first, first, line.start, out, this.decimals);
      return out.copy(
        line.bytes,
        this.replace(line, columns.second, second, done, out, this.decimals),
        line.end,
      );
    }
    const { height, id: old } = this.details();
    const cells = this.splitter.cells(line);
    const { table, decimals, rows } = this;
    const own = height === '' ? { ...columns, height: null } : columns;
    const edits: Edit[] = [
      ...(id === undefined || columns.id === null ? [] : [{ column: columns.id, value: id }]),
      ...pointEdits(
        { line: line.number, cells, columns: own, table, unit: rows.unit, decimals },
        replacement,
        changes,
      ),
    ];
    let done = line.start;
    for (const edit of edits.sort((a, b) => a.column - b.column)) {
      const { column, value, suffix = '' } = edit;
      if (typeof value === 'number') {
        done = this.replace(line, column, value, done, out, edit.decimals ?? decimals, suffix.length);
        out.text(suffix);
      } else if (column === columns.id) done = this.rename(line, column, done, out, old, value);
      else done = retitle(line, this.splitter, { column, value, old: cells[column] ?? '' }, done, out);
    }
    out.copy(line.bytes, done, line.end);
  }

  rewriteOther(line: Line, out: ByteWriter): boolean {
    const { changes } = this.walk;
    if (!changes) return false;
    const splitter = new Splitter({ separator: this.chosen.cut.separator }, undefined);
    const cells = splitter.cells(line);
    let done = line.start;
    for (const { column, value } of titleEdits(
      { line: line.number, cells },
      this.table,
      changes,
      this.spacing !== null,
    ))
      done = retitle(line, splitter, { column, value: String(value), old: cells[column] ?? '' }, done, out);
    out.copy(line.bytes, done, line.end);
    return true;
  }

  /** Where the room for a cell's new value starts, at `done` or later. */
  private startOf(line: Line, cell: number, done: number): number {
    const start = this.splitter.starts[cell] ?? 0;
    if (!this.spacing?.ends) return start;
    const width = this.spacing.widths[cell === this.columns.first ? 0 : 1];
    return columnStart(line, start, Math.max(done, (this.splitter.ends[cell] ?? 0) - width));
  }

  /** Copies the line from `done` up to a cell, writes the value, and returns where the cell ended. */
  private replace(
    line: Line,
    cell: number,
    value: number,
    done: number,
    out: ByteWriter,
    decimals: number,
    spared = 0,
  ): number {
    const { bytes } = line;
    const end = this.splitter.ends[cell] ?? 0;
    const start = this.startOf(line, cell, done);
    const width = this.spacing?.ends ? end - start - spared : 0;
    out.copy(bytes, done, start);
    const clashes = this.mark === COMMA && this.chosen.cut.separator === ',' && bytes[end] !== QUOTE;
    out.fixed(value, decimals, clashes ? POINT : this.mark, width);
    return end;
  }

  /** Ids change by a prefix only, so the bytes of the rest are kept. */
  private rename(line: Line, cell: number, done: number, out: ByteWriter, old: string, id: string): number {
    const start = this.splitter.starts[cell] ?? done;
    out.copy(line.bytes, done, start);
    out.text(id.slice(0, Math.max(0, id.length - old.length)));
    if (id.length >= old.length) return start;
    // In a code page, each letter is one byte.
    const prefix = old.slice(0, old.length - id.length);
    const utf8 = ENCODER.encode(prefix);
    return start + (utf8.every((byte, i) => line.bytes[start + i] === byte) ? utf8 : prefix).length;
  }
}

/** A column that a row lacks is −1. */
function movedColumns(
  { id, first, second, height, code }: Columns,
  place: (column: number) => number,
): Columns {
  const optional = (column: number | null): number | null =>
    column === null || place(column) < 0 ? null : place(column);
  return {
    id: optional(id),
    first: place(first),
    second: place(second),
    height: optional(height),
    code: optional(code),
  };
}
