/**
 * The oblique (double) stereographic projection: EPSG method 9809, PROJ's `sterea`.
 * Closed formulas; valid within 60° of the origin, short of the poles.
 */
import { RADIANS_PER_DEGREE } from '../geodesy/angles';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import type { GeoPoint } from '../points';
import { gaussSphere } from './gauss-sphere';
import type { Projection, ProjectionOrigin } from './projection';

export function stereographic(ellipsoid: Ellipsoid, origin: ProjectionOrigin): Projection {
  const { radius, sin0, cos0, toSphere, fromSphere, scaleAt } = gaussSphere(ellipsoid, origin);
  const { falseEasting, falseNorthing } = origin;

  function onSphere(point: GeoPoint): {
    q: number;
    lambda: number;
    sin: number;
    cos: number;
    stretch: number;
  } {
    const { q, lambda } = toSphere(point);
    const [sin, cos] = [Math.tanh(q), 1 / Math.cosh(q)];
    return { q, lambda, sin, cos, stretch: 2 / (1 + sin0 * sin + cos0 * cos * Math.cos(lambda)) };
  }

  return {
    forward(point) {
      const { lambda, sin, cos, stretch } = onSphere(point);
      return {
        east: falseEasting + radius * stretch * cos * Math.sin(lambda),
        north: falseNorthing + radius * stretch * (cos0 * sin - sin0 * cos * Math.cos(lambda)),
      };
    },
    inverse({ east, north }) {
      // A vector to the point, with parts along east, north and up at the origin.
      const [x, y] = [(east - falseEasting) / radius, (north - falseNorthing) / radius];
      const up = 1 - (x * x + y * y) / 4;
      const outward = up * cos0 - y * sin0;
      return fromSphere({
        q: Math.asinh((up * sin0 + y * cos0) / Math.hypot(x, outward)),
        lambda: Math.atan2(x, outward),
      });
    },
    factorsAt(point) {
      const { q, lambda, sin, cos, stretch } = onSphere(point);
      const gamma = Math.atan2(
        Math.sin(lambda) * (sin + sin0),
        cos * cos0 + (1 + sin * sin0) * Math.cos(lambda),
      );
      return { scale: stretch * scaleAt(point.latitude, q), convergence: gamma / RADIANS_PER_DEGREE };
    },
  };
}
