/** Which column holds the height: by its title, or else by its place and its numbers. */
import type { Hints } from '../coordinates';
import { isNoHeight } from './cells';
import type { ColumnPair } from './list';
import { measureOf } from './measures';
import type { Profile } from './profile';
import { MARGIN } from './shape';
import { columnOf, isDerived, namesHeight, type Titles } from './titles';

/** Metres. A column this close to the site's height is hardly a code. */
const NEAR_SITE_HEIGHT = 25;
/** The cost of a list without heights. */
const NONE = MARGIN + 0.5;

export interface HeightChoice {
  readonly column: number | null;
  readonly cost: number;
}

export interface HeightScene {
  readonly table: readonly Profile[];
  readonly titles: Titles;
  /** Blank without a header that names the coordinates. */
  readonly titleTexts: readonly string[];
  readonly pair: ColumnPair;
  readonly taken: readonly (number | null)[];
  /** By column. */
  readonly perMetre: (column: number) => number;
}

function mayBeHeights({ values, cells, decimals, angles, zeroPadded }: Profile, perMetre: number): boolean {
  const stated = cells.filter((cell) => !isNoHeight(cell));
  const inRange = values.filter((value) => value >= -500 * perMetre && value <= 9000 * perMetre).length;
  // Between spaces a code moves up where the height is missing, so decimals in a few rows are enough.
  return !angles && !zeroPadded && inRange > 0 && (decimals > 0 ? 4 : 2) * inRange >= stated.length;
}

/** Whole numbers are rather a code if the coordinates have decimals, or if a few values far apart repeat. */
function codeCost(
  { decimals, values, spread, distinct }: Profile,
  finerCoordinates: boolean,
  perMetre: number,
): number {
  if (decimals > 0 || values.every((value) => value === 0)) return 0;
  const wide = spread > 2 * NEAR_SITE_HEIGHT * perMetre;
  return wide && !distinct
    ? finerCoordinates
      ? 5
      : 2.5
    : finerCoordinates || (wide && values.length < 3)
      ? 2.5
      : 0;
}

/** Of equal titles, the one behind the coordinates. */
export function titledHeight({
  titles,
  pair: [, second],
  taken,
}: Pick<HeightScene, 'titles' | 'pair' | 'taken'>): number | undefined {
  const free = titles.map((title, c) => (taken.includes(c) ? undefined : title));
  const best = free[columnOf(free, 'height') ?? -1];
  const equal = free.flatMap((title, c) =>
    best && title?.role === 'height' && title.strength === best.strength ? c : [],
  );
  return equal.find((c) => c > second) ?? equal[0];
}

/** Whether a title leaves open what its column holds. A stray letter, as in "O.K.", tells nothing. */
export function isUnknown(titles: Titles, text: string, column: number): boolean {
  const title = titles[column];
  return (
    /\p{L}/u.test(text) && !measureOf(text) && (!title || (title.strength < 2 && title.role !== 'other'))
  );
}

/**
 * A column of unknown title is the height if it follows the coordinates, has decimals and lies at the site's height.
 * Any other whose numbers could be heights costs as much as having none, so that it is asked about.
 */
function titledChoices(
  scene: HeightScene,
  isNear: (column: number) => boolean,
  siteHeight = 0,
): HeightChoice[] {
  const { table, titles, titleTexts, pair, taken, perMetre } = scene;
  const written = Math.max(...pair.map((c) => table[c]?.decimals ?? 0));
  return table.flatMap((column, c) => {
    const text = titleTexts[c] ?? '';
    if (pair.includes(c) || taken.includes(c) || !mayBeHeights(column, perMetre(c))) return [];
    // "Zielhöhe" is that of a prism or a design level, which only a site well above the sea tells apart.
    if (!isUnknown(titles, text, c))
      return namesHeight(text) && !isDerived(text) && isNear(c) && siteHeight > 3 * NEAR_SITE_HEIGHT
        ? { column: c, cost: NONE }
        : [];
    if (!isNear(c)) return codeCost(column, written > 0, perMetre(c)) > NONE ? [] : { column: c, cost: NONE };
    const isSure = (column.decimals > 0 || written === 0) && Math.abs(siteHeight) > NEAR_SITE_HEIGHT;
    return { column: c, cost: !isSure ? NONE : c === Math.max(...pair) + 1 ? 0 : 1 };
  });
}

/** The likeliest first. */
export function heightChoices(scene: HeightScene, { height, needsHeights }: Hints): HeightChoice[] {
  const named = titledHeight(scene);
  if (named !== undefined) return [{ column: named, cost: 0 }];

  const { table, titles, titleTexts, pair, taken, perMetre } = scene;
  const [, second] = pair;
  const isNear = (c: number): boolean =>
    Math.abs((table[c]?.middle ?? NaN) / perMetre(c) - (height ?? NaN)) <= NEAR_SITE_HEIGHT;
  const free = table.flatMap((column, c) =>
    !pair.includes(c) &&
    !taken.includes(c) &&
    !titles[c] &&
    !/\p{L}/u.test(titleTexts[c] ?? '') &&
    (titleTexts.length === 0 || 2 * column.values.length > column.cells.length) &&
    mayBeHeights(column, perMetre(c))
      ? { column, c }
      : [],
  );
  const written = Math.max(...pair.map((c) => table[c]?.decimals ?? 0));
  const isMeasure = (column: Profile): boolean => column.decimals > 0 || written === 0;
  const hasNear = free.some(({ column, c }) => isNear(c) && isMeasure(column));

  const choices = free.map(({ column, c }) => {
    const passed = table.slice(second + 1, c).some(({ values }) => values.length > 0);
    const elsewhere = c < second || passed ? (isMeasure(column) ? 3 : 5) + (isNear(c) ? 0 : 2) : 0;
    return {
      column: c,
      cost:
        elsewhere +
        (isNear(c) ? 0 : codeCost(column, written > 0, perMetre(c))) +
        (hasNear && !isNear(c) ? 3.5 : 0),
    };
  });
  const none = { column: null, cost: needsHeights ? 9 : hasNear && choices.length > 1 ? 5 : NONE };
  const sorted = [...choices, ...titledChoices(scene, isNear, height), none].sort((a, b) => a.cost - b.cost);
  return sorted.map(({ column, cost }) => ({ column, cost: cost - (sorted[0]?.cost ?? 0) }));
}
