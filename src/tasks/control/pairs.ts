/** Control points from one table of pairs, or from two lists that are matched by id. */
import type { ControlPoint } from '../../core/planning/helmert-fit';
import { mapDistance, type MapPoint } from '../../core/points';
import type { MapSystem } from '../../core/projections/map-system';
import type { Hints } from '../../formats/coordinates';
import type { ListPoint, ListReading, PointList, ListReadOptions } from '../../formats/points/list';
import { openList } from '../../formats/points/open';
import { titleOf } from '../../formats/points/titles';
import type { Remark } from '../../formats/remarks';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { ownAnchor, plausibleHints } from '../data/own-anchor';
import {
  localFrame,
  mapFrame,
  nearestReading,
  SAME_REGION,
  type Anchor,
  type Frame,
  type FrameEvidence,
} from '../data/frame';
import type { ListSource } from '../data/list-source';
import { readList, type ReadList } from '../data/read-list';
import { openPairTable } from './pair-table';

export const MAX_CONTROL_POINTS = 10_000;
const USE = { limit: MAX_CONTROL_POINTS, usesHeights: false };
const NO_HINTS = { isMap: () => false };

export interface Pair extends ControlPoint {
  readonly id: string;
  /** The id, with a number behind it where it repeats. */
  readonly key: string;
  readonly z: number | null;
}

export interface Pairs {
  readonly pairs: readonly Pair[];
  /** Whether the map coordinates lie where their system is in use, and at the site if there is one. */
  readonly located: boolean;
  /** What the eastings carried in front. */
  readonly prefix: number;
  /** The keys of those that the file has switched off. */
  readonly off: readonly string[];
  /** Of the old grid, then of the map. */
  readonly readings: readonly [ListReading, ListReading];
  readonly remarks: readonly Remark[];
}

/** What is known about the map coordinates. With nothing known they are taken as they stand. */
export interface MapContext {
  /** The system that they are given in, and the one that they are wanted in. */
  readonly systems?: { readonly from: MapSystem; readonly to: MapSystem };
  /** The site, in the first of these. */
  readonly anchor?: Anchor;
  /** Leads from another system to the project's. For degrees it stands in place of the two above, with the site. */
  readonly source?: ListSource;
  readonly site?: MapPoint;
}

async function readMapSide(
  list: PointList,
  { systems, anchor, source, site }: MapContext,
): Promise<ReadList & Pick<Pairs, 'located' | 'prefix'>> {
  if (source && !systems) {
    const read = source.intoOwn(await readList(list, USE, source.frameOf));
    const located = read.points.some(
      ({ x, y }) => !site || mapDistance(site, { east: x, north: y }) <= SAME_REGION,
    );
    return {
      ...read,
      located,
      prefix: 0,
      remarks: [...read.remarks, ...(located ? [] : [{ code: 'notAtSite' } as const])],
    };
  }
  const found = { located: false, prefix: 0 };
  function frameOf(evidence: FrameEvidence): Frame {
    const { first, second, told } = evidence;
    let own = anchor && nearestReading(anchor, first, second).distance <= SAME_REGION ? anchor : undefined;
    try {
      own ??= systems && ownAnchor(systems.from, first, second, told);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    if (!systems && !told) {
      // North of 9°, a northing is the larger of the two, unless the easting has a zone prefix.
      const northFirst = second > 1e7 || (first > 1e6 && first < 1e7 && first > second);
      return {
        order: northFirst ? 'ne' : 'en',
        prefix: 0,
        remarks: [{ code: 'mapAxesAssumed', northFirst }],
      };
    }
    if (!own || own.system.id !== systems?.from.id)
      return { order: told ?? 'en', prefix: 0, remarks: systems ? [{ code: 'notAtSite' }] : [] };
    const frame = mapFrame(own, evidence);
    found.located = !anchor || own === anchor;
    found.prefix = frame.prefix;
    return found.located ? frame : { ...frame, remarks: [...frame.remarks, { code: 'notAtSite' }] };
  }
  const read = await readList(list, USE, frameOf);
  return source ? { ...source.intoOwn(read), ...found, prefix: 0 } : { ...read, ...found };
}

const mapHints = ({ systems, source }: MapContext): Hints | undefined =>
  systems ? plausibleHints(systems.from) : source?.hints;

/** The fit shows a wrong axis order, so none is stated as assumed. */
const readLocalSide = (list: PointList): Promise<ReadList> =>
  readList(list, USE, (evidence) => ({ ...localFrame(evidence), remarks: [] }));

function repeatedIds(points: readonly ListPoint[]): string[] {
  const seen = new Set<string>();
  return [
    ...new Set(points.map(({ id }) => id).filter((id) => id !== '' && seen.size === seen.add(id).size)),
  ];
}

function joined(matches: readonly (readonly [ListPoint, ListPoint])[]): Pair[] {
  const counts = new Map<string, number>();
  return matches.map(([local, map], i) => {
    const id = local.id || String(i + 1);
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return {
      id,
      key: count === 1 ? id : `${id} (${count})`,
      x: local.x,
      y: local.y,
      east: map.x,
      north: map.y,
      z: map.z ?? local.z,
    };
  });
}

/** QGIS keeps the points that are switched off, with a 0 in the column "enable". */
export function switchedOff({ points, reading: { layout } }: ReadList): string[] {
  if (titleOf(layout.titles?.[layout.columns?.code ?? -1] ?? '')?.role !== 'enabled') return [];
  return joined(points.map((point) => [point, point])).flatMap(({ key }, i) =>
    /^(0|false)$/i.test(points[i]?.code ?? '') ? key : [],
  );
}

const listed = (
  code: 'duplicateIds' | 'duplicatesLeftOut' | 'onlyLocal' | 'onlyOnMap',
  ids: readonly string[],
): Remark[] => (ids.length > 0 ? [{ code, ids: ids.slice(0, 20), count: ids.length }] : []);

export async function readPairTable(
  file: InputFile,
  options: ListReadOptions,
  context: MapContext,
): Promise<Pairs> {
  const lists = await openPairTable(file, options, mapHints(context));
  const [local, map] = [await readLocalSide(lists.local), await readMapSide(lists.map, context)];
  const byLine = new Map(map.points.map((point) => [point.line, point]));
  const odd = [
    ...local.points.filter(({ line }) => !byLine.has(line)),
    ...map.points.filter(({ line }) => line < (local.points[0]?.line ?? 0)),
  ];
  if (odd[0] || local.points.length !== map.points.length) {
    throw new Refusal({
      code: 'brokenRows',
      rows: [{ line: odd[0]?.line ?? 1, fault: { code: 'missingCoordinate' } }],
      count: 1,
    });
  }
  const pairs = joined(local.points.map((point) => [point, byLine.get(point.line) ?? point]));
  return {
    ...map,
    pairs,
    off: switchedOff(local),
    readings: [local.reading, map.reading],
    remarks: [
      ...local.remarks.filter(({ code }) => code === 'ownUnit'),
      ...map.remarks,
      ...listed('duplicateIds', repeatedIds(local.points)),
    ],
  };
}

export async function readTwoLists(
  localFile: InputFile,
  mapFile: InputFile,
  options: ListReadOptions,
  context: MapContext,
): Promise<Pairs> {
  const hints = mapHints(context) ?? { ...NO_HINTS, wanted: 'map' };
  const local = await readLocalSide(await openList(localFile, options, { ...NO_HINTS, wanted: 'local' }));
  const map = await readMapSide(await openList(mapFile, { ...options, unit: undefined }, hints), context);
  // GSI pads ids with zeros and so loses leading ones; they count only where a list needs them.
  const bare = (point: ListPoint): ListPoint => ({ ...point, id: point.id.replace(/^0+(?=.)/, '') });
  const loose = [local, map].every(
    ({ points }) => repeatedIds(points.map(bare)).length === repeatedIds(points).length,
  );
  const keyOf = (point: ListPoint): string => (loose ? bare(point) : point).id;

  const repeated = new Set(
    [local, map].flatMap(({ points }) =>
      repeatedIds(points.map((point) => ({ ...point, id: keyOf(point) }))),
    ),
  );
  const [locals = [], maps = []] = [local, map].map(({ points }) =>
    points.filter((point) => !repeated.has(keyOf(point))),
  );
  const [localKeys, byKey] = [
    new Set(locals.map(keyOf)),
    new Map(maps.map((point) => [keyOf(point), point])),
  ];
  byKey.delete('');
  const named = ({ id, line }: ListPoint): string => id || `(${line})`;
  return {
    ...map,
    off: [],
    readings: [local.reading, map.reading],
    pairs: joined(
      locals.flatMap((point) =>
        byKey.has(keyOf(point)) ? [[point, byKey.get(keyOf(point)) ?? point] as const] : [],
      ),
    ),
    remarks: [
      ...local.remarks,
      ...map.remarks,
      ...listed('duplicatesLeftOut', [...repeated]),
      ...listed('onlyLocal', locals.filter((point) => !byKey.has(keyOf(point))).map(named)),
      ...listed(
        'onlyOnMap',
        maps.filter((point) => point.id === '' || !localKeys.has(keyOf(point))).map(named),
      ),
    ],
  };
}
