/** The centroid and mean height of a file whose map system is known. */
import type { MapPoint } from '../../core/points';
import {
  isGeographic,
  zonePrefixOf,
  type DataSystem,
  type MapSystem,
} from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { PER_METRE } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import type { DataTools } from '../data/data-file';
import { systemConversion } from '../data/datum';
import { degreeFrame, inUseOf } from '../data/degrees';
import { withoutPrefix } from '../data/frame';
import { dataSystem } from '../data/operation';
import type { DataOptions } from '../data/options';
import { ownAnchor } from '../data/own-anchor';
import { middleOf, siteHeight, type Located } from './middle';

export interface Centroid {
  /** With the zone prefix, if the file has one. */
  readonly east: number;
  readonly north: number;
  readonly height: number | null;
}

/** East-like first, in the file's own system. */
function pointOf(
  { info, middle, order: told, layout }: Located,
  from: DataSystem,
  system: MapSystem,
): MapPoint {
  if (!middle) throw new Refusal({ code: 'noPoints' });
  const [first, second] = [middle.first / PER_METRE[info.unit], middle.second / PER_METRE[info.unit]];
  const { order } = isGeographic(from)
    ? degreeFrame(inUseOf(system), { first, second, told })
    : ownAnchor(from, first, second, told);
  if (!layout && order !== told) throw new Refusal({ code: 'notOnMap' });
  return order === 'en' ? { east: first, north: second } : { east: second, north: first };
}

/** In `system`, which is also the file's unless the options name another. */
export async function fileCentroid(
  file: InputFile,
  system: MapSystem,
  options: DataOptions = {},
  { inspect, loadBuiltIn }: Partial<DataTools> = {},
): Promise<Centroid> {
  const from = await dataSystem(options.from, system);
  const expected = isGeographic(from)
    ? ({ at: 'anyDegrees' } as const)
    : ({ at: 'system', system: from } as const);
  const found = await middleOf(file, options, expected, inspect);
  const height = isGeographic(from) && from.ellipsoidalHeights ? null : siteHeight(found);
  const { east, north } = pointOf(found, from, system);
  if (from.id === system.id) return { east, north, height };

  const around = { east: isGeographic(from) ? east : withoutPrefix(east, zonePrefixOf(from)), north };
  const { convert } = await systemConversion(from, system, {
    around,
    shiftGrid: options.shiftGrid,
    loadBuiltIn: loadBuiltIn ?? (() => Promise.reject(new Refusal({ code: 'otherDatum', system: from.id }))),
  });
  const moved = withinRegion(() => convert(around));
  if (!moved) throw new Refusal({ code: 'systemTooFar', system: system.id });
  return { east: moved.east, north: moved.north, height };
}
