/** Control points from one table of pairs, or from two lists that are matched by id. */
import type { ControlPoint } from '../../core/planning/helmert-fit';
import { mapDistance, type MapPoint } from '../../core/points';
import { looksLikeMap } from '../../core/projections/eastings';
import type { MapSystem } from '../../core/projections/map-system';
import type { AxisOrder, Hints } from '../../formats/coordinates';
import type { ListPoint, ListReading, PointList } from '../../formats/points/list';
import { openList } from '../../formats/points/open';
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
import type { ReadList, ReadPoint } from '../data/read-list';
import type { ListAnswers } from '../lists/answers';
import type { Hear } from '../lists/seen';
import { placesOf } from '../site/places';
import { openPairTable } from './pair-table';
import { readControlList, sideAnswers } from './read-side';
import { offInFile, type Switchable } from './switches';

const NO_HINTS = { isMap: () => false };

export interface Pair extends ControlPoint, Switchable {
  /** Its name, or else its row's number. */
  readonly id: string;
  /** The height on the map, unless it is above the ellipsoid, and the one in the old grid. */
  readonly z: number | null;
  readonly sourceZ: number | null;
}

export interface Pairs {
  readonly pairs: readonly Pair[];
  /** Whether the map coordinates lie where their system is in use, and at the site if there is one. */
  readonly located: boolean;
  /** Whether they would make as much sense in the other order. */
  readonly isOrderOpen: boolean;
  /** What the eastings carried in front. */
  readonly prefix: number;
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
  /** The id of the system that they are given in. */
  readonly from?: string;
}

/** Without a map system, only the systems of German surveys can show the order. */
function orderWithoutSystem(first: number, second: number): { order: AxisOrder; isOpen: boolean } {
  const orders = placesOf(undefined, first, second, null).map(({ north }) =>
    Math.abs(north - second) < Math.abs(north - first) ? 'en' : 'ne',
  );
  const [shown, rival] = new Set(orders);
  if (shown && !rival) return { order: shown, isOpen: false };
  // North of 9°, a northing is the larger of the two, unless the easting has a zone prefix.
  const northFirst = second > 1e7 || (first > 1e6 && first < 1e7 && first > second);
  return { order: northFirst ? 'ne' : 'en', isOpen: true };
}

type MapSide = ReadList & Pick<Pairs, 'located' | 'prefix' | 'isOrderOpen'>;

async function readMapSide(
  list: PointList,
  { systems, anchor, source, site, from }: MapContext,
  axes: AxisOrder | undefined,
  hear?: Hear,
): Promise<MapSide> {
  const found = { located: false, prefix: 0, isOrderOpen: false };
  hear?.({ side: 'map', system: from });
  if (source && !systems) {
    const read = source.intoOwn(await readControlList(list, 'map', source.frameOf, { axes, hear }));
    const located = read.points.some(
      ({ x, y }) => !site || mapDistance(site, { east: x, north: y }) <= SAME_REGION,
    );
    const remarks = [...read.remarks, ...(located ? [] : [{ code: 'notAtSite' } as const])];
    return { ...read, ...found, located, remarks };
  }
  function frameOf(evidence: FrameEvidence): Frame {
    const { first, second } = evidence;
    const told = axes ?? evidence.told;
    if (!systems) {
      if (told) return { order: told, prefix: 0, remarks: [] };
      const { order, isOpen } = orderWithoutSystem(first, second);
      found.isOrderOpen = isOpen;
      return { order, prefix: 0, remarks: [{ code: 'mapAxesAssumed', northFirst: order === 'ne' }] };
    }
    let own = anchor && nearestReading(anchor, first, second).distance <= SAME_REGION ? anchor : undefined;
    try {
      own ??= ownAnchor(systems.from, first, second, told);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    if (own?.system.id !== systems.from.id) {
      const { order, isOpen } = told ? { order: told, isOpen: false } : orderWithoutSystem(first, second);
      found.isOrderOpen = isOpen;
      return { order, prefix: 0, remarks: [{ code: 'notAtSite' }] };
    }
    const frame = mapFrame(own, evidence);
    found.located = !anchor || own === anchor;
    found.prefix = frame.prefix;
    found.isOrderOpen =
      !told &&
      own !== anchor &&
      looksLikeMap(own.system, { east: first, north: second }) &&
      looksLikeMap(own.system, { east: second, north: first });
    return found.located ? frame : { ...frame, remarks: [...frame.remarks, { code: 'notAtSite' }] };
  }
  const read = await readControlList(list, 'map', frameOf, { axes, hear });
  return source ? { ...source.intoOwn(read), ...found, prefix: 0 } : { ...read, ...found };
}

const mapHints = ({ systems, source }: MapContext): Hints | undefined =>
  systems ? plausibleHints(systems.from) : source?.hints;

/** The fit shows a wrong axis order, so none is stated as assumed. */
const readLocalSide = (list: PointList, hear?: Hear, axes?: AxisOrder): Promise<ReadList> =>
  readControlList(list, 'source', (evidence) => ({ ...localFrame(evidence), remarks: [] }), { axes, hear });

function repeatedIds(points: readonly ListPoint[]): string[] {
  const seen = new Set<string>();
  return [
    ...new Set(points.map(({ id }) => id).filter((id) => id !== '' && seen.size === seen.add(id).size)),
  ];
}

const statedOf = ({ first, second }: ReadPoint): string => `${first} ${second}`;

function joined(
  matches: readonly (readonly [ReadPoint, ReadPoint])[],
  { reading, remarks }: ReadList,
  off = new Set<number>(),
): Pair[] {
  const counts = new Map<string, number>();
  const isEllipsoidal = reading.layout.ellipsoidal ?? false;
  const hasNormalHeights = !isEllipsoidal && !remarks.some(({ code }) => code === 'ellipsoidalHeights');
  return matches.map(([local, map], i) => {
    const id = local.id || String(i + 1);
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return {
      id,
      name: local.id,
      key: count === 1 ? id : `${id} (${count})`,
      stated: [statedOf(local), statedOf(map)],
      isOffInFile: off.has(local.line),
      x: local.x,
      y: local.y,
      east: map.x,
      north: map.y,
      z: hasNormalHeights ? map.z : null,
      sourceZ: local.z,
    };
  });
}

const listed = (
  code: 'duplicateIds' | 'duplicatesLeftOut' | 'onlyLocal' | 'onlyOnMap',
  ids: readonly string[],
): Remark[] => (ids.length > 0 ? [{ code, ids: ids.slice(0, 20), count: ids.length }] : []);

export async function readPairTable(
  file: InputFile,
  answers: ListAnswers,
  context: MapContext,
  hear?: Hear,
): Promise<Pairs> {
  const lists = await openPairTable(file, answers, mapHints(context), hear);
  const local = await readLocalSide(lists.local, hear);
  const map = await readMapSide(lists.map, context, answers.axes, hear);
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
  const pairs = joined(
    local.points.map((point) => [point, byLine.get(point.line) ?? point]),
    map,
    offInFile(local),
  );
  return {
    ...map,
    pairs,
    readings: [local.reading, map.reading],
    remarks: [
      ...local.remarks.filter(({ code }) => code === 'ownUnit' || code === 'heightsUnclear'),
      ...map.remarks,
      ...listed('duplicateIds', repeatedIds(local.points)),
    ],
  };
}

export interface AnsweredList {
  readonly file: InputFile;
  readonly answers: ListAnswers;
}

export async function readTwoLists(
  old: AnsweredList,
  onMap: AnsweredList,
  context: MapContext,
  hear?: Hear,
): Promise<Pairs> {
  const hints = mapHints(context) ?? { ...NO_HINTS, wanted: 'map' };
  hear?.({ side: 'source' });
  const localList = await openList(old.file, sideAnswers(old.answers, 'source'), {
    ...NO_HINTS,
    wanted: 'local',
  });
  const local = await readLocalSide(localList, hear, old.answers.axes);
  hear?.({ side: 'map' });
  const mapList = await openList(onMap.file, sideAnswers(onMap.answers, 'map'), hints);
  const map = await readMapSide(mapList, context, onMap.answers.axes, hear);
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
    readings: [local.reading, map.reading],
    pairs: joined(
      locals.flatMap((point) =>
        byKey.has(keyOf(point)) ? [[point, byKey.get(keyOf(point)) ?? point] as const] : [],
      ),
      map,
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
