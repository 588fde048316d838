/** Between two map systems on one datum, through latitude and longitude. Datum shifts are not offered. */
import type { MapPoint } from '../points';
import { MAP_SYSTEMS } from './catalogue';
import { projectionOf, type MapSystem } from './map-system';
import { reprojection } from './projection';

export function sharesDatum(a: MapSystem, b: MapSystem): boolean {
  return a.id === b.id || (a.datum.epsg !== null && a.datum.epsg === b.datum.epsg);
}

export function systemsOnDatumOf(system: MapSystem): MapSystem[] {
  return MAP_SYSTEMS.filter((other) => sharesDatum(system, other));
}

export function mapConversion(from: MapSystem, to: MapSystem): (point: MapPoint) => MapPoint {
  if (!sharesDatum(from, to)) throw new RangeError(`${from.name} and ${to.name} are on different datums`);
  return from.id === to.id ? (point) => point : reprojection(projectionOf(from), projectionOf(to));
}
