/** A file of points as the plain table that a field of the form holds, where it can be seen, edited and saved. */
import type { LocalPoint } from '../core/points';
import { isGeographic, type MapSystem } from '../core/projections/map-system';
import type { CoordinateKind } from '../formats/coordinates';
import type { ListPoint, PointList } from '../formats/points/list';
import { openList } from '../formats/points/open';
import type { Remark } from '../formats/remarks';
import type { ListField } from '../project/form';
import type { InputFile } from '../text/bytes/stream';
import { singleLine } from '../text/inert-text';
import { fixedNumber, plainNumber } from '../text/numbers';
import { MAX_AREA_POINTS } from './area/read-area';
import { openPairTable } from './control/pair-table';
import { MAX_CONTROL_POINTS, switchedOff, type Pair } from './control/pairs';
import { plausibleHints } from './data/own-anchor';
import type { Frame, FrameEvidence } from './data/frame';
import { listSource, type ListSource } from './data/list-source';
import { readList, type ReadList } from './data/read-list';
import { dataSystem } from './data/operation';

export interface ListText {
  readonly text: string;
  /** The control points that the file has switched off. */
  readonly off?: readonly string[];
  readonly remarks: readonly Remark[];
}

/** East-like first where the file tells its order, and else as it stands. */
const asTold = ({ told }: FrameEvidence): Frame => ({ order: told ?? 'en', prefix: 0, remarks: [] });
const heightTitle = ({ layout }: PointList): string => (layout.ellipsoidal ? 'ellipsoidal height' : 'z');
const DEGREE_TITLES = ['longitude', 'latitude'];
const PAIR_TITLES = ['id', 'x', 'y', 'east', 'north', 'z'];
const idCell = ({ id }: Pick<ListPoint, 'id'>): string => singleLine(id).replaceAll('"', "'");
const table = (rows: readonly (readonly string[])[]): string =>
  rows.map((cells) => `${cells.join('\t')}\n`).join('');
const cells = ({ x, y }: LocalPoint): string[] => [plainNumber(x), plainNumber(y)];
const heightCell = ({ z }: Pick<ListPoint, 'z'>): string => (z === null ? '' : plainNumber(z));

export function pairsText(pairs: readonly Pair[]): string {
  const rows = pairs.map((pair) => [
    idCell(pair),
    ...cells(pair),
    ...cells({ x: pair.east, y: pair.north }),
    heightCell(pair),
  ]);
  return table([PAIR_TITLES, ...rows]);
}

/** Degrees are put in order at once, since the table's titles will name them. */
async function sourceOf(
  field: ListField,
  system: MapSystem,
  fromId: string,
): Promise<ListSource | undefined> {
  const from =
    field === 'controlLocal' || field === 'polygonPoints' ? system : await dataSystem(fromId, system);
  return isGeographic(from) ? listSource(from, system) : undefined;
}

export async function listText(
  file: InputFile,
  field: ListField,
  system: MapSystem,
  corners: CoordinateKind = 'map',
  fromId = '',
): Promise<ListText> {
  const degrees = await sourceOf(field, system, fromId);
  const wanted = field === 'controlLocal' ? 'local' : field === 'polygonPoints' ? corners : 'map';
  const hints = degrees?.hints ?? plausibleHints(system, wanted);
  const limit = field === 'areaPoints' ? MAX_AREA_POINTS : MAX_CONTROL_POINTS;
  const read = (list: PointList, frameOf = degrees?.frameOf ?? asTold): Promise<ReadList> =>
    readList(list, { limit, usesHeights: !field.startsWith('control') }, frameOf);

  if (field === 'controlPairs') {
    const lists = await openPairTable(file, {}, hints);
    const [local, map] = [await read(lists.local, asTold), await read(lists.map)];
    const byLine = new Map(map.points.map((point) => [point.line, point]));
    const rows = local.points.map((point) => {
      const other = byLine.get(point.line);
      return [idCell(point), ...cells(point), ...(other ? [...cells(other), heightCell(other)] : [])];
    });
    const titles = degrees ? ['id', 'x', 'y', ...DEGREE_TITLES, heightTitle(lists.map)] : PAIR_TITLES;
    return { text: table([titles, ...rows]), off: switchedOff(local), remarks: map.remarks };
  }

  const list = await openList(file, {}, { ...hints, needsHeights: field === 'areaPoints' });
  const { points, remarks } = await read(list);
  const axes = degrees ? DEGREE_TITLES : list.layout.order ? ['east', 'north'] : ['x', 'y'];
  if (field !== 'areaPoints') {
    const rows = points.map((point) => [idCell(point), ...cells(point), heightCell(point)]);
    return { text: table([['id', ...axes, heightTitle(list)], ...rows]), remarks };
  }
  // Decimetres are ample for a distortion, and let the largest list fit a project file.
  const rows = points.map(({ x, y, z }) => [
    ...[x, y].map((value) => fixedNumber(value, degrees ? 6 : 1)),
    z === null ? '' : fixedNumber(z, 1),
  ]);
  return { text: table([[...axes, heightTitle(list)], ...rows]), remarks };
}
