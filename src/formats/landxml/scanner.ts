/**
 * Finds the tags and texts of XML in its bytes, piece by piece, and checks their nesting. It tells where each lies,
 * so that all else can be copied as it is. No entity is expanded and nothing is fetched.
 */
import { latin1 } from '../../text/bytes/latin1';
import { Refusal } from '../../text/refusal';
import type { XmlFault } from './problems';

export interface Attribute {
  readonly name: string;
  /** As it is written, a character for each byte. */
  readonly value: string;
  /** Where the space before its name, and where its value begin. */
  readonly from: number;
  readonly start: number;
}

export interface XmlListener {
  open(name: string, scanner: Scanner): void;
  /** A long text comes in pieces that end at white space. */
  text(start: number, end: number, scanner: Scanner): void;
  /** An empty element closes with the tag that opened it. */
  close(name: string, scanner: Scanner): void;
}

interface Name {
  readonly full: string;
  readonly local: string;
}

const [NEWLINE, SPACE, BANG, QUOTE, APOSTROPHE, SLASH, LESS, GREATER, QUERY] = [
  10, 32, 33, 34, 39, 47, 60, 62, 63,
];
const MAX_TOKEN_BYTES = 16e6;
const MAX_DEPTH = 200;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const ENDINGS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['<!DOCTYPE', '>'],
] as const;

export class Scanner {
  bytes: Uint8Array = new Uint8Array(0);
  /** The tag in hand. */
  start = 0;
  end = 0;
  isEmpty = false;
  line = 1;
  private nameEnd = 0;
  private readonly stack: Name[] = [];
  private readonly names = new Array<Name | undefined>(1024).fill(undefined);
  private ended = false;

  constructor(private readonly listener: XmlListener) {}

  /** The depth of the element in hand; the root's is 1. */
  get depth(): number {
    return this.stack.length;
  }

  /** The name of the element in hand with its prefix. */
  get fullName(): string {
    return this.stack.at(-1)?.full ?? '';
  }

  get parent(): string {
    return this.stack.at(-2)?.local ?? '';
  }

  refuse(cause: XmlFault, text = '', line = this.line): never {
    throw new Refusal({ code: 'brokenLandXml', cause, line, text: text.slice(0, 80) });
  }

  /** The line of a byte of the text that begins at `start`. */
  lineAt(start: number, at: number): number {
    return this.line + this.bytes.subarray(start, at).filter((byte) => byte === NEWLINE).length;
  }

  attributes(): Attribute[] {
    const found: Attribute[] = [];
    const text = latin1(this.bytes, this.nameEnd, this.end - (this.isEmpty ? 2 : 1));
    let at = (ATTRIBUTE.lastIndex = 0);
    for (let match; (match = ATTRIBUTE.exec(text)); at = ATTRIBUTE.lastIndex) {
      const value = match[2] ?? match[3] ?? '';
      const start = this.nameEnd + ATTRIBUTE.lastIndex - 1 - value.length;
      found.push({ name: match[1] ?? '', value, from: this.nameEnd + at, start });
    }
    if (text.slice(at).trim() !== '') this.refuse('tag', text.slice(at).trim());
    return found;
  }

  values(): Partial<Record<string, string>> {
    return Object.fromEntries(this.attributes().map(({ name, value }) => [name, value]));
  }

  /** Returns how many bytes are done with. The rest must come again, at the start of the next piece. */
  feed(bytes: Uint8Array): number {
    this.bytes = bytes;
    let at = 0;
    while (at < bytes.length) {
      const next = bytes[at] === LESS ? this.markup(at) : this.characters(at);
      if (next === at) break;
      at = next;
    }
    if (bytes.length - at > MAX_TOKEN_BYTES) this.refuse('long');
    return at;
  }

  finish(): void {
    if (!this.ended) this.refuse('cut', this.fullName);
  }

  private characters(start: number): number {
    const { bytes } = this;
    let lines = 0;
    let end = start;
    let blank = true;
    for (; end < bytes.length; end++) {
      const byte = bytes[end] ?? 0;
      if (byte === LESS) break;
      if (byte > SPACE) blank = false;
      else if (byte === NEWLINE) lines++;
    }
    if (end === bytes.length) while (end > start && (bytes[end - 1] ?? 0) > SPACE) end--;
    if (!blank && end > start && this.stack.length > 0) this.listener.text(start, end, this);
    this.line += lines;
    return end;
  }

  private markup(start: number): number {
    const { bytes } = this;
    const first = bytes[start + 1];
    if (first === BANG || first === QUERY) return this.special(start);
    const nameStart = start + (first === SLASH ? 2 : 1);
    let at = nameStart;
    let hash = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] ?? 0;
      if (byte <= SPACE || byte === GREATER || byte === SLASH) break;
      hash = (hash * 31 + byte) & 1023;
    }
    const nameEnd = at;
    let lines = 0;
    for (let quote = 0; at < bytes.length; at++) {
      const byte = bytes[at] ?? 0;
      if (byte === NEWLINE) lines++;
      else if (quote !== 0) quote = byte === quote ? 0 : quote;
      else if (byte === GREATER) break;
      else if (byte === QUOTE || byte === APOSTROPHE) quote = byte;
      else if (byte === LESS) this.refuse('tag', latin1(bytes, start, Math.min(at, start + 80)));
    }
    if (at >= bytes.length) return start;
    this.start = start;
    this.end = at + 1;
    this.nameEnd = nameEnd;
    this.isEmpty = first !== SLASH && bytes[at - 1] === SLASH;
    this.element(this.nameOf(nameStart, nameEnd, hash), first === SLASH);
    this.line += lines;
    return at + 1;
  }

  private element(name: Name, closes: boolean): void {
    const { stack, listener } = this;
    if (!closes) {
      if (this.ended) this.refuse('nesting', name.full);
      if (stack.push(name) > MAX_DEPTH) this.refuse('deep', name.full);
      listener.open(name.local, this);
      if (!this.isEmpty) return;
    } else if (stack[stack.length - 1]?.full !== name.full) this.refuse('nesting', `/${name.full}`);
    listener.close(name.local, this);
    stack.pop();
    this.ended = stack.length === 0;
  }

  /** Names repeat, so each is made a string only once. */
  private nameOf(start: number, end: number, hash: number): Name {
    const known = this.names[hash];
    let same = known?.full.length === end - start;
    for (let at = start; same && at < end; at++) same = known?.full.charCodeAt(at - start) === this.bytes[at];
    if (known && same) return known;
    if (end === start) this.refuse('tag', '<');
    const full = latin1(this.bytes, start, end);
    return (this.names[hash] = { full, local: full.slice(full.indexOf(':') + 1) });
  }

  private special(start: number): number {
    const { bytes } = this;
    const head = latin1(bytes, start, Math.min(start + 9, bytes.length));
    const [opening, ending] = ENDINGS.find(([text]) => head.startsWith(text)) ?? [];
    if (!opening) return head.length < 9 ? start : this.refuse('tag', head);
    let last = start + opening.length + ending.length - 2;
    do last = bytes.indexOf(GREATER, last + 1);
    while (last >= 0 && latin1(bytes, last + 1 - ending.length, last + 1) !== ending);
    if (last < 0) return start;
    if (opening === '<!DOCTYPE' && latin1(bytes, start, last).includes('['))
      throw new Refusal({ code: 'xmlEntities', line: this.line });
    if (opening === '<![CDATA[') this.listener.text(start + opening.length, last - 2, this);
    this.line = this.lineAt(start, last);
    return last + 1;
  }
}
