/**
 * Blunders among control points.
 *
 * Leaving a point out lowers the sum of squares from Ω to Ω'. For normal errors that is an F test with 2 and r'
 * degrees of freedom, whose tail is (Ω'/Ω)^(r'/2); times the number of points (Bonferroni) it must be under 1 %.
 * So that two blunders cannot hide each other, suspects are peeled off one by one and all up to the last significant
 * one count, as in Rosner's generalised test. Each is then tested again against the rest.
 * The scale is always free here, so that a held scale which is wrong blames no point.
 */
import { fitHelmert, residualOf, type ControlPoint, type HelmertFit } from './helmert-fit';

const SIGNIFICANCE = 0.01;
/** Metres. Rounded coordinates explain less than this, however well the others fit. */
const SMALLEST_BLUNDER = 0.003;
const MAX_SUSPECTS = 100;
/** Up to this many points, every pair is tried as the first two suspects. */
const PAIR_SEARCH = 25;

/** How much a point adds to the sum of squares: `sign` is −1 if it is in the fit, and 1 if not. */
function contribution(fit: HelmertFit, point: ControlPoint, sign: 1 | -1): number {
  const { dx, dy } = residualOf(fit, point);
  const leverage =
    1 / fit.count + ((point.x - fit.centre.x) ** 2 + (point.y - fit.centre.y) ** 2) / fit.spread;
  return (dx * dx + dy * dy) / Math.max(1 + sign * leverage, 1e-9);
}

function isBlunder(rest: HelmertFit, point: ControlPoint): boolean {
  const added = contribution(rest, point, 1);
  const tail = (rest.sumOfSquares / (rest.sumOfSquares + added)) ** (rest.redundancy / 2);
  return added > SMALLEST_BLUNDER ** 2 && tail * (rest.count + 1) < SIGNIFICANCE;
}

function bestPairToDrop<T extends ControlPoint>(points: readonly T[]): T[] {
  const pairs = points.flatMap((first, i) => points.slice(i + 1).map((second) => [first, second]));
  const left = pairs.map(
    (pair) => fitHelmert(points.filter((point) => !pair.includes(point)))?.sumOfSquares ?? Infinity,
  );
  return pairs[left.indexOf(Math.min(...left))] ?? [];
}

/** It takes four points to find one blunder, and five to find two. */
export function findBlunders<T extends ControlPoint>(points: readonly T[]): Set<T> {
  const most = Math.min(points.length - 3, Math.max(2, Math.floor(points.length / 3)), MAX_SUSPECTS);
  const pair = most >= 2 && points.length <= PAIR_SEARCH ? bestPairToDrop(points) : [];
  const suspects: T[] = [];
  let rest = points;
  let fit = fitHelmert(rest);
  let verdict: { count: number; clean: HelmertFit } | undefined;
  while (fit && suspects.length < most) {
    const current = fit;
    const pool = suspects.length < pair.length ? rest.filter((point) => pair.includes(point)) : rest;
    const sizes = pool.map((point) => contribution(current, point, -1));
    const worst = pool[sizes.indexOf(Math.max(...sizes))];
    if (!worst) break;
    rest = rest.filter((point) => point !== worst);
    suspects.push(worst);
    fit = fitHelmert(rest);
    if (fit && isBlunder(fit, worst)) verdict = { count: suspects.length, clean: fit };
  }
  return new Set(
    suspects.slice(0, verdict?.count ?? 0).filter((point) => verdict && isBlunder(verdict.clean, point)),
  );
}
