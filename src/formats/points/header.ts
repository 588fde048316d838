/** Finds the row of titles above a table's points, and the rows that hold points at all. */
import { mostCommon } from '../../core/statistics';
import { COMMENT, hasDecimals, isBlankCell, isNoHeight, isNumber, type TableRow } from './cells';
import { measureOf } from './measures';
import { isAxis, isDerived, joinedTitles, titledPairs, titleOf, titlesOf, unitIn, wordsOf } from './titles';
import { totalIn } from './totals';
import { unitStatements } from './unit-lines';

const MAX_COLUMNS = 200;

export interface Header {
  readonly line: number;
  /** With what a row of groups above them, or of units below them, says. */
  readonly titles: readonly string[];
  /** Between spaces: whether wider gaps part the titles, one for each column. */
  readonly standsApart?: boolean;
  readonly groupLine?: number;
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
      totalIn(cells) !== 'sum',
  );
}

const COMPARING =
  /^(soll|ist|nominal|actual|measured|design|gemessen|geplant|von|nach|bis|from|to|anzahl|menge|count|quantity|fläche|area|volumen?|summe|total|maß|mass|neigung|gefälle|slope)$/;

/** Whether a title is known, and as something else than a coordinate. */
function namesOther(text: string): boolean {
  const title = titleOf(text);
  return (
    (title !== undefined && !isAxis(title)) ||
    measureOf(text) !== undefined ||
    wordsOf(text).some((word) => COMPARING.test(word))
  );
}

/**
 * Whether a row that names no axes is the header of a table all the same, and whether its words show that this table has
 * no coordinates. Between spaces a sentence has as many words, so there the titles must be known or stand apart.
 */
export function otherHeader(row: TableRow, spaced: boolean): { width: number; isKnown: boolean } | undefined {
  const apart = spaced ? titlesApart(row) : [];
  const cells = apart.length > 1 ? apart : spaced ? joinedTitles(row.cells) : row.cells.slice(0, MAX_COLUMNS);
  const filled = cells.filter((cell) => !isBlankCell(cell));
  if (
    filled.length < 2 ||
    !filled.every((cell) => /\p{L}/u.test(cell) && !/\d\d/.test(cell) && !isNoHeight(cell))
  )
    return undefined;
  const known = filled.map(namesOther);
  // A point whose coordinates are words has a name, and the same word twice.
  if (/\d/.test(filled[0] ?? '') || new Set(filled).size < filled.length - Number(known.every(Boolean)))
    return undefined;
  if (spaced && apart.length < 2 && 2 * known.filter(Boolean).length <= filled.length) return undefined;
  return {
    width: cells.findLastIndex((cell) => !isBlankCell(cell)) + 1,
    isKnown: known.every((is, c) => is || c === 0 || known[c - 1]),
  };
}

const shapeOf = ({ cells }: TableRow): string =>
  cells
    .map((cell) => Number(isNumber(cell)))
    .join('')
    .replace(/0+$/, '');

/** The last row that names two axes before the points begin. Numbers above it are no points unless they look like them. */
function namingRow(
  rows: readonly TableRow[],
  data: readonly TableRow[],
  spaced: boolean,
): TableRow | undefined {
  const measured = data.filter(({ cells }) => cells.filter(hasDecimals).length >= 2);
  const likely = 2 * measured.length >= data.length ? measured : data;
  const isData = new Set(data);
  const named = rows.filter((row) => !isData.has(row) && isHeader(row.cells));
  // A table in whole numbers is one too, if it is more than an origin under two titles.
  const opens = (row: TableRow): boolean => {
    const [one, two] = rows.slice(rows.indexOf(row) + 1);
    return (
      one !== undefined &&
      isData.has(one) &&
      (two && isData.has(two) ? true : widthOf(one.cells) > 2 && widthOf(row.cells) > 2)
    );
  };
  const [earliest, opening] = [named[0]?.line ?? Infinity, named.find(opens)?.line ?? Infinity];
  const first = data.find((row) => row.line > (likely.includes(row) ? earliest : opening));
  const header = first && named.findLast(({ line }) => line < first.line);
  const alike = header && likely.find((row) => row.line < header.line && shapeOf(row) === shapeOf(first));
  const above = alike && rows[rows.indexOf(alike) - 1];
  return !alike || (above && otherHeader(above, spaced)?.isKnown) ? header : undefined;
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

function titlesApart({ text = '' }: TableRow): string[] {
  return text
    .slice(0, MAX_COLUMNS * 20)
    .replace(/^\W+\s/, '')
    .trim()
    .split(/\s{2,}|\t/)
    .map((title) => title.replace(/^"(.*)"$/, '$1'));
}

/** `width` is the number of cells in the rows below. */
export function titlesIn(row: TableRow, spaced: boolean, width: number): string[] {
  if (!spaced) return row.cells.slice(0, MAX_COLUMNS);
  const apart = titlesApart(row);
  return apart.length === width ? apart : joinedTitles(row.cells);
}

/** The header with the row below it, if that is one of units. */
export function withUnitRow(header: Header, below: TableRow | undefined, spaced: boolean): Header {
  const units = below?.cells.filter((cell) => unitIn(cell) !== undefined && cell.length < 16) ?? [];
  if (!below || units.length < 2 || below.cells.some(isNumber)) return header;
  // Between spaces the units have no places of their own, and go to the measures in turn.
  const measures = titlesOf(header.titles).flatMap((title, c) =>
    isAxis(title) || title?.role === 'height' ? c : [],
  );
  const unitAt = (c: number): string => (spaced ? units[measures.indexOf(c)] : below.cells[c]) ?? '';
  return {
    ...header,
    unitLine: below.line,
    titles: header.titles.map((title, c) => `${title} ${unitAt(c)}`.trim()),
  };
}

/**
 * The header with the row above it, if that has merged cells. Their text stands in the first of them: it is the title
 * where the header has none, and otherwise holds for the titles up to the next.
 */
export function withGroupRow(header: Header, above: TableRow | undefined): Header {
  const groups = above?.cells.slice(0, MAX_COLUMNS).map((cell) => cell.trim()) ?? [];
  if (above?.line !== header.line - 1 || groups.some(isNumber) || !groups.slice(1).some(Boolean))
    return header;
  // In a text, merged cells leave empty ones. A sentence with a comma does not.
  if (above.text !== undefined && groups.length < header.titles.length) return header;
  // "Einheit;cm" and "Projekt:;Halle" are settings.
  if (
    groups.some(
      (text) => text.endsWith(':') || (wordsOf(text).length === 1 && unitIn(text) && !/[[(]/.test(text)),
    )
  )
    return header;
  const heights = titlesOf(header.titles).filter((title) => title?.role === 'height').length;
  let group = '';
  const titles = Array.from({ length: Math.max(groups.length, header.titles.length) }, (_, c) => {
    const [upper = '', own = ''] = [groups[c], header.titles[c]?.trim()];
    if (upper !== '' || own === '') group = own === '' ? '' : upper;
    if (own === '') return c > 0 && !titleOf(upper) && !measureOf(upper) ? '' : upper;
    const [title, whole] = [titleOf(own), titleOf(group)];
    const isMeasure = isAxis(title) || title?.role === 'height';
    // A merged cell does not show where it ends, so the only height is not taken for an error.
    const isOnlyHeight = title?.role === 'height' && upper === '' && heights === 1;
    if ((isMeasure && isDerived(group) && !isOnlyHeight) || (!title && whole?.role === 'height'))
      return `${group} ${own}`;
    const unit = unitStatements(group).find(({ of }) => of !== 'heights' || !isAxis(title));
    return unit && !title?.unit && (isMeasure || !title)
      ? `${own} [${group.slice(unit.start, unit.end)}]`
      : own;
  });
  return titles.join() === header.titles.join() ? header : { ...header, titles, groupLine: above.line };
}

export function findHeader(rows: readonly TableRow[], spaced: boolean): Header | undefined {
  const data = numberRows(rows);
  const row = namingRow(rows, data, spaced) ?? plainRow(rows, data);
  if (!row) return undefined;
  const width = mostCommon(data.filter(({ line }) => line > row.line).map(({ cells }) => cells.length)) ?? 0;
  const at = rows.indexOf(row);
  const header = withUnitRow(
    {
      line: row.line,
      titles: titlesIn(row, spaced, width),
      standsApart: spaced && titlesApart(row).length === width,
    },
    rows[at + 1],
    spaced,
  );
  return spaced ? header : withGroupRow(header, rows[at - 1]);
}

/** The rows below a header, up to one with other titles. */
export function firstTable(
  rows: readonly TableRow[],
  header: Header | null,
  spaced: boolean,
): readonly TableRow[] {
  if (!header) return rows;
  const body = rows.filter(({ line }) => line > header.line);
  const start = numberRows(body)[0]?.line ?? Infinity;
  const own = rows.find(({ line }) => line === header.line)?.cells.join();
  const end = body.findIndex(
    (row, r) =>
      row.line > start &&
      row.cells.join() !== own &&
      !row.cells.some(isNumber) &&
      !COMMENT.test(row.cells[0] ?? '') &&
      (isHeader(row.cells) || (otherHeader(row, spaced)?.width ?? 0) >= widthOf(body[r + 1]?.cells ?? [])),
  );
  return end < 0 ? body : body.slice(0, end);
}

export const widthOf = (cells: readonly string[]): number =>
  Math.max(1, cells.findLastIndex((cell) => !isBlankCell(cell)) + 1);
