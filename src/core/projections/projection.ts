import type { GeoPoint, MapPoint } from '../points';

export interface ProjectionFactors {
  /** Point scale: length on the map over length on the ellipsoid. */
  readonly scale: number;
  /** Meridian convergence in degrees: the angle from true north clockwise to grid north. */
  readonly convergence: number;
}

/** A conformal map projection. Each function throws a RangeError outside the region where it is accurate. */
export interface Projection {
  readonly forward: (point: GeoPoint) => MapPoint;
  readonly inverse: (point: MapPoint) => GeoPoint;
  readonly factorsAt: (point: GeoPoint) => ProjectionFactors;
}

/** Degrees and metres. */
export interface ProjectionOrigin {
  readonly originLatitude: number;
  readonly centralMeridian: number;
  readonly scaleFactor: number;
  readonly falseEasting: number;
  readonly falseNorthing: number;
}

/** The result of a projection, or undefined where the point is outside its region. */
export function withinRegion<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
