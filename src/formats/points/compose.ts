/** Writes points in a format other than the one they came in. */
import { roundTo } from '../../core/rounding';
import { ByteWriter } from '../../text/bytes/byte-writer';
import { writeLatin1 } from '../../text/bytes/latin1';
import type { Sink } from '../../text/bytes/stream';
import { asBytes } from '../../text/encoding';
import { csvText, quotedCell, singleLine } from '../../text/inert-text';
import { fixedNumber } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import type { CoordinateKind } from '../coordinates';
import type { Composer, ListPoint } from './list';
import { Names, type NameRules } from './names';
import type { ComposedFormat } from './options';
import { gsiLength, gsiText } from './text/gsi';
import { kofField } from './text/kof';
import { beginWorkbook, MAX_SHEET_ROWS } from './xlsx/compose';
import { cellXml } from './xlsx/rows';

interface Template extends NameRules {
  /** Where it differs from the option's name. */
  readonly name?: string;
  readonly head?: (kind: CoordinateKind) => string;
  /** `count` starts at 1. */
  readonly row: (point: ListPoint, count: number, decimals: number) => string;
  /** Instruments count bytes, so their formats have one per letter. */
  readonly latin1?: boolean;
  /** Whether a point is of no use without an id. */
  readonly needsIds?: boolean;
}

const AXES = { map: ['east', 'north'], local: ['x', 'y'], geographic: ['longitude', 'latitude'] };
const titles = (kind: CoordinateKind): string[] => ['id', ...AXES[kind], 'z', 'code'];

function delimited(separator: string, { mark = '.', northFirst = false } = {}): Template['row'] {
  return ({ id, x, y, z, height, code }, _, decimals) => {
    const numbers = (northFirst ? [y, x] : [x, y]).map((value) =>
      fixedNumber(value, decimals).replace('.', mark),
    );
    const cells = [
      quotedCell(id, separator),
      ...numbers,
      z === null ? csvText(height, separator) : height.replace('.', mark),
      quotedCell(code, separator),
    ];
    return `${cells.join(separator)}\r\n`;
  };
}

function heightOf({ z, height, line }: ListPoint, format: string): number | null {
  if (z === null && /\d/.test(height)) throw new Refusal({ code: 'doesNotFit', line, text: height, format });
  return z;
}

function gsi(width: 8 | 16): Template {
  const row: Template['row'] = (point, count) => {
    const { id, x, y, code, line } = point;
    const z = heightOf(point, `GSI-${width}`);
    const words = [
      `11${String(count % 10_000).padStart(4, '0')}${gsiText(id, width, line)}`,
      ...[x, y, z].flatMap((value, i) =>
        value === null ? [] : `8${i + 1}..10${gsiLength(value, 3, width, line)}`,
      ),
      ...(code === '' ? [] : [`71....${gsiText(code, width, line)}`]),
    ];
    return `${width === 16 ? '*' : ''}${words.join(' ')} \r\n`;
  };
  // Zeros pad a word, and so are lost in front of a name. A blank would end it.
  const spell: Template['spell'] = (text, kind) =>
    text.replace(/\s/g, '_').replace(/^0+/, '') || (kind === 'id' ? '0' : '');
  return { name: `GSI-${width}`, row, latin1: true, needsIds: true, guards: 'formulas', spell };
}

function kofRow(point: ListPoint): string {
  const { id, x, y, code, line } = point;
  const z = heightOf(point, 'KOF');
  const text = (value: string, width: number): string =>
    kofField(value, /[^\0-\xff]/.test(value) ? 0 : width, line).padEnd(width);
  const number = (value: number, width: number): string =>
    kofField(fixedNumber(value, 3), width, line).padStart(width);
  return ` 05 ${text(id, 10)} ${text(code, 8)} ${number(y, 12)} ${number(x, 11)}${z === null ? '' : ` ${number(z, 8)}`}\r\n`;
}

function fixedRow({ id, x, y, z, height, code }: ListPoint, _: number, decimals: number): string {
  const word = (text: string): string => quotedCell(text, ' ');
  // Empty quotes hold the place of a missing cell.
  const held = (text: string): string => word(text) || '""';
  const cells = [
    held(id).padStart(14),
    fixedNumber(x, decimals).padStart(14),
    fixedNumber(y, decimals).padStart(13),
    (z !== null ? height : csvText(singleLine(height), ' ') || (code === '' ? '' : '""')).padStart(10),
    word(code),
  ];
  return `${cells.join(' ').trimEnd()}\r\n`;
}

const rowXml = (number: number, values: readonly (number | string)[]): string =>
  `<row r="${number}">${values.map((value, c) => (value === '' ? '' : cellXml(value, ` r="${'ABCDE'.charAt(c)}${number}"`))).join('')}</row>`;

function sheetRow({ id, x, y, z, height, code, line }: ListPoint, count: number, decimals: number): string {
  if (count >= MAX_SHEET_ROWS) throw new Refusal({ code: 'doesNotFit', line, text: id, format: 'xlsx' });
  return rowXml(count + 1, [id, roundTo(x, decimals), roundTo(y, decimals), z ?? height, code]);
}

const TEMPLATES: Record<ComposedFormat, Template> = {
  csv: { head: (kind) => `${titles(kind).join(',')}\r\n`, row: delimited(','), guards: 'all' },
  'csv-de': {
    // Not x and y: a German surveyor's x points north.
    head: (kind) => `\ufeffPunkt;${kind === 'geographic' ? 'Länge;Breite' : 'Ost;Nord'};Höhe;Code\r\n`,
    row: delimited(';', { mark: ',' }),
    guards: 'all',
  },
  tsv: { head: (kind) => `${titles(kind).join('\t')}\r\n`, row: delimited('\t'), guards: 'all' },
  txt: {
    head: (kind) => `# ${titles(kind).join(' ')}\r\n`,
    row: fixedRow,
    guards: 'formulas',
    spell: singleLine,
  },
  pnezd: { row: delimited(',', { northFirst: true }), needsIds: true, guards: 'formulas' },
  penzd: { row: delimited(','), needsIds: true, guards: 'formulas' },
  xlsx: { head: (kind) => rowXml(1, titles(kind)), row: sheetRow, guards: 'none' },
  gsi8: gsi(8),
  gsi16: gsi(16),
  kof: { name: 'KOF', row: kofRow, latin1: true, needsIds: true, guards: 'formulas' },
};

/** With `keepBytes`, letters are written as the bytes that they were read from, whatever code page that is. */
export async function beginList(
  format: ComposedFormat,
  kind: CoordinateKind,
  keepBytes: boolean,
  sink: Sink,
): Promise<Composer> {
  const template = TEMPLATES[format];
  const { head, row, name = format } = template;
  if (kind === 'geographic' && template.latin1) throw new Refusal({ code: 'noDegreesIn', format: name });
  const workbook = format === 'xlsx' ? await beginWorkbook(sink) : undefined;
  const asRead = keepBytes && !workbook;
  const out = new ByteWriter();
  const write = (text: string): void =>
    asRead || template.latin1 ? writeLatin1(out, text.replace(/^\ufeff/, '')) : out.text(text);
  const flush = (): Promise<void> => (workbook?.write ?? sink)(out.take());
  const names = new Names(template, name);
  let count = 0;
  write(head?.(kind) ?? '');
  return {
    point(point) {
      const isNamed = point.id !== '' || !template.needsIds;
      const own = isNamed ? names.write(point.id, 'id', point.line) : names.number(count + 1, point.line);
      const [id = '', code = ''] = [own, names.write(point.code, 'code', point.line)].map((text) =>
        asRead ? asBytes(text) : text,
      );
      write(row({ ...point, id, code }, ++count, kind === 'geographic' ? 9 : 4));
    },
    flush,
    async end() {
      await flush();
      await workbook?.end();
      return names.remarks();
    },
  };
}
