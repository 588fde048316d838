/** The rows of a worksheet, piece by piece. */
import { fieldText } from '../../../text/numbers';
import type { TableRow } from '../cells';
import { refuseWorkbook, type Workbook } from './workbook';
import { attribute, elements, escapeXml, stringItem, unescapeXml, type XmlElement } from './xml';

const PIECE_BYTES = 1 << 20;
const MAX_COLUMN = 16_384;
/** Cells further right are copied unread, or one far cell in each row would fill the memory with empty ones. */
const READ_COLUMNS = 256;

export interface SheetRow extends TableRow {
  readonly element: XmlElement;
  /** By column. `cells` spells a number so that it has one reading; `shown` as the user sees it. */
  readonly cellElements: readonly (XmlElement | undefined)[];
  readonly shown: readonly string[];
}

export interface SheetPiece {
  readonly xml: string;
  readonly rows: readonly SheetRow[];
  readonly share: number;
}

function columnOf(reference: string | undefined, next: number): number {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0];
  return letters
    ? Array.from(letters).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
    : next;
}

/** Rows rise. One that stood out of order might be taken for a title, and stay in the old system. */
function lineOf(row: XmlElement, last: number): number {
  const line = Number(attribute(row, 'r') ?? last + 1);
  return Number.isSafeInteger(line) && line > last ? line : refuseWorkbook();
}

function readRow({ strings, padding }: Workbook, element: XmlElement, line: number): SheetRow {
  const cells: string[] = [];
  const shown: string[] = [];
  const cellElements: XmlElement[] = [];
  for (const cell of elements(element.content, 'c')) {
    const column = columnOf(attribute(cell, 'r'), cells.length);
    if (column < cells.length || column >= MAX_COLUMN) refuseWorkbook();
    if (column >= READ_COLUMNS) break;
    while (cells.length < column) cells.push((shown[cells.length] = ''));
    const type = attribute(cell, 't') ?? 'n';
    const [stored] = elements(cell.content, 'v');
    const [formula] = stored?.content ? [] : elements(cell.content, 'f');
    // A formula that was never worked out is no empty cell.
    const value = formula && type === 'n' ? `=${formula.content}` : (stored?.content ?? '');
    const number = type === 'n' && value !== '' ? Number(Number(value).toPrecision(15)) : NaN;
    if (Math.abs(number) < 1e21) {
      cells[column] = fieldText(number, '.');
      shown[column] = String(number).padStart(
        Number.isInteger(number) && number >= 0 ? (padding[Number(attribute(cell, 's') ?? 0)] ?? 0) : 0,
        '0',
      );
    } else {
      cells[column] = shown[column] =
        type === 's' && value !== ''
          ? (strings[Number(value)] ?? refuseWorkbook())
          : type === 'inlineStr'
            ? stringItem(cell.content)
            : unescapeXml(value);
    }
    cellElements[column] = cell;
  }
  return { line, cells, shown, cellElements, element };
}

export function* sheetPieces(workbook: Workbook, part: string): Generator<SheetPiece> {
  const bytes = workbook.parts.get(part) ?? new Uint8Array();
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let rest = '';
  let line = 0;
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const last = at + PIECE_BYTES >= bytes.length;
    const xml = rest + decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: !last });
    const rows = Array.from(elements(xml, 'row'), (row) =>
      readRow(workbook, row, (line = lineOf(row, line))),
    );
    const whole = rows.at(-1)?.element.end ?? 0;
    const open = xml.slice(whole).search(/<(\w+:)?row[\s>]/);
    const end = open >= 0 ? whole + open : last ? xml.length : Math.max(whole, xml.lastIndexOf('<'));
    rest = xml.slice(end);
    if (rest.length > (last ? 0 : 4 * PIECE_BYTES)) refuseWorkbook();
    yield { xml: xml.slice(0, end), rows, share: Math.min(1, (at + PIECE_BYTES) / bytes.length) };
  }
}

/** A cell that holds a number, or text that no spreadsheet takes for a formula. */
export function cellXml(value: number | string, attributes = '', prefix = ''): string {
  const kept = attributes.replace(/\s(t|cm|vm)=("[^"]*"|'[^']*')/g, '');
  return typeof value === 'number'
    ? `<${prefix}c${kept}><${prefix}v>${value}</${prefix}v></${prefix}c>`
    : `<${prefix}c${kept} t="inlineStr"><${prefix}is><${prefix}t xml:space="preserve">${escapeXml(value)}</${prefix}t></${prefix}is></${prefix}c>`;
}
