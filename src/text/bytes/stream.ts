/** Large files are read in pieces and written to a sink. */
import { Refusal } from '../refusal';

export const MAX_FILE_MEGABYTES = 1000;
/** Where the page keeps large results, in the browser's private file system. */
export const SCRATCH_FOLDER = 'sitegrid-results';
export const MAX_LINE_BYTES = 1e6;
/** Each read of a Blob is dear, while a piece from disk is best small enough for the processor's cache. */
const CHUNK_BYTES = { blob: 1 << 21, disk: 1 << 18 };

/** Takes the next piece of a file. The bytes may be reused once the promise settles. */
export type Sink = (bytes: Uint8Array<ArrayBuffer>) => Promise<void>;

/** The share of the work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** A file on disk, which fills the caller's buffer and so spares the garbage that a Blob makes. */
export interface DiskFile {
  readonly size: number;
  readonly fill: (buffer: Uint8Array, position: number) => Promise<void>;
  /** The same without waiting, for a reader that learns only from each point which part it needs. */
  readonly fillNow?: (buffer: Uint8Array, position: number) => void;
}

export type InputFile = Blob | DiskFile;

export async function readBytes(
  file: InputFile,
  start = 0,
  end = file.size,
  buffer?: Uint8Array<ArrayBuffer>,
): Promise<Uint8Array<ArrayBuffer>> {
  if (file instanceof Blob) return new Uint8Array(await file.slice(start, end).arrayBuffer());
  const length = Math.max(0, Math.min(end, file.size) - start);
  const bytes = buffer?.subarray(0, length) ?? new Uint8Array(length);
  await file.fill(bytes, start);
  return bytes;
}

/** A browser reads in another process, so the next piece is asked for before this one is worked on. */
async function* blobChunks(file: Blob, start: number): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const ask = (at: number): Promise<Uint8Array<ArrayBuffer>> => {
    const piece = readBytes(file, at, at + CHUNK_BYTES.blob);
    // A reader that stops early never hears of the last one.
    piece.catch(() => undefined);
    return piece;
  };
  let next = ask(start);
  for (let at = start; at < file.size; at += CHUNK_BYTES.blob) {
    const piece = await next;
    next = ask(at + CHUNK_BYTES.blob);
    yield piece;
  }
}

/** Each piece holds until the next is asked for. */
export async function* chunksOf(file: InputFile, start = 0): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  if (file instanceof Blob) {
    yield* blobChunks(file, start);
    return;
  }
  const buffer = new Uint8Array(Math.min(CHUNK_BYTES.disk, file.size));
  for (let at = start; at < file.size; at += buffer.length)
    yield await readBytes(file, at, at + buffer.length, buffer);
}

/** Joins what a reader has left over to the next chunk, in one buffer that is used again. */
export class Window {
  private buffer = new Uint8Array(0);
  bytes = this.buffer;
  /** The same bytes, and at least three more: a reader of words may run over their end. */
  words = new DataView(this.buffer.buffer);

  advance(keepFrom: number, chunk: Uint8Array): Uint8Array {
    const kept = this.bytes.subarray(keepFrom);
    const length = kept.length + chunk.length;
    const full = length + 4 > this.buffer.length;
    if (full) {
      this.buffer = new Uint8Array(2 * length + 4);
      this.words = new DataView(this.buffer.buffer);
      this.buffer.set(kept);
    } else if (keepFrom > 0) this.buffer.copyWithin(0, keepFrom, this.bytes.length);
    this.buffer.set(chunk, kept.length);
    this.bytes = this.buffer.subarray(0, length);
    return this.bytes;
  }
}

/** A sink that gathers its pieces into one Blob, which a browser may keep on disk. */
export function blobSink(): { write: Sink; blob: () => Blob } {
  const parts: Blob[] = [];
  return {
    write: (bytes) => Promise.resolve(void parts.push(new Blob([bytes]))),
    blob: () => new Blob(parts),
  };
}

export function checkFileSize({ size }: InputFile, megabytes = MAX_FILE_MEGABYTES): void {
  if (size === 0) throw new Refusal({ code: 'emptyFile' });
  if (size > megabytes * 1e6) throw new Refusal({ code: 'tooLarge', megabytes });
}
