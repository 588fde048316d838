/** What is said when a project has got its site from a file or a list. */
import { isUtm } from '../../core/projections/map-system';
import { centroidFields } from '../../project/centroid';
import type { Place } from '../../tasks/site/places';
import { figures } from '../figures';
import type { Language } from '../language';
import { systemName } from '../systems';
import { startText } from './start';

export function takenText(name: string, place: Place, height: number | null, language: Language): string {
  const t = startText[language];
  const { fixed } = figures[language];
  const taken = t.taken(
    name,
    systemName(place.system, language),
    fixed(place.east + place.prefix, 0),
    fixed(place.north, 0),
  );
  return [
    `${taken}${height === null ? '' : t.withHeight(fixed(height, 0))}.`,
    ...(isUtm(place.system) ? [t.prefix[centroidFields(place, place.prefix).zonePrefix]] : []),
  ].join(' ');
}
