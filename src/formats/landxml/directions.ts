/**
 * Directions in the file's own unit and sense of turning. The schema counts them counter-clockwise from north,
 * but programs also count clockwise from north and counter-clockwise from east, so the geometry has to tell.
 */
import { fixedNumber } from '../../text/numbers';

const FULL_CIRCLE = { radians: 2 * Math.PI, grads: 400, 'decimal degrees': 360, 'decimal dd.mm.ss': 360 };
export type AngleUnit = keyof typeof FULL_CIRCLE;
export const ANGLE_UNITS = Object.keys(FULL_CIRCLE) as AngleUnit[];

export interface Convention {
  readonly unit: AngleUnit;
  readonly clockwise: boolean;
  /** `tie`: the geometry fits both senses. `none`: it fits neither, or there is none to ask. */
  readonly proof: 'geometry' | 'tie' | 'none';
}

/** A direction as it is written, and the azimuth in degrees that the coordinates give it. */
export interface Bearing {
  readonly value: number;
  readonly azimuth: number;
}

/** The azimuth of direction 0. The schema's own comes first. */
const COUNTINGS = [
  { clockwise: false, zero: 0 },
  { clockwise: true, zero: 0 },
  { clockwise: false, zero: 90 },
];
/** Degrees. It tells dd.mm.ss from decimal degrees, and allows for millimetres at the ends of a short line. */
const TOLERANCE = 0.02;

function toDegrees(value: number, unit: AngleUnit): number {
  if (unit !== 'decimal dd.mm.ss') return (value * 360) / FULL_CIRCLE[unit];
  const [whole = '', rest = ''] = Math.abs(value).toFixed(12).split('.');
  const seconds = Number(`${rest.slice(2, 4)}.${rest.slice(4)}`);
  return Math.sign(value) * (Number(whole) + Number(rest.slice(0, 2)) / 60 + seconds / 3600);
}

function proven(bearings: readonly Bearing[], unit: AngleUnit, period: number): Convention | undefined {
  const [best, ...others] = COUNTINGS.map(({ clockwise, zero }) => ({
    clockwise,
    votes: bearings.filter(({ value, azimuth }) => {
      const gap = zero + (clockwise ? 1 : -1) * toDegrees(value, unit) - azimuth;
      return Math.abs(gap - period * Math.round(gap / period)) < TOLERANCE;
    }).length,
  })).sort((a, b) => b.votes - a.votes);
  if (!best || 2 * best.votes <= bearings.length) return undefined;
  const tie = others.some(({ clockwise, votes }) => clockwise !== best.clockwise && votes === best.votes);
  return { unit, clockwise: best.clockwise, proof: tie ? 'tie' : 'geometry' };
}

/** Where no counting fits, whole quarters are let pass: some count from south, or give an arc's radius in place of its tangent. */
export function conventionOf(bearings: readonly Bearing[], declared: AngleUnit): Convention {
  const readings = [...new Set([declared, ...ANGLE_UNITS])].flatMap((unit) =>
    [360, 90].map((period) => proven(bearings, unit, period)),
  );
  return (
    readings.find((reading) => reading !== undefined) ?? { unit: declared, clockwise: false, proof: 'none' }
  );
}

/** The direction after the data have turned counter-clockwise by some degrees, within one full circle. */
export function turned(value: number, rotation: number, { unit, clockwise }: Convention): string {
  const degrees = (((toDegrees(value, unit) + (clockwise ? -rotation : rotation)) % 360) + 360) % 360;
  if (unit !== 'decimal dd.mm.ss') {
    const text = fixedNumber((degrees * FULL_CIRCLE[unit]) / 360, unit === 'radians' ? 13 : 11);
    return Number(text) < FULL_CIRCLE[unit] ? text : '0';
  }
  const micros = Math.round(degrees * 3600e6) % (360 * 3600e6);
  const minutes = String(Math.floor(micros / 60e6) % 60).padStart(2, '0');
  return `${Math.floor(micros / 3600e6)}.${minutes}${String(micros % 60e6).padStart(8, '0')}`;
}
