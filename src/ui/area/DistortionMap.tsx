import { useCallback, useMemo, type CSSProperties, type ReactNode } from 'react';
import type { Site } from '../../core/planning/project-scale';
import { bandRange } from '../../messages/area/results';
import { areaTabText } from '../../messages/area/tab';
import { figures } from '../../messages/figures';
import type { AreaFindings } from '../../tasks/area/analyse';
import { areaShapes, bandShapes, cornersToShow, shade } from '../../tasks/area/shapes';
import { Section } from '../parts/DataTable';
import { SitePlan } from '../plan/SitePlan';
import type { Overlay } from '../plan/stage';
import { useLanguage, useText } from '../state/store';

const swatch = ({ tone, share }: ReturnType<typeof shade>): CSSProperties => ({
  color: `color-mix(in srgb, var(--${tone}) ${(100 * share).toFixed(0)}%, var(--paper))`,
});

export function DistortionMap({
  findings,
  site,
  limit,
}: {
  findings: AreaFindings;
  site: Site;
  limit: number;
}): ReactNode {
  const language = useLanguage();
  const t = areaTabText[language];
  const { exact, fixed } = useText(figures);
  const { map, disc, count } = findings;
  const { bands } = map;
  const around = useMemo(() => cornersToShow(map), [map]);
  const under = useCallback<Overlay>((view) => bandShapes(view, bands, limit), [bands, limit]);
  const over = useCallback<Overlay>((view) => areaShapes(view, findings, site), [findings, site]);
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
                {bandRange(band, language)}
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
