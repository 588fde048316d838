/** The heights of an area or a polygon, where the list has none or writes 0 for them. */
import { METRES_PER_PPM, SUSPECT_SCALE_PPM } from '../../core/planning/scale-limits';
import type { ListPoint } from '../../formats/points/list';
import type { Remark } from '../../formats/remarks';
import type { ListAnswers } from './answers';

export interface ListUseRemarks {
  /** `height` is the site's, if there is one. */
  zeroHeights: { count: number; line: number; height: number | null };
}

declare module '../../formats/remarks' {
  interface RemarkFacts extends ListUseRemarks {}
}

/** Metres. On a site this near sea level, a height of 0 may be true, and costs little if it is not. */
const COASTAL = (SUSPECT_SCALE_PPM * METRES_PER_PPM) / 3;

/** Plans and lists in two dimensions write 0 for a height that is not known. */
export function checkZeroHeights<Point extends ListPoint>(
  points: readonly Point[],
  siteHeight: number | null,
  { zeroIsMissing }: ListAnswers,
): { points: readonly Point[]; remarks: Remark[] } {
  if (zeroIsMissing)
    return {
      points: points.map((point) => (point.z === 0 ? { ...point, z: null, height: '' } : point)),
      remarks: [],
    };
  const zeros = points.filter(({ z }) => z === 0);
  const isSuspect =
    siteHeight === null
      ? points.every(({ z }) => !z || Math.abs(z) > COASTAL)
      : Math.abs(siteHeight) > COASTAL;
  return {
    points,
    remarks:
      zeros[0] && isSuspect
        ? [{ code: 'zeroHeights', count: zeros.length, line: zeros[0].line, height: siteHeight }]
        : [],
  };
}
