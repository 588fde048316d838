/** Splines, as chords or as their control polygon. */
import { combine, type Vector } from '../../../core/vector';
import { ORIGIN } from '../geometry/axes';
import type { Figure } from './figure';

const CHORDS = 8;
const MAX_DEGREE = 11;

interface Basis {
  readonly degree: number;
  readonly knots: readonly number[];
  /** Empty unless it is rational. */
  readonly weights: readonly number[];
}

/** De Boor's recursion in the span that begins at a knot, in homogeneous coordinates. */
function splineAt(
  controls: readonly Vector[],
  { degree, knots, weights }: Basis,
  span: number,
  t: number,
): Vector {
  const level = controls.slice(span - degree, span + 1).map((control, j) => {
    const w = weights[span - degree + j] ?? 1;
    return { at: combine(w, control, 0, ORIGIN), w };
  });
  for (let round = 1; round <= degree; round++)
    for (let j = degree; j >= round; j--) {
      const [a, b] = [level[j - 1], level[j]];
      const [from = 0, to = 0] = [knots[span - degree + j], knots[span + 1 + j - round]];
      const share = (t - from) / (to - from);
      if (a && b) level[j] = { at: combine(1 - share, a.at, share, b.at), w: a.w + share * (b.w - a.w) };
    }
  const { at = ORIGIN, w = NaN } = level[degree] ?? {};
  return combine(1 / w, at, 0, ORIGIN);
}

/** None if the knots do not fit the control points. */
function placesOn(controls: readonly Vector[], basis: Basis): Vector[] {
  const { degree, knots } = basis;
  if (degree < 1 || degree > MAX_DEGREE || knots.length !== controls.length + degree + 1) return [];
  const places: Vector[] = [];
  for (let span = degree; span < controls.length; span++) {
    const [from = 0, to = 0] = knots.slice(span, span + 2);
    for (let i = places.length > 0 ? 1 : 0; to > from && i <= CHORDS; i++)
      places.push(splineAt(controls, basis, span, from + ((to - from) * i) / CHORDS));
  }
  return places;
}

/** False if it has drawn nothing. */
export function traceSpline(figure: Figure, controls: readonly Vector[], basis: () => Basis): boolean {
  const { details } = figure.pen;
  const points = details ? placesOn(controls, basis()) : controls;
  if (details) details.path(points, 'curve');
  else figure.through(points);
  return points.length > 0;
}
