/**
 * GEOgraf's GRAFBAT, after HHK's description of the format and files that GEOgraf wrote. A record is a keyword, perhaps
 * with a number, a colon, and fields between commas. A point (PK) has its number, kind, east, north and height, a free
 * field, and the states of position and height, where 0 is "not valid". A text (TE) has its position in the same places,
 * and in the seventh its bearing in gon. Lines (LI) and triangles (DG) name points only.
 */
import type { ByteWriter } from '../../../text/bytes/byte-writer';
import { latin1, writeLatin1 } from '../../../text/bytes/latin1';
import { withinRegion } from '../../../core/projections/projection';
import { decodePiece, type Encoding } from '../../../text/encoding';
import { fixedNumber } from '../../../text/numbers';
import { Refusal } from '../../../text/refusal';
import { decimalsOf, numberIn } from '../cells';
import type { Fault } from '../faults';
import type { OtherRow, PointDetails, Replacement, WalkOptions } from '../list';
import type { Line, LineCodec } from './lines';

export const GRAFBAT_START = /^\s*Typ: *GRAFBAT\b/i;
export const GRAFBAT_POINT = /^\s*PK\d*: *[^,]*,[^,]*, *-?[\d.]+ *, *-?[\d.]+/i;

const RECORD = /^(\s*([A-Za-z]+)\d*: *)(.*)$/s;
const STYLE = { mark: '.', grouped: false } as const;
const [ID, KIND, EAST, NORTH, HEIGHT, FREE, POSITION_STATE, HEIGHT_STATE] = [0, 1, 2, 3, 4, 5, 6, 7];
const BEARING = 6;
const GON_PER_DEGREE = 400 / 360;
/** Their numbers are text, or no coordinates. */
const WORDS = /^(TX|TT|TR|PRJ|BLATT|ARTPLUS|AUFID|HNR)$/;
const TWO_DECIMALS = /(?<![\d.])-?\d+\.\d+ *[,; ] *-?\d+\.\d+(?![\d.])/;
const NUMBER = /^ *-?\d+(\.\d*)? *$/;

const isSet = (field = ''): boolean => NUMBER.test(field) && Number(field) !== 0;

/** With the decimals that the field had, and at least four. */
const spelled = (old: string | undefined, value: number): string =>
  fixedNumber(value, Math.max(4, Math.min(9, decimalsOf(old))));

/** A text with a comma stands in quotes. */
function fieldsOf(text: string): string[] {
  const fields = [''];
  for (const [piece] of text.matchAll(/"[^"]*"|,|[^,"]+|"/g)) {
    if (piece === ',') fields.push('');
    else fields.push((fields.pop() ?? '') + piece);
  }
  return fields;
}

export class GrafbatCodec implements LineCodec {
  first = 0;
  second = 0;
  private head = '';
  private keyword = '';
  /** A letter for each byte. */
  private fields: string[] = [];
  private walk: WalkOptions = {};

  constructor(private readonly encoding: Encoding | undefined) {}

  begin(options: WalkOptions): void {
    this.walk = options;
  }

  read({ bytes, start, end }: Line): 'point' | OtherRow | Fault {
    const text = latin1(bytes, start, end);
    const [, head = '', keyword = '', rest = text] = RECORD.exec(text) ?? [];
    [this.head, this.keyword] = [head, /^\s*\*/.test(text) ? '*' : keyword.toUpperCase()];
    const fields = (this.fields = fieldsOf(rest));
    if (this.keyword === '*' && GRAFBAT_POINT.test(text.replace('*', ''))) return 'commented';
    if (this.keyword !== 'PK') return 'record';
    if (fields[POSITION_STATE]?.trim() === '0' && !isSet(fields[EAST]) && !isSet(fields[NORTH]))
      return 'text';
    const [first, second] = [numberIn(fields[EAST], STYLE), numberIn(fields[NORTH], STYLE)];
    if (typeof first !== 'number') return first;
    if (typeof second !== 'number') return second;
    [this.first, this.second] = [first, second];
    return 'point';
  }

  details(): PointDetails {
    const { fields } = this;
    const text = (field: number): string =>
      decodePiece(
        Uint8Array.from(fields[field] ?? '', (letter) => letter.charCodeAt(0)),
        this.encoding,
      )
        .trim()
        .replace(/^"(.*)"$/, '$1');
    const height = NUMBER.test(text(HEIGHT)) && text(HEIGHT_STATE) !== '0' ? text(HEIGHT) : '';
    return {
      id: text(ID).replace(/^0$/, ''),
      code: text(KIND),
      z: height === '' ? null : Number(height),
      height,
    };
  }

  private write(out: ByteWriter): true {
    writeLatin1(out, this.head + this.fields.join(','));
    return true;
  }

  private place(east: number, north: number): void {
    this.fields[EAST] = spelled(this.fields[EAST], east);
    this.fields[NORTH] = spelled(this.fields[NORTH], north);
  }

  rewrite({ number }: Line, { first, second, id }: Replacement, out: ByteWriter): void {
    const old = this.details().id;
    if (id !== undefined && id !== old) {
      const [, lead = '', raw = ''] = /^(\s*"?)(.*)$/s.exec(this.fields[ID] ?? '') ?? [];
      if (/[^ -~]/.test(id.slice(0, Math.max(0, id.length - old.length))))
        throw new Refusal({ code: 'doesNotFit', line: number, text: id, format: 'GRAFBAT' });
      this.fields[ID] =
        lead +
        id.slice(0, Math.max(0, id.length - old.length)) +
        raw.slice(Math.max(0, old.length - id.length));
    }
    const turn =
      isSet(this.fields[FREE]) &&
      withinRegion(() => this.walk.transform?.near(this.first, this.second))?.rotation;
    if (turn) this.walk.record?.('left', `PK (${FREE + 1})`, number);
    this.place(first, second);
    this.write(out);
  }

  private moveText(): boolean {
    const { fields } = this;
    const { transform } = this.walk;
    const [east, north] = [Number(fields[EAST]), Number(fields[NORTH])];
    const moved =
      transform && withinRegion(() => ({ ...transform.apply(east, north), ...transform.near(east, north) }));
    if (!moved || ![EAST, NORTH].every((field) => NUMBER.test(fields[field] ?? ''))) return false;
    this.place(moved.x, moved.y);
    const bearing = NUMBER.test(fields[BEARING] ?? '') ? Number(fields[BEARING]) : NaN;
    if (moved.rotation !== 0 && !Number.isNaN(bearing))
      fields[BEARING] = spelled(
        fields[BEARING],
        (((bearing - moved.rotation * GON_PER_DEGREE) % 400) + 400) % 400,
      );
    return true;
  }

  /** The box round the old box's corners. */
  private moveBox(): boolean {
    const [west = NaN, south = NaN, east = NaN, north = NaN] = this.fields.map(Number);
    const { transform } = this.walk;
    const isBox = this.fields.length === 4 && this.fields.every((field) => NUMBER.test(field));
    const corners =
      isBox &&
      transform &&
      withinRegion(() => [west, east].flatMap((x) => [south, north].map((y) => transform.apply(x, y))));
    if (!corners) return false;
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
    this.fields = box.map((value, i) => spelled(this.fields[i], value));
    return true;
  }

  rewriteOther({ number }: Line, out: ByteWriter): boolean {
    const { keyword, fields } = this;
    if ((keyword === 'TE' && this.moveText()) || (keyword === 'BBOX' && this.moveBox()))
      return this.write(out);
    // GEOgraf would take the coordinates for those of this system.
    if (keyword === 'SYSTEM') {
      this.walk.record?.('commented', 'System', number);
      this.head = `* ${this.head}`;
      return this.write(out);
    }
    // A straight line leaves the three fields behind its points and its kind empty.
    const isLeft =
      keyword === 'LI'
        ? fields.slice(3, 6).some((field) => isSet(field) && field.includes('.'))
        : keyword !== '*' &&
          keyword !== 'PK' &&
          !WORDS.test(keyword) &&
          TWO_DECIMALS.test(fields.join(',').replace(/"[^"]*"/g, ''));
    if (isLeft) this.walk.record?.('left', keyword || '–', number);
    return false;
  }
}
