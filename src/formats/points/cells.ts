/** The meaning of the cells of a table, as text. Workbooks and text files share it. */
import { roundTo } from '../../core/rounding';
import { parseAngle } from '../../text/coordinates';
import { fixedNumber, readings, tidy, type DecimalMark, type Reading } from '../../text/numbers';
import { PER_METRE, type Unit } from '../units';
import type { Fault } from './faults';
import type { Columns, OtherRow, PointDetails } from './list';
import { unitIn, type StatedUnit } from './titles';

export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** Between spaces: the line itself, and where each cell lies in it. */
  readonly text?: string;
  readonly spans?: readonly Span[];
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface NumberStyle {
  readonly mark: DecimalMark;
  /** Whether the file is seen to group thousands. */
  readonly grouped: boolean;
  readonly heightUnit?: ColumnUnit;
}

/** The unit of a column, unless a row names its own: behind the number, or in the cell `offset` places further right. */
export interface ColumnUnit {
  readonly unit: Unit;
  readonly offset?: number;
}

/** What most cells are: a number that has one reading for sure. */
const PLAIN = /^-?(\d{1,15}|\d{4,15}\.\d{1,15}|\d{1,3}\.(\d\d?|\d{4,15}))$/;
/** A number that needs no tidying, whatever its mark means. */
const TIDY = /^-?\d{1,15}(?:[.,]\d{1,15})?$/;
const SCIENTIFIC = /^([+-]?\d+)(?:([.,])(\d+))?e([+-]?\d{1,2})$/i;
/** A zone in front of an easting is its prefix. */
const ZONE = /^(\d\d) ?(?:[C-X] ?| )(?=\d{6}(?:[.,]|$))/;
/** A mark at the edge of a number is the rest of a separator. */
const LOOSE_MARK = /^,|,$|[.,].*\.$/;
const ANGLE = /[°º]|^[NSEOW]? ?-?\d{1,3} \d\d? \d\d?([.,]\d+)? ?[NSEOW]?$|^\d{1,3}[.,]\d{4,} ?[NSEOW]$/;
/** No number or title is as long. The patterns that judge a cell are not to meet more, since their time may grow fast. */
export const MAX_JUDGED_LETTERS = 300;

const UNIT_BEHIND = /(?<=\d) ?(m|[cm]m|[CM]M)( ?(ü\.? ?)?NH?N)?$/;

function bare(cell: string): string {
  if (TIDY.test(cell)) return cell;
  const text = tidy(cell);
  return text.length >= MAX_JUDGED_LETTERS
    ? ''
    : text.replace(/^'/, '').replace(UNIT_BEHIND, '').replace(ZONE, '$1');
}

export const isAngle = (cell = ''): boolean => ANGLE.test(cell) && parseAngle(cell) !== undefined;

export function cellReadings(cell: string | undefined = ''): Reading[] {
  if (PLAIN.test(cell)) return [{ value: Number(cell) + 0, mark: '.' }];
  const text = bare(cell);
  const mark = text.includes(',') ? ',' : '.';
  if (SCIENTIFIC.test(text)) return [{ value: Number(text.replace(',', '.')), mark }];
  if (isAngle(text)) return [{ value: parseAngle(text)?.degrees ?? NaN, mark }];
  return LOOSE_MARK.test(text) ? [] : readings(text);
}

/** The value with a lone mark taken as the decimal mark; NaN for text. */
export function likelyValue(cell: string): number {
  if (TIDY.test(cell)) return Number(cell.replace(',', '.'));
  const [one, other = one] = cellReadings(cell);
  return one && other ? (Math.abs(one.value) < Math.abs(other.value) ? one : other).value : NaN;
}

export const isNumber = (cell: string | undefined = ''): boolean =>
  TIDY.test(cell) || cellReadings(cell).length > 0;
export const decimalsOf = (cell = ''): number => /[.,](\d+)$/.exec(bare(cell))?.[1]?.length ?? 0;
export const hasDecimals = (cell: string | undefined): boolean => decimalsOf(cell) > 0;
export const isBlankCell = (cell: string | undefined = ''): boolean => !TIDY.test(cell) && tidy(cell) === '';

/** `1.250` counts by the file's own marks; in a file that never groups, the other mark is a fault. */
export function numberIn(cell: string | undefined = '', { mark, grouped }: NumberStyle): number | Fault {
  if (PLAIN.test(cell) && Math.abs(Number(cell)) < 1e12) return Number(cell) + 0;
  const [only, other] = cellReadings(cell);
  const text = tidy(cell);
  if (!only) return text === '' ? { code: 'missingCoordinate' } : { code: 'notANumber', text };
  if (!(Math.abs(only.value) < 1e12)) return { code: 'notANumber', text };
  if (!other) {
    // A spreadsheet that shows 5.79E+06 also saves it so.
    const [, , , fraction = '', exponent = 0] = SCIENTIFIC.exec(bare(cell)) ?? [];
    return Number(exponent) > fraction.length ? { code: 'impreciseNumber', text } : only.value;
  }
  if (!grouped && !text.includes(mark)) return { code: 'ambiguousNumber', text };
  return (only.mark === mark ? only : other).value;
}

/** The unit behind a number, with the blank before it. */
export const suffixOf = (cell = ''): string =>
  TIDY.test(cell) ? '' : (UNIT_BEHIND.exec(tidy(cell))?.[0] ?? '');

export function unitAt(cells: readonly string[], at: number, { unit, offset }: ColumnUnit): StatedUnit {
  const said = suffixOf(cells[at]) || (offset === undefined ? '' : (cells[at + offset] ?? ''));
  return said === '' ? unit : (unitIn(said) ?? 'foreign');
}

/** The number in a cell, in the unit `to`. */
export function lengthIn(
  cells: readonly string[],
  at: number,
  style: NumberStyle,
  own: ColumnUnit,
  to: Unit,
): number | Fault {
  const value = numberIn(cells[at], style);
  if (typeof value !== 'number') return value;
  const unit = unitAt(cells, at, own);
  if (unit === 'feet') return { code: 'feet' };
  if (unit === 'foreign') return { code: 'notAUnit', text: cells[at + (own.offset ?? 0)] ?? '' };
  return unit === to ? value : roundTo((value * PER_METRE[to]) / PER_METRE[unit], 12);
}

/** What programs write where they have no height. */
const NO_HEIGHT =
  /^(|-+|–|\?+|\*+|#?n\/?[av]|<?null>?|nan|none|nil|k\.? ?a\.?|-9{3,}([.,][09]+)?|9{5,}([.,][09]+)?)$/i;
export const isNoHeight = (cell: string): boolean => NO_HEIGHT.test(cell.trim());

/** Text with a digit in the place of a height, or a number beyond any on earth. */
export const isOddHeight = (metres: number | null, text: string): boolean =>
  metres === null || Number.isNaN(metres) ? /\d/.test(text) : metres < -500 || metres > 9000;

export function detailsOf(cells: readonly string[], columns: Columns, style: NumberStyle): PointDetails {
  const text = (column: number | null): string => (cells[column ?? -1] ?? '').trim();
  const named = { id: text(columns.id), code: text(columns.code) };
  const typed = text(columns.height);
  if (isNoHeight(typed)) return { ...named, z: null, height: '' };
  const [at, own = { unit: 'm' as const }] = [columns.height ?? -1, style.heightUnit];
  const z = lengthIn(cells, at, style, own, 'm');
  if (typeof z !== 'number') return { ...named, z: null, height: typed };
  const places = Math.log10(PER_METRE[unitAt(cells, at, own) as Unit]);
  const padded = fixedNumber(z, Math.min(decimalsOf(typed) + places, 9));
  return { ...named, z, height: Number(padded) === z ? padded : String(z) };
}

/** A spreadsheet's error, such as #DIV/0!, #NAME? or #N/A, starts no comment. */
export const COMMENT = /^\s*(#(?![A-Z/0]+[!?]$|N\/A$|NV$)|\/|!|;|%)/;
const LONG_NUMBER = /\d[.,]\d+|\d{5,}/g;

/** A sentence, or one figure under a name in words. A date does not count. */
function isRemark(cells: readonly string[]): boolean {
  const text = cells.join(' ').replace(/\b\d\d?\.\d\d?\.\d{2,4}\b/g, '');
  return (text.match(/\d[.,]\d/g)?.length ?? 0) < 2 && /\p{L}{2} \p{L}{2}/u.test(cells[0] ?? '');
}

/** What a row is whose coordinates could not be read. Whatever might be a point is a fault. */
export function unreadRow(
  cells: readonly string[],
  { first, second }: Columns,
  fault: Fault,
  spaced: boolean,
): OtherRow | Fault {
  const filled = cells.filter((cell) => !isBlankCell(cell));
  if (filled.every((cell) => /^[-=_*\s]*$/.test(cell))) return 'layout';
  // A date or a page number, among words.
  const prose =
    filled.filter((cell) => /\p{L}{3}/u.test(cell)).length >= 1 &&
    /\d[.:/-]\d+[.:/-]\d/.test(filled.join(' '));
  if (prose && !isNumber(cells[first]) && !isNumber(cells[second]) && !/\d{5}/.test(filled.join(' ')))
    return 'text';
  if (!spaced && isBlankCell(cells[first]) && isBlankCell(cells[second]) && isRemark(filled)) return 'text';
  const numbers = cells.join(' ').match(LONG_NUMBER)?.length ?? 0;
  const hasCoordinate = spaced
    ? hasDecimals(cells[first]) || hasDecimals(cells[second])
    : isNumber(cells[first]) || isNumber(cells[second]);
  const hasDigits = [first, second].every((c) => /\d/.test(cells[c] ?? ''));
  if (numbers >= 2 || hasDigits || (hasCoordinate && numbers > 0)) return fault;
  return spaced || filled.length === 1 || (!/\d/.test(filled[0] ?? '') && numbers === 0 && !hasCoordinate)
    ? 'text'
    : fault;
}

export function mostly(cells: readonly string[], test: (cell: string) => boolean): boolean {
  return 2 * cells.filter(test).length >= cells.length;
}
