/** Walks the lines of a text file as bytes, so that all but the coordinates is copied as it was. */
import { ByteWriter } from '../../../text/bytes/byte-writer';
import { chunksOf, MAX_LINE_BYTES, Window, type InputFile, type Sink } from '../../../text/bytes/stream';
import { decodePiece, type DetectedEncoding } from '../../../text/encoding';
import { Refusal } from '../../../text/refusal';
import type { Fault } from '../faults';
import {
  NAMED_ANYWAY,
  SAMPLE_ROWS,
  type OtherRow,
  type PointRow,
  type Replacement,
  type Run,
  type Visitor,
  type WalkOptions,
} from '../list';

/** A line, without its end. UTF-16 comes as UTF-8. */
export interface Line {
  bytes: Uint8Array;
  start: number;
  end: number;
  number: number;
}

/** The cells of a line, as ranges of its bytes. */
export interface Ranges {
  readonly starts: number[];
  readonly ends: number[];
  count: number;
}

/** One text format. After `read` it is the row in hand. */
export interface LineCodec extends PointRow {
  /** Takes further lines into one that ends inside quotes, and returns how many. */
  extend?(line: Line): number;
  /** Tries a row as a plain point before its end is known, and then sets that. It must not lie beyond `limit`. */
  readQuickly?(line: Line, limit: number): boolean;
  /** Has the plain points from this line on moved, writes them, and steps behind them. `words` views the line's bytes. */
  copyRuns?(line: Line, limit: number, words: DataView, move: (run: Run) => void, out: ByteWriter): void;
  /** Is told of each walk before its first row. */
  begin?(options: WalkOptions): void;
  /** Writes a row that is no point if it changes, and tells whether it did. */
  rewriteOther?(line: Line, out: ByteWriter): boolean;
  read(line: Line): 'point' | OtherRow | Fault;
  rewrite(line: Line, replacement: Replacement, out: ByteWriter): void;
}

export interface TextFile extends DetectedEncoding {
  readonly file: InputFile;
}

export const LF = 10;
export const CR = 13;
export const QUOTE = 34;
/** A cell with line breaks is a note of some lines, not the rest of the file after a stray quote. */
export const MAX_CELL_BYTES = 4000;

async function* utf8Chunks({ file, encoding, bom }: TextFile): AsyncGenerator<Uint8Array | null> {
  const decoder = encoding.startsWith('utf-16')
    ? new TextDecoder(encoding, { fatal: true, ignoreBOM: true })
    : null;
  const transcode = (chunk?: Uint8Array): Uint8Array => {
    try {
      return new TextEncoder().encode(decoder?.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new Refusal({ code: 'brokenEncoding' });
    }
  };
  for await (const chunk of chunksOf(file, bom)) yield decoder ? transcode(chunk) : chunk;
  transcode();
  yield null;
}

function inOwnEncoding({ encoding }: TextFile, sink: Sink): Sink {
  if (!encoding.startsWith('utf-16')) return sink;
  return (bytes) => {
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    const units = new DataView(new ArrayBuffer(2 * text.length));
    for (let i = 0; i < text.length; i++) units.setUint16(2 * i, text.charCodeAt(i), encoding === 'utf-16le');
    return sink(new Uint8Array(units.buffer));
  };
}

/** Sets the end of a line, and tells whether there is a quote in it. */
function findEnd(line: Line): boolean {
  const { bytes } = line;
  let quoted = false;
  let end = line.start;
  for (; end < bytes.length && bytes[end] !== LF && bytes[end] !== CR; end++) quoted ||= bytes[end] === QUOTE;
  line.end = end;
  return quoted;
}

export function afterEnd({ bytes, end }: Line): number {
  if (end >= bytes.length) return end;
  return end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
}

export async function walkLines(
  source: TextFile,
  codec: LineCodec,
  visitor: Visitor,
  options: WalkOptions,
): Promise<void> {
  const { sink, progress, sample, audit } = options;
  codec.begin?.(options);
  const out = new ByteWriter(sink ? undefined : 16);
  const write = sink && inOwnEncoding(source, sink);
  if (source.bom > 0) out.text('\ufeff');
  const window = new Window();
  const line: Line = { bytes: window.bytes, start: 0, end: 0, number: 1 };
  const lastLine = sample ? SAMPLE_ROWS : Infinity;

  function readLines(bytes: Uint8Array, limit: number): void {
    line.bytes = bytes;
    for (line.start = 0; line.start < limit && line.number <= lastLine;) {
      const move = write && visitor.inRuns?.();
      if (move) codec.copyRuns?.(line, limit, window.words, move, out);
      if (line.start >= limit) return;
      const plain = codec.readQuickly?.(line, limit) === true;
      const quoted = !plain && findEnd(line);
      const taken = quoted ? (codec.extend?.(line) ?? 0) : 0;
      if (line.end - line.start > MAX_LINE_BYTES)
        throw new Refusal({ code: 'lineTooLong', line: line.number });
      if (line.end > limit) return;
      const next = afterEnd(line);

      const kind = plain ? 'point' : codec.read(line);
      if (kind === 'point') {
        const replacement = visitor.point(codec, line.number);
        if (replacement && write) {
          codec.rewrite(line, replacement, out);
          out.copy(bytes, line.end, next);
        }
      } else if (typeof kind === 'string') {
        visitor.other(kind, line.number);
        if (!NAMED_ANYWAY.includes(kind))
          audit?.row(decodePiece(bytes.subarray(line.start, line.end)), line.number);
        if (write) out.copy(bytes, codec.rewriteOther?.(line, out) ? line.end : line.start, next);
      } else {
        visitor.broken(kind, line.number);
      }
      line.start = next;
      line.number += 1 + taken;
    }
  }

  const size = source.file.size / (source.encoding.startsWith('utf-16') ? 2 : 1);
  let done = 0;
  for await (const chunk of utf8Chunks(source)) {
    const bytes = window.advance(line.start, chunk ?? new Uint8Array());
    // A line that ends near the end of the piece may go on in the next one, and waits for it.
    readLines(bytes, chunk ? bytes.length - 2 * MAX_CELL_BYTES : bytes.length);
    await write?.(out.take());
    await visitor.pause?.();
    progress?.(Math.min(1, (done += line.start) / size));
    if (line.number > lastLine) return;
  }
}
