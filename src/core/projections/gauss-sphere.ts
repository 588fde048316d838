/**
 * Gauss's conformal sphere, which fits the ellipsoid best at one latitude. A point on it is given by its
 * isometric latitude q; differences of longitude are `ratio` times those on the ellipsoid.
 * It is the first step of the EPSG methods 9809 and 9815.
 */
import { RADIANS_PER_DEGREE, wrapDegrees } from '../geodesy/angles';
import { meanRadius, parallelRadius, type Ellipsoid } from '../geodesy/ellipsoid';
import { isometricLatitude, latitudeOfIsometric } from '../geodesy/latitudes';
import type { GeoPoint } from '../points';
import { checkReach, type ProjectionOrigin } from './projection';

export interface SpherePoint {
  readonly q: number;
  /** Radians east of the origin. */
  readonly lambda: number;
}

export interface GaussSphere {
  /** With the scale factor in it. */
  readonly radius: number;
  /** Sine and cosine of the origin's latitude on the sphere. */
  readonly sin0: number;
  readonly cos0: number;
  readonly toSphere: (point: GeoPoint) => SpherePoint;
  readonly fromSphere: (point: SpherePoint) => GeoPoint;
  readonly scaleAt: (latitude: number, q: number) => number;
}

export function gaussSphere(ellipsoid: Ellipsoid, origin: ProjectionOrigin): GaussSphere {
  const { originLatitude, centralMeridian, scaleFactor } = origin;
  const phi = originLatitude * RADIANS_PER_DEGREE;
  const ratio = Math.sqrt(1 + (ellipsoid.e2 * Math.cos(phi) ** 4) / (1 - ellipsoid.e2));
  const sin0 = Math.sin(phi) / ratio;
  const shift = Math.atanh(sin0) - ratio * isometricLatitude(ellipsoid, originLatitude);
  const radius = scaleFactor * meanRadius(ellipsoid, originLatitude);
  return {
    radius,
    sin0,
    cos0: Math.sqrt(1 - sin0 * sin0),
    toSphere(point) {
      checkReach(origin, point);
      return {
        q: ratio * isometricLatitude(ellipsoid, point.latitude) + shift,
        lambda: ratio * wrapDegrees(point.longitude - centralMeridian) * RADIANS_PER_DEGREE,
      };
    },
    fromSphere: ({ q, lambda }) =>
      checkReach(origin, {
        latitude: latitudeOfIsometric(ellipsoid, (q - shift) / ratio),
        longitude: wrapDegrees(centralMeridian + lambda / ratio / RADIANS_PER_DEGREE),
      }),
    scaleAt: (latitude, q) => (radius * ratio) / (Math.cosh(q) * parallelRadius(ellipsoid, latitude)),
  };
}
