import { compassDegrees, RADIANS_PER_DEGREE } from './geodesy/angles';

/** Latitude and longitude in degrees, north and east positive. */
export interface GeoPoint {
  readonly latitude: number;
  readonly longitude: number;
}

/** Map coordinates in metres, without a UTM zone prefix. */
export interface MapPoint {
  readonly east: number;
  readonly north: number;
}

/** Local coordinates in metres. x is the east-like axis; y is 90° counter-clockwise from it. */
export interface LocalPoint {
  readonly x: number;
  readonly y: number;
}

export function mapDistance(from: MapPoint, to: MapPoint): number {
  return Math.hypot(to.east - from.east, to.north - from.north);
}

/** Degrees clockwise from grid north, from 0 to under 360. */
export function gridBearing(from: MapPoint, to: MapPoint): number {
  return compassDegrees(Math.atan2(to.east - from.east, to.north - from.north) / RADIANS_PER_DEGREE);
}
