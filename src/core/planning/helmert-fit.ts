/**
 * The least-squares plane Helmert fit from local to map coordinates, with equal weights and errors in the map
 * coordinates only. Sums are taken about the centroids, so large coordinates cost no digits.
 */
import { RADIANS_PER_DEGREE } from '../geodesy/angles';
import type { LocalPoint, MapPoint } from '../points';
import { mean } from '../statistics';
import type { Helmert } from './helmert';

export interface ControlPoint extends LocalPoint, MapPoint {}

/** Given minus computed, east and north. */
export interface Residual {
  readonly dx: number;
  readonly dy: number;
}

export interface HelmertValues extends Helmert {
  readonly scale: number;
  /** Degrees, counter-clockwise from map east to local x. */
  readonly rotation: number;
}

export interface HelmertFit extends HelmertValues {
  readonly count: number;
  /** Coordinates less unknowns. At 0 nothing checks the fit, and its errors are null. */
  readonly redundancy: number;
  readonly sumOfSquares: number;
  /** The standard deviation of one coordinate, and √2 times that. */
  readonly sigma0: number | null;
  readonly pointError: number | null;
  readonly deviations: HelmertValues | null;
  readonly centre: ControlPoint;
  /** The sum of the squared local distances from the centre. */
  readonly spread: number;
}

/** Points that lie closer together than this, in metres, coincide. */
const MIN_SPREAD = 1e-3;

export function residualOf(
  { a, b, centre }: Pick<HelmertFit, 'a' | 'b' | 'centre'>,
  point: ControlPoint,
): Residual {
  const [x, y] = [point.x - centre.x, point.y - centre.y];
  return { dx: point.east - centre.east - (a * x - b * y), dy: point.north - centre.north - (b * x + a * y) };
}

/** Undefined for fewer than two points, or ones that coincide in either system. */
export function fitHelmert(points: readonly ControlPoint[], heldScale?: number): HelmertFit | undefined {
  const middle = (key: keyof ControlPoint): number => mean(points.map((point) => point[key]));
  const centre = { x: middle('x'), y: middle('y'), east: middle('east'), north: middle('north') };
  let [spread, along, across] = [0, 0, 0];
  for (const point of points) {
    const [x, y, east, north] = [
      point.x - centre.x,
      point.y - centre.y,
      point.east - centre.east,
      point.north - centre.north,
    ];
    spread += x * x + y * y;
    along += x * east + y * north;
    across += x * north - y * east;
  }
  const size = Math.hypot(along, across);
  const apart = points.some(
    ({ east, north }) => Math.hypot(east - centre.east, north - centre.north) >= MIN_SPREAD / 2,
  );
  if (!apart || !(spread >= MIN_SPREAD ** 2 / 2)) return undefined;

  // A mirrored square fits no similarity at all, and gets the scale 0.
  const scale = heldScale ?? size / spread;
  const [a, b] = size === 0 ? [scale, 0] : [(scale * along) / size, (scale * across) / size];
  const sumOfSquares = points.reduce((sum, point) => {
    const { dx, dy } = residualOf({ a, b, centre }, point);
    return sum + dx * dx + dy * dy;
  }, 0);
  const count = points.length;
  const redundancy = 2 * count - (heldScale === undefined ? 4 : 3);
  const sigma0 = redundancy > 0 ? Math.sqrt(sumOfSquares / redundancy) : null;
  const [turnedX, turnedY] = [a * centre.x - b * centre.y, b * centre.x + a * centre.y];

  function deviations(sigma: number): HelmertValues {
    const relative = sigma / Math.sqrt(spread) / scale;
    const free = heldScale === undefined ? 1 : 0;
    const of = (byTurn: number, byScale: number, own = 0): number =>
      Math.hypot(own, relative * byTurn, free * relative * byScale);
    const own = sigma / Math.sqrt(count);
    return {
      a: of(b, a),
      b: of(a, b),
      tx: of(turnedY, turnedX, own),
      ty: of(turnedX, turnedY, own),
      scale: of(0, scale),
      rotation: relative / RADIANS_PER_DEGREE,
    };
  }

  return {
    a,
    b,
    tx: centre.east - turnedX,
    ty: centre.north - turnedY,
    scale,
    rotation: Math.atan2(b, a) / RADIANS_PER_DEGREE,
    count,
    redundancy,
    sumOfSquares,
    sigma0,
    pointError: sigma0 === null ? null : Math.SQRT2 * sigma0,
    deviations: sigma0 === null || scale === 0 ? null : deviations(sigma0),
    centre,
    spread,
  };
}
