/** What a fit says about the old grid. */
import { findBlunders } from './blunders';
import { fitHelmert, type ControlPoint, type HelmertFit } from './helmert-fit';

/** `either`: the points are too close together or too rough to tell true scale from map scale. */
export type ScaleKind = 'true' | 'map' | 'either' | 'neither';

/** A project scale is only as good as its height and centroid. */
const SCALE_SLACK = 10e-6;
/** Metres. With two points nothing shows their error, so that of a usual survey is taken. */
const USUAL_SIGMA = 0.02;

export function scaleKind(fit: HelmertFit, projectScale: number): ScaleKind {
  const sigma = fit.deviations?.scale ?? USUAL_SIGMA / Math.sqrt(fit.spread);
  // Student's t at 99 %, to within a tenth from two degrees of freedom on.
  const factor = fit.redundancy === 0 ? 2.58 : 2.58 + 5 / fit.redundancy + 18 / fit.redundancy ** 2;
  const fits = (scale: number): boolean =>
    Math.abs(fit.scale - scale) <= Math.max(factor * sigma, SCALE_SLACK);
  if (fits(projectScale)) return fits(1) ? 'either' : 'true';
  return fits(1) ? 'map' : 'neither';
}

/** The free fit of all points but the blunders. */
export function robustFit(
  points: readonly ControlPoint[],
  blunders: ReadonlySet<ControlPoint> = findBlunders(points),
): HelmertFit | undefined {
  return fitHelmert(points.filter((point) => !blunders.has(point)));
}

/** `unknown` where the points lie on a line, so that their mirror image fits as well. */
export function handedness(
  points: readonly ControlPoint[],
  fit: HelmertFit,
): 'same' | 'mirrored' | 'unknown' {
  const mirrored = robustFit(points.map((point) => ({ ...point, x: point.y, y: point.x })));
  const error = ({ sigma0 }: HelmertFit): number => Math.max(sigma0 ?? 0, 1e-3);
  if (!mirrored || error(mirrored) > 5 * error(fit)) return 'same';
  if (5 * error(mirrored) < error(fit)) return 'mirrored';
  // Points on a diagonal fit either way, once those beside it are taken for blunders.
  if (Math.abs(mirrored.count - fit.count) > 1) return mirrored.count > fit.count ? 'mirrored' : 'same';
  return error(fit) < 1 ? 'unknown' : 'same';
}

export function isInMillimetres({ scale }: HelmertFit): boolean {
  return Math.abs(1000 * scale - 1) < 0.02;
}
