/**
 * Geodetic and conformal latitude, as their tangents tau and tauPrime, which keep full accuracy near
 * the poles. Source: Karney (2011), equations 7 to 9 and 19 to 21. e is the first eccentricity.
 */
import { RADIANS_PER_DEGREE } from './angles';
import type { Ellipsoid } from './ellipsoid';

const MAX_NEWTON_STEPS = 6;

export function conformalTangent(tau: number, e: number): number {
  const secant = Math.sqrt(1 + tau * tau);
  const sigma = Math.sinh(e * Math.atanh((e * tau) / secant));
  return tau * Math.sqrt(1 + sigma * sigma) - sigma * secant;
}

export function geodeticTangent(tauPrime: number, e: number): number {
  const oneMinusE2 = 1 - e * e;
  // Newton's method converges quadratically, so a step below √ε leaves only round-off.
  const enough = 1e-9 * Math.max(1, Math.abs(tauPrime));
  let tau = tauPrime / oneMinusE2;
  for (let i = 0; i < MAX_NEWTON_STEPS; i++) {
    const guess = conformalTangent(tau, e);
    const slope =
      (oneMinusE2 * Math.sqrt((1 + guess * guess) * (1 + tau * tau))) / (1 + oneMinusE2 * tau * tau);
    const step = (tauPrime - guess) / slope;
    tau += step;
    if (Math.abs(step) < enough) break;
  }
  return tau;
}

/** ψ, in radians, of a latitude in degrees. */
export function isometricLatitude({ e2 }: Ellipsoid, latitude: number): number {
  const phi = latitude * RADIANS_PER_DEGREE;
  return Math.asinh(Math.tan(phi)) - Math.sqrt(e2) * Math.atanh(Math.sqrt(e2) * Math.sin(phi));
}

export function latitudeOfIsometric({ e2 }: Ellipsoid, psi: number): number {
  return Math.atan(geodeticTangent(Math.sinh(psi), Math.sqrt(e2))) / RADIANS_PER_DEGREE;
}
