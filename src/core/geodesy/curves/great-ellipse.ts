/** The section by the plane through both points and the centre (Deakin 2012). Undefined between antipodes. */
import type { GeoPoint } from '../../points';
import { combine, cross, size } from '../../vector';
import { sinCosDegrees } from '../angles';
import { azimuthOf, localAxes, toCartesian } from '../cartesian';
import type { Ellipsoid } from '../ellipsoid';
import { arcLength, type CurveKind } from './curve';
import { geodesic, geodesicArea } from './geodesic';
import { planeSection, sectionBetween } from './plane-section';

export const greatEllipse = {
  between: (ellipsoid, from, to) => sectionBetween(ellipsoid, from, to, toCartesian(ellipsoid, from)),

  direct(ellipsoid, from, azimuth, distance) {
    const { east, north } = localAxes(from);
    const { sin, cos } = sinCosDegrees(azimuth);
    const { pointAt, tangentAt } = planeSection(
      ellipsoid,
      from,
      cross(toCartesian(ellipsoid, from), combine(sin, east, cos, north)),
    );
    const { length, parameterAt } = arcLength((angle) => size(tangentAt(angle)), 2 * Math.PI);
    const angle = parameterAt(distance % length);
    const point = pointAt(angle);
    return { ...point, azimuth: azimuthOf(tangentAt(angle), point) };
  },
} satisfies CurveKind;

/** Metres. A great ellipse this short encloses under 0.1 m² with its geodesic. */
const SHORT_SIDE = 2000;

/**
 * Of a polygon with great-elliptic sides, in m². Each side is followed by short geodesics, twice over, and the two
 * areas are extrapolated (Richardson). Undefined if a side is.
 */
export function greatEllipticArea(ellipsoid: Ellipsoid, corners: readonly GeoPoint[]): number | undefined {
  const outline: GeoPoint[][] = [[], []];
  for (const [i, from] of corners.entries()) {
    const to = corners[(i + 1) % corners.length] ?? from;
    const { length } = geodesic.between(ellipsoid, from, to);
    const side = length > SHORT_SIDE ? greatEllipse.between(ellipsoid, from, to) : null;
    if (side === undefined) return undefined;
    const pieces = side ? 2 * Math.ceil(length / 100_000) : 0;
    for (const points of outline) points.push(from);
    for (let k = 1; side && k < pieces; k++) {
      const point = side.at((side.length * k) / pieces);
      for (const points of outline.slice(k % 2)) points.push(point);
    }
  }
  const [coarse = NaN, fine = NaN] = outline.map((points) => geodesicArea(ellipsoid, points));
  return fine + (fine - coarse) / 3;
}
