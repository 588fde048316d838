/**
 * Reads a ZIP (PKWARE's APPNOTE 6.3, section 4.3) as a stream, and holds each entry against the name, size and checksum
 * in the directory. fflate's own reader checks none of them, and one flipped bit may be a wrong digit of a coordinate.
 * zip.js 2.25 can check all three, but with it a conversion in Node 20 takes a fifth more CPU time for a small workbook,
 * and a quarter to a third more for a zipped model of 100 MB.
 */
import { readBytes, type InputFile } from './bytes/stream';
import { decodePiece } from './encoding';
import { zlib } from './node-zlib';

export interface ZipEntry {
  readonly name: string;
  /** Unpacked, as the directory states it. No more than that is ever given out. */
  readonly size: number;
  /** Throws at its end, or earlier, if it is damaged. Without `checks` the checksum is not taken. */
  readonly chunks: (checks?: boolean) => AsyncGenerator<Uint8Array<ArrayBuffer>>;
}

/** `method`: encrypted, or packed in another way than by Deflate. */
export type RefuseZip = (cause: 'broken' | 'method') => never;

interface Stated {
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  readonly start: number;
}

const [STORED, DEFLATED] = [0, 8];
const MARKS = { end: 0x06054b50, wideEnd: 0x07064b50, entry: 0x02014b50 };
/** A field of four bytes whose value stands in eight elsewhere (ZIP64). */
const WIDE = 2 ** 32 - 1;
const MAX_DIRECTORY_BYTES = 16e6;
const PIECE = 1 << 15;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let rest = byte;
  for (let bit = 0; bit < 8; bit++) rest = rest & 1 ? 0xedb88320 ^ (rest >>> 1) : rest >>> 1;
  return rest;
});

function addToCrc(crc: number, bytes: Uint8Array): number {
  if (zlib && bytes.length > 0) return zlib.crc32(bytes, crc);
  let rest = ~crc;
  for (let i = 0; i < bytes.length; i++)
    rest = (CRC_TABLE[(rest ^ (bytes[i] ?? 0)) & 255] ?? 0) ^ (rest >>> 8);
  return ~rest >>> 0;
}

const longAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** Some writers spell the folders of a name differently in its two places. */
const nameAt = (view: DataView, at: number, length: number): string =>
  decodePiece(new Uint8Array(view.buffer, at, length)).replaceAll('\\', '/');

class Archive {
  constructor(
    private readonly file: InputFile,
    private readonly refuse: RefuseZip,
  ) {}

  private async viewAt(start: number, length: number): Promise<DataView> {
    if (start + length > this.file.size) this.refuse('broken');
    return new DataView((await readBytes(this.file, start, start + length)).buffer);
  }

  private async findDirectory(): Promise<{ count: number; size: number; start: number }> {
    const length = Math.min(this.file.size, 66_000);
    const tail = await this.viewAt(this.file.size - length, length);
    let end = length - 22;
    while (end >= 0 && tail.getUint32(end, true) !== MARKS.end) end--;
    if (end < 0) this.refuse('broken');
    if (end >= 20 && tail.getUint32(end - 20, true) === MARKS.wideEnd) {
      const wide = await this.viewAt(longAt(tail, end - 12), 56);
      return { count: longAt(wide, 32), size: longAt(wide, 40), start: longAt(wide, 48) };
    }
    const [size = 0, start = 0] = [12, 16].map((field) => tail.getUint32(end + field, true));
    return { count: tail.getUint16(end + 10, true), size, start };
  }

  /** The values, each in turn from the extra field 1 where it does not stand in its own place. */
  private widened(values: readonly number[], view: DataView, from: number, to: number): number[] {
    let at = from;
    while (at + 4 <= to && view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
    at -= 4;
    return values.map((value) =>
      value !== WIDE ? value : (at += 8) + 8 <= to ? longAt(view, at) : this.refuse('broken'),
    );
  }

  async directory(): Promise<Stated[]> {
    const directory = await this.findDirectory();
    if (directory.size > MAX_DIRECTORY_BYTES) this.refuse('broken');
    const view = await this.viewAt(directory.start, directory.size);
    const entries: Stated[] = [];
    for (let at = 0; at < view.byteLength;) {
      if (at + 46 > view.byteLength || view.getUint32(at, true) !== MARKS.entry) this.refuse('broken');
      const [flags = 0, method = 0, nameLength = 0, extra = 0, comment = 0] = [8, 10, 28, 30, 32].map(
        (field) => view.getUint16(at + field, true),
      );
      const nameEnd = at + 46 + nameLength;
      if (nameEnd + extra > view.byteLength) this.refuse('broken');
      if (flags & 1 || (method !== STORED && method !== DEFLATED)) this.refuse('method');
      const [crc = 0, ...narrow] = [16, 24, 20, 42].map((field) => view.getUint32(at + field, true));
      const [size = 0, packedSize = 0, start = 0] = this.widened(narrow, view, nameEnd, nameEnd + extra);
      entries.push({ name: nameAt(view, at + 46, nameLength), method, crc, packedSize, size, start });
      at = nameEnd + extra + comment;
    }
    // Entries that share their bytes would make a small archive endless.
    const packed = entries.reduce((sum, { packedSize }) => sum + packedSize, 0);
    if (entries.length !== directory.count || packed > this.file.size) this.refuse('broken');
    return entries;
  }

  private async dataStart({ start, name }: Stated): Promise<number> {
    const local = await this.viewAt(start, 30);
    const nameLength = local.getUint16(26, true);
    if (nameAt(await this.viewAt(start + 30, nameLength), 0, nameLength) !== name) this.refuse('broken');
    return start + 30 + nameLength + local.getUint16(28, true);
  }

  async *unpack(entry: Stated, checks: boolean): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    const { Inflate } = await import('fflate');
    const start = await this.dataStart(entry);
    const end = Math.min(this.file.size, start + entry.packedSize);
    const ready: Uint8Array<ArrayBuffer>[] = [];
    const inflate = new Inflate((chunk) => ready.push(chunk));
    let [size, crc] = [0, 0];
    for (let at = start; at < end; at += PIECE) {
      const piece = await readBytes(this.file, at, Math.min(end, at + PIECE));
      try {
        if (entry.method === STORED) ready.push(piece);
        else inflate.push(piece, at + PIECE >= end);
      } catch {
        this.refuse('broken');
      }
      for (const chunk of ready.splice(0)) {
        if ((size += chunk.length) > entry.size) this.refuse('broken');
        if (checks) crc = addToCrc(crc, chunk);
        yield chunk;
      }
    }
    if (size !== entry.size || (checks && crc !== entry.crc)) this.refuse('broken');
  }
}

/** Reads the directory alone. */
export async function zipEntries(file: InputFile, refuse: RefuseZip): Promise<ZipEntry[]> {
  const archive = new Archive(file, refuse);
  return (await archive.directory()).map((entry) => ({
    name: entry.name,
    size: entry.size,
    chunks: (checks = true) => archive.unpack(entry, checks),
  }));
}
