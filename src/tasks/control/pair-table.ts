/** The two pairs of columns in a table of control points: by their titles, and by where their numbers lie. */
import type { LocalPoint } from '../../core/points';
import { mean } from '../../core/statistics';
import type { Hints } from '../../formats/coordinates';
import { isNumber, likelyValue } from '../../formats/points/cells';
import type { ColumnPair, Columns, PointList, ListReadOptions, Side } from '../../formats/points/list';
import { openList } from '../../formats/points/open';
import { titleOf } from '../../formats/points/titles';
import { PER_METRE, UNITS } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { problemOf, Refusal } from '../../text/refusal';
import type { ListAnswers } from '../lists/answers';
import type { ControlSide, Hear } from '../lists/seen';
import { pairHeights } from './pair-heights';
import { rivalsOf } from './read-side';

export interface PairLists {
  readonly local: PointList;
  readonly map: PointList;
}

/** An old grid is true to scale within this share. */
const SCALE_SLACK = 0.05;

const isLarge: Hints['isMap'] = (a, b) => Math.min(Math.abs(a), Math.abs(b)) > 1e5;

const pairOf = ({ layout: { columns } }: PointList): ColumnPair => [
  columns?.first ?? -1,
  columns?.second ?? -1,
];

const isTitled = ({ layout: { hasHeader, titles } }: PointList, column: number): boolean =>
  hasHeader === true && titleOf(titles?.[column] ?? '') !== undefined;

function firstPoints({ layout: { rows = [] } }: PointList, [first, second]: ColumnPair): LocalPoint[] {
  return rows.map((cells) => ({ x: likelyValue(cells[first] ?? ''), y: likelyValue(cells[second] ?? '') }));
}

/** By what share the distances between the points differ in two lists, in the unit that suits best. */
function distanceError(a: readonly LocalPoint[], b: readonly LocalPoint[]): number {
  const steps = (points: readonly LocalPoint[]): number[] =>
    points.slice(1).map(({ x, y }, i) => Math.hypot(x - (points[i]?.x ?? NaN), y - (points[i]?.y ?? NaN)));
  const others = steps(b);
  const ratios = steps(a).map((step, i) => step / (others[i] ?? NaN));
  return Math.min(
    ...UNITS.map((unit) => mean(ratios.map((ratio) => Math.min(1, Math.abs(ratio / PER_METRE[unit] - 1))))),
  );
}

/** Without titles, a height may stand on either side of a pair. The true pair keeps the other's distances best. */
function matchingColumns(list: PointList, other: PointList): Columns | undefined {
  const { foundBy, neighbours = [], columns } = list.layout;
  if (foundBy !== 'shape' || !columns) return undefined;
  const [best, rival] = neighbours
    .map((pair) => ({
      pair,
      error: distanceError(firstPoints(list, pair), firstPoints(other, pairOf(other))),
    }))
    .filter(({ error }) => error < SCALE_SLACK)
    .sort((p, q) => p.error - q.error);
  if (!best || (rival && rival.error < 3 * best.error)) return undefined;
  const [first, second] = best.pair;
  const height = neighbours.find(([c]) => c === second)?.[1] ?? null;
  return { id: other.layout.columns?.id === first ? null : columns.id, first, second, height, code: null };
}

/** What speaks for a pair being the map's: where it lies, and then what its titles say. */
function mapSigns(list: PointList, isMap: Hints['isMap'], byTitles: boolean): number {
  const { side, order } = list.layout;
  const lies = (test: Hints['isMap']): number =>
    Number(firstPoints(list, pairOf(list)).some(({ x, y }) => test(x, y)));
  const titled = (side === 'map' ? 2 : side === 'local' ? -2 : 0) + (order ? 1 : 0);
  return 8 * lies(isMap) + 4 * lies(isLarge) + (byTitles ? titled : 0);
}

/** The heights are settled later, when both pairs are known. */
function checkPair({ layout }: PointList, side: ControlSide, hear?: Hear): void {
  if (!layout.readings || layout.onlyHeightsDiffer) return;
  hear?.({ side, layout });
  throw new Refusal({ code: 'readingUnclear', readings: rivalsOf(side, layout.readings) });
}

/** What was taken for the id, the height or the code of one pair may be a coordinate of the other. */
function ownColumns(list: PointList, beside: PointList): Columns {
  const { columns: its = { id: null, first: 0, second: 0, height: null, code: null } } = list.layout;
  const free = (column: number | null): number | null =>
    pairOf(beside).includes(column ?? -1) ? null : column;
  const theirs = beside.layout.columns?.id ?? null;
  const id = free(its.id) ?? (pairOf(list).includes(theirs ?? -1) ? null : theirs);
  return { ...its, id, height: free(its.height), code: free(its.code) };
}

/** The list with its two readings, with a column as its heights and without. */
function inDoubt(list: PointList, columns: Columns, height: number): PointList {
  const cells = list.layout.rows?.find((row) => isNumber(row[height])) ?? [];
  const [first = NaN, second = NaN, z = NaN] = [columns.first, columns.second, height].map((column) =>
    likelyValue(cells[column] ?? ''),
  );
  const readings = [
    { options: { columns: { ...columns, height } }, line: 0, first, second, z },
    { options: { columns }, line: 0, first, second, z: null },
  ];
  return { ...list, layout: { ...list.layout, readings, onlyHeightsDiffer: true } };
}

/**
 * Where nothing tells them apart, the old grid comes first. `answers.unit` is that of the old grid, and
 * `answers.columns` are those of either pair.
 */
export async function openPairTable(
  file: InputFile,
  { columns: either, sourceColumns, mapColumns, unit, ...options }: ListAnswers,
  hints?: Hints,
  hear?: Hear,
): Promise<PairLists> {
  const isMap = hints?.isMap ?? isLarge;
  const open = (wanted: Side, more: ListReadOptions, taken?: ColumnPair): Promise<PointList> =>
    openList(
      file,
      { ...options, ...more },
      {
        wanted: wanted === 'map' ? (hints?.wanted ?? wanted) : wanted,
        isMap: wanted === 'map' ? isMap : () => false,
        taken,
      },
    );
  hear?.({ side: 'map' });
  const columns = mapColumns ?? either;
  const beside = columns
    ? undefined
    : sourceColumns && ([sourceColumns.first, sourceColumns.second] as const);
  const found = await open('map', { columns }, beside);
  const one =
    found.layout.foundBy === 'shape' && hints?.wanted === 'map'
      ? await openList(file, options, { wanted: 'map', isMap: isLarge, taken: beside })
      : found;
  if (!one.layout.columns) throw new Refusal({ code: 'noPairs' });
  checkPair(one, 'map', hear);
  const guessed = await (
    sourceColumns ? open('local', { columns: sourceColumns }) : open('local', {}, pairOf(one))
  ).catch((error: unknown) => {
    throw problemOf(error).code === 'noPoints' ? new Refusal({ code: 'noPairs' }) : error;
  });
  const matching = matchingColumns(guessed, one);
  const other = matching ? await open('local', { columns: matching }) : guessed;
  checkPair(other, 'source', hear);

  const isTold = (sourceColumns ?? mapColumns) !== undefined;
  const lead =
    mapSigns(one, isMap, !isTold) - mapSigns(other, isMap, !isTold) ||
    (isTold ? 1 : pairOf(one)[0] - pairOf(other)[0]);
  const [local, map] = lead > 0 ? [other, one] : [one, other];
  const sides = { source: ownColumns(local, map), map: ownColumns(map, local) };
  const heights = pairHeights((beside ? other : one).layout, sides);

  async function reopen(list: PointList, side: ControlSide): Promise<PointList> {
    const { separator, mark } = list.layout;
    const isChosen = (list === one ? columns : sourceColumns) !== undefined;
    const height = isChosen ? undefined : heights[side];
    const { code } = sides[side];
    const isCode = code !== null && (isChosen || isTitled(list, code));
    const own = {
      ...sides[side],
      ...(!isChosen && { height: height?.isSure ? height.column : null }),
      code: isCode ? code : null,
    };
    const more = { separator, mark, columns: own };
    const opened = await (side === 'map' ? open('map', more) : open('local', { ...more, unit }));
    return height && !height.isSure ? inDoubt(opened, own, height.column) : opened;
  }
  return { local: await reopen(local, 'source'), map: await reopen(map, 'map') };
}
