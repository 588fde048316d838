import type { DataSystem } from '../core/projections/map-system';

/** Whether an easting carries a zone prefix that is not part of its system's own false easting. */
export function impliesPrefix(east: number, system: DataSystem | undefined): boolean {
  return east > 1e7 && system?.family !== 'etrs89-utm-prefixed' && system?.family !== 'epsg';
}
