/** The shortest line, by Karney's GeographicLib: good to 15 nm anywhere. */
import library from 'geographiclib-geodesic';
import type { GeoPoint } from '../../points';
import { compassDegrees } from '../angles';
import type { Ellipsoid } from '../ellipsoid';
import type { Arrival, Curve } from './curve';

type Solver = InstanceType<typeof library.Geodesic.Geodesic>;
const solvers = new WeakMap<Ellipsoid, Solver>();

function solverOf(ellipsoid: Ellipsoid): Solver {
  const solver =
    solvers.get(ellipsoid) ?? new library.Geodesic.Geodesic(ellipsoid.a, 1 / ellipsoid.inverseFlattening);
  solvers.set(ellipsoid, solver);
  return solver;
}

function direct(
  ellipsoid: Ellipsoid,
  { latitude, longitude }: GeoPoint,
  azimuth: number,
  distance: number,
): Arrival {
  const {
    lat2 = NaN,
    lon2 = NaN,
    azi2 = NaN,
  } = solverOf(ellipsoid).Direct(latitude, longitude, azimuth, distance);
  return { latitude: lat2, longitude: lon2, azimuth: compassDegrees(azi2) };
}

/** `unique` is false between points so nearly antipodal that another line is as short. */
function between(ellipsoid: Ellipsoid, from: GeoPoint, to: GeoPoint): Curve & { unique: boolean } {
  const {
    s12 = NaN,
    azi1 = NaN,
    azi2 = NaN,
  } = solverOf(ellipsoid).Inverse(from.latitude, from.longitude, to.latitude, to.longitude);
  const opposite = from.latitude === -to.latitude && s12 > 3 * ellipsoid.a;
  return {
    length: s12,
    startAzimuth: compassDegrees(azi1),
    endAzimuth: compassDegrees(azi2),
    unique: !opposite || (Math.abs(azi1 - azi2) < 1e-9 && Math.abs(from.latitude) < 90),
    at: (distance) => direct(ellipsoid, from, azi1, distance),
  };
}

export const geodesic = { between, direct };

/** Of a polygon with geodesic sides, in m²: positive if it runs counter-clockwise. */
export function geodesicArea(ellipsoid: Ellipsoid, corners: readonly GeoPoint[]): number {
  const polygon = solverOf(ellipsoid).Polygon();
  for (const { latitude, longitude } of corners) polygon.AddPoint(latitude, longitude);
  return polygon.Compute(false, true).area ?? NaN;
}
