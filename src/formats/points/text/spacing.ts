/**
 * Lists that spaces separate. There a missing id, or one with a space in it, moves every later cell, and the
 * height would pass for a coordinate.
 */
import { mostCommon } from '../../../core/statistics';
import { cellReadings, detailsOf, hasDecimals, isNumber } from '../cells';
import type { Fault } from '../faults';
import type { Columns, PointDetails } from '../list';
import type { TableLayout } from '../table';

export interface Spacing {
  /** Where the two coordinates end, in a list of fixed columns. */
  readonly ends: readonly [number, number] | null;
  /** The room that each has there. */
  readonly widths: readonly [number, number];
  /** Whether coordinates have decimals and what precedes them has none, so that a shift shows. */
  readonly telling: boolean;
  /** The cell behind the last that usually has decimals before the coordinates. */
  readonly lead: number;
  /** How many cells with decimals a row usually has, from its first coordinate on. */
  readonly run: number;
  /** The same for any numbers. */
  readonly numbers: number;
  /** A first coordinate on the map, where no other number comes near it; 0 in a local list. */
  readonly typical: number;
}

const isDecimal = (cell: string | undefined): boolean => hasDecimals(cell) && isNumber(cell);

function runFrom(cells: readonly string[], start: number, test = isDecimal): number {
  let end = start;
  while (test(cells[end])) end++;
  return end - start;
}

export function detectSpacing({ points, choice, columns: { first, second } }: TableLayout): Spacing {
  const most = (count: number): boolean => count > 0.6 * points.length;
  const rows = points.map(({ spans = [] }) => spans);
  const [a, b] = [first, second].map((column) => {
    const end = mostCommon(rows.map((row) => row[column]?.end)) ?? 0;
    const aligned = rows.filter((row) => row[column]?.end === end);
    const from = aligned.reduce((latest, row) => Math.max(latest, (row[column - 1]?.end ?? -1) + 1), 0);
    const padded = points.some(({ text = '', spans = [] }) =>
      /(^| ) $/.test(text.slice(0, spans[column]?.start)),
    );
    return { end, width: end - from, aligned: most(aligned.length), padded };
  });
  const fixed = a?.aligned && b?.aligned && (a.padded || b.padded);
  return {
    ends: fixed ? [a.end, b.end] : null,
    widths: fixed ? [a.width, b.width] : [0, 0],
    telling: most(
      points.filter(
        ({ cells }) => isDecimal(cells[first]) && isDecimal(cells[second]) && !isDecimal(cells[first - 1]),
      ).length,
    ),
    lead: mostCommon(points.map(({ cells }) => cells.slice(0, first).findLastIndex(isDecimal) + 1)) ?? 0,
    run: mostCommon(points.map(({ cells }) => runFrom(cells, first))) ?? 2,
    numbers: mostCommon(points.map(({ cells }) => runFrom(cells, first, isNumber))) ?? 2,
    typical: choice.atSite ? (cellReadings(points[0]?.cells[first])[0]?.value ?? 0) : 0,
  };
}

/** By how many cells a row's coordinates have moved, or the fault where that cannot be told. */
export function shiftOf(
  cells: readonly string[],
  { first }: Columns,
  { telling, lead, run, numbers, typical }: Spacing,
): number | Fault {
  if (Math.abs(typical) > 1e5) {
    const isNear = (cell?: string): boolean =>
      cellReadings(cell).some(({ value }) => Math.abs(value - typical) < 1e4);
    const near = isNear(cells[first]) ? first : cells.findIndex(isNear);
    return near < 0 ? 0 : near - first;
  }
  // In "Axis 3 100 224" the 3 may belong to the id.
  const count = runFrom(cells, first, isNumber);
  const splitId =
    first > 0 &&
    !/\d/.test(cells[first - 1] ?? '') &&
    !isDecimal(cells[first]) &&
    count > 2 &&
    (telling || count > numbers);
  const start = cells.findIndex((cell, c) => c >= lead && isDecimal(cell));
  const length = runFrom(cells, start);
  const moved =
    telling && start >= 0 && (start < first ? start + length < first + run : start > first && length >= run);
  return splitId || moved ? { code: 'columnsShifted' } : 0;
}

/** Whether a code may be several words, and run to the end of its row. */
export const codeHasTail = (
  { header, titleTexts, columns }: TableLayout,
  { first, code }: Columns,
): boolean => !header || code === titleTexts.length - 1 + first - columns.first;

/** Between spaces an id and a code may be several words, and all moves up where a height is missing. */
export function spacedDetails(
  cells: readonly string[],
  columns: Columns,
  table: TableLayout,
  inSlots: boolean,
): PointDetails {
  const details = detailsOf(cells, columns, table);
  const { id, first, second, height, code } = columns;
  const [own, next] = [0, 1].map((offset) => table.profiles[(table.columns.height ?? -2) + offset]);
  const typed = cells[height ?? -1] ?? '';
  const isShort = cells.filter(Boolean).length < table.profiles.length;
  const isCode =
    details.z === null
      ? /\p{L}/u.test(details.height)
      : isShort &&
        next !== undefined &&
        next.values.length > 0 &&
        !cells[(height ?? 0) + 1] &&
        (own?.decimals ? !hasDecimals(typed) && next.decimals === 0 : !inSlots && next.cells.includes(typed));
  const from = isCode && height !== null && (code ?? Infinity) > height ? height : code;
  // In "Wall 1", "Wall 2" the word alone names no point.
  const [word, number] = table.profiles;
  const numbered =
    !table.header &&
    table.columns.first === 2 &&
    word?.values.length === 0 &&
    new Set(word.cells).size < word.cells.length &&
    number?.rising;
  const idWords = first - table.columns.first + (numbered ? 2 : table.idWords);
  const hasTail = codeHasTail(table, columns);
  const words =
    from === null ? [] : from > second && hasTail ? cells.slice(from) : cells.slice(from, from + 1);
  return {
    id: id === 0 && idWords > 1 ? cells.slice(0, idWords).filter(Boolean).join(' ') : details.id,
    z: isCode ? null : details.z,
    height: isCode ? '' : details.height,
    code: words.filter(Boolean).join(' '),
  };
}
