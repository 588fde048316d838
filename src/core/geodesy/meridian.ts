/** The distance from the equator along a meridian, and its inverse, by Krüger's series. The error is below 10 nm. */
import { transverseMercator } from '../projections/transverse-mercator';
import { rectifyingRadius, type Ellipsoid } from './ellipsoid';

export interface Meridian {
  /** From the equator to a pole. */
  readonly quadrant: number;
  readonly distanceAt: (latitude: number) => number;
  readonly latitudeAt: (distance: number) => number;
}

export function meridianOf(ellipsoid: Ellipsoid): Meridian {
  const { forward, inverse } = transverseMercator(ellipsoid, {
    originLatitude: 0,
    centralMeridian: 0,
    scaleFactor: 1,
    falseEasting: 0,
    falseNorthing: 0,
  });
  return {
    quadrant: (rectifyingRadius(ellipsoid) * Math.PI) / 2,
    distanceAt: (latitude) => forward({ latitude, longitude: 0 }).north,
    latitudeAt: (north) => inverse({ east: 0, north }).latitude,
  };
}
