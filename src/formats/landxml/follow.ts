/**
 * How lengths, directions and stations follow the coordinates.
 *
 * Each line, arc and spiral is moved by the one similarity that takes its start and its end to their true places.
 * So it stays a line, arc or spiral whose end follows from its start and parameters, whatever the transform.
 */
import { RADIANS_PER_DEGREE, sinCosDegrees } from '../../core/geodesy/angles';
import type { LocalPoint } from '../../core/points';
import type { Mover } from '../georeference/unit';
import type { FileSimilarity } from '../transform';
import { cornerOf, lengthOf, placeOf, sweepOf, type Route, type Shape } from './shapes';

/** File units. A shorter chord is too short to show scale and turn. */
const MIN_CHORD = 0.1;

export function moved(
  { fromX, fromY, toX, toY, factor, rotation }: FileSimilarity,
  x: number,
  y: number,
): LocalPoint {
  const { sin, cos } = sinCosDegrees(rotation);
  const [u, v] = [(x - fromX) * factor, (y - fromY) * factor];
  return { x: toX + cos * u - sin * v, y: toY + sin * u + cos * v };
}

export function moveOf(shape: Shape, mover: Mover, middle: LocalPoint): FileSimilarity {
  const [start, end] = [cornerOf(shape, 'Start'), cornerOf(shape, 'End')];
  const chord = start && end ? Math.hypot(end.x - start.x, end.y - start.y) : 0;
  if (mover.isSimilarity || !start || !end || chord < MIN_CHORD) {
    const { x, y } = start ?? placeOf(shape) ?? middle;
    return mover.near(x, y);
  }
  const [a, b] = [mover.apply(start.x, start.y), mover.apply(end.x, end.y)];
  const [u, v, p, q] = [end.x - start.x, end.y - start.y, b.x - a.x, b.y - a.y];
  const rotation = Math.atan2(u * q - v * p, u * p + v * q) / RADIANS_PER_DEGREE;
  return { fromX: start.x, fromY: start.y, toX: a.x, toY: a.y, factor: Math.hypot(p, q) / chord, rotation };
}

/** How far the middle of a moved element lies from the true place of that point. */
export function bendOf(shape: Shape, move: FileSimilarity, mover: Mover): number {
  const [start, end, centre] = [cornerOf(shape, 'Start'), cornerOf(shape, 'End'), cornerOf(shape, 'Center')];
  if (!start || !end || mover.isSimilarity) return 0;
  const half = (centre ? sweepOf(shape) / 2 : NaN) / RADIANS_PER_DEGREE;
  const { x, y } =
    centre && !Number.isNaN(half)
      ? moved(
          { fromX: centre.x, fromY: centre.y, toX: centre.x, toY: centre.y, factor: 1, rotation: half },
          start.x,
          start.y,
        )
      : { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  const [ours, truth] = [moved(move, x, y), mover.apply(x, y)];
  return Math.hypot(ours.x - truth.x, ours.y - truth.y);
}

/** The stations of a route before and after. It keeps its start station, and each element is stretched evenly. */
export class Stationing {
  /** Of the whole route. */
  readonly factor: number;
  private readonly pieces: { before: number; after: number; factor: number }[] = [];

  constructor({ start, shapes }: Route, factorOf: (shape: Shape) => number, fallback: number) {
    const origin = start || 0;
    let [before, after] = [0, 0];
    for (const shape of shapes) {
      const factor = factorOf(shape);
      this.pieces.push({ before: origin + before, after: origin + after, factor });
      before += lengthOf(shape);
      after += lengthOf(shape) * factor;
    }
    this.factor = before > 0 ? after / before : fallback;
    if (shapes.length === 0) this.pieces.push({ before: origin, after: origin, factor: fallback });
  }

  /** The first and last element go on beyond the route's ends. */
  at(station: number): number {
    let [low, high] = [0, this.pieces.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.pieces[middle]?.before ?? 0) <= station) low = middle;
      else high = middle - 1;
    }
    const { before = 0, after = 0, factor = 1 } = this.pieces[low] ?? {};
    return after + (station - before) * factor;
  }
}
