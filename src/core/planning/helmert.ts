/**
 * A plane similarity as four Helmert parameters:
 *
 *     x' = a·x − b·y + tx,   y' = b·x + a·y + ty
 *
 * with x east-like and y north-like. The shifts are far from the site, so a and b need all their digits.
 */
import { RADIANS_PER_DEGREE, sinCosDegrees } from '../geodesy/angles';
import { similarityGrid, type Similarity } from './similarity';
import { roundTo } from '../rounding';

export interface Helmert {
  readonly a: number;
  readonly b: number;
  readonly tx: number;
  readonly ty: number;
}

export function helmertToMap(similarity: Similarity): Helmert {
  const { sin, cos } = sinCosDegrees(similarity.rotation);
  const { east, north } = similarityGrid(similarity).toMap({ x: 0, y: 0 });
  return { a: cos * similarity.scale, b: 0 - sin * similarity.scale, tx: east, ty: north };
}

export function helmertToLocal(similarity: Similarity): Helmert {
  const { sin, cos } = sinCosDegrees(similarity.rotation);
  const { x, y } = similarityGrid(similarity).toLocal({ east: 0, north: 0 });
  return { a: cos / similarity.scale, b: sin / similarity.scale, tx: x, ty: y };
}

/** The similarity whose way to the map has these parameters. */
export function similarityOfHelmert({ a, b, tx, ty }: Helmert): Similarity {
  const rotation = roundTo(-Math.atan2(b, a) / RADIANS_PER_DEGREE, 12);
  return {
    originEast: tx,
    originNorth: ty,
    scale: roundTo(Math.hypot(a, b), 14),
    rotation,
    offsetX: 0,
    offsetY: 0,
  };
}
