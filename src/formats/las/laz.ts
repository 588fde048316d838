/** The points of a LAZ file, chunk by chunk, decoded by laz-perf. */
import type { LazPerf } from 'laz-perf/lib/web/laz-perf.js';
import { readBytes, type InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { decodeChunkTable } from './chunk-table';
import { loadLazPerf } from './laz-library';
import { dataOf, longAt, refuse, requireSize, viewOf, type Header } from './header';
import { isPacking, pointsPerBlock, type PointSource } from './records';

interface Chunk {
  readonly start: number;
  readonly size: number;
  readonly points: number;
}

const VARIABLE = 2 ** 32 - 1;
const MAX_CHUNK_BYTES = 500e6;
/** More than the code can pack, even of equal points. */
const MAX_POINTS_PER_BYTE = 100_000;
const MAX_CHUNKS = 5e6;
/** Two numbers of 32 bits, with the codes of their widths. */
const MAX_ENTRY_BYTES = 16;

/** The points in a chunk. laz-perf has no waveforms, and none of LASzip's first codes of 2011. */
async function chunkSizeOf(file: InputFile, { records, pointFormat }: Header): Promise<number> {
  const record = records.find(isPacking) ?? refuse('records', 0);
  const view = viewOf(await dataOf(file, record));
  if (view.byteLength < 40) refuse('records', record.start);
  const [compressor, firstVersion] = [view.getUint16(0, true), view.getUint16(38, true)];
  const known =
    pointFormat <= 3 ? compressor === 2 && firstVersion === 2 : compressor === 3 && firstVersion === 3;
  if (!known || ![0, 1, 2, 3, 6, 7, 8].includes(pointFormat)) throw new Refusal({ code: 'cloudCompression' });
  return view.getUint32(12, true);
}

async function chunksOfCloud(file: InputFile, header: Header): Promise<Chunk[]> {
  const chunkSize = await chunkSizeOf(file, header);
  const first = header.pointStart + 8;
  requireSize(file, first);
  const placeAt = async (at: number): Promise<number> => longAt(viewOf(await readBytes(file, at, at + 8)), 0);
  const stated = await placeAt(header.pointStart);
  // A writer that cannot go back puts the table's place at the very end.
  const table = stated === -1 ? await placeAt(file.size - 8) : stated;
  requireSize(file, table < first ? Infinity : table + 12);
  const count = viewOf(await readBytes(file, table, table + 8)).getUint32(4, true);
  // Each chunk but an empty last one begins with a whole point.
  if (count > Math.min(MAX_CHUNKS, (table - first) / header.pointLength + 1)) refuse('chunks', table);
  const bytes = await readBytes(file, table + 8, table + 8 + MAX_ENTRY_BYTES * (count + 1));
  let [start, left] = [first, header.count];
  const chunks = decodeChunkTable(bytes, count, chunkSize === VARIABLE).map((entry) => {
    const chunk = {
      start,
      size: entry.size,
      points: chunkSize === VARIABLE ? entry.points : Math.min(chunkSize, left),
    };
    start += chunk.size;
    left -= chunk.points;
    return chunk;
  });
  const misfit = ({ size, points }: Chunk): boolean =>
    size > MAX_CHUNK_BYTES || points > MAX_POINTS_PER_BYTE * size || (points === 0 && size > 100);
  if (start !== table || left !== 0 || chunks.some(misfit)) refuse('chunks', table);
  return chunks.filter(({ points }) => points > 0);
}

function* decodeChunk(
  library: LazPerf,
  { pointFormat, pointLength }: Header,
  packed: Uint8Array,
  points: number,
  block: Uint8Array<ArrayBuffer>,
): Generator<Uint8Array<ArrayBuffer>> {
  const [source, target] = [library._malloc(packed.length), library._malloc(block.length)];
  const decoder = new library.ChunkDecoder();
  try {
    library.HEAPU8.set(packed, source);
    decoder.open(pointFormat, pointLength, source);
    for (let left = points * pointLength; left > 0; left -= block.length) {
      const length = Math.min(left, block.length);
      for (let at = 0; at < length; at += pointLength) decoder.getPoint(target + at);
      block.set(library.HEAPU8.subarray(target, target + length));
      yield block.subarray(0, length);
    }
  } finally {
    decoder.delete();
    library._free(source);
    library._free(target);
  }
}

export async function packedPoints(file: InputFile, header: Header): Promise<PointSource> {
  const chunks = await chunksOfCloud(file, header);
  const library = await loadLazPerf();
  return async function* (wanted = Infinity) {
    const block = new Uint8Array(pointsPerBlock(header) * header.pointLength);
    const step = Math.max(1, header.count / wanted);
    for (let i = 0; i < chunks.length; i += step) {
      const { start, size, points } = chunks[Math.floor(i)] ?? refuse('chunks', 0);
      const packed = await readBytes(file, start, start + size);
      try {
        yield* decodeChunk(library, header, packed, Math.min(points, wanted), block);
      } catch {
        refuse('chunks', start);
      }
    }
  };
}
