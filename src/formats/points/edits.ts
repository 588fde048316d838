/** The cells of a table that change besides its coordinates. Workbooks and text files share it. */
import { PER_METRE, type Unit } from '../units';
import { Audit } from './audit';
import {
  decimalsOf,
  isNoHeight,
  isOddHeight,
  lengthIn,
  suffixOf,
  unitAt,
  type ColumnUnit,
  type TableRow,
} from './cells';
import { readable } from './column-units';
import type { Changes, Columns, Replacement } from './list';
import type { TableLayout } from './table';
import { isAxis, titleOf } from './titles';
import { unitStatements } from './unit-lines';

export interface Edit {
  readonly column: number;
  readonly value: number | string;
  readonly decimals?: number;
  /** The unit that follows a number. */
  readonly suffix?: string;
}

/** The decimals of a result: with a fourth, there and back returns the millimetre. */
export function resultDecimals(
  { decimals, unit }: TableLayout,
  changes: Changes | undefined,
  least = 4,
): number {
  const [from, to] = [unit, changes?.unit ?? unit].map((each) => Math.log10(PER_METRE[each])) as [
    number,
    number,
  ];
  return changes?.decimals ?? Math.min(9, Math.max(1, Math.max(least, decimals + from) - to));
}

/** The height, and every other column that is titled as one. */
const heightColumns = ({ titles, statedUnits, columns }: TableLayout): number[] => [
  ...new Set([
    ...(columns.height === null ? [] : [columns.height]),
    ...titles.flatMap((title, c) =>
      title?.role === 'height' &&
      readable(statedUnits[c] ?? 'm') &&
      ![columns.id, columns.first, columns.second].includes(c)
        ? c
        : [],
    ),
  ]),
];

/** A row of a table, and the list's unit and decimals. `columns` are those of this row. */
export interface EditScene extends TableRow {
  readonly columns: Columns;
  readonly table: TableLayout;
  readonly unit: Unit;
  readonly decimals: number;
}

/** The coordinates, further pairs, and heights in a new unit. A number keeps its own unit unless a new one is chosen. */
export function pointEdits(
  { line, cells, columns, table, unit, decimals }: EditScene,
  { first, second }: Replacement,
  changes: Changes = {},
): Edit[] {
  const shift = columns.first - table.columns.first;
  const target = changes.unit ?? unit;
  const edits: Edit[] = [];
  const own = (column: number): ColumnUnit => table.units[column] ?? { unit };

  /** `value` is in the unit of the result. */
  function put(column: number, at: number, value: number, places: number): void {
    const { offset } = own(column);
    const old = readable(unitAt(cells, at, own(column))) ?? unit;
    const written = changes.unit ?? (changes.decimals === undefined ? old : target);
    const scale = PER_METRE[written] / PER_METRE[target];
    const suffix = changes.inDegrees
      ? ''
      : suffixOf(cells[at]).replace(/\w.*/, (words) =>
          written === old && /^[ -~]+$/.test(words) ? words : written,
        );
    edits.push({
      column: at,
      value: value * scale,
      decimals: Math.max(1, places - Math.round(Math.log10(scale))),
      suffix,
    });
    if (offset && written !== old && !edits.some((edit) => edit.column === at + offset))
      edits.push({ column: at + offset, value: written });
  }

  put(table.columns.first, columns.first, first, decimals);
  put(table.columns.second, columns.second, second, decimals);
  for (const pair of changes.further ? table.choice.further : []) {
    const [a, b] = pair.map((c) => lengthIn(cells, c + shift, table, own(c), unit));
    const moved = typeof a === 'number' && typeof b === 'number' ? changes.further?.(a, b) : undefined;
    for (const [i, value] of (moved ?? []).entries())
      put(pair[i] ?? 0, (pair[i] ?? 0) + shift, value, decimals);
  }
  for (const column of changes.unit ? heightColumns(table) : []) {
    const at = column === table.columns.height ? columns.height : column + shift;
    const value =
      at === null || isNoHeight(cells[at] ?? '')
        ? undefined
        : lengthIn(cells, at, table, own(column), target);
    if (at === null || value === undefined) continue;
    const metres = typeof value === 'number' ? value / PER_METRE[target] : NaN;
    if (isOddHeight(metres, cells[at] ?? '')) changes.oddHeight?.(cells[at] ?? '', line);
    if (typeof value !== 'number') continue;
    const old = readable(unitAt(cells, at, own(column))) ?? unit;
    if (old !== target)
      put(
        column,
        at,
        value,
        decimalsOf(cells[at]) + Math.round(Math.log10(PER_METRE[old] / PER_METRE[target])),
      );
  }
  return edits;
}

const UNIT = /(?<![\p{L}])(?:[cm]?m|(?:milli|[cz]enti)?met(?:er|re)[sn]?)(?![\p{L}])/iu;
/** As in müNN. */
const GLUED_METRES = /(?<![\p{L}])m(?=ü|NN|NHN|asl)/u;

/** A line of text that names the old unit of coordinates or heights. */
function lineEdits({ cells }: TableRow, { unit: old, heightUnit }: TableLayout, unit: Unit): Edit[] {
  const edits = new Map<number, string>();
  const text = cells.join(' ');
  for (const { of, unit: said, start, end } of unitStatements(text).toReversed()) {
    if (said !== (of === 'heights' ? heightUnit?.unit : old)) continue;
    let [column, from] = [0, 0];
    while (from + (cells[column]?.length ?? 0) < end) from += (cells[column++]?.length ?? 0) + 1;
    const cell = edits.get(column) ?? cells[column] ?? '';
    edits.set(column, cell.slice(0, start - from) + unit + cell.slice(end - from));
  }
  return [...edits].map(([column, value]) => ({ column, value })).sort((a, b) => a.column - b.column);
}

export const namesAxes = ({ header, titles, columns }: TableLayout): boolean =>
  header !== null && header.unitLine === undefined && isAxis(titles[columns.first]);

/** Titles that would name the old unit, or the wrong axis. */
export function titleEdits(
  row: TableRow,
  table: TableLayout,
  { unit, axes }: Changes,
  spaced: boolean,
): Edit[] {
  const { line, cells } = row;
  const { header, columns, choice } = table;
  const own = [...choice.pair, ...choice.further.flat(), ...heightColumns(table)];
  if (line !== header?.line && line !== header?.unitLine) return unit ? lineEdits(row, table, unit) : [];
  // Between spaces a title is known by its words, and its unit stands behind it.
  const isOwn = (c: number): boolean =>
    spaced
      ? line === header.unitLine ||
        own.some((column) =>
          table.titleTexts[column]?.startsWith(cells[titleOf(cells[c] ?? '') ? c : c - 1] ?? '\n'),
        )
      : own.includes(c);
  return cells.flatMap((cell, column) => {
    if (!isOwn(column)) return [];
    const axis = [columns.first, columns.second].findIndex((c) =>
      spaced ? isAxis(titleOf(cell)) && table.titleTexts[c]?.startsWith(cell) : c === column,
    );
    if (axes && axis >= 0 && line === header.line)
      return { column, value: (axis === 0) === (axes.order === 'en') ? axes.east : axes.north };
    if (!unit) return [];
    if (UNIT.test(cell)) return { column, value: cell.replace(UNIT, unit) };
    if (GLUED_METRES.test(cell) && unit !== 'm')
      return { column, value: cell.replace(GLUED_METRES, unit + (spaced ? '_' : ' ')) };
    // A list that is not in metres is to say so.
    const isSilent = unit !== 'm' && table.unitBy !== 'file' && line === header.line && namesAxes(table);
    const isTitle = spaced ? isAxis(titleOf(cell)) || titleOf(cell)?.role === 'height' : true;
    const hasOwn = spaced && UNIT.test(cells[column + 1] ?? '');
    return isSilent && isTitle && !hasOwn ? { column, value: `${cell}${spaced ? '' : ' '}[${unit}]` } : [];
  });
}

/** What a point's row holds besides its coordinates and those of further pairs. */
export function restOf(
  cells: readonly string[],
  { first, second }: Columns,
  { choice }: TableLayout,
): string {
  const known = [first, second, ...choice.further.flat()];
  return cells.filter((_, c) => !known.includes(c)).join(' | ');
}

/** Shows the audit the columns that say the same in every row, as that of a zone does. */
export function auditColumns({ profiles, points, columns }: TableLayout, audit: Audit | undefined): void {
  const same = profiles.flatMap(({ cells }, c) =>
    c !== columns.id && cells.every((cell) => cell === cells[0]) && cells[0] ? cells[0] : [],
  );
  audit?.cells(same, points[0]?.line ?? 1);
}
