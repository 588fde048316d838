/**
 * The line of constant course (Tseng, Earle and Guo). It is straight in longitude and isometric latitude. It
 * reaches a pole only as a meridian, and passes none.
 */
import { meanValue } from '../../numerics';
import type { GeoPoint } from '../../points';
import { compassDegrees, RADIANS_PER_DEGREE, sinCosDegrees, wrapDegrees } from '../angles';
import { parallelRadius, radiiOfCurvature, type Ellipsoid } from '../ellipsoid';
import { isometricLatitude } from '../latitudes';
import { meridianOf } from '../meridian';
import type { Arrival, CurveKind } from './curve';

const isPole = ({ latitude }: GeoPoint): boolean => Math.abs(latitude) === 90;

/** Meridian distance over isometric latitude. For a course near east both vanish, so their rates are averaged. */
function metresPerRadian(ellipsoid: Ellipsoid, from: number, to: number): number {
  if (Math.abs(to - from) > (90 - Math.max(Math.abs(from), Math.abs(to))) / 10) {
    const { distanceAt } = meridianOf(ellipsoid);
    return (
      (distanceAt(to) - distanceAt(from)) /
      (isometricLatitude(ellipsoid, to) - isometricLatitude(ellipsoid, from))
    );
  }
  const M = (latitude: number): number => radiiOfCurvature(ellipsoid, latitude).M;
  return (
    meanValue(M, from, to) /
    meanValue((latitude) => M(latitude) / parallelRadius(ellipsoid, latitude), from, to)
  );
}

function direct(
  ellipsoid: Ellipsoid,
  from: GeoPoint,
  azimuth: number,
  distance: number,
): Arrival | undefined {
  const { sin, cos } = sinCosDegrees(azimuth);
  const { quadrant, distanceAt, latitudeAt } = meridianOf(ellipsoid);
  const north = distanceAt(from.latitude) + distance * cos;
  if (Math.abs(north) > quadrant + (sin === 0 ? 1e-6 : -1e-6) || (isPole(from) && sin !== 0))
    return undefined;
  const latitude = cos === 0 ? from.latitude : latitudeAt(Math.max(-quadrant, Math.min(quadrant, north)));
  const turn = sin === 0 ? 0 : (distance * sin) / metresPerRadian(ellipsoid, from.latitude, latitude);
  return {
    latitude,
    longitude: wrapDegrees(from.longitude + turn / RADIANS_PER_DEGREE),
    azimuth: compassDegrees(azimuth),
  };
}

export const rhumbLine = {
  direct,

  between(ellipsoid, from, to) {
    const { distanceAt } = meridianOf(ellipsoid);
    const start = isPole(from) ? { ...from, longitude: to.longitude } : from;
    const turn = isPole(to) ? 0 : wrapDegrees(to.longitude - start.longitude) * RADIANS_PER_DEGREE;
    const north = distanceAt(to.latitude) - distanceAt(from.latitude);
    const east = turn === 0 ? 0 : turn * metresPerRadian(ellipsoid, from.latitude, to.latitude);
    const azimuth = compassDegrees(Math.atan2(east, north) / RADIANS_PER_DEGREE);
    return {
      length: Math.hypot(east, north),
      startAzimuth: azimuth,
      endAzimuth: azimuth,
      at: (distance) => direct(ellipsoid, start, azimuth, distance) ?? to,
    };
  },
} satisfies CurveKind;
