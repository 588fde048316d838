/**
 * Which columns of a table of pairs hold the heights of its two sides. Such a table often numbers each point twice, so
 * a column is a height only by its title, or by having decimals and no title. Any other that may be one is asked about.
 */
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import { decimalsOf, isNoHeight, isNumber, likelyValue } from '../../formats/points/cells';
import type { Columns, ListLayout } from '../../formats/points/list';
import { titlesOf } from '../../formats/points/titles';
import type { ControlSide } from '../lists/seen';

export interface HeightColumn {
  readonly column: number;
  readonly isSure: boolean;
}

/** `layout` has the titles of all columns. */
export function pairHeights(
  { titles: texts = [], hasHeader, rows = [] }: ListLayout,
  sides: Record<ControlSide, Columns>,
): Partial<Record<ControlSide, HeightColumn>> {
  const { source, map } = sides;
  const hasTitles = hasHeader === true && texts.some((text) => /\p{L}/u.test(text));
  const titles = hasTitles ? titlesOf(texts) : [];
  const taken = [source, map].flatMap(({ id, first, second }) => [id, first, second]);
  const cellsOf = (column: number | null): string[] =>
    rows.map((cells) => cells[column ?? -1] ?? '').filter((cell) => !isNoHeight(cell));
  const decimals = (column: number | null): number => Math.max(0, ...cellsOf(column).map(decimalsOf));

  /** A height stands behind its coordinates, unless its title names the side. */
  function ownerOf(column: number): ControlSide {
    const title = titles[column];
    if (title?.side) return title.side === 'local' ? 'source' : 'map';
    const isBehindSource = column > source.second && (column < map.first || map.first < source.first);
    const isLast = column > Math.max(source.second, map.second);
    const isOnlyOne = titles.filter((other) => other?.role === 'height').length === 1;
    // "Height" at the very end is the point's own, while "z" goes with x and y.
    if (isLast && title && isOnlyOne && !/^\W*z\b/i.test(texts[column] ?? '')) return 'map';
    return isBehindSource ? 'source' : 'map';
  }

  function untitled(column: number): HeightColumn[] {
    const cells = cellsOf(column);
    const isHeight = (cell: string): boolean =>
      isNumber(cell) &&
      likelyValue(cell) >= SITE_LIMITS.minHeight &&
      likelyValue(cell) <= SITE_LIMITS.maxHeight;
    if (cells.length === 0 || !cells.every(isHeight) || column < Math.min(source.first, map.first)) return [];
    const leadsPair = column + 1 === Math.max(source.first, map.first);
    const isLikeId = decimals(column) === decimals(source.id);
    if (leadsPair && isLikeId && new Set(cells).size === cells.length) return [];
    const follows = [source, map].some(({ second }) => column === second + 1);
    return [{ column, isSure: !hasTitles && follows && decimals(column) > 0 && !isLikeId }];
  }

  const free = texts.flatMap((_, column) => (taken.includes(column) ? [] : column));
  const titled = free
    .filter((column) => titles[column]?.role === 'height')
    .sort((a, b) => (titles[b]?.strength ?? 0) - (titles[a]?.strength ?? 0))
    .map((column) => ({ column, isSure: true }));
  const others = free.filter((column) => !titles[column]).flatMap(untitled);
  const all = [...titled, ...others.sort((a, b) => Number(b.isSure) - Number(a.isSure))];
  const of = (side: ControlSide): HeightColumn | undefined =>
    all.find(({ column }) => ownerOf(column) === side);
  return { source: of('source'), map: of('map') };
}
