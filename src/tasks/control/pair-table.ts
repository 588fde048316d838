/** The two pairs of columns in a table of control points: by their titles, and by where their numbers lie. */
import type { LocalPoint } from '../../core/points';
import { mean } from '../../core/statistics';
import type { Hints } from '../../formats/coordinates';
import { likelyValue } from '../../formats/points/cells';
import type { ColumnPair, Columns, PointList, ListReadOptions, Side } from '../../formats/points/list';
import { openList } from '../../formats/points/open';
import { checkReading } from '../../formats/points/tally';
import { PER_METRE, UNITS } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { problemOf, Refusal } from '../../text/refusal';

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

/** What speaks for a pair being the map's. */
function mapSigns(list: PointList, isMap: Hints['isMap']): number {
  const { side, order } = list.layout;
  const lies = (test: Hints['isMap']): number =>
    Number(firstPoints(list, pairOf(list)).some(({ x, y }) => test(x, y)));
  return (
    8 * lies(isMap) + 4 * lies(isLarge) + (side === 'map' ? 2 : side === 'local' ? -2 : 0) + (order ? 1 : 0)
  );
}

/** Where nothing tells them apart, the old grid comes first. `options.unit` is that of the old grid. */
export async function openPairTable(
  file: InputFile,
  { columns, unit, ...options }: ListReadOptions,
  hints?: Hints,
): Promise<PairLists> {
  const isMap = hints?.isMap ?? isLarge;
  const open = (wanted: Side, more: ListReadOptions, other?: PointList): Promise<PointList> =>
    openList(
      file,
      { ...options, ...more },
      {
        wanted: wanted === 'map' ? (hints?.wanted ?? wanted) : wanted,
        isMap: wanted === 'map' && !other ? isMap : wanted === 'map' ? isLarge : () => false,
        taken: other && pairOf(other),
      },
    );
  const found = await open('map', { columns });
  const one =
    found.layout.foundBy === 'shape' && hints?.wanted === 'map'
      ? await openList(file, options, { wanted: 'map', isMap: isLarge })
      : found;
  if (!one.layout.columns) throw new Refusal({ code: 'noPairs' });
  checkReading(one, false);
  const guessed = await open('local', {}, one).catch((error: unknown) => {
    throw problemOf(error).code === 'noPoints' ? new Refusal({ code: 'noPairs' }) : error;
  });
  const matching = matchingColumns(guessed, one);
  const other = matching ? await open('local', { columns: matching }) : guessed;
  checkReading(other, false);

  const lead = mapSigns(one, isMap) - mapSigns(other, isMap) || pairOf(one)[0] - pairOf(other)[0];
  const [local, map] = lead > 0 ? [other, one] : [one, other];
  // What was taken for the height of one pair may be a coordinate of the other.
  const own = (list: PointList, beside: PointList): ListReadOptions => {
    const {
      columns: its = { id: null, first: 0, second: 0, height: null, code: null },
      separator,
      mark,
    } = list.layout;
    const free = (column: number | null): number | null =>
      pairOf(beside).includes(column ?? -1) ? null : column;
    const id =
      free(its.id) ??
      (pairOf(list).includes(beside.layout.columns?.id ?? -1) ? null : (beside.layout.columns?.id ?? null));
    return { separator, mark, columns: { ...its, id, height: free(its.height), code: free(its.code) } };
  };
  return {
    local: await open('local', { ...own(local, map), unit }),
    map: await open('map', own(map, local)),
  };
}
