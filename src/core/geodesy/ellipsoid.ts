import { RADIANS_PER_DEGREE } from './angles';

/** An oblate ellipsoid of revolution. Lengths in metres. */
export interface Ellipsoid {
  readonly name: string;
  readonly a: number;
  readonly b: number;
  readonly inverseFlattening: number;
  /** First eccentricity squared. */
  readonly e2: number;
  /** Third flattening, (a − b) / (a + b). */
  readonly n: number;
}

export function createEllipsoid(name: string, a: number, inverseFlattening: number): Ellipsoid {
  const f = 1 / inverseFlattening;
  return { name, a, b: a * (1 - f), inverseFlattening, e2: f * (2 - f), n: f / (2 - f) };
}

/** Names and constants as in the EPSG dataset; keys as PROJ's `+ellps`. */
export const ELLIPSOIDS = {
  GRS80: createEllipsoid('GRS 1980', 6378137, 298.257222101),
  WGS84: createEllipsoid('WGS 84', 6378137, 298.257223563),
  bessel: createEllipsoid('Bessel 1841', 6377397.155, 299.1528128),
  airy: createEllipsoid('Airy 1830', 6377563.396, 299.3249646),
  intl: createEllipsoid('International 1924', 6378388, 297),
  krass: createEllipsoid('Krassowsky 1940', 6378245, 298.3),
} as const;

export type EllipsoidId = keyof typeof ELLIPSOIDS;
export const ELLIPSOID_IDS = Object.keys(ELLIPSOIDS) as EllipsoidId[];

/** Radii of curvature in the meridian (M) and the prime vertical (N) at a latitude in degrees. */
export function radiiOfCurvature({ a, e2 }: Ellipsoid, latitude: number): { M: number; N: number } {
  const w2 = 1 - e2 * Math.sin(latitude * RADIANS_PER_DEGREE) ** 2;
  const N = a / Math.sqrt(w2);
  return { M: (N * (1 - e2)) / w2, N };
}

/** The Gaussian mean radius √(MN). */
export function meanRadius(ellipsoid: Ellipsoid, latitude: number): number {
  const { M, N } = radiiOfCurvature(ellipsoid, latitude);
  return Math.sqrt(M * N);
}

/** The radius of the circle as long as a meridian: Karney (2011), equation 14, to n⁶. */
export function rectifyingRadius({ a, n }: Ellipsoid): number {
  const n2 = n * n;
  return (a / (1 + n)) * (1 + n2 * (1 / 4 + n2 * (1 / 64 + n2 / 256)));
}

/** The distance from the axis at a latitude in degrees. */
export function parallelRadius(ellipsoid: Ellipsoid, latitude: number): number {
  return radiiOfCurvature(ellipsoid, latitude).N * Math.cos(latitude * RADIANS_PER_DEGREE);
}
