/** Latitude and longitude on a regional datum lie 100 m and more from those of a satellite receiver, so they name it. */
import type { MapSystem } from '../core/projections/map-system';

/** The text, with the datum behind it if that is a regional one. */
export const onDatum = (text: string, { datum }: Pick<MapSystem, 'datum'>): string =>
  datum.geocentric ? text : `${text}, ${datum.name}`;
