/** Earth-centred coordinates in metres. */
import type { GeoPoint } from '../points';
import { dot, type Vector } from '../vector';
import { compassDegrees, RADIANS_PER_DEGREE, sinCosDegrees } from './angles';
import { radiiOfCurvature, type Ellipsoid } from './ellipsoid';

export function localAxes({ latitude, longitude }: GeoPoint): Record<'east' | 'north' | 'up', Vector> {
  const [phi, lambda] = [sinCosDegrees(latitude), sinCosDegrees(longitude)];
  return {
    east: { x: -lambda.sin, y: lambda.cos, z: 0 },
    north: { x: -phi.sin * lambda.cos, y: -phi.sin * lambda.sin, z: phi.cos },
    up: { x: phi.cos * lambda.cos, y: phi.cos * lambda.sin, z: phi.sin },
  };
}

export function toCartesian(ellipsoid: Ellipsoid, point: GeoPoint, height = 0): Vector {
  const { N } = radiiOfCurvature(ellipsoid, point.latitude);
  const { x, y, z } = localAxes(point).up;
  return { x: (N + height) * x, y: (N + height) * y, z: (N * (1 - ellipsoid.e2) + height) * z };
}

/** The foot of the normal through a point that is at least 100 km from the centre. */
export function footOf({ a, e2 }: Ellipsoid, { x, y, z }: Vector): GeoPoint {
  const p = Math.hypot(x, y);
  let phi = Math.atan2(z, p * (1 - e2));
  for (let i = 0, step = 1; i < 60 && Math.abs(step) > 1e-15; i++) {
    const sin = Math.sin(phi);
    step = Math.atan2(z + (e2 * a * sin) / Math.sqrt(1 - e2 * sin * sin), p) - phi;
    phi += step;
  }
  return { latitude: phi / RADIANS_PER_DEGREE, longitude: Math.atan2(y, x) / RADIANS_PER_DEGREE };
}

/** Degrees from north, from 0 to under 360. At a pole, north is that of the point's own meridian. */
export function azimuthOf(direction: Vector, at: GeoPoint): number {
  const { east, north } = localAxes(at);
  return compassDegrees(Math.atan2(dot(direction, east), dot(direction, north)) / RADIANS_PER_DEGREE);
}
