/** What the heights of control points tell. The fit is plane, and no conversion changes a height. */
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import { extent, mean, median } from '../../core/statistics';
import type { Pair } from './pairs';

/** Metres: the old grid's heights less the map's. */
export interface HeightDifference {
  readonly median: number;
  readonly min: number;
  readonly max: number;
  readonly count: number;
}

type Heights = Pick<Pair, 'z' | 'sourceZ'>;

/** Lists write 0 or −9999 for a height that is not known. */
const isHeight = (z: number | null): z is number =>
  z !== null && z !== 0 && z >= SITE_LIMITS.minHeight && z <= SITE_LIMITS.maxHeight;

export function meanOfHeights(heights: readonly (number | null)[]): number | null {
  const known = heights.filter(isHeight);
  return known.length > 0 ? mean(known) : null;
}

/** Null unless some points have both. In an old grid, 0 among other heights is the building's zero. */
export function heightDifference(pairs: readonly Heights[]): HeightDifference | null {
  if (!pairs.some(({ sourceZ }) => isHeight(sourceZ))) return null;
  const differences = pairs.flatMap(({ z, sourceZ }) =>
    isHeight(z) && (sourceZ === 0 || isHeight(sourceZ)) ? sourceZ - z : [],
  );
  if (differences.length === 0) return null;
  return { median: median(differences), ...extent(differences), count: differences.length };
}
