/**
 * The transverse Mercator (Gauss-Krüger) projection by Krüger's series to sixth order.
 *
 * Source: Karney (2011), whose equation numbers and symbols are used here.
 * Valid within 3,900 km of the central meridian and between the poles, where the error is below 10 nm.
 */
import { RADIANS_PER_DEGREE, wrapDegrees } from '../geodesy/angles';
import type { Complex } from '../complex';
import { clenshawSum } from '../geodesy/clenshaw';
import { rectifyingRadius, type Ellipsoid } from '../geodesy/ellipsoid';
import { kruegerSeries } from '../geodesy/krueger-series';
import { conformalTangent, geodeticTangent } from '../geodesy/latitudes';
import type { GeoPoint, MapPoint } from '../points';
import type { ConformalPoint, Projection, ProjectionFactors, ProjectionOrigin } from './projection';

/** 3,900 km in units of the earth's radius. */
const MAX_ETA = 0.612;

export function transverseMercator(ellipsoid: Ellipsoid, origin: ProjectionOrigin): Projection {
  const { originLatitude, centralMeridian, scaleFactor, falseEasting, falseNorthing } = origin;
  if (!(scaleFactor > 0)) throw new RangeError(`Scale factor ${scaleFactor} is not positive`);

  const e = Math.sqrt(ellipsoid.e2);
  const radius = scaleFactor * rectifyingRadius(ellipsoid);
  const { alpha, beta } = kruegerSeries(ellipsoid.n);
  const alphaSlope = alpha.map((coefficient, j) => 2 * (j + 1) * coefficient);

  function toConformal({ latitude, longitude }: GeoPoint): ConformalPoint {
    if (!(Math.abs(latitude) <= 90)) throw new RangeError(`${latitude}° is no latitude`);
    return { tauPrime: conformalTangent(Math.tan(latitude * RADIANS_PER_DEGREE), e), longitude };
  }

  /** The spherical projection of the conformal latitude (10). */
  function onSphere({ tauPrime, longitude }: ConformalPoint): Complex {
    const lambda = wrapDegrees(longitude - centralMeridian) * RADIANS_PER_DEGREE;
    const cos = Math.cos(lambda);
    const eta = Math.asinh(Math.sin(lambda) / Math.sqrt(tauPrime * tauPrime + cos * cos));
    if (!(cos >= 0 && Math.abs(eta) <= MAX_ETA))
      throw new RangeError(`${longitude}° is too far from the meridian ${centralMeridian}°`);
    return { re: Math.atan2(tauPrime, cos), im: eta };
  }

  function fromEquator(point: ConformalPoint, northAtEquator: number): MapPoint {
    const zeta = onSphere(point);
    const sum = clenshawSum('sin', alpha, zeta); // (11)
    return {
      east: falseEasting + radius * (zeta.im + sum.im),
      north: northAtEquator + radius * (zeta.re + sum.re),
    };
  }

  const equator =
    falseNorthing -
    fromEquator(toConformal({ latitude: originLatitude, longitude: centralMeridian }), 0).north;

  function fromMap({ east, north }: MapPoint): ConformalPoint {
    const zeta = { re: (north - equator) / radius, im: (east - falseEasting) / radius };
    if (!(Math.abs(zeta.re) <= Math.PI / 2 + 1e-15 && Math.abs(zeta.im) <= MAX_ETA + 0.002)) {
      throw new RangeError(`E ${east}, N ${north} is beyond a pole or too far from the central meridian`);
    }
    const sum = clenshawSum('sin', beta, zeta); // (15)
    const xi = zeta.re - sum.re;
    const sinh = Math.sinh(zeta.im - sum.im);
    const cos = Math.max(0, Math.cos(xi));
    return {
      tauPrime: Math.sin(xi) / Math.max(Math.sqrt(sinh * sinh + cos * cos), 1e-17), // (18)
      longitude: wrapDegrees(centralMeridian + Math.atan2(sinh, cos) / RADIANS_PER_DEGREE),
    };
  }

  function inverse(point: MapPoint): GeoPoint {
    const { tauPrime, longitude } = fromMap(point);
    return { latitude: Math.atan(geodeticTangent(tauPrime, e)) / RADIANS_PER_DEGREE, longitude };
  }

  /** The sphere's factors times those of the series' derivative (23 to 25). */
  function factorsAt(point: GeoPoint): ProjectionFactors {
    const conformal = toConformal(point);
    const { tauPrime } = conformal;
    const tau = Math.tan(point.latitude * RADIANS_PER_DEGREE);
    const lambda = wrapDegrees(point.longitude - centralMeridian) * RADIANS_PER_DEGREE;
    const slope = clenshawSum('cos', alphaSlope, onSphere(conformal));
    const p = 1 + slope.re;
    const q = -slope.im;
    const cos = Math.cos(lambda);
    const sphereGamma = Math.atan2(tauPrime * Math.sin(lambda), Math.sqrt(1 + tauPrime * tauPrime) * cos);
    const sphereScale = Math.sqrt((1 + (1 - ellipsoid.e2) * tau * tau) / (tauPrime * tauPrime + cos * cos));
    return {
      scale: (radius / ellipsoid.a) * sphereScale * Math.sqrt(p * p + q * q),
      convergence: (sphereGamma + Math.atan2(q, p)) / RADIANS_PER_DEGREE,
    };
  }

  return {
    forward: (point) => fromEquator(toConformal(point), equator),
    inverse,
    factorsAt,
    conformal: { forward: (point) => fromEquator(point, equator), inverse: fromMap },
  };
}
