/** What stands before and behind the points of the result. */
import { readBytes, type InputFile, type Sink } from '../../text/bytes/stream';
import { AT, longAt, viewOf, WKT_BIT, type Header, type LasRecord } from './header';
import { integerOf, type CloudMove, type Lattice } from './move';
import { isPacking } from './records';
import { needsWkt, statesSystem } from './system';

export interface Layout {
  readonly lattice: Lattice;
  readonly extent: CloudMove['extent'];
  /** What the heights' scale and offset are multiplied by, where their unit changes. */
  readonly heightFactor: number;
  readonly added: readonly Uint8Array<ArrayBuffer>[];
}

/** COPC's octree, and the tiling, original extent and index of LAStools: all hold old positions. */
export const isIndex = ({ user, id }: LasRecord): boolean =>
  user === 'copc' || (user === 'LAStools' && [10, 20, 30].includes(id));

const isKept = (record: LasRecord): boolean =>
  !statesSystem(record) && !isPacking(record) && !isIndex(record);
const sizeOf = (records: readonly LasRecord[]): number =>
  records.reduce((sum, { start, end }) => sum + end - start, 0);

async function copy(file: InputFile, start: number, end: number, sink: Sink): Promise<void> {
  const buffer = new Uint8Array(Math.min(end - start, 1 << 20));
  for (let at = start; at < end; at += buffer.length)
    await sink(await readBytes(file, at, Math.min(end, at + buffer.length), buffer));
}

function setCoordinates(view: DataView, header: Header, { lattice, extent, heightFactor }: Layout): void {
  const { scale, offsetX, offsetY } = lattice;
  const [scaleZ, offsetZ] = [header.scale[2] * heightFactor, header.offset[2] * heightFactor];
  const onLattice = (offset: number) => (value: number) =>
    integerOf(value, offset, 1 / scale) * scale + offset;
  const heights = [extent.maxZ, extent.minZ].map((z) => z * scaleZ + offsetZ).sort((a, b) => b - a);
  const stated = [header.max[2], header.min[2]];
  const heightsHold = heights.every((z, i) => Math.abs(z - (stated[i] ?? NaN)) < Math.abs(scaleZ) / 2);
  [
    ...[scale, scale, scaleZ, offsetX, offsetY, offsetZ],
    ...[extent.maxX, extent.minX].map(onLattice(offsetX)),
    ...[extent.maxY, extent.minY].map(onLattice(offsetY)),
    ...(heightsHold ? stated : heights),
  ].forEach((value, i) => view.setFloat64(AT.scale + 8 * i, value, true));
}

export async function writeFront(file: InputFile, header: Header, layout: Layout, sink: Sink): Promise<void> {
  const [records, extended] = [header.records.filter(isKept), header.extended.filter(isKept)];
  const bytes = header.bytes.slice();
  const view = viewOf(bytes);
  const paddingStart = header.records.at(-1)?.end ?? bytes.length;
  const addedSize = layout.added.reduce((sum, { length }) => sum + length, 0);
  const pointStart = bytes.length + sizeOf(records) + addedSize + header.pointStart - paddingStart;
  const pointEnd = pointStart + header.count * header.pointLength;
  view.setUint32(AT.pointStart, pointStart, true);
  view.setUint32(AT.recordCount, records.length + layout.added.length, true);
  view.setUint8(AT.pointFormat, header.pointFormat);
  if (needsWkt(header)) view.setUint8(AT.encoding, view.getUint8(AT.encoding) | WKT_BIT);
  setCoordinates(view, header, layout);
  if (header.extended.length > 0) {
    const waveform = extended.findIndex(({ start }) => start === longAt(view, AT.waveformStart));
    if (waveform >= 0)
      view.setBigInt64(AT.waveformStart, BigInt(pointEnd + sizeOf(extended.slice(0, waveform))), true);
    if (header.minor === 4) {
      view.setBigInt64(AT.extendedStart, BigInt(extended.length > 0 ? pointEnd : 0), true);
      view.setUint32(AT.extendedCount, extended.length, true);
    }
  }
  await sink(bytes);
  for (const { start, end } of records) await copy(file, start, end, sink);
  for (const record of layout.added) await sink(record);
  await copy(file, paddingStart, header.pointStart, sink);
}

export async function writeBack(file: InputFile, header: Header, sink: Sink): Promise<void> {
  for (const { start, end } of header.extended.filter(isKept)) await copy(file, start, end, sink);
}
