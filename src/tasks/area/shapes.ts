/** The map of the distortion as shapes, which the page and the report both paint. */
import type { LocalPoint, MapPoint } from '../../core/points';
import type { Shape, Tone } from '../plan/shapes';
import { isInView, onPlan, toPixel, type View } from '../plan/view';
import type { AreaFindings } from './analyse';
import type { Band, DistortionMap } from './contours';

/** Blue and green within the limit, violet and red beyond it, by sign; each deeper the further from zero. */
export function shade(
  { from, to }: Band,
  bands: readonly Band[],
  limit: number,
): { tone: Tone; share: number } {
  const size = Math.abs(from + to) / 2;
  const largest = Math.max(...bands.map((band) => Math.abs(band.from + band.to) / 2));
  const beyond = size > limit;
  const tone = from + to < 0 ? (beyond ? 'violet' : 'accent') : beyond ? 'fail' : 'pass';
  const share = beyond
    ? 0.25 + (0.3 * (size - limit)) / (largest - limit)
    : 0.05 + (0.33 * size) / Math.min(limit, largest || 1);
  return { tone, share };
}

/** The map is larger than the area, and fills the plan's margin. */
export function cornersToShow({ corners }: DistortionMap): LocalPoint[] {
  return corners.map((corner, i) => {
    const other = corners[1 - i] ?? corner;
    return { x: 0.92 * corner.x + 0.08 * other.x, y: 0.92 * corner.y + 0.08 * other.y };
  });
}

export function bandShapes(view: View, bands: readonly Band[], limit: number): Shape[] {
  return bands.map((band, i) => ({
    kind: 'lines',
    lines: band.rings.map((ring) => ring.map((point) => toPixel(view, point))),
    closed: true,
    fill: shade(band, bands, limit),
    ...(i > 0 && Math.abs(band.from) === limit
      ? { stroke: 'fail', width: 1.8 }
      : { stroke: 'edge', width: 0.4 }),
  }));
}

/** The circle, or the points of the list. */
export function areaShapes(view: View, { disc, dots }: AreaFindings, site: MapPoint): Shape[] {
  return [
    {
      kind: 'dots',
      centres: disc ? [toPixel(view, onPlan(site))] : [],
      radius: (disc?.radius ?? 0) * view.scale,
      stroke: 'ink',
    },
    ...[true, false].map((kind): Shape => ({
      kind: 'dots',
      centres: dots
        .filter(({ holds }) => holds === kind)
        .map((dot) => toPixel(view, dot))
        .filter((at) => isInView(view, at)),
      radius: kind ? 1.3 : 1.8,
      fill: kind ? 'accent' : 'fail',
    })),
  ];
}
