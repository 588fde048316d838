/** The records that state a cloud's coordinate system, as GeoTIFF keys or as well-known text, and its stamp. */
import type { InputFile } from '../../text/bytes/stream';
import { decodePiece } from '../../text/encoding';
import type { RewriteJob } from '../format';
import { FOOT, US_FOOT } from '../georeference/unit';
import { epsgId, LOCAL_GRID_NAME, readWkt, type WktFacts } from '../georeference/wkt';
import {
  AT,
  dataOf,
  plainRecord,
  refuse,
  textOf,
  viewOf,
  WKT_BIT,
  type Header,
  type LasRecord,
} from './header';

const PROJECTION = 'LASF_Projection';
const [KEYS_RECORD, WKT_RECORD] = [34735, 2112];
const STAMP = { user: 'Sitegrid', id: 1 };
const KEY = {
  model: 1024,
  geographic: 2048,
  projected: 3072,
  unit: 3076,
  vertical: 4096,
  verticalUnit: 4099,
};
const USER_DEFINED = 32767;
/** The system of the heights goes into the result, whose record holds 65,535 bytes. */
const MAX_VERTICAL_LETTERS = 10_000;
const UNITS = [
  { code: 9001, metres: 1, name: 'metre' },
  { code: 9002, metres: FOOT, name: 'foot' },
  { code: 9003, metres: US_FOOT, name: 'US survey foot' },
  { code: 1033, metres: 0.01, name: 'centimetre' },
  { code: 1025, metres: 0.001, name: 'millimetre' },
];

export interface Stated extends WktFacts {
  /** The keys that hold their value themselves. Absent if the file has none. */
  readonly keys?: ReadonlyMap<number, number>;
  readonly id?: string;
  readonly metres?: number;
  readonly heightMetres?: number;
  readonly stamp?: string;
}

/** Whether a record is one that `systemRecords` replaces. */
export function statesSystem({ user, id }: LasRecord): boolean {
  return user === PROJECTION || user === STAMP.user || (user === 'liblas' && id === WKT_RECORD);
}

const prefersWkt = ({ bytes }: Header): boolean => ((bytes[AT.encoding] ?? 0) & WKT_BIT) !== 0;
export const needsWkt = (header: Header): boolean => header.pointFormat >= 6 || prefersWkt(header);

function keysOf(data: Uint8Array): Map<number, number> {
  const [view, keys] = [viewOf(data), new Map<number, number>()];
  for (let at = 8; at + 8 <= data.length; at += 8)
    if (view.getUint16(at + 2, true) === 0) keys.set(view.getUint16(at, true), view.getUint16(at + 6, true));
  return keys;
}

export async function readStated(file: InputFile, header: Header): Promise<Stated> {
  const find = async (user: string, id: number): Promise<Uint8Array | undefined> => {
    const record = [...header.records, ...header.extended].findLast(
      (each) => each.user === user && each.id === id,
    );
    return record && dataOf(file, record);
  };
  const text = (await find(PROJECTION, WKT_RECORD)) ?? (await find('liblas', WKT_RECORD));
  const [directory, stamp] = [await find(PROJECTION, KEYS_RECORD), await find(STAMP.user, STAMP.id)];
  const { horizontal, vertical } = readWkt(text ? decodePiece(text).replace(/\0[^]*$/, '') : '');
  if (vertical && vertical.wkt.length > MAX_VERTICAL_LETTERS) refuse('records', header.bytes.length);
  const keys = directory && keysOf(directory);
  const unit = (key: number): number | undefined => UNITS.find(({ code }) => code === keys?.get(key))?.metres;
  const degreesByKeys = keys?.get(KEY.model) === 2 && !keys.has(KEY.projected);
  const byKeys = {
    id: epsgId(String(keys?.get(degreesByKeys ? KEY.geographic : KEY.projected))),
    metres: degreesByKeys ? undefined : unit(KEY.unit),
  };
  const textLeads = horizontal && (needsWkt(header) || byKeys.id === undefined);
  const [first, second] = textLeads ? [horizontal, byKeys] : [byKeys, horizontal];
  return {
    horizontal,
    vertical,
    keys,
    id: horizontal?.kind === 'local' && textLeads ? undefined : (first.id ?? second?.id),
    metres: first.metres ?? second?.metres,
    heightMetres: vertical?.metres ?? unit(KEY.verticalUnit),
    stamp: stamp && textOf(stamp),
  };
}

export interface Result extends Pick<RewriteJob, 'system' | 'stamp'> {
  /** The unit of its x and y. */
  readonly metres: number;
  /** Whether the heights keep their unit, and so their system. */
  readonly sameHeights: boolean;
}

function keyDirectory(stated: Stated, { system, metres, sameHeights }: Result): Uint8Array {
  const code = Number(epsgId(system?.id)?.slice(5) ?? USER_DEFINED);
  const heights = [...(stated.keys ?? [])].filter(([key]) => key >= KEY.vertical && key <= KEY.verticalUnit);
  const keys = [
    [KEY.model, system ? 1 : USER_DEFINED],
    ...(system ? [[KEY.projected, code]] : []),
    [KEY.unit, UNITS.find((unit) => Math.abs(unit.metres / metres - 1) < 1e-7)?.code ?? USER_DEFINED],
    ...(sameHeights ? heights : [[KEY.verticalUnit, 9001]]),
  ];
  const words = [1, 1, 0, keys.length, ...keys.flatMap(([key = 0, value = 0]) => [key, 0, 1, value])];
  return Uint8Array.from(words.flatMap((word) => [word & 255, word >> 8]));
}

function wellKnownText({ vertical }: Stated, { system, metres, sameHeights }: Result): string {
  const unit = UNITS.find((each) => Math.abs(each.metres / metres - 1) < 1e-7)?.name ?? 'unit';
  const horizontal =
    system?.wkt ??
    `LOCAL_CS["${LOCAL_GRID_NAME}",LOCAL_DATUM["Site",${USER_DEFINED}],UNIT["${unit}",${metres}],AXIS["x",EAST],AXIS["y",NORTH]]`;
  if (!vertical || !sameHeights) return horizontal;
  const name = [horizontal, vertical.wkt].map((part) => /"([^"]*)"/.exec(part)?.[1] ?? '').join(' + ');
  return `${horizontal.startsWith('PROJCRS') ? 'COMPOUNDCRS' : 'COMPD_CS'}["${name}",${horizontal},${vertical.wkt}]`;
}

/** The system in the form that the point format asks for, and in any other that the file had. */
export function systemRecords(header: Header, stated: Stated, result: Result): Uint8Array<ArrayBuffer>[] {
  const { system, stamp } = result;
  const ended = (text: string): Uint8Array => new TextEncoder().encode(`${text}\0`);
  const withKeys = !needsWkt(header) || stated.keys !== undefined;
  const withText = needsWkt(header) || stated.horizontal !== undefined || (system && !epsgId(system.id));
  return [
    ...(withKeys ? [plainRecord(PROJECTION, KEYS_RECORD, 'GeoTIFF keys', keyDirectory(stated, result))] : []),
    ...(withText
      ? [plainRecord(PROJECTION, WKT_RECORD, 'OGC WKT', ended(wellKnownText(stated, result)))]
      : []),
    ...(stamp === undefined ? [] : [plainRecord(STAMP.user, STAMP.id, 'Sitegrid stamp', ended(stamp))]),
  ];
}
