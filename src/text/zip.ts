import { Zip, ZipDeflate, type ZipInputFile } from 'fflate';
import { blobSink, chunksOf, type Sink } from './bytes/stream';
import { uniqueNames, type OutputFile } from './files';
import { zlib } from './node-zlib';
import { Refusal } from './refusal';

/** The archive is held in memory, and has no ZIP64. */
const MAX_MEGABYTES = 2000;

/**
 * Info-ZIP's `unzip` reads the names of an archive from MS-DOS in that code page, even where they are flagged as UTF-8.
 * One from Unix must state each file's mode.
 */
const UNIX_FILE = { os: 3, attrs: 0o100644 * 2 ** 16 };

const DEFLATED = 8;
const LEVEL = 3;

type Entry = ZipInputFile & { push(bytes: Uint8Array, isLast?: boolean): void };

/** With zlib each piece is packed alone, and ends on a whole byte, so that the next can follow it. */
function entryNamed(filename: string): Entry {
  const native = zlib;
  if (!native) return new ZipDeflate(filename, { level: LEVEL });
  const entry: Entry = {
    filename,
    compression: DEFLATED,
    size: 0,
    crc: 0,
    push(bytes, isLast = false) {
      entry.size += bytes.length;
      if (bytes.length > 0) entry.crc = native.crc32(bytes, entry.crc);
      const finishFlush = isLast ? native.constants.Z_FINISH : native.constants.Z_SYNC_FLUSH;
      entry.ondata?.(
        null,
        new Uint8Array(native.deflateRawSync(bytes, { level: LEVEL, finishFlush })),
        isLast,
      );
    },
  };
  return entry;
}

/** Packs one entry after another, as a stream. */
export class ZipWriter {
  private readonly ready: Uint8Array<ArrayBuffer>[] = [];
  private entry: Entry | undefined;
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.ready.push(chunk);
  });

  constructor(private readonly sink: Sink) {}

  begin(name: string): void {
    this.entry?.push(new Uint8Array(), true);
    this.entry = entryNamed(name);
    this.zip.add(Object.assign(this.entry, UNIX_FILE));
  }

  readonly write = async (bytes: Uint8Array): Promise<void> => {
    if (bytes.length > 0) this.entry?.push(bytes);
    for (const chunk of this.ready.splice(0)) await this.sink(chunk);
  };

  async add(name: string, content: Uint8Array | string): Promise<void> {
    this.begin(name);
    await this.write(typeof content === 'string' ? new TextEncoder().encode(content) : content);
  }

  async end(): Promise<void> {
    this.entry?.push(new Uint8Array(), true);
    this.zip.end();
    await this.write(new Uint8Array());
  }
}

/** Where names repeat, later ones get a number. */
export async function zipFiles(files: readonly OutputFile[]): Promise<Blob> {
  if (files.reduce((sum, { content }) => sum + content.size, 0) > MAX_MEGABYTES * 1e6)
    throw new Refusal({ code: 'tooLarge', megabytes: MAX_MEGABYTES });
  const sink = blobSink();
  const zip = new ZipWriter(sink.write);
  const names = uniqueNames(files.map(({ name }) => name));
  for (const [i, { name, content }] of files.entries()) {
    zip.begin(names[i] ?? name);
    for await (const chunk of chunksOf(content)) await zip.write(chunk);
  }
  await zip.end();
  return sink.blob();
}
