/** What stands in for the site, where a list is read before there is one. */
import { classifyEasting, looksLikeMap } from '../../core/projections/eastings';
import type { MapSystem } from '../../core/projections/map-system';
import type { AxisOrder, Hints } from '../../formats/coordinates';
import { Refusal } from '../../text/refusal';
import type { Anchor } from './frame';

export function plausibleHints(system: MapSystem, wanted: Hints['wanted'] = 'map'): Hints {
  const fits = (east: number, north: number): boolean => looksLikeMap(system, { east, north });
  return { wanted, isMap: (a, b) => fits(a, b) || fits(b, a) };
}

/** The middle of the points, in the order in which it lies where the system is in use. */
export function ownAnchor(
  system: MapSystem,
  first: number,
  second: number,
  told: AxisOrder | null,
): Anchor & { order: AxisOrder; prefix: number } {
  const readings = [
    { order: 'en', east: first, north: second },
    { order: 'ne', east: second, north: first },
  ] as const;
  const possible = readings.filter((point) => looksLikeMap(system, point));
  const reading = possible.find(({ order }) => order === told) ?? possible[0];
  if (!reading) {
    const other = classifyEasting(system, Math.min(first, second));
    throw new Refusal(
      'system' in other ? { code: 'otherSystem', system: other.system.id } : { code: 'notOnMap' },
    );
  }
  const kind = classifyEasting(system, reading.east);
  const own = 'system' in kind ? kind.system : system;
  const bare = classifyEasting(own, reading.east);
  const east = 'east' in bare ? bare.east : reading.east;
  return { ...reading, system: own, east, prefix: Math.round(reading.east - east) };
}
