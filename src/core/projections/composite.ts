/**
 * The composite projection of Yildirim and Kadi (2021): a weighted mean of a transverse Mercator and a Lambert
 * conic with one origin. A mean of conformal maps is conformal. The inverse is Newton's, to 10 nm.
 */
import { RADIANS_PER_DEGREE, sinCosDegrees, wrapDegrees } from '../geodesy/angles';
import { parallelRadius, radiiOfCurvature, type Ellipsoid } from '../geodesy/ellipsoid';
import type { GeoPoint, MapPoint } from '../points';
import { lambertConic } from './lambert';
import type { Projection, ProjectionFactors, ProjectionOrigin } from './projection';
import { transverseMercator } from './transverse-mercator';

const MAX_STEPS = 12;

/** `weight` is the share of the transverse Mercator. */
export function composite(
  ellipsoid: Ellipsoid,
  origin: ProjectionOrigin,
  weight: number,
  parallels?: readonly [number, number],
): Projection {
  const cylinder = transverseMercator(ellipsoid, origin);
  const cone = lambertConic(ellipsoid, origin, parallels);
  const mix = (a: number, b: number): number => b + weight * (a - b);

  function forward(point: GeoPoint): MapPoint {
    const [a, b] = [cylinder.forward(point), cone.forward(point)];
    return { east: mix(a.east, b.east), north: mix(a.north, b.north) };
  }

  function factorsAt(point: GeoPoint): ProjectionFactors {
    const [a, b] = [cylinder.factorsAt(point), cone.factorsAt(point)];
    const { sin, cos } = sinCosDegrees(a.convergence - b.convergence);
    const [along, across] = [mix(a.scale * cos, b.scale), weight * a.scale * sin];
    return {
      scale: Math.sqrt(along * along + across * across),
      convergence: b.convergence + Math.atan2(across, along) / RADIANS_PER_DEGREE,
    };
  }

  function inverse(target: MapPoint): GeoPoint {
    let point = (weight > 0.5 ? cylinder : cone).inverse(target);
    for (let i = 0; i < MAX_STEPS; i++) {
      const { east, north } = forward(point);
      const { scale, convergence } = factorsAt(point);
      const { sin, cos } = sinCosDegrees(convergence);
      const [x, y] = [
        (target.east - east) / scale / RADIANS_PER_DEGREE,
        (target.north - north) / scale / RADIANS_PER_DEGREE,
      ];
      point = {
        latitude: point.latitude + (y * cos - x * sin) / radiiOfCurvature(ellipsoid, point.latitude).M,
        longitude: wrapDegrees(
          point.longitude + (x * cos + y * sin) / parallelRadius(ellipsoid, point.latitude),
        ),
      };
      // After a step under 1 mm, the next would be under a picometre.
      if (Math.hypot(x, y) * RADIANS_PER_DEGREE < 1e-3) return point;
    }
    throw new RangeError(`E ${target.east}, N ${target.north} has no inverse`);
  }

  return { forward, inverse, factorsAt };
}
