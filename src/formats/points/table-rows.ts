/** Tells what each row of a table is, and follows the headers and units from the first table to those below it. */
import type { Hints } from '../coordinates';
import type { Unit } from '../units';
import { COMMENT, decimalsOf, isBlankCell, isNumber, lengthIn, unreadRow, type TableRow } from './cells';
import { refuseSaid } from './column-units';
import type { Fault } from './faults';
import { furtherTable, hasSameColumns, refuseHeader } from './further-table';
import { isHeader, otherHeader, titlesIn, widthOf, withGroupRow, withUnitRow, type Header } from './header';
import type { Columns, OtherRow, WalkOptions } from './list';
import { spareColumns } from './spare';
import type { TableLayout } from './table';
import { titleOf } from './titles';
import { Sums, totalIn } from './totals';
import { saidIn, type Said } from './unit-lines';

/** Headers repeat on every page of a printout, and are worked out once. */
const KNOWN_HEADERS = 100;

/** Words, but not those of a page's head or foot. */
const CAPTION = /^(?!.*\b(seite|blatt|page|sheet|fortsetzung|continued)\b).*\p{L}{3}/isu;

/** A table without coordinates. */
interface Aside {
  readonly line: number;
  readonly width: number;
  readonly isKnown: boolean;
  /** An empty row below its rows closes it. */
  state: 'empty' | 'open' | 'closed';
}

export interface FirstTable {
  readonly table: TableLayout;
  /** Title rows and header end with this line. */
  readonly preamble: number;
  readonly isMap: Hints['isMap'];
}

const sumsOf = ({ profiles, columns }: TableLayout): Sums =>
  new Sums(profiles[columns.id ?? -1]?.cells.slice(0, 2).every((cell) => /\d/.test(cell)) ?? false);

/** The columns of the points would join or part the words of a header at random. */
const inWords = (row: TableRow): TableRow => ({
  ...row,
  cells: (row.text?.slice(0, 4000).match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1')),
});

/** For one walk through a file. */
export class TableRows {
  /** That of the row in hand, and its coordinates in the unit of the first table. */
  table: TableLayout;
  first = NaN;
  second = NaN;
  sums: Sums;
  /** Whether two bare numbers in the first table's columns are a point in its unit, with nothing more to look at. */
  isUsual = false;
  private said: Said;
  /** The header or the line of text that waits for its first point. */
  private opening: { line: number; header: Header | null } | undefined;
  private aside: Aside | undefined;
  private above: TableRow | undefined;
  /** The number of points above the last line that may be the caption of another table. */
  private captioned = -1;
  private readonly known = new Map<string, TableLayout | undefined>();

  constructor(
    private readonly start: FirstTable,
    private readonly spaced: boolean,
    private readonly found: WalkOptions['furtherTable'],
  ) {
    this.table = start.table;
    this.said = start.table.said;
    this.sums = sumsOf(start.table);
    this.settle();
  }

  get unit(): Unit {
    return this.start.table.unit;
  }

  private isLikeFirst(table: TableLayout): boolean {
    const { table: first } = this.start;
    const units = ({ units: all, columns, heightUnit }: TableLayout): string =>
      JSON.stringify([all[columns.first], all[columns.second], heightUnit, columns.code]);
    return table.units === first.units || (hasSameColumns(table, first) && units(table) === units(first));
  }

  private settle(): void {
    const { units, columns, heightUnit } = this.table;
    const isBare = [columns.first, columns.second].every(
      (c) => units[c]?.unit === this.unit && !units[c].offset,
    );
    this.isUsual =
      !this.opening && !this.aside && isBare && !heightUnit?.offset && this.isLikeFirst(this.table);
  }

  private tableOf(header: Header | null, row?: TableRow): TableLayout | undefined {
    const { said, spaced } = this;
    const key = JSON.stringify([
      header?.titles,
      said.coordinates?.unit,
      said.heights?.unit,
      row !== undefined,
    ]);
    const table = this.known.has(key)
      ? this.known.get(key)
      : furtherTable(this.start.table, header, { said, spaced, row });
    if (this.known.size < KNOWN_HEADERS) this.known.set(key, table);
    return table && { ...table, header };
  }

  private open(line: number, header: Header | null): OtherRow {
    this.table = this.tableOf(header) ?? refuseHeader(line);
    this.opening = { line, header };
    this.aside = undefined;
    this.sums = sumsOf(this.start.table);
    return 'layout';
  }

  /** Only its first point shows whether a table has ids, and columns of numbers that its titles do not explain. */
  private enter({ line, header }: NonNullable<TableRows['opening']>, row: TableRow): void {
    this.table = this.tableOf(header, row) ?? refuseHeader(line);
    this.opening = undefined;
    if (this.table.units !== this.start.table.units)
      this.found?.({
        line,
        unit: this.table.unit,
        isAlike: this.isLikeFirst(this.table),
        spare: spareColumns(this.table),
      });
  }

  /** A unit that is named among the points holds from there on, if that of the rows above is beyond doubt. */
  private hear(row: TableRow): OtherRow | undefined {
    const { unitBy } = this.start.table;
    const { coordinates, heights, unsure } = saidIn([row]);
    if (coordinates) this.captioned = -1;
    else if (CAPTION.test(row.cells.join(' '))) this.captioned = this.sums.count;
    const other = [coordinates, unitBy === 'custom' ? unsure : undefined].find(
      (said) => said && said.unit !== this.table.unit,
    );
    if (unitBy === 'site' || !(other ?? (heights && heights.unit !== this.table.heightUnit?.unit)))
      return undefined;
    if (other && unitBy === 'custom' && this.table.unitBy !== 'file') refuseSaid(other);
    this.said = coordinates ? { coordinates, heights } : { ...this.said, heights };
    return this.open(row.line, this.table.header);
  }

  /** Undefined unless a row that is no point begins a table or names a unit. */
  private heading(row: TableRow, isComment: boolean): OtherRow | undefined {
    const { line, cells } = row;
    const { opening, spaced, above } = this;
    if (
      cells.filter(isNumber).length > 1 ||
      (this.start.table.header === null && isComment && isHeader(cells))
    )
      return undefined;
    const isWordy = !cells.some(isNumber);
    const below = opening?.header?.line === line - 1 && withUnitRow(opening.header, row, spaced);
    if (below && below.unitLine === line) return this.open(opening.line, below);
    const titles = titlesIn(row, spaced, this.start.table.profiles.length);
    if (isWordy && isHeader(cells) && !(isComment && spaced && !titles.every(titleOf))) {
      const header = { line, titles };
      // A unit in the first table's caption is not that of a table with a caption of its own.
      if (this.captioned === this.sums.count && !/\ball[e]?\b/i.test(this.said.coordinates?.text ?? ''))
        this.said = {};
      return this.open(line, spaced ? header : withGroupRow(header, above));
    }
    const other = isWordy && !isComment ? otherHeader(row, spaced) : undefined;
    if (!other) return this.aside ? undefined : this.hear(row);
    if (titles.join() === this.start.table.header?.titles.join()) return this.open(line, { line, titles });
    this.aside = { line, ...other, state: 'empty' };
    return 'text';
  }

  /** Undefined for a row that is too wide for the table without coordinates, whose header was then a mere heading. */
  private inAside(aside: Aside, { cells }: TableRow, isPoint: boolean): OtherRow | undefined {
    const width = this.spaced ? cells.filter(isNumber).length : widthOf(cells);
    if (!cells.some(isNumber)) return 'text';
    if (width > aside.width && aside.state !== 'open') return (this.aside = undefined);
    const isAtSite = isPoint && this.start.table.choice.atSite && this.start.isMap(this.first, this.second);
    if (isAtSite && aside.state === 'empty' && !aside.isKnown && this.spaced) return (this.aside = undefined);
    if (isAtSite || (isPoint && (aside.state === 'closed' || width > aside.width))) refuseHeader(aside.line);
    aside.state = 'open';
    return aside.isKnown ? 'otherTable' : 'unknownTable';
  }

  private coordinates({ cells }: TableRow, columns: Columns | Fault): Fault | undefined {
    if (!('first' in columns)) return columns;
    const { table, unit } = this;
    const [first, second] = (['first', 'second'] as const).map((axis) =>
      lengthIn(cells, columns[axis], table, table.units[table.columns[axis]] ?? { unit }, unit),
    ) as [number | Fault, number | Fault];
    if (typeof first !== 'number') return first;
    if (typeof second !== 'number') return second;
    this.first = first;
    this.second = second;
    return undefined;
  }

  private kindOf(
    row: TableRow,
    columnsIn: (table: TableLayout) => Columns | Fault,
  ): 'point' | OtherRow | Fault {
    const { cells } = row;
    const isBlank = cells.every(isBlankCell);
    if (this.aside?.state === 'open' && (isBlank || row.line > (this.above?.line ?? 0) + 1))
      this.aside.state = 'closed';
    if (isBlank) return 'layout';
    const isComment = COMMENT.test(cells.find((cell) => !this.spaced || cell !== '') ?? '');
    if (this.opening && !isComment && cells.filter(isNumber).length > 1) this.enter(this.opening, row);
    const columns = columnsIn(this.table);
    const fault = this.coordinates(row, columns);
    const heading = fault && this.heading(this.spaced ? inWords(row) : row, isComment);
    if (heading) return heading;
    if (isComment)
      return !fault || cells.filter((cell) => decimalsOf(cell) > 1).length >= 2 ? 'commented' : 'layout';
    const aside = this.aside && this.inAside(this.aside, row, !fault);
    if (aside) return aside;

    const total = totalIn(cells);
    if (total === 'sum' || (total && fault)) return 'total';
    if (!('first' in columns)) return columns;
    if (fault) return unreadRow(cells, columns, fault, this.spaced);
    if (total) return this.sums.bearOut(total, this.first, this.second) ? 'statistic' : 'point';
    return this.sums.match(this.first, this.second) && !/\d/.test(cells[columns.id ?? -1] ?? '')
      ? 'total'
      : 'point';
  }

  /** `columnsIn` tells where this row has the columns of a table. The caller adds a point to the sums. */
  read(row: TableRow, columnsIn: (table: TableLayout) => Columns | Fault): 'point' | OtherRow | Fault {
    if (row.line <= this.start.preamble) return 'layout';
    const kind = this.kindOf(row, columnsIn);
    this.above = row;
    if (kind !== 'point' || !this.isUsual) this.settle();
    return kind;
  }
}
