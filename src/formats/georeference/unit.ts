/** Files that state a unit of their own, such as feet. Their inspection gives metres, and they are moved in their own unit. */
import type { LocalPoint } from '../../core/points';
import type { Transform } from '../transform';

export const FOOT = 0.3048;
export const US_FOOT = 1200 / 3937;

/** Whether so many metres can be a unit of length: from a micrometre to a nautical mile. */
export const isLengthUnit = (metres: number): boolean => metres >= 1e-6 && metres <= 2000;

export type Mover = Pick<Transform, 'isSimilarity' | 'apply' | 'near'>;

/** `before` and `after` are the metres in a unit of the file and of the result. */
export function moverOf({ transform }: { transform: Transform }, before: number, after = before): Mover {
  if (before === 1 && after === 1) return transform;
  return {
    isSimilarity: transform.isSimilarity,
    apply(x, y): LocalPoint {
      const moved = transform.apply(x * before, y * before);
      return { x: moved.x / after, y: moved.y / after };
    },
    near(x, y) {
      const { fromX, fromY, toX, toY, factor, rotation } = transform.near(x * before, y * before);
      const from = { fromX: fromX / before, fromY: fromY / before };
      return { ...from, toX: toX / after, toY: toY / after, factor: (factor * before) / after, rotation };
    },
  };
}
