/** The rows of a worksheet, piece by piece. */
import { fieldText } from '../../../text/numbers';
import type { TableRow } from '../cells';
import { refuseWorkbook, type Workbook } from './workbook';
import { shownNumber } from './styles';
import { attribute, elements, escapeXml, nextElement, stringItem, unescapeXml, type XmlElement } from './xml';

const PIECE_BYTES = 1 << 20;
const MAX_COLUMN = 16_384;
/** Cells further right are copied unread, or one far cell in each row would fill the memory with empty ones. */
const READ_COLUMNS = 256;

export interface SheetRow extends TableRow {
  readonly element: XmlElement;
  /** By column. `cells` spells a number so that it has one reading, with the unit that its format shows. */
  readonly cellElements: readonly (XmlElement | undefined)[];
}

export interface SheetPiece {
  readonly xml: string;
  readonly rows: readonly SheetRow[];
  readonly share: number;
}

function columnOf(reference: string | undefined = '', next: number): number {
  let column = 0;
  for (let at = 0, letter; at < 3 && (letter = reference.charCodeAt(at) - 64) >= 1 && letter <= 26; at++)
    column = 26 * column + letter;
  return column > 0 ? column - 1 : next;
}

/** Rows rise. One that stood out of order might be taken for a title, and stay in the old system. */
function lineOf(row: XmlElement, last: number, skipped: () => number): number {
  const line = Number(attribute(row, 'r') ?? skipped() + 1);
  return Number.isSafeInteger(line) && line > last ? line : refuseWorkbook();
}

/** As spreadsheets write it, with one reading and at most 15 digits. */
const SURE_NUMBER = /^-?(?=.{1,16}$)(0|[1-9]\d{0,14}|[1-9]\d{3,}\.\d*[1-9]|(0|[1-9]\d*)\.(\d?|\d{3,})[1-9])$/;
const VALUE = /^<v>([^<]*)<\/v>$/;

const styleOf = (cell: XmlElement): number => Number(attribute(cell, 's') ?? 0);

/** NaN for a cell that holds none. */
function numberOf(value: string): number {
  const number = value === '' ? NaN : Number(Number(value).toPrecision(15));
  return Math.abs(number) < 1e21 ? number : NaN;
}

function storedIn(cell: XmlElement): string {
  return VALUE.exec(cell.content)?.[1] ?? nextElement(cell.content, 'v', 0)?.content ?? '';
}

function textOf({ strings, styles, showsUnits }: Workbook, cell: XmlElement): string {
  const type = cell.attributes.includes('t=') ? (attribute(cell, 't') ?? 'n') : 'n';
  if (type === 'inlineStr') return stringItem(cell.content);
  const value = storedIn(cell);
  if (type === 's' && value !== '') return strings[Number(value)] ?? refuseWorkbook();
  if (type !== 'n') return unescapeXml(value);
  if (value === '') {
    // A formula that was never worked out is no empty cell.
    const formula = nextElement(cell.content, 'f', 0);
    return formula ? `=${unescapeXml(formula.content)}` : '';
  }
  const number = SURE_NUMBER.test(value) ? undefined : numberOf(value);
  if (Number.isNaN(number)) return unescapeXml(value);
  const text = number === undefined ? value : fieldText(number, '.');
  const unit = showsUnits ? styles[styleOf(cell)]?.unit : undefined;
  return unit ? `${text} ${unit}` : text;
}

/** A cell as the user sees it. */
export function shownIn(
  { styles }: Workbook,
  { cells, cellElements }: SheetRow,
  column: number | null,
): string {
  const cell = cellElements[column ?? -1];
  const number = cell && (attribute(cell, 't') ?? 'n') === 'n' ? numberOf(storedIn(cell)) : NaN;
  return cell && !Number.isNaN(number)
    ? shownNumber(number, styles[styleOf(cell)] ?? {})
    : (cells[column ?? -1] ?? '').trim();
}

function readRow(workbook: Workbook, element: XmlElement, line: number): SheetRow {
  const cells: string[] = [];
  const cellElements: XmlElement[] = [];
  const { content } = element;
  for (let cell = nextElement(content, 'c', 0); cell; cell = nextElement(content, 'c', cell.end)) {
    const column = columnOf(attribute(cell, 'r'), cells.length);
    if (column < cells.length || column >= MAX_COLUMN) refuseWorkbook();
    if (column >= READ_COLUMNS) break;
    while (cells.length < column) cells.push('');
    cells.push(textOf(workbook, cell));
    cellElements[column] = cell;
  }
  return { line, cells, cellElements, element };
}

const CONTENT = /<(?:\w{1,20}:)?(?:v|is|f)[\s>/]/g;
const ROW_START = /<(?:\w{1,20}:)?row[\s>/]/y;

/** Where the last row starts before `at`, but not before `from`; else −1. */
function rowStart(xml: string, from: number, at: number): number {
  for (let name = xml.lastIndexOf('row', at); name > from; name = xml.lastIndexOf('row', name - 1)) {
    const start = xml.slice(Math.max(from, name - 22), name).lastIndexOf('<');
    ROW_START.lastIndex = Math.max(from, name - 22) + start;
    if (start >= 0 && ROW_START.test(xml)) return Math.max(from, name - 22) + start;
  }
  return -1;
}

/** The line of the last of some rows. It is counted only where that row does not say it. */
function lastLine(xml: string, before: number): number {
  const last = nextElement(xml, 'row', Math.max(0, rowStart(xml, 0, xml.length)));
  const stated = last && attribute(last, 'r');
  if (stated !== undefined) return Number(stated);
  return Array.from(elements(xml, 'row')).reduce(
    (line, row) => Number(attribute(row, 'r') ?? line + 1),
    before,
  );
}

/** Rows without content, of which a formatted sheet may have a million, are stepped over. */
export function* sheetPieces(workbook: Workbook, part: string): Generator<SheetPiece> {
  const bytes = workbook.parts.get(part) ?? new Uint8Array();
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let rest = '';
  let line = 0;
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const last = at + PIECE_BYTES >= bytes.length;
    const xml = rest + decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: !last });
    const rows: SheetRow[] = [];
    let whole = 0;
    for (;;) {
      CONTENT.lastIndex = whole;
      const content = CONTENT.exec(xml)?.index ?? xml.length;
      const row = nextElement(xml, 'row', Math.max(whole, rowStart(xml, whole, content)));
      const skipped = xml.slice(whole, row?.start ?? Math.max(whole, rowStart(xml, whole, content)));
      if (!row) {
        line = lastLine(skipped, line);
        whole += skipped.length;
        break;
      }
      line = lineOf(row, line, () => lastLine(skipped, line));
      if (row.end > content) rows.push(readRow(workbook, row, line));
      whole = row.end;
    }
    const open = xml.slice(whole).search(/<(\w+:)?row[\s>]/);
    const end = open >= 0 ? whole + open : last ? xml.length : Math.max(whole, xml.lastIndexOf('<'));
    rest = xml.slice(end);
    if (rest.length > (last ? 0 : 4 * PIECE_BYTES)) refuseWorkbook();
    yield { xml: xml.slice(0, end), rows, share: Math.min(1, (at + PIECE_BYTES) / bytes.length) };
  }
}

/** A cell that holds a number, or text that no spreadsheet takes for a formula. */
export function cellXml(value: number | string, attributes = '', prefix = ''): string {
  const kept = /[tm]=/.test(attributes)
    ? attributes.replace(/\s(t|cm|vm)=("[^"]*"|'[^']*')/g, '')
    : attributes;
  return typeof value === 'number'
    ? `<${prefix}c${kept}><${prefix}v>${value}</${prefix}v></${prefix}c>`
    : `<${prefix}c${kept} t="inlineStr"><${prefix}is><${prefix}t xml:space="preserve">${escapeXml(value)}</${prefix}t></${prefix}is></${prefix}c>`;
}
