import type { MapPoint } from '../../core/points';
import { NEAR_SITE } from '../../project/read/coordinates';
import { boxOf, type Geometry } from './geometry';

/** How far a file lies from the site, in metres; null if it is not apart. */
export function distanceFromSite({ hull }: Pick<Geometry, 'hull'>, { east, north }: MapPoint): number | null {
  if (hull.length === 0) return null;
  const { minX, minY, maxX, maxY } = boxOf(hull);
  const distance = Math.hypot(Math.max(0, minX - east, east - maxX), Math.max(0, minY - north, north - maxY));
  return distance > NEAR_SITE ? distance : null;
}
