/** Which columns may hold the coordinates. Titles and lying at the site outrank the shape of the numbers. */
import type { Hints } from '../coordinates';
import { cellReadings } from './cells';
import type { ColumnPair, Columns, Evidence, Separator } from './list';
import type { Profile } from './profile';
import { MARGIN, shapeCost } from './shape';
import { columnOf, isAxis, titledPairs, type TitledPair, type Titles } from './titles';

const ROWS_TO_LOCATE = 8;
/** A reading by shape alone costs this more than one that titles or the site bear out. */
const UNPROVEN = 3;

export interface PairChoice {
  readonly pair: ColumnPair;
  readonly foundBy: Evidence;
  readonly cost: number;
  /** By how many places the titles have to move to stand over their columns. */
  readonly shift: number;
  readonly atSite: boolean;
  readonly further: readonly ColumnPair[];
}

export interface ColumnScene {
  readonly table: readonly Profile[];
  readonly titles: Titles;
  readonly separator: Separator | null;
  /** Between spaces: for each title, whether it is sure to be one, and no word of another. */
  readonly whole: readonly boolean[];
  readonly hints: Hints;
}

const overlap = (p: ColumnPair, q: ColumnPair): boolean => p.some((c) => q.includes(c));

/** Columns of numbers with nothing but empty columns or a unit between them. */
export function neighbours(table: readonly Profile[]): ColumnPair[] {
  const filled = table.flatMap(({ blank, cells }, c) =>
    blank || cells.every((cell) => /^[cm]?m$/i.test(cell)) ? [] : c,
  );
  return filled.flatMap((c, i) => {
    const next = filled[i + 1] ?? -1;
    const [a, b] = [table[c], table[next]];
    return a?.numeric && b?.numeric && a.angles === b.angles ? [[c, next] as const] : [];
  });
}

function liesAtSite({ table, hints }: ColumnScene, [first, second]: ColumnPair): boolean {
  const [a = [], b = []] = [table[first]?.cells, table[second]?.cells];
  const rows = a.flatMap((cell, r) => (cell !== '' && b[r] !== '' ? r : [])).slice(0, ROWS_TO_LOCATE);
  return rows.some((r) =>
    cellReadings(a[r]).some((u) => cellReadings(b[r]).some((v) => hints.isMap(u.value, v.value))),
  );
}

/** Large numbers pair up across other columns too, unless that may be their own decimals behind a comma. */
function sitePairs(scene: ColumnScene): ColumnPair[] {
  const { table, separator } = scene;
  const large = table.flatMap(({ middle, decimals }, c) =>
    Math.abs(middle) > 1e5 && (decimals > 0 || separator !== ',') ? c : [],
  );
  const near = neighbours(table);
  const apart = large
    .slice(1)
    .map((c, i) => [large[i] ?? 0, c] as const)
    .filter(([a]) => !near.some(([c, d]) => c === a && large.includes(d)));
  return [...near, ...apart].filter((pair) => liesAtSite(scene, pair));
}

/** "Länge" and "Breite" are also those of a footing. */
export function holdsDegrees(table: readonly Profile[], pair: ColumnPair, decimals: number): boolean {
  return pair.every((c) => {
    const column = table[c];
    return (
      column?.angles === true ||
      (column !== undefined && column.decimals >= decimals && Math.abs(column.middle) <= 180)
    );
  });
}

/** The pair of the wanted kind: where it lies counts most, then what its titles say. */
function bestTitled(scene: ColumnScene, pairs: readonly TitledPair[]): TitledPair | undefined {
  const { wanted } = scene.hints;
  const rank = ({ pair, kind, clear, side }: TitledPair): number =>
    (kind === 'geographic' && wanted !== 'geographic' ? 32 : 0) +
    (pair.every((c) => scene.table[c]?.numeric) ? 0 : 16) +
    (liesAtSite(scene, pair) === (wanted === 'local') ? 8 : 0) +
    (clear ? 0 : 4) +
    (side === undefined ? 1 : side === wanted ? 0 : 2) +
    (kind === wanted ? 0 : 0.5);
  return pairs.toSorted((p, q) => rank(p) - rank(q))[0];
}

/** Between spaces, titles stand over their columns only if there is one for each, up to the last number. */
function isInStep({ table, titles }: ColumnScene, [first, second]: ColumnPair): boolean {
  const height = columnOf(titles, 'height');
  return (
    table.findLastIndex(({ numeric, decimals }) => numeric && decimals > 0) < titles.length &&
    [first, second].every((c) => table[c]?.numeric) &&
    (height === undefined || (table[height]?.values.length ?? 0) > 0 || table[height]?.blank !== false)
  );
}

/** Other pairs in the system of the chosen one, each put in its axis order. */
function furtherPairs(
  scene: ColumnScene,
  own: ColumnPair,
  atSite: readonly ColumnPair[],
  titled: readonly TitledPair[],
): ColumnPair[] {
  const { table, titles } = scene;
  if (atSite.some((pair) => overlap(pair, own)) || liesAtSite(scene, own)) {
    const gap = (a: number, b: number): number => Math.abs((table[a]?.middle ?? 0) - (table[b]?.middle ?? 0));
    const sparse = table
      .slice(1)
      .map((_, c) => [c, c + 1] as const)
      .filter((pair) => pair.every((c) => Math.abs(table[c]?.middle ?? 0) > 1e5));
    const found: ColumnPair[] = [];
    for (const pair of [...titled.map(({ pair }) => pair), ...sparse, ...atSite])
      if (![own, ...found].some((other) => overlap(pair, other)) && liesAtSite(scene, pair)) found.push(pair);
    return found.map(([a, b]) =>
      gap(b, own[1]) <= gap(a, own[1]) && gap(a, own[0]) <= gap(b, own[0])
        ? [a, b]
        : gap(a, own[1]) < gap(b, own[1])
          ? [b, a]
          : [a, b],
    );
  }
  const model = titled.find(({ pair }) => pair[0] === own[0]);
  return titled
    .filter((other) => other !== model && other.kind === model?.kind && other.side === model.side)
    .filter(({ pair }) => pair.every((c) => table[c]?.values.length) && !liesAtSite(scene, pair))
    .map(({ pair: [a, b] }) => (titles[a]?.role === titles[own[0]]?.role ? [a, b] : [b, a]));
}

/** A column whose title names something else is no coordinate. */
const titleCost = (titles: Titles, pair: ColumnPair): number =>
  pair.some((c) => titles[c] && !isAxis(titles[c])) ? 8 : 0;

/** Numbers that keep close to the site's height are seldom a coordinate. */
const looksLikeHeights = (column: Profile | undefined, { height = 0 }: Hints): boolean =>
  height > 50 && column !== undefined && column.values.every((value) => Math.abs(value - height) < 10);

export function pairChoices(scene: ColumnScene, chosen?: Columns): PairChoice[] {
  const { table, titles, separator, hints } = scene;
  const atSite = sitePairs(scene);
  const titled = titledPairs(titles).filter(
    ({ kind, pair }) =>
      kind !== 'geographic' || hints.wanted === 'geographic' || holdsDegrees(table, pair, 4),
  );
  const named = bestTitled(scene, titled)?.pair;
  const choice = (pair: ColumnPair, foundBy: Evidence, cost: number, shift = 0): PairChoice => ({
    pair,
    foundBy,
    cost,
    shift,
    atSite: liesAtSite(scene, pair),
    further: furtherPairs(scene, pair, atSite, shift === 0 ? titled : []),
  });
  if (chosen) return [choice([chosen.first, chosen.second], 'choice', 0)];

  const spaced = separator === ' ';
  const inStep = named !== undefined && (!spaced || isInStep(scene, named));
  const overruled =
    inStep &&
    atSite.length > 0 &&
    !liesAtSite(scene, named) &&
    (hints.wanted !== 'local' || atSite.some((pair) => overlap(pair, named)));
  const known = !spaced || scene.whole.slice(0, named?.[1]).every(Boolean);
  // A header that lacks the title of the ids leaves each title one column too early.
  const short =
    titles.length < table.findLastIndex(({ numeric }) => numeric) + 1 &&
    named?.[0] === 0 &&
    shapeCost(table, [1, 2]) + MARGIN < shapeCost(table, named);
  if (inStep && known && !overruled && !short) return [choice(named, 'titles', 0)];

  // Titles that may be out of step follow the pair that is found.
  const shiftTo = ([first]: ColumnPair): number =>
    named && (spaced || short || !overruled || overlap(named, [first, first + 1])) ? first - named[0] : 0;
  const costOf = (pair: ColumnPair): number =>
    shapeCost(table, pair) +
    (named ? 0 : titleCost(titles, pair)) +
    (inStep && !short && titles.length === table.length && pair[0] !== named[0] ? 4 : 0);
  const ranked = (atSite.length > 0 ? atSite : neighbours(table))
    .map((pair) => ({ pair, cost: costOf(pair) }))
    .sort((p, q) => p.cost - q.cost);
  const [best] = ranked;
  if (!best) return [];
  // Where the likeliest pair ends in what looks like heights, the pair before it is a rival.
  const isRival = ({ pair }: typeof best): boolean =>
    pair[1] === best.pair[0] && looksLikeHeights(table[best.pair[1]], hints);
  if (atSite.length === 0)
    return ranked
      .map((other) => (isRival(other) ? { ...other, cost: Math.max(best.cost, other.cost - MARGIN) } : other))
      .slice(0, 3)
      .map(({ pair, cost }) =>
        choice(pair, 'shape', UNPROVEN + cost - best.cost + best.cost / 4, shiftTo(pair)),
      );
  // Pairs at the site that share no column are no rivals: the others are further pairs.
  return ranked
    .filter(({ pair }) => overlap(pair, best.pair))
    .map(({ pair, cost }) => choice(pair, 'site', cost - best.cost, shiftTo(pair)));
}
