/** Finds the header, the columns and the decimal mark of a table from its first rows. */
import { extent, median, mostCommon } from '../../core/statistics';
import type { DecimalMark } from '../numbers';
import { Refusal } from '../refusal';
import type { Remark } from '../remarks';
import { cellReadings, COMMENT, decimalsOf, isNumber, type NumberStyle, type TableRow } from './cells';
import { isHeader, rolesOf, type Role } from './headers';
import type { AxisOrder, Columns, Hints, ReadOptions, Separator } from './list';

export interface TableLayout extends NumberStyle {
  /** Title rows and header end with this line. */
  readonly preamble: number;
  readonly header: readonly string[] | null;
  readonly titles: readonly string[];
  readonly sizes: readonly (number | null)[];
  readonly columns: Columns;
  readonly order: AxisOrder | null;
  /** The most that a coordinate has. */
  readonly decimals: number;
  /** The rows of the sample whose coordinates are numbers. */
  readonly points: readonly TableRow[];
  readonly remarks: readonly Remark[];
}

type Pair = readonly [number, number];
const MAX_COLUMNS = 200;
const ROWS_TO_JUDGE = 200;

function dataRows(rows: readonly TableRow[]): TableRow[] {
  return rows
    .filter(
      ({ cells }) =>
        !COMMENT.test(cells[0] ?? '') && cells.slice(0, MAX_COLUMNS).filter(isNumber).length >= 2,
    )
    .slice(0, ROWS_TO_JUDGE);
}

function columnsOf(rows: readonly TableRow[]): string[][] {
  const count = Math.min(extent(rows.map(({ cells }) => cells.length)).max, MAX_COLUMNS);
  return Array.from({ length: Math.max(count, 0) }, (_, c) => rows.map(({ cells }) => cells[c] ?? ''));
}

const mostly = (cells: readonly string[], test: (cell: string) => boolean): boolean =>
  2 * cells.filter(test).length >= cells.length;

/** How well rows split this way look like points: the rows with numbers in the best two neighbouring columns. */
export function tableScore(rows: readonly TableRow[]): number {
  const numeric = columnsOf(dataRows(rows)).map((cells) => cells.map(isNumber));
  return Math.max(
    0,
    ...numeric.map((column, c) => column.filter((is, r) => is && numeric[c + 1]?.[r]).length),
  );
}

function findHeader(rows: readonly TableRow[], spaced: boolean): TableRow | undefined {
  const hasMeasures = ({ cells }: TableRow): boolean =>
    cells.filter((cell) => decimalsOf(cell) > 0).length >= 2;
  const end = rows.findIndex((row) => hasMeasures(row) && !COMMENT.test(row.cells[0] ?? ''));
  const found = rows
    .slice(0, end < 0 ? 50 : end)
    .findLast(({ cells }) => isHeader(cells) && cells.filter(isNumber).length < 2);
  if (!found || !spaced) return found;
  return {
    ...found,
    cells: found.cells.filter((cell) => /\p{L}/u.test(cell) && !/^[[(].*[\])]$/.test(cell)),
  };
}

function namedPair(roles: readonly (Role | undefined)[], { wanted }: Hints): Pair | undefined {
  const pairs = (
    [
      ['east', 'north'],
      ['x', 'y'],
    ] as const
  ).map(([a, b]) => [roles.indexOf(a), roles.indexOf(b)].sort((p, q) => p - q));
  if (wanted === 'local') pairs.reverse();
  const [first, second] = pairs.find((pair) => !pair.includes(-1)) ?? [];
  return first === undefined || second === undefined ? undefined : [first, second];
}

/** Neighbouring columns of numbers; whole numbers in front are an id, and a code if x, y and z still follow. */
function guessedPair(
  table: readonly string[][],
  numeric: readonly boolean[],
  { wanted, isMap }: Hints,
): { pair: Pair; sure: boolean } | undefined {
  const starts = table.flatMap((_, c) => (numeric[c] && numeric[c + 1] ? c : []));
  const mapRows = (c: number): number =>
    table[c]
      ?.slice(0, 20)
      .filter((cell, r) =>
        cellReadings(cell).some((a) => cellReadings(table[c + 1]?.[r]).some((b) => isMap(a.value, b.value))),
      ).length ?? 0;
  const [map] = starts.filter((c) => mapRows(c) > 0).sort((a, b) => mapRows(b) - mapRows(a));
  const others = starts.filter((c) => map === undefined || Math.abs(c - map) > 1);
  const isMeasured = (c: number): boolean => table[c]?.some((cell) => decimalsOf(cell) > 0) ?? false;
  const isId = (cells: readonly string[] = []): boolean =>
    !mostly(cells, (cell) => decimalsOf(cell) > 0) &&
    !cells.some((cell) => cell.startsWith('-')) &&
    new Set(cells).size > cells.length / 2;
  const isCode = (c: number): boolean =>
    !isMeasured(c) && [1, 2, 3].every((i) => numeric[c + i] && isMeasured(c + i));
  const plain =
    others.find((c) => (c === 0 ? !isId(table[0]) : !isCode(c))) ??
    (map === undefined ? others[0] : undefined);
  const start = wanted === 'map' ? (map ?? plain) : (plain ?? map);
  return start === undefined ? undefined : { pair: [start, start + 1], sure: start === map };
}

function findColumns(
  table: readonly string[][],
  header: TableRow | undefined,
  hints: Hints,
): { columns: Columns; sure: boolean } {
  const numeric = table.map((cells) => mostly(cells, isNumber));
  const roles = rolesOf(header?.cells ?? []);
  const named = namedPair(roles, hints);
  const guessed = guessedPair(table, numeric, hints);
  // Titles with spaces in them, or a second pair of the same name, put a header out of step with the data.
  const outOfStep = guessed?.sure && hints.wanted === 'map' && guessed.pair[0] !== named?.[0];
  const byHeader = named?.every((c) => table[c]?.some(isNumber)) && !outOfStep ? named : undefined;
  const [first, second] = byHeader ?? guessed?.pair ?? [];
  if (first === undefined || second === undefined) throw new Refusal({ code: 'noPoints' });

  const titled = (role: Role): number | undefined =>
    byHeader && roles.includes(role) ? roles.indexOf(role) : undefined;
  const isFree = (c: number): boolean =>
    c >= 0 && c < table.length && c !== first && c !== second && !(byHeader && roles[c]);
  const after = second + 1;
  const looksLikeHeights =
    table[after]?.every((cell) => !/\p{L}{2}/u.test(cell)) &&
    table[after].some((cell) => cellReadings(cell).some(({ value }) => Math.abs(value) < 1e4));
  const height = titled('height') ?? (isFree(after) && looksLikeHeights ? after : null);
  const id =
    titled('id') ??
    (isFree(0) && first > 0 && !(first === 2 && numeric[1] && table[0]?.every((cell) => decimalsOf(cell) > 1))
      ? 0
      : null);
  const text = table.findIndex(
    (cells, c) => c > second && isFree(c) && c !== height && cells.some((cell) => cell.trim() !== ''),
  );
  return {
    columns: { id, first, second, height, code: titled('code') ?? (text < 0 ? null : text) },
    sure: Boolean(byHeader ?? guessed?.sure),
  };
}

/** The mark that most of the cells prove; failing that, the one they show. */
function findMark(
  cells: readonly string[],
  separator: Separator | null,
): { mark: DecimalMark; doubtful?: string } {
  const marked = cells.filter((cell) => /[.,]/.test(cell));
  const proven = mostCommon(
    marked.map(cellReadings).flatMap(([only, other]) => (only && !other ? only.mark : [])),
  );
  const usual = separator === ';' ? ',' : '.';
  const ambiguous = marked.filter(isNumber);
  if (proven ?? ambiguous.length === 0) return { mark: proven ?? usual };
  const mark = mostCommon(ambiguous.map((cell) => (cell.includes(',') ? ',' : '.'))) ?? usual;
  const expected = mark === usual || separator === ' ' || separator === '\t';
  return expected ? { mark } : { mark, doubtful: ambiguous[0] };
}

/** A row before the first point is a title, unless it has a coordinate like the points' own. */
function preambleEnd(
  rows: readonly TableRow[],
  header: TableRow | undefined,
  points: readonly TableRow[],
  { first, second }: Columns,
): number {
  const model = points[0]?.cells ?? [];
  const resembles = (cell: string | undefined, like: string | undefined): boolean =>
    isNumber(cell) &&
    (decimalsOf(cell) > 0 || decimalsOf(like) === 0) &&
    Math.abs((cell?.length ?? 0) - (like?.length ?? 0)) < 5;
  const start = rows.find(
    ({ line, cells }) =>
      line > (header?.line ?? 0) &&
      (line === points[0]?.line ||
        [first, second].some((c) => resembles(cells[c], model[c])) ||
        (cells.join(' ').match(/\d[.,]\d{2,}(?![.\d])/g)?.length ?? 0) >= 2),
  );
  return (start?.line ?? 1) - 1;
}

export function detectTable(
  rows: readonly TableRow[],
  separator: Separator | null,
  options: ReadOptions,
  hints: Hints,
): TableLayout {
  const header = findHeader(rows, separator === ' ');
  const body = rows.filter(({ line }) => line > (header?.line ?? 0));
  const table = columnsOf(dataRows(body));
  const { columns, sure } = options.columns
    ? { columns: options.columns, sure: true }
    : findColumns(table, header, hints);
  const { first, second, height } = columns;
  const points = body.filter(
    ({ cells }) => !COMMENT.test(cells[0] ?? '') && isNumber(cells[first]) && isNumber(cells[second]),
  );
  if (first === second || table.length === 0) throw new Refusal({ code: 'noPoints' });

  const coordinates = points.flatMap(({ cells }) => [cells[first] ?? '', cells[second] ?? '']);
  const measures = [...coordinates, ...points.map(({ cells }) => cells[height ?? -1] ?? '')];
  const { mark, doubtful } = options.mark
    ? { mark: options.mark, doubtful: undefined }
    : findMark(measures, separator);
  const group = mark === '.' ? ',' : '.';
  const grouped =
    options.mark !== undefined ||
    measures.some(
      (cell) =>
        cell.includes(group) &&
        cellReadings(cell)
          .map((reading) => reading.mark)
          .join() === mark,
    );

  const roles = rolesOf(header?.cells ?? []);
  const axes = [roles[first], roles[second]].join();
  return {
    preamble: preambleEnd(rows, header, points, columns),
    header: header?.cells ?? null,
    titles: table.map((cells, c) => (header?.cells[c] ?? cells[0] ?? '').trim()),
    sizes: table.map((cells) =>
      mostly(cells, isNumber)
        ? median(
            cells.flatMap((cell) =>
              cellReadings(cell)
                .slice(0, 1)
                .map(({ value }) => Math.abs(value)),
            ),
          )
        : null,
    ),
    columns,
    order: axes === 'east,north' ? 'en' : axes === 'north,east' ? 'ne' : null,
    mark,
    grouped,
    decimals: Math.max(0, ...coordinates.map(decimalsOf)),
    points,
    remarks: [
      ...(sure ? [] : [{ code: 'columnsAssumed', first: first + 1, second: second + 1 } as const]),
      ...(doubtful === undefined ? [] : [{ code: 'markAssumed', text: doubtful } as const]),
    ],
  };
}
