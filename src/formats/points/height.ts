/** Which column holds the height: by its title, or else by its place and its numbers. */
import type { Hints } from '../coordinates';
import { isNoHeight } from './cells';
import type { ColumnPair } from './list';
import type { Profile } from './profile';
import { columnOf, type Titles } from './titles';

/** Metres. A column this close to the site's height is hardly a code. */
const NEAR_SITE_HEIGHT = 25;

export interface HeightChoice {
  readonly column: number | null;
  readonly cost: number;
}

export interface HeightScene {
  readonly table: readonly Profile[];
  readonly titles: Titles;
  /** For each column of a header, whether it has a title, which then would say if it were the height's. */
  readonly titled: readonly boolean[];
  readonly pair: ColumnPair;
  readonly taken: readonly (number | null)[];
  readonly perMetre: number;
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
function titledHeight({ titles, pair: [, second], taken }: HeightScene): number | undefined {
  const free = titles.map((title, c) => (taken.includes(c) ? undefined : title));
  const best = free[columnOf(free, 'height') ?? -1];
  const equal = free.flatMap((title, c) =>
    best && title?.role === 'height' && title.strength === best.strength ? c : [],
  );
  return equal.find((c) => c > second) ?? equal[0];
}

/** The likeliest first. */
export function heightChoices(scene: HeightScene, { height, needsHeights }: Hints): HeightChoice[] {
  const named = titledHeight(scene);
  if (named !== undefined) return [{ column: named, cost: 0 }];

  const { table, titles, titled, pair, taken, perMetre } = scene;
  const [, second] = pair;
  const isNear = ({ middle }: Profile): boolean =>
    Math.abs(middle / perMetre - (height ?? NaN)) <= NEAR_SITE_HEIGHT;
  const free = table.flatMap((column, c) =>
    !pair.includes(c) &&
    !taken.includes(c) &&
    !titles[c] &&
    !titled[c] &&
    (titled.length === 0 || 2 * column.values.length > column.cells.length) &&
    mayBeHeights(column, perMetre)
      ? { column, c }
      : [],
  );
  const written = Math.max(...pair.map((c) => table[c]?.decimals ?? 0));
  const isMeasure = (column: Profile): boolean => column.decimals > 0 || written === 0;
  const hasNear = free.some(({ column }) => isNear(column) && isMeasure(column));

  const choices = free.map(({ column, c }) => {
    const passed = table.slice(second + 1, c).some(({ values }) => values.length > 0);
    const elsewhere = c < second || passed ? (isMeasure(column) ? 3 : 5) + (isNear(column) ? 0 : 2) : 0;
    return {
      column: c,
      cost:
        elsewhere +
        (isNear(column) ? 0 : codeCost(column, written > 0, perMetre)) +
        (hasNear && !isNear(column) ? 3.5 : 0),
    };
  });
  const none = { column: null, cost: needsHeights ? 9 : hasNear && choices.length > 1 ? 5 : 2.5 };
  const sorted = [...choices, none].sort((a, b) => a.cost - b.cost);
  return sorted.map(({ column, cost }) => ({ column, cost: cost - (sorted[0]?.cost ?? 0) }));
}
