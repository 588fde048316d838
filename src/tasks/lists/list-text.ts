/**
 * A file of points as the text that a field of the form holds, where it can be seen, edited and saved. A text file goes
 * in as it is, so that it can be read in another way later. A workbook or a very long list is copied out as a plain table.
 */
import type { LocalPoint } from '../../core/points';
import { isGeographic, type MapSystem } from '../../core/projections/map-system';
import type { CoordinateKind } from '../../formats/coordinates';
import type { ListPoint } from '../../formats/points/list';
import { openList } from '../../formats/points/open';
import type { Remark } from '../../formats/remarks';
import type { ListField } from '../../project/form';
import { readBytes, type InputFile } from '../../text/bytes/stream';
import { decode, startsWithText } from '../../text/encoding';
import { singleLine } from '../../text/inert-text';
import { fixedNumber, plainNumber } from '../../text/numbers';
import { problemOf, type Problem } from '../../text/refusal';
import type { Pair } from '../control/pairs';
import { offInFile } from '../control/switches';
import { listSource } from '../data/list-source';
import { dataSystem } from '../data/operation';
import { plausibleHints } from '../data/own-anchor';
import type { ListAnswers } from './answers';
import { readAsItStands, type StandingList } from './as-it-stands';
import { systemField } from './fields';
import type { Hear } from './seen';

/** Five lists of this size still fit a project file. */
const MAX_VERBATIM_BYTES = 900_000;

/** No answer makes a list of a file that is refused for one of these. */
// prettier-ignore
const NO_LIST: readonly Problem['code'][] = [
  'emptyFile', 'unknownFile', 'foreignFile', 'otherWorkbook', 'brokenEncoding', 'noPoints', 'fileChanged', 'failed',
];

export interface ListText {
  readonly text: string;
  /** False where the text was copied out of the file. */
  readonly isVerbatim: boolean;
  /** What the copy no longer shows. */
  readonly remarks: readonly Remark[];
}

export interface ListTextOptions {
  /** What the corners of a polygon are given in. */
  readonly corners?: CoordinateKind;
  /** The id of the list's system. */
  readonly from?: string;
  readonly answers?: ListAnswers;
  readonly hear?: Hear;
}

const textCell = (text: string): string => singleLine(text).replaceAll('"', "'");
const table = (rows: readonly (readonly string[])[]): string =>
  rows.map((cells) => `${cells.join('\t')}\n`).join('');
const cells = ({ x, y }: LocalPoint): string[] => [plainNumber(x), plainNumber(y)];
const heightCell = (z: number | null): string => (z === null ? '' : plainNumber(z));
const SOURCE_TITLES = ['id', 'x', 'y', 'local z'];

export function pairsText(pairs: readonly Pair[]): string {
  const rows = pairs.map((pair) => [
    textCell(pair.name),
    ...cells(pair),
    heightCell(pair.sourceZ),
    ...cells({ x: pair.east, y: pair.north }),
    heightCell(pair.z),
  ]);
  return table([[...SOURCE_TITLES, 'east', 'north', 'z'], ...rows]);
}

/** Decimetres are ample for a distortion, and let the largest list fit a project file. */
export function areaListText(
  points: readonly Pick<ListPoint, 'x' | 'y' | 'z'>[],
  titles = ['east', 'north', 'z'],
  decimals = 1,
): string {
  const rows = points.map(({ x, y, z }) => [
    ...[x, y].map((value) => fixedNumber(value, decimals)),
    z === null ? '' : fixedNumber(z, 1),
  ]);
  return table([titles, ...rows]);
}

/** `axes` is null where the order is not known, and the titles must not claim one. */
function copiedOut(field: ListField, list: StandingList, axes: readonly string[] | null): string {
  const { points, source, reading } = list;
  const titles = [...(axes ?? ['x', 'y']), reading.layout.ellipsoidal ? 'ellipsoidal height' : 'z'];
  if (field === 'areaPoints') return areaListText(points, titles, axes?.[0] === 'longitude' ? 6 : 1);
  // A height that is no number stays, so that it is named and not passed over.
  const own = (point: ListPoint): string[] => [
    ...cells(point),
    heightCell(point.z) || textCell(point.height),
  ];
  if (!source) {
    const rows = points.map((point) => [textCell(point.id), ...own(point), textCell(point.code)]);
    return table([['id', ...titles, 'code'], ...rows]);
  }
  const byLine = new Map(points.map((point) => [point.line, point]));
  const off = offInFile(source);
  const rows = source.points.map((point) => {
    const other = byLine.get(point.line);
    const enabled = off.size > 0 ? [off.has(point.line) ? '0' : '1'] : [];
    return [textCell(point.id), ...own(point), ...(other ? own(other) : ['', '', '']), ...enabled];
  });
  return table([[...SOURCE_TITLES, ...titles, ...(off.size > 0 ? ['enable'] : [])], ...rows]);
}

export async function listText(
  file: InputFile,
  field: ListField,
  system: MapSystem,
  { corners = 'map', from: fromId = '', answers = {}, hear }: ListTextOptions = {},
): Promise<ListText> {
  const from = systemField(field) ? await dataSystem(fromId, system) : system;
  // Degrees are put in order at once, since the table's titles will name them.
  const degrees = isGeographic(from) ? await listSource(from, system) : undefined;
  const wanted = field === 'controlLocal' ? 'local' : field === 'polygonPoints' ? corners : 'map';
  const hints = degrees?.hints ?? plausibleHints(system, wanted);

  const bytes = file.size <= MAX_VERBATIM_BYTES ? await readBytes(file) : undefined;
  if (bytes && !startsWithText(bytes, 'PK\x03\x04')) {
    await openList(file, {}, hints).catch((error: unknown) => {
      if (NO_LIST.includes(problemOf(error).code)) throw error;
    });
    return { text: decode(bytes).replace(/\r\n?/g, '\n'), isVerbatim: true, remarks: [] };
  }

  const list = await readAsItStands(file, field, answers, degrees ?? { hints }, hear);
  const isTold = (answers.axes ?? list.reading.layout.order) !== null;
  const inDegrees = degrees !== undefined || wanted === 'geographic';
  const named = inDegrees ? ['longitude', 'latitude'] : ['east', 'north'];
  return {
    text: copiedOut(field, list, degrees || isTold ? named : null),
    isVerbatim: false,
    remarks: [
      ...(list.source?.remarks ?? []).filter(({ code }) => code === 'heightsUnclear'),
      ...list.remarks,
    ],
  };
}
