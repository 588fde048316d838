import type { ReactNode } from 'react';
import { useStore as useOwnStore, type StoreApi } from 'zustand';
import type { LocalGrid } from '../../core/planning/grid-shape';
import { withinRegion } from '../../core/projections/projection';
import { figures } from '../../messages/figures';
import { excerpt } from '../../messages/language';
import { planText } from '../../messages/plan/text';
import { onMap } from '../../tasks/plan/view';
import { useLanguage } from '../state/store';
import type { Pointed } from './stage';

interface PositionProps {
  /** A store of its own, so that a moving pointer draws nothing else anew. */
  source: StoreApi<Pointed | null>;
  grid: LocalGrid | null;
  zonePrefix: number;
}

/** The pointer in both systems: to the millimetre on a vertex, and else to the centimetre. */
export function Position({ source, grid, zonePrefix }: PositionProps): ReactNode {
  const language = useLanguage();
  const t = planText[language];
  const pointed = useOwnStore(source);
  const vertex = pointed?.snap?.kind === 'vertex' ? pointed.snap.vertices[0] : undefined;
  const place = vertex ?? pointed?.place;
  const local = place && withinRegion(() => grid?.toLocal(onMap(place)));
  const value = (name: string, metres: number | undefined): ReactNode => (
    <span>
      {name} <b>{metres === undefined ? '–' : figures[language].fixed(metres, vertex ? 3 : 2)}</b>{' '}
    </span>
  );
  return (
    <p className="position" role="group" aria-label={t.position}>
      <span>
        {value(t.east, place && place.x + zonePrefix)}
        {value(t.north, place?.y)}
      </span>
      {grid && (
        <span>
          {value('x', local?.x)}
          {value('y', local?.y)}
        </span>
      )}
      <span>
        {typeof vertex?.height === 'number' && value(t.height, vertex.height)}
        {vertex?.id && (
          <span>
            {t.point} <b>{excerpt(vertex.id)}</b>{' '}
          </span>
        )}
        {vertex?.layer && (
          <span>
            {t.layer} <b>{excerpt(vertex.layer)}</b>
          </span>
        )}
      </span>
    </p>
  );
}
