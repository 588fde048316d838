/** The tags from one group code 0 to the next, as ranges of the file's bytes, with the changes made to them. */
import type { ByteWriter } from '../../text/bytes/byte-writer';
import { latin1, writeLatin1 } from '../../text/bytes/latin1';
import { Refusal } from '../../text/refusal';
import type { Tag } from './group-codes';

/** How a file spells its tags. */
export interface Dialect {
  readonly binary: boolean;
  /** Where the first tag starts. */
  readonly start: number;
  /**
   * Adds the tag at `at` to the record and returns where it ends, or −1 if the bytes end first.
   * It throws a RangeError at what is no tag.
   */
  scan(record: DxfRecord, at: number, last: boolean): number;
  /** The quick way: adds tags for as long as nothing is odd about them, and returns where it stops. At a code 0 it sets the record's end. */
  scanPlain?(record: DxfRecord, at: number): number;
  number(record: DxfRecord, index: number): number;
  /** A position may be cut to nine decimals; all else keeps every digit. */
  writeNumber(out: ByteWriter, value: number, position: boolean): void;
  /** The bytes of a whole number that takes the place of one of this width. */
  wholeNumber(value: number, width: number): string;
  writeTag(out: ByteWriter, code: number, value: Tag[1]): void;
}

const UNCHANGED = 0;
const EXACT = 1;
const POSITION = 2;
const TEXT = 3;
const REMOVED = 4;

export class DxfRecord {
  bytes: Uint8Array = new Uint8Array();
  /** See `Window.words`. */
  words: DataView = new DataView(new ArrayBuffer(0));
  /** Where the last line feed in `bytes` is, or −1. */
  lastLineEnd = -1;
  count = 0;
  type = '';
  /** Where the record ends in `bytes`. */
  end = 0;
  /** The bytes and the tags of the file before `bytes` and before this record. */
  bytesBefore = 0;
  tagsBefore = 0;
  codes = new Int32Array(256);
  /** Three for each tag: where it starts, and where its value starts and ends. */
  spans = new Int32Array(3 * 256);
  /** Each number is parsed once. NaN stands for one that has not been. */
  private parsed = new Float64Array(256);
  private values = new Float64Array(256);
  private changes = new Uint8Array(256);
  /** For each code, the last record that had it. Most searches are for a code that is absent, and end here. */
  private readonly lastWith = new Uint16Array(2048);
  private serial = 0;
  private readonly texts = new Map<number, string>();
  private inserted: { before: number; code: number; value: Tag[1] }[] = [];

  constructor(readonly dialect: Dialect) {}

  clear(): void {
    this.count = 0;
    this.end = -1;
    this.serial = (this.serial + 1) & 0xffff;
    if (this.inserted.length > 0) this.inserted = [];
    if (this.texts.size > 0) this.texts.clear();
  }

  /** `value` is the tag's number, if that is known already. */
  add(code: number, start: number, valueStart: number, valueEnd: number, value = NaN): void {
    const i = this.count++;
    if (i === this.codes.length) this.grow(2 * i);
    const { spans } = this;
    this.codes[i] = code;
    this.lastWith[code & 2047] = this.serial;
    spans[3 * i] = start;
    spans[3 * i + 1] = valueStart;
    spans[3 * i + 2] = valueEnd;
    this.parsed[i] = value;
    this.changes[i] = UNCHANGED;
  }

  private grow(size: number): void {
    const { codes, spans, parsed } = this;
    (this.codes = new Int32Array(size)).set(codes);
    (this.spans = new Int32Array(3 * size)).set(spans);
    (this.parsed = new Float64Array(size)).set(parsed);
    this.values = new Float64Array(size);
    this.changes = new Uint8Array(size);
  }

  /** A refusal that names the line of a tag's value, or in a binary file its offset. */
  broken(index: number, cause: 'number' | 'pair' | 'structure'): Refusal {
    return new Refusal(
      this.dialect.binary
        ? {
            code: 'brokenDrawing',
            cause,
            unit: 'offset',
            at: this.bytesBefore + (this.spans[3 * index] ?? 0),
          }
        : { code: 'brokenDrawing', cause, unit: 'line', at: 2 * (this.tagsBefore + index + 1) },
    );
  }

  code(index: number): number {
    return index < this.count ? (this.codes[index] ?? -1) : -1;
  }

  /** The index of the first tag with a code, or −1. */
  find(code: number, from = 1, to = this.count): number {
    if (this.lastWith[code & 2047] !== this.serial) return -1;
    const { codes } = this;
    for (let i = from; i < to; i++) if (codes[i] === code) return i;
    return -1;
  }

  /** The value as it is in the file, whatever has been set since. */
  number(index: number): number {
    const value = this.parsed[index] ?? NaN;
    return Number.isNaN(value) ? this.parse(index) : value;
  }

  private parse(index: number): number {
    const value = this.dialect.number(this, index);
    if (!Number.isFinite(value)) throw this.broken(index, 'number');
    return (this.parsed[index] = value);
  }

  numberOf(code: number, fallback: number): number {
    const index = this.find(code);
    return index < 0 ? fallback : this.number(index);
  }

  /** One character per byte. */
  raw(index: number): string {
    return index < 0 || index >= this.count
      ? ''
      : latin1(this.bytes, this.spans[3 * index + 1] ?? 0, this.spans[3 * index + 2] ?? 0);
  }

  /** Without the blanks round it. `trim` would also take the byte A0, in which a letter of UTF-8 may end. */
  text(index: number): string {
    const raw = this.raw(index);
    let [from, to] = [0, raw.length];
    while (from < to && raw.charCodeAt(from) <= 32) from++;
    while (to > from && raw.charCodeAt(to - 1) <= 32) to--;
    return raw.slice(from, to);
  }

  /** Whether `text(index)` is this one, which is not empty. */
  hasText(index: number, text: string): boolean {
    if (index < 0) return false;
    const last = this.bytes[(this.spans[3 * index + 2] ?? 0) - 1] ?? 0;
    return (last <= 32 || last === text.charCodeAt(text.length - 1)) && this.text(index) === text;
  }

  /** Whether `raw(index)` is this one. It builds no string. */
  hasRaw(index: number, raw: string): boolean {
    const { bytes, spans } = this;
    if (index < 0) return raw === '';
    const from = spans[3 * index + 1] ?? 0;
    if ((spans[3 * index + 2] ?? 0) - from !== raw.length) return false;
    for (let i = 0; i < raw.length; i++) if (bytes[from + i] !== raw.charCodeAt(i)) return false;
    return true;
  }

  /** The index of the first tag with a code and a text, or −1. */
  findText(code: number, text: string, from = 1): number {
    let index = this.find(code, from);
    while (index >= 0 && this.text(index) !== text) index = this.find(code, index + 1);
    return index;
  }

  textOf(code: number): string {
    return this.text(this.find(code));
  }

  /** Reactors have the same code, and come first. */
  ownerHandle(): string {
    const reactors = this.findText(102, '{ACAD_REACTORS');
    return this.text(this.find(330, reactors < 0 ? 1 : this.find(102, reactors + 1) + 1));
  }

  /** The tag with the Y of the X at `index`. */
  partner(index: number): number {
    if (this.code(index + 1) === this.code(index) + 10) return index + 1;
    const found = this.find(this.code(index) + 10, index + 1, Math.min(this.count, index + 9));
    if (found < 0) throw this.broken(index, 'pair');
    return found;
  }

  /** A value that stays the same keeps its bytes. */
  set(index: number, value: number, position = false): void {
    if (!Number.isFinite(value)) throw this.broken(index, 'number');
    this.values[index] = value;
    this.changes[index] = position ? POSITION : value === this.number(index) ? UNCHANGED : EXACT;
  }

  /** The text as it has been set, or else as it is in the file. */
  latest(index: number): string {
    return this.texts.get(index) ?? this.raw(index);
  }

  setText(index: number, text: string): void {
    this.texts.set(index, text);
    this.changes[index] = TEXT;
  }

  setWhole(index: number, value: number): void {
    this.setText(index, this.dialect.wholeNumber(value, this.raw(index).length));
  }

  /** The tags from one index up to another, or the whole record. */
  remove(from = 0, to = this.count): void {
    this.changes.fill(REMOVED, from, to);
  }

  /** Before the index 0 and after the last, whole records can be added. */
  insert(before: number, code: number, value: Tag[1]): void {
    if (typeof value === 'number' && !Number.isFinite(value)) throw this.broken(0, 'number');
    this.inserted.push({ before, code, value });
  }

  insertAll(before: number, tags: readonly Tag[]): void {
    for (const [code, value] of tags) this.insert(before, code, value);
  }

  /** Where the extended data of an application start, at its name, and end. Without any, both are the record's end. */
  extendedData(application: string): { from: number; to: number } {
    const from = this.findText(1001, application);
    const next = from < 0 ? -1 : this.find(1001, from + 1);
    return { from: from < 0 ? this.count : from, to: next < 0 ? this.count : next };
  }

  /** Where the subclass ends that holds the given tag: the place for a code that it lacks. */
  endOfSubclass(index: number): number {
    for (let i = index + 1; i < this.count; i++) {
      if (this.codes[i] === 100 || this.codes[i] === 101 || this.codes[i] === 1001) return i;
    }
    return this.count;
  }

  write(out: ByteWriter): void {
    const { words, spans, changes, dialect, count } = this;
    const inserted =
      this.inserted.length > 1 ? this.inserted.sort((a, b) => a.before - b.before) : this.inserted;
    let done = spans[0] ?? 0;
    let next = 0;
    let due = inserted.length > 0 ? inserted[0]?.before : -1;
    for (let i = 0; i <= count; i++) {
      if (i === due) {
        const at = i < count ? (spans[3 * i] ?? 0) : this.end;
        out.copyWords(words, done, at);
        done = at;
        for (let tag = inserted[next]; tag?.before === i; tag = inserted[++next])
          dialect.writeTag(out, tag.code, tag.value);
        due = inserted[next]?.before ?? -1;
      }
      if (i === count || changes[i] === UNCHANGED) continue;
      const change = changes[i];
      out.copyWords(words, done, spans[3 * i + Number(change !== REMOVED)] ?? 0);
      if (change === REMOVED) {
        done = i + 1 < count ? (spans[3 * i + 3] ?? 0) : this.end;
        continue;
      }
      if (change === TEXT) writeLatin1(out, this.texts.get(i) ?? '');
      else dialect.writeNumber(out, this.values[i] ?? 0, change === POSITION);
      done = spans[3 * i + 2] ?? 0;
    }
    out.copyWords(words, done, this.end);
  }
}
