/** Where a grid holds although that is far from the centroid. */
import { ppmAt, sampler } from '../../core/planning/distortion';
import { similarityOf } from '../../core/planning/grid-definition';
import { createGrid } from '../../core/planning/local-grid';
import { mapDistance, type MapPoint } from '../../core/points';
import { withinRegion } from '../../core/projections/projection';
import { isInArea } from '../../project/design-area';
import { AREA_DEFAULTS } from '../area/defaults';
import type { ConversionContext } from './context';
import { SAME_REGION } from './frame';

/** Metres. Points in one square of this size are judged alike, so that a million of them cost no time. */
const SQUARE = 250;

/**
 * A test for points in the site's map system. A grid holds in the area that it was designed for. Of a projection whose
 * area is not known, as from a stamp, the distortion is measured against that at the centroid, at the same height.
 */
export function holdsFarOut({
  site,
  definition,
  designArea,
}: Pick<ConversionContext, 'site' | 'definition' | 'designArea'>): (point: MapPoint) => boolean {
  if (!designArea && similarityOf(definition)) return () => false;
  const [grid, sample] = [createGrid(definition), sampler(site.system)];
  const ppm = (point: MapPoint): number =>
    withinRegion(() => ppmAt(grid, sample({ ...point, height: site.height }, 0))) ?? NaN;
  const holds = (point: MapPoint): boolean =>
    designArea
      ? isInArea(designArea, point)
      : mapDistance(site, point) <= SAME_REGION && Math.abs(ppm(point) - ppm(site)) <= AREA_DEFAULTS.limitPpm;
  const known = new Map<number, boolean>();
  return (point) => {
    const key = Math.round(point.east / SQUARE) * 1e6 + Math.round(point.north / SQUARE);
    const answer = known.get(key) ?? holds(point);
    if (known.size < 1e6) known.set(key, answer);
    return answer;
  };
}
