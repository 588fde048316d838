export const RADIANS_PER_DEGREE = Math.PI / 180;
const DEGREES_PER_GON = 0.9;

export type AngleUnit = 'deg' | 'gon';

export function toDegrees(angle: number, unit: AngleUnit): number {
  return unit === 'gon' ? angle * DEGREES_PER_GON : angle;
}

export function fromDegrees(degrees: number, unit: AngleUnit): number {
  return unit === 'gon' ? degrees / DEGREES_PER_GON : degrees;
}

/** The same direction in (−180°, 180°]. */
export function wrapDegrees(degrees: number): number {
  const rest = Math.abs(degrees) < 360 ? degrees : degrees % 360;
  if (rest > 180) return rest - 360;
  return rest <= -180 ? rest + 360 : rest;
}

/** Sine and cosine of an angle in degrees, exact at multiples of 90°. */
export function sinCosDegrees(degrees: number): { sin: number; cos: number } {
  const quarters = Math.round(degrees / 90);
  const rest = (degrees - 90 * quarters) * RADIANS_PER_DEGREE;
  const sin = Math.sin(rest);
  const cos = Math.cos(rest);
  switch (quarters & 3) {
    case 0:
      return { sin, cos };
    case 1:
      return { sin: cos, cos: 0 - sin };
    case 2:
      return { sin: 0 - sin, cos: -cos };
    default:
      return { sin: -cos, cos: sin };
  }
}

/** The same direction in [0°, 360°). */
export function compassDegrees(degrees: number): number {
  const rest = wrapDegrees(degrees);
  return rest < 0 ? (rest + 360) % 360 : rest + 0;
}
