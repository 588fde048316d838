/** Walks the records of a drawing, and refuses one that is cut off or broken. */
import { ByteWriter } from '../../text/bytes/byte-writer';
import {
  chunksOf,
  MAX_LINE_BYTES,
  Window,
  type Progress,
  type Sink,
  type InputFile,
} from '../../text/bytes/stream';
import { startsWithText } from '../../text/encoding';
import { Refusal } from '../../text/refusal';
import { asciiDialect } from './ascii';
import { binaryDialect } from './binary';
import { DxfRecord, type Dialect } from './record';

export function dialectOf(head: Uint8Array): Dialect {
  if (startsWithText(head, 'AutoCAD Binary')) return binaryDialect(head);
  return asciiDialect(head[0] === 0xef ? 3 : 0, head[head.indexOf(10) - 1] === 13 ? '\r\n' : '\n');
}

function brokenAt(
  { dialect, bytesBefore, tagsBefore, count }: DxfRecord,
  at: number,
  cause: 'code' | 'long' | 'cut',
): Refusal {
  return new Refusal(
    dialect.binary
      ? { code: 'brokenDrawing', cause, unit: 'offset', at: bytesBefore + at }
      : { code: 'brokenDrawing', cause, unit: 'line', at: 2 * (tagsBefore + count) + 1 },
  );
}

const knownTypes = new Array<string>(1024).fill('');

/** Millions of records share a few names, so each is found by a hash and spelled once. */
function typeOf(record: DxfRecord): string {
  const { bytes, spans } = record;
  const from = spans[1] ?? 0;
  const length = (spans[2] ?? 0) - from;
  let hash = 0;
  for (let i = 0; i < length; i++) hash = (31 * hash + (bytes[from + i] ?? 0)) & 1023;
  const known = knownTypes[hash] ?? '';
  let same = known.length === length;
  for (let i = 0; same && i < length; i++) same = known.charCodeAt(i) === bytes[from + i];
  if (same) return known;
  // As the key of an object, a string becomes one that compares with literals at once.
  const [type = ''] = Object.keys({ [record.text(0).slice(0, 100).toUpperCase()]: 0 });
  knownTypes[hash] = type;
  return type;
}

/** Reads the record at `start` and returns its end, or −1 if it is not whole in the bytes at hand. */
function scanRecord(record: DxfRecord, start: number, last: boolean): number {
  const { dialect, bytes } = record;
  record.clear();
  for (let at = start; ;) {
    let next;
    try {
      next = dialect.scan(record, at, last);
    } catch (error) {
      throw error instanceof RangeError ? brokenAt(record, at, 'code') : error;
    }
    if ((next < 0 ? bytes.length : next) - at > MAX_LINE_BYTES) throw brokenAt(record, at, 'long');
    if (next < 0 && last) throw brokenAt(record, at, 'cut');
    if (next < 0) return -1;
    if (record.count === 1) {
      record.type = record.codes[0] === 0 ? typeOf(record) : '';
      if (record.type === 'EOF') return next;
    } else if (record.codes[record.count - 1] === 0) {
      record.count--;
      return at;
    }
    at = dialect.scanPlain?.(record, next) ?? next;
    if (at === record.end) return at;
  }
}

/** The section that the next record is in. */
function sectionAfter(record: DxfRecord, section: string): string {
  const { type } = record;
  if (section === '' && type === 'SECTION') return record.textOf(2).toUpperCase() || '?';
  if (section === '' ? !['', 'EOF', 'ENDSEC'].includes(type) : type === 'SECTION' || type === 'EOF')
    throw record.broken(0, 'structure');
  return type === 'ENDSEC' ? '' : section;
}

export interface RecordWalk {
  readonly visit: (record: DxfRecord, section: string) => void;
  /** Gets the file with the changes that `visit` has made. */
  readonly sink?: Sink;
  readonly progress?: Progress;
  /** Ends a walk without a sink early. */
  readonly enough?: () => boolean;
}

export async function walkRecords(
  file: InputFile,
  dialect: Dialect,
  { visit, sink, progress, enough }: RecordWalk,
): Promise<void> {
  const record = new DxfRecord(dialect);
  const window = new Window();
  const out = new ByteWriter();
  let at = -1;
  let section = '';
  let ended = false;
  let read = 0;
  // A record larger than a chunk is tried again only once the bytes have doubled, which keeps the time linear.
  let needed = 0;

  function readRecords(last: boolean): void {
    while (!ended) {
      record.end = scanRecord(record, at, last);
      if (record.end < 0) return;
      section = sectionAfter(record, section);
      visit(record, section);
      if (enough?.()) return;
      if (sink) record.write(out);
      record.tagsBefore += record.count;
      at = record.end;
      ended = record.type === 'EOF';
    }
    out.copy(record.bytes, at);
    at = record.bytes.length;
  }

  for await (const chunk of chunksOf(file)) {
    record.bytesBefore += Math.max(at, 0);
    record.bytes = window.advance(Math.max(at, 0), chunk);
    record.words = window.words;
    if (at < 0) out.copy(chunk, 0, dialect.start);
    at = at < 0 ? dialect.start : 0;
    read += chunk.length;
    if (record.bytes.length < needed && read < file.size) continue;
    record.lastLineEnd = record.bytes.lastIndexOf(10);
    readRecords(read === file.size);
    if (enough?.()) return;
    needed = 2 * (record.bytes.length - at);
    const bytes = out.take();
    await sink?.(bytes);
    progress?.(read / file.size);
  }
}
