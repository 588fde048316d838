/**
 * Latitude and longitude with a column each for degrees, minutes and perhaps seconds. Any two of those columns would
 * pass for local metres.
 */
import { extent, median } from '../../core/statistics';
import { Refusal } from '../../text/refusal';
import type { Hints } from '../coordinates';
import { likelyValue } from './cells';
import type { PairChoice } from './columns';
import type { Profile } from './profile';

/** A hemisphere or the sign of a unit, in a column of its own or at a number. */
const SIGNS = /^[NSEOW] ?|[°º'"′″]{0,2} ?[NSEOW]?$/g;

interface Part {
  readonly column: number;
  /** None unless most of its cells are numbers. */
  readonly values: readonly number[];
}

function partsOf(profiles: readonly Profile[]): Part[] {
  return profiles.flatMap(({ cells }, column) => {
    const filled = cells.map((cell) => cell.trim().replace(SIGNS, '')).filter((cell) => cell !== '');
    const values = filled.map(likelyValue).filter((value) => !Number.isNaN(value));
    return filled.length === 0 ? [] : { column, values: 2 * values.length >= cells.length ? values : [] };
  });
}

const isWhole = ({ values }: Part): boolean => values.every(Number.isInteger);

/** The angle of a usual row, if the columns are the parts of one. A site lies within two whole degrees. */
function angleOf(parts: readonly Part[]): number | undefined {
  const [degrees = [], ...smaller] = parts.map(({ values }) => values);
  const { min, max } = extent(degrees);
  const fits =
    parts.every(({ values }) => values.length > 0) &&
    parts.slice(0, -1).every(isWhole) &&
    max - min <= 2 &&
    Math.abs(max) <= 180 &&
    smaller.flat().every((value) => value >= 0 && value <= 60);
  if (!fits) return undefined;
  const rest = smaller.reduce((sum, values, i) => sum + median(values) / 60 ** (i + 1), 0);
  return median(degrees) + (max < 0 ? -rest : rest);
}

/** Unless titles or the site show coordinates beside them. Without a choice, no pair of columns was found at all. */
export function refuseSplitAngles(profiles: readonly Profile[], hints: Hints, choice?: PairChoice): void {
  const parts = partsOf(profiles);
  const isAtSite = hints.wanted === 'geographic' ? hints.isMap : hints.isDegrees;
  for (const width of [3, 2]) {
    for (let i = 0; i + 2 * width <= parts.length; i++) {
      const both = parts.slice(i, i + 2 * width);
      const [a, b] = [angleOf(both.slice(0, width)), angleOf(both.slice(width))];
      if (a === undefined || b === undefined) continue;
      // Four columns fit by chance more often than six, so they must also lead to the site.
      const hasFractions = width === 3 && both.filter((part) => !isWhole(part)).length === 2;
      const isTaken =
        !choice || choice.foundBy === 'shape' || both.some(({ column }) => choice.pair.includes(column));
      if (isTaken && (hasFractions || isAtSite?.(a, b) === true))
        throw new Refusal({
          code: 'splitAngles',
          from: (both[0]?.column ?? 0) + 1,
          to: (both.at(-1)?.column ?? 0) + 1,
        });
    }
  }
}
