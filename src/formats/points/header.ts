/** Finds the row of titles above a table's points, and the rows that hold points at all. */
import { mostCommon } from '../../core/statistics';
import { COMMENT, hasDecimals, isBlankCell, isNumber, type TableRow } from './cells';
import { isAxis, joinedTitles, titledPairs, titleOf, titlesOf, unitIn } from './titles';
import { namesTotal } from './totals';

const MAX_COLUMNS = 200;

export interface Header {
  readonly line: number;
  /** With the units of a row below them, if there is one. */
  readonly titles: readonly string[];
  readonly unitLine?: number;
}

export function isHeader(cells: readonly string[]): boolean {
  if (cells.length < 2) return false;
  const texts = cells.slice(0, MAX_COLUMNS);
  return texts.filter(isNumber).length < 2 && titledPairs(titlesOf(texts)).length > 0;
}

/** Rows that may be points. */
export function numberRows<Row extends TableRow>(rows: readonly Row[]): Row[] {
  return rows.filter(
    ({ cells }) =>
      !COMMENT.test(cells[0] ?? '') &&
      cells.slice(0, MAX_COLUMNS).filter(isNumber).length >= 2 &&
      !namesTotal(cells),
  );
}

const shapeOf = ({ cells }: TableRow): string =>
  cells
    .map((cell) => Number(isNumber(cell)))
    .join('')
    .replace(/0+$/, '');

/** The last row that names two axes before the points begin. Numbers above it are no points unless they look like them. */
function namingRow(rows: readonly TableRow[], data: readonly TableRow[]): TableRow | undefined {
  const measured = data.filter(({ cells }) => cells.filter(hasDecimals).length >= 2);
  const likely = 2 * measured.length >= data.length ? measured : data;
  const isData = new Set(data);
  const named = rows.filter((row) => !isData.has(row) && isHeader(row.cells));
  const first = likely.find(({ line }) => line > (named[0]?.line ?? Infinity));
  const header = first && named.findLast(({ line }) => line < first.line);
  return header && !likely.some((row) => row.line < header.line && shapeOf(row) === shapeOf(first))
    ? header
    : undefined;
}

/** Titles that name no axes count where they stand right above the points, one over each column. */
function plainRow(rows: readonly TableRow[], [first]: readonly TableRow[]): TableRow | undefined {
  const above = first && rows[rows.indexOf(first) - 1];
  const filled = (row: TableRow): number => row.cells.filter((cell) => !isBlankCell(cell)).length;
  const fits =
    above &&
    filled(above) >= filled(first) &&
    above.cells.length === first.cells.length &&
    !/\d{3}|\d[.,]\d/.test(above.cells.join(' '));
  return fits && above.cells.some(titleOf) ? above : undefined;
}

function spacedTitles({ text = '', cells }: TableRow, width: number): string[] {
  const apart = text
    .replace(/^\W+\s/, '')
    .trim()
    .split(/\s{2,}|\t/);
  return apart.length === width ? apart : joinedTitles(cells);
}

export function findHeader(rows: readonly TableRow[], spaced: boolean): Header | undefined {
  const data = numberRows(rows);
  const row = namingRow(rows, data) ?? plainRow(rows, data);
  if (!row) return undefined;
  const width = mostCommon(data.filter(({ line }) => line > row.line).map(({ cells }) => cells.length)) ?? 0;
  const titles = spaced ? spacedTitles(row, width) : row.cells.slice(0, MAX_COLUMNS);

  const below = rows[rows.indexOf(row) + 1];
  const units = below?.cells.filter((cell) => unitIn(cell) !== undefined && cell.length < 16) ?? [];
  if (!below || units.length < 2 || below.cells.some(isNumber)) return { line: row.line, titles };
  // Between spaces the units have no places of their own, and go to the measures in turn.
  const measures = titlesOf(titles).flatMap((title, c) =>
    isAxis(title) || title?.role === 'height' ? c : [],
  );
  const unitAt = (c: number): string => (spaced ? units[measures.indexOf(c)] : below.cells[c]) ?? '';
  return {
    line: row.line,
    unitLine: below.line,
    titles: titles.map((title, c) => `${title} ${unitAt(c)}`.trim()),
  };
}

/** The coordinates that a header names, in their order. Two headers that agree in this read alike. */
export function axisSequence(texts: readonly string[]): string {
  return titlesOf(texts)
    .flatMap((title) =>
      title && (isAxis(title) || title.role === 'height') && title.strength > 1 ? title.role : [],
    )
    .join();
}
