/** The point records of a cloud, in blocks. */
import { readBytes, type InputFile } from '../../text/bytes/stream';
import type { Header } from './header';
import { pointsPerBlock, type PointSource } from './records';

/** A sample is taken at this many places. */
const SAMPLE_PLACES = 256;

function plainPoints(file: InputFile, header: Header): PointSource {
  const { pointStart, pointLength, count } = header;
  return async function* (wanted = Infinity) {
    const run = Math.min(
      pointsPerBlock(header),
      wanted < count ? Math.ceil(wanted / SAMPLE_PLACES) : Infinity,
    );
    const buffer = new Uint8Array(run * pointLength);
    for (let first = 0; first < count; first += Math.ceil(run * Math.max(1, count / wanted))) {
      const start = pointStart + first * pointLength;
      yield await readBytes(file, start, start + Math.min(run, count - first) * pointLength, buffer);
    }
  };
}

export async function pointsOf(file: InputFile, header: Header): Promise<PointSource> {
  return header.compressed ? (await import('./laz')).packedPoints(file, header) : plainPoints(file, header);
}
