/** The centroid and mean height of a list, before there is a site to judge it by (BFR guide, 3.1 and 3.2). */
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import { classifyEasting, looksLikeMap } from '../../core/projections/eastings';
import type { MapSystem } from '../../core/projections/map-system';
import { median } from '../../core/statistics';
import type { AxisOrder, Hints } from '../../formats/format';
import type { ListReadOptions } from '../../formats/points/list';
import { openList } from '../../formats/points/open';
import { sampleOf, tallyOf } from '../../formats/points/tally';
import { PER_METRE } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { SAME_REGION, withoutPrefix, type Anchor } from './frame';

export interface Centroid {
  /** With the zone prefix, if the file has one. */
  readonly east: number;
  readonly north: number;
  readonly height: number | null;
  readonly count: number;
}

export function plausibleHints(system: MapSystem, wanted: Hints['wanted'] = 'map'): Hints {
  const fits = (east: number, north: number): boolean => looksLikeMap(system, { east, north });
  return { wanted, isMap: (a, b) => fits(a, b) || fits(b, a) };
}

/** Stands in for the site: the middle of the points, in the order in which it lies where the system is in use. */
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

export async function listCentroid(
  file: InputFile,
  system: MapSystem,
  options: ListReadOptions,
): Promise<Centroid> {
  const list = await openList(file, options, plausibleHints(system));
  const sample = await sampleOf(list, true);
  const perMetre = PER_METRE[list.layout.unit ?? 'm'];
  const anchor = ownAnchor(
    system,
    median(sample.first) / perMetre,
    median(sample.second) / perMetre,
    list.layout.order,
  );
  const tally = tallyOf(list);
  const sum = { east: 0, north: 0, count: 0, height: 0, heights: 0 };
  await list.walk({
    point(row, line) {
      const [x, y] = anchor.order === 'en' ? [row.first, row.second] : [row.second, row.first];
      const east = withoutPrefix(x / perMetre, anchor.prefix) - anchor.east;
      const north = y / perMetre - anchor.north;
      const distance = Math.hypot(east, north);
      if (distance > 2 * SAME_REGION) return tally.broken({ code: 'stray', distance }, line);
      sum.east += east;
      sum.north += north;
      sum.count++;
      // Lists mark an unknown height with 0 or −9999.
      const { z } = row.details();
      if (z !== null && z !== 0 && z >= SITE_LIMITS.minHeight && z <= SITE_LIMITS.maxHeight) {
        sum.height += z;
        sum.heights++;
      }
      return undefined;
    },
    broken: tally.broken,
    other: tally.other,
  });
  tally.conclude(sum.count);
  return {
    east: anchor.prefix + anchor.east + sum.east / sum.count,
    north: anchor.north + sum.north / sum.count,
    // Heights above the ellipsoid are some 45 m off, which is 7 ppm of the scale.
    height: sum.heights > 0 && !list.layout.ellipsoidal ? sum.height / sum.heights : null,
    count: sum.count,
  };
}
