/** Where a polygon lies: the order of its coordinates, and whether that is at the site. */
import { geodesic } from '../../core/geodesy/curves/geodesic';
import { ELLIPSOIDS } from '../../core/geodesy/ellipsoid';
import type { Station } from '../../core/planning/line';
import type { GeoPoint } from '../../core/points';
import type { AxisOrder, CoordinateKind } from '../../formats/coordinates';
import type { Remark } from '../../formats/remarks';
import { isInArea } from '../../project/design-area';
import { NEAR_SITE } from '../../project/read/coordinates';
import { Refusal } from '../../text/refusal';
import { inUseOf, nearPlace } from '../data/degrees';
import {
  localFrame,
  mapFrame,
  nearestReading,
  SAME_REGION,
  type Frame,
  type FrameEvidence,
} from '../data/frame';
import { ownAnchor } from '../data/own-anchor';
import type { Locator } from './stations';

/** Latitude comes first, unless the user, the titles or the site say otherwise. A polygon may lie anywhere on earth. */
function degreesFrame({ site, system }: Locator, { first, second, told, axes }: FrameEvidence): Frame {
  const expected = axes ?? told ?? 'ne';
  const other = expected === 'ne' ? 'en' : 'ne';
  const placeIn = (order: AxisOrder): GeoPoint =>
    order === 'ne' ? { latitude: first, longitude: second } : { latitude: second, longitude: first };
  const isThere = site ? nearPlace({ east: site.longitude, north: site.latitude }) : inUseOf(system);
  const frame = { order: expected, prefix: 0, remarks: [] };
  if (axes || isThere(placeIn(expected)) || !isThere(placeIn(other))) return frame;
  const longitudeFirst = other === 'en';
  return site
    ? { ...frame, order: other, remarks: [{ code: 'degreesTurned', longitudeFirst }] }
    : { ...frame, remarks: [{ code: 'degreesPerhapsTurned', longitudeFirst, ...placeIn(expected) }] };
}

export function cornerFrame(kind: CoordinateKind, locator: Locator, evidence: FrameEvidence): Frame {
  if (kind === 'local') return { ...localFrame(evidence), remarks: [] };
  if (kind === 'geographic') return degreesFrame(locator, evidence);
  const { site, system } = locator;
  const { first, second, told, axes } = evidence;
  const anchor =
    site && nearestReading({ ...site, system }, first, second).distance <= SAME_REGION
      ? { ...site, system }
      : ownAnchor(system, first, second, axes ?? told);
  if (anchor.system.id !== system.id) throw new Refusal({ code: 'otherSystem', system: anchor.system.id });
  return mapFrame(anchor, evidence);
}

/** A polygon that is larger than its distance from the site may well enclose it. */
export function farFromSite(corners: readonly Station[], { site, system, designArea }: Locator): Remark[] {
  const [first] = corners;
  if (!site || !first || (designArea && corners.some(({ map }) => map && isInArea(designArea, map))))
    return [];
  const stride = Math.ceil(corners.length / 100);
  const few = corners.filter((_, i) => i % stride === 0);
  const distancesFrom = (from: GeoPoint): number[] =>
    few.map((corner) => geodesic.between(ELLIPSOIDS[system.datum.ellipsoid], from, corner).length);
  const distance = Math.min(...distancesFrom(site));
  if (distance <= Math.max(NEAR_SITE, ...distancesFrom(first))) return [];
  return [{ code: 'polygonFar', distance, latitude: first.latitude, longitude: first.longitude }];
}
