import { useCallback, useMemo, type CSSProperties, type ReactNode } from 'react';
import type { Site } from '../../core/planning/project-scale';
import { areaTabText } from '../../messages/area/tab';
import { figures } from '../../messages/figures';
import type { Band } from '../../tasks/area/contours';
import type { AreaFindings } from '../../tasks/area/analyse';
import type { Shape, Tone } from '../../tasks/plan/shapes';
import { isInView, onPlan, toPixel } from '../../tasks/plan/view';
import { Section } from '../parts/DataTable';
import { SitePlan } from '../plan/SitePlan';
import type { Overlay } from '../plan/stage';
import { useText } from '../state/store';

/** Blue and green within the limit, violet and red beyond it, by sign; each deeper the further from zero. */
function shade({ from, to }: Band, bands: readonly Band[], limit: number): { tone: Tone; share: number } {
  const size = Math.abs(from + to) / 2;
  const largest = Math.max(...bands.map((band) => Math.abs(band.from + band.to) / 2));
  const beyond = size > limit;
  const tone = from + to < 0 ? (beyond ? 'violet' : 'accent') : beyond ? 'fail' : 'pass';
  const share = beyond
    ? 0.25 + (0.3 * (size - limit)) / (largest - limit)
    : 0.05 + (0.33 * size) / Math.min(limit, largest || 1);
  return { tone, share };
}

const swatch = ({ tone, share }: ReturnType<typeof shade>): CSSProperties => ({
  color: `color-mix(in srgb, var(--${tone}) ${(100 * share).toFixed(0)}%, var(--paper))`,
});

export function DistortionMap({
  findings: { map, dots, disc, count },
  site,
  limit,
}: {
  findings: AreaFindings;
  site: Site;
  limit: number;
}): ReactNode {
  const t = useText(areaTabText);
  const { exact, fixed } = useText(figures);
  const { bands, corners } = map;
  const level = (value: number): string => (value > 0 ? '+' : '') + exact(value);
  // The map is larger than the area, and fills the plan's margin.
  const around = useMemo(
    () =>
      corners.map((corner, i) => {
        const other = corners[1 - i] ?? corner;
        return { x: 0.92 * corner.x + 0.08 * other.x, y: 0.92 * corner.y + 0.08 * other.y };
      }),
    [corners],
  );
  const under = useCallback<Overlay>(
    (view) =>
      bands.map((band, i) => ({
        kind: 'lines',
        lines: band.rings.map((ring) => ring.map((point) => toPixel(view, point))),
        closed: true,
        fill: shade(band, bands, limit),
        ...(i > 0 && Math.abs(band.from) === limit
          ? { stroke: 'fail', width: 1.8 }
          : { stroke: 'edge', width: 0.4 }),
      })),
    [bands, limit],
  );
  const over = useCallback<Overlay>(
    (view) => [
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
    ],
    [disc, dots, site],
  );
  return (
    <Section title={t.map}>
      <div className="with-legend">
        <SitePlan label={t.map} around={around} only under={under} over={over} />
        <div>
          <h3>{t.legend}</h3>
          <ul className="legend">
            {bands.toReversed().map((band) => (
              <li key={band.from}>
                <span className="swatch" style={swatch(shade(band, bands, limit))} />
                {t.range(level(band.from), level(band.to))}
              </li>
            ))}
            <li>
              <span className="swatch limit" />
              {t.limitLine(exact(limit))}
            </li>
          </ul>
        </div>
      </div>
      <p className="note">{disc ? t.discNote(fixed(site.height, 0)) : t.pointsNote(fixed(count, 0))}</p>
    </Section>
  );
}
