import type { ReactNode } from 'react';
import type { MapSystem } from '../../core/projections/map-system';
import { rivalText } from '../../messages/data/points/refusals';
import { listText } from '../../messages/data/points/settings';
import type { Language } from '../../messages/language';
import type { Problem } from '../../text/refusal';
import type { ListChoices } from './ReadSettings';

/** The datums that degrees at a site are likely to be in: its own, and that of satellite receivers. */
function degreeSystems({ datum }: MapSystem): [id: string, name: string][] {
  const names = new Map([[datum.epsg ?? 4258, datum.epsg === null ? 'ETRS89' : datum.name]]).set(
    4326,
    'WGS 84',
  );
  if (datum.epsg === 4314) names.set(4258, 'ETRS89');
  return [...names].map(([code, name]) => [`EPSG:${code}`, name]);
}

/** The buttons that answer a question on how a list is to be read, wherever it is read. */
export function readingFixes(
  problem: Problem,
  own: MapSystem | undefined,
  language: Language,
  fix: (label: string, patch: ListChoices & { readonly from?: string }) => ReactNode,
): Partial<Record<Problem['code'], ReactNode>> {
  return {
    degrees: own && degreeSystems(own).map(([id, name]) => fix(name, { from: id })),
    axesUnclear: (['en', 'ne'] as const).map((axes) => fix(listText[language].orders[axes], { axes })),
    readingUnclear:
      problem.code === 'readingUnclear' &&
      problem.readings.map((reading) => fix(rivalText(reading, language), reading.options)),
  };
}
