/** The header and the variable-length records of LAS 1.0 to 1.4 (ASPRS, LAS 1.4 R15). All is little-endian. */
import { latin1 } from '../../text/bytes/latin1';
import { readBytes, type InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import type { CloudFault } from './problems';

/** Where the fields of the header lie. */
export const AT = {
  encoding: 6,
  headerSize: 94,
  pointStart: 96,
  recordCount: 100,
  pointFormat: 104,
  pointLength: 105,
  legacyCount: 107,
  scale: 131,
  offset: 155,
  bounds: 179,
  waveformStart: 227,
  extendedStart: 235,
  extendedCount: 243,
  count: 247,
} as const;

export const WKT_BIT = 16;
export const RECORD_HEADER = { plain: 54, extended: 60 };
/** By minor version, and by point format. */
const HEADER_SIZES = [227, 227, 227, 235, 375];
const POINT_LENGTHS = [20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67];
const MAX_RECORDS = 100_000;
const MAX_COORDINATE = 1e15;

export type Triple = readonly [x: number, y: number, z: number];

export interface LasRecord {
  readonly user: string;
  readonly id: number;
  /** Of its header, of its data, and of what follows. */
  readonly start: number;
  readonly dataStart: number;
  readonly end: number;
}

export interface Header {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly minor: number;
  readonly pointFormat: number;
  readonly compressed: boolean;
  readonly pointLength: number;
  readonly pointStart: number;
  readonly count: number;
  readonly scale: Triple;
  readonly offset: Triple;
  readonly min: Triple;
  readonly max: Triple;
  readonly records: readonly LasRecord[];
  /** Those behind the points. */
  readonly extended: readonly LasRecord[];
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
export const textOf = (bytes: Uint8Array, start = 0, end = bytes.length): string =>
  latin1(bytes, start, end).replace(/\0[^]*$/, '');
export const longAt = (view: DataView, at: number): number => Number(view.getBigInt64(at, true));

export function refuse(cause: CloudFault, at: number): never {
  throw new Refusal({ code: 'brokenCloud', cause, at });
}

export function requireSize({ size }: InputFile, needed: number, exact = false): void {
  if (needed > size) throw new Refusal({ code: 'cloudCutOff', size, needed: exact ? needed : null });
}

async function recordsAt(file: InputFile, first: number, count: number, size: number): Promise<LasRecord[]> {
  if (count > MAX_RECORDS) refuse('records', first);
  requireSize(file, first + count * size);
  const records: LasRecord[] = [];
  for (let start = first; records.length < count;) {
    requireSize(file, start + size);
    const bytes = await readBytes(file, start, start + size);
    const view = viewOf(bytes);
    const length = size === RECORD_HEADER.plain ? view.getUint16(20, true) : longAt(view, 20);
    if (length < 0) refuse('records', start);
    const end = start + size + length;
    requireSize(file, end);
    records.push({
      user: textOf(bytes, 2, 18),
      id: view.getUint16(18, true),
      start,
      dataStart: start + size,
      end,
    });
    start = end;
  }
  return records;
}

/** Points that the header does not count would stay behind in the old system. */
async function extendedRecords(
  file: InputFile,
  view: DataView,
  minor: number,
  pointEnd?: number,
): Promise<LasRecord[]> {
  const stated = minor === 4 ? view.getUint32(AT.extendedCount, true) : 0;
  const waveform = minor >= 3 && view.getUint16(AT.encoding, true) & 2 ? longAt(view, AT.waveformStart) : 0;
  const start = stated > 0 ? longAt(view, AT.extendedStart) : waveform;
  const count = stated || Number(waveform > 0);
  const next = count > 0 ? start : file.size;
  requireSize(file, next);
  if (next < (pointEnd ?? view.getUint32(AT.pointStart, true))) refuse('records', AT.extendedStart);
  if (pointEnd !== undefined && next - pointEnd >= view.getUint16(AT.pointLength, true))
    refuse('count', pointEnd);
  return recordsAt(file, start, count, RECORD_HEADER.extended);
}

export async function readHeader(file: InputFile): Promise<Header> {
  requireSize(file, 227);
  const fixed = viewOf(await readBytes(file, 0, 227));
  const [major, minor, format] = [fixed.getUint8(24), fixed.getUint8(25), fixed.getUint8(AT.pointFormat)];
  const pointFormat = format & 63;
  const [leastSize, leastLength] = [HEADER_SIZES[minor], POINT_LENGTHS[pointFormat]];
  if (major !== 1 || !leastSize || !leastLength)
    throw new Refusal({ code: 'cloudVersion', version: `${major}.${minor}`, pointFormat });
  const size = fixed.getUint16(AT.headerSize, true);
  const pointStart = fixed.getUint32(AT.pointStart, true);
  const pointLength = fixed.getUint16(AT.pointLength, true);
  // Some writers of 1.3 leave out its one new field.
  if (size < (minor === 3 ? 227 : leastSize) || pointStart < size) refuse('header', AT.headerSize);
  if (pointLength < leastLength) refuse('header', AT.pointLength);
  requireSize(file, pointStart);

  const bytes = await readBytes(file, 0, size);
  const view = viewOf(bytes);
  const triple = (at: number, step = 8): Triple => {
    const [x = 0, y = 0, z = 0] = [0, 1, 2].map((axis) => view.getFloat64(at + step * axis, true));
    return [x, y, z];
  };
  const [scale, offset] = [triple(AT.scale), triple(AT.offset)];
  const reaches = [...scale.map((step) => step * 2 ** 31), ...offset];
  if (!reaches.every((reach) => Math.abs(reach) < MAX_COORDINATE) || !(scale[0] > 0 && scale[1] > 0))
    refuse('scale', AT.scale);
  const count = (minor === 4 && longAt(view, AT.count)) || view.getUint32(AT.legacyCount, true);
  if (count < 0) refuse('header', AT.count);

  const compressed = format >= 64;
  const pointEnd = compressed ? undefined : pointStart + count * pointLength;
  requireSize(file, pointEnd ?? 0, true);
  const records = await recordsAt(file, size, view.getUint32(AT.recordCount, true), RECORD_HEADER.plain);
  if ((records.at(-1)?.end ?? 0) > pointStart) refuse('records', AT.recordCount);
  const extended = await extendedRecords(file, view, size < leastSize ? 2 : minor, pointEnd);
  if (count === 0) throw new Refusal({ code: 'emptyCloud' });
  const bounds = { max: triple(AT.bounds, 16), min: triple(AT.bounds + 8, 16) };
  return {
    bytes,
    minor,
    pointFormat,
    compressed,
    pointLength,
    pointStart,
    count,
    scale,
    offset,
    ...bounds,
    records,
    extended,
  };
}

/** At most a megabyte of it. */
export function dataOf(file: InputFile, { dataStart, end }: LasRecord): Promise<Uint8Array> {
  return readBytes(file, dataStart, Math.min(end, dataStart + 1e6));
}

export function plainRecord(
  user: string,
  id: number,
  description: string,
  data: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(RECORD_HEADER.plain + data.length);
  const encoder = new TextEncoder();
  encoder.encodeInto(user, bytes.subarray(2, 18));
  viewOf(bytes).setUint16(18, id, true);
  viewOf(bytes).setUint16(20, data.length, true);
  encoder.encodeInto(description, bytes.subarray(22, 53));
  bytes.set(data, RECORD_HEADER.plain);
  return bytes;
}
