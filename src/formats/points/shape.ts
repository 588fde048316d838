/**
 * How unlikely it is that two columns are the coordinates, by the look of their numbers and of those round them.
 * Costs add up, and a cost of 1 is roughly "a third as common". Of two readings whose costs are within `MARGIN`,
 * neither is sure.
 */
import type { ColumnPair } from './list';
import type { Profile } from './profile';

export const MARGIN = 2;

/** One row shows little, and three show a habit. */
const byRows = ({ values }: Profile, one: number, two: number, more: number): number =>
  values.length < 2 ? one : values.length < 3 ? two : more;

function asId(column: Profile): number {
  const { numeric, values, cells, decimals, counting, zeroPadded, distinct, rising } = column;
  if (!numeric || zeroPadded || values.length < cells.length) return 0;
  if (values.some((value) => value < 0)) return 7;
  if (decimals > 0) return counting ? 1 : rising && column.even && values.length > 3 ? 4 : 6;
  if (counting || (values.length === 1 && /^(1|10+1)$/.test(cells[0] ?? ''))) return 0;
  return !distinct ? 4 : rising ? byRows(column, 1, 1, values.length > 4 ? 0 : 1) : 1.5;
}

/** Behind a column that counts, two rows that count too may well be chance. */
function asCoordinate(column: Profile, id?: Profile): number {
  const { zeroPadded, counting, constant, decimals, values, cells } = column;
  if (zeroPadded) return 6;
  if (counting) return byRows(column, 0, decimals > 0 || id?.counting ? 2 : 3.5, 5);
  if (values.length === 1 && /^(1|10+1)$/.test(cells[0] ?? '')) return 2;
  return constant ? byRows(column, 0, 0, 1.5) : 0;
}

/** Two coordinates are written alike, and are of like size. */
function asPair(a: Profile, b: Profile): number {
  const sizes = [a, b].map(({ middle }) => Math.abs(middle));
  const apart = Math.max(...sizes) > 1e5 && Math.min(...sizes) < 1e4 ? 5 : 0;
  if (a.decimals === b.decimals) return apart;
  // A column that always shows its closing zeros would show them in its partner too.
  const padded = [a, b].some(({ even, cells }) => even && cells.some((cell) => /[.,]\d*0$/.test(cell)));
  if (Math.min(a.decimals, b.decimals) === 0)
    return (
      apart + byRows(a, Math.min(4, 1.5 * Math.max(a.decimals, b.decimals)), 2.5, 4) + (padded ? 1.5 : 0)
    );
  return apart + (a.even && b.even ? byRows(a, 0.5, 1.5, 2.5) + (padded ? 1 : 0) : 0);
}

/** Between the id and the coordinates stands a code, seldom a measure. */
function asLeading(column: Profile, isWhole: boolean): number {
  if (!column.numeric) return 0;
  if (column.decimals > 0) return column.constant ? 3 : 5;
  return column.counting || column.zeroPadded
    ? 0.5
    : column.values.some((value) => value < 0)
      ? 5
      : isWhole && column.distinct && column.values.length > 2
        ? 3
        : 1.5;
}

function asTrailing(columns: readonly Profile[], isWhole: boolean, hasId: boolean): number {
  const [height, ...rest] = columns.filter(({ numeric }) => numeric);
  if (!height) return 0.5;
  const isHeight = Math.abs(height.middle) < 9000;
  // Whole metres of height, and no ids: lists are seldom so poor.
  const poor = isWhole && !hasId && height.decimals === 0 ? 1.5 : 0;
  const [next] = rest;
  const more = !next ? 0 : next.decimals > 0 ? 2 : next.distinct && next.values.length > 2 ? 1 : 0.5;
  return (isHeight ? 0 : height.decimals > 0 ? 3 : 1) + poor + more;
}

export function shapeCost(table: readonly Profile[], [first, second]: ColumnPair): number {
  const [a, b] = [table[first], table[second]];
  if (!a || !b) return Infinity;
  const isWhole = a.decimals + b.decimals === 0;
  const [id, ...leading] = table.slice(0, first).filter(({ blank }) => !blank);
  return (
    (id ? asId(id) : 0.5) +
    leading.reduce((sum, column) => sum + asLeading(column, isWhole), 0) +
    asCoordinate(a, id) +
    asCoordinate(b, id) +
    asPair(a, b) +
    asTrailing(table.slice(second + 1), isWhole, id !== undefined)
  );
}
