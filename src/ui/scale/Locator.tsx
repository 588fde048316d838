import { memo, useMemo, type ReactNode } from 'react';
import type { ScaleResult } from '../../project/read/scale';
import { figures } from '../../messages/figures';
import { scaleTabText } from '../../messages/scale/tab';
import { shellText } from '../../messages/shell';
import { Message } from '../parts/Message';
import { useLanguage } from '../state/store';
import { useQuery } from '../state/useQuery';

type Located = Pick<ScaleResult, 'latitude' | 'longitude'> & { site: Pick<ScaleResult['site'], 'system'> };

export default memo(function Locator({ scale }: { scale: Located }): ReactNode {
  const language = useLanguage();
  const t = scaleTabText[language];
  const { system } = scale.site;
  const { value: map, problem } = useQuery(
    'locatorMap',
    useMemo(() => [scale.site.system, scale], [scale]),
  );
  if (problem) return <Message level="warning">{shellText[language].partFailed}</Message>;
  if (!map) return null;

  const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
  const centre = map.size / 2;
  return (
    <figure>
      <svg viewBox={`0 0 ${map.size} ${map.size}`} role="img" aria-label={t.locator}>
        <path className="land" d={map.land} />
        <path className="zone" d={map.zone} />
        <path className="meridian" d={map.meridian} />
        {map.labels.map(({ region, x, y }) => (
          <text
            key={region}
            x={Math.min(Math.max(x, 36), map.size - 36)}
            y={Math.abs(y - centre) < 18 && Math.abs(x - centre) < 50 ? centre + 24 : y}
          >
            {names.of(region)}
          </text>
        ))}
        <circle cx={centre} cy={centre} r="5.5" />
      </svg>
      {!system.method && (
        <figcaption className="note">
          {t.meridian(
            figures[language].longitude(
              system.centralMeridian,
              Number.isInteger(system.centralMeridian) ? 0 : 2,
            ),
          )}
        </figcaption>
      )}
    </figure>
  );
});
