/** A worksheet as a point list. */
import { roundTo } from '../../../core/rounding';
import type { InputFile } from '../../../text/bytes/stream';
import { Refusal } from '../../../text/refusal';
import { ZipWriter } from '../../../text/zip';
import type { Hints } from '../../coordinates';
import type { Remark } from '../../remarks';
import { detailsOf } from '../cells';
import { neighbours } from '../columns';
import { auditColumns, pointEdits, restOf, resultDecimals, titleEdits, type Edit } from '../edits';
import { isHeader, numberRows } from '../header';
import {
  NAMED_ANYWAY,
  SAMPLE_ROWS,
  type Columns,
  type PointDetails,
  type PointList,
  type ListReadOptions,
  type Visitor,
  type WalkOptions,
} from '../list';
import { profilesOf } from '../profile';
import type { Cut, TableLayout } from '../table';
import { TableRows } from '../table-rows';
import { chooseTable, type ChosenTable } from '../weigh';
import { SHEET_NAME } from './compose';
import { cellXml, sheetPieces, shownIn, type SheetRow } from './rows';
import { withUnit } from './styles';
import { readWorkbook, WORKBOOK_PART, type Workbook } from './workbook';

const FORMULA = /<(\w+:)?f[\s>/]/;
const CALCULATION_CHAIN = 'xl/calcChain.xml';
const HEAD_ROWS = 400;

type Sheet = ChosenTable<Cut>;
/** The style that takes the place of each one that shows the old unit. */
type Twins = ReadonlyMap<number, number>;

const columnsOf = ({ columns }: TableLayout): Columns => columns;

/** Map coordinates take at least two runs of five digits, or groups of thousands. */
function holdsMore(cells: readonly string[], { first, second }: Columns): boolean {
  let runs = 0;
  for (const [c, cell] of cells.entries())
    if (c !== first && c !== second && cell.length > 4)
      runs += cell.match(/\d{5,}|\d[., ']\d{3}[., ']\d/g)?.length ?? 0;
  return runs > 1;
}

/** Each row's new content, or undefined to keep it. A row that is left out stays as an empty one. */
function rowVisitor(
  workbook: Workbook,
  sheet: Sheet,
  visitor: Visitor,
  { audit, changes, furtherTable, sink }: WalkOptions,
  twins?: Twins,
): (row: SheetRow) => string | undefined {
  const rows = new TableRows(sheet, false, furtherTable);
  const decimals = resultDecimals(sheet.table, changes);
  auditColumns(sheet.table, audit);

  function point(row: SheetRow): string {
    const { line, cells } = row;
    const { first, second, table, unit } = rows;
    const { columns } = table;
    rows.sums.add(first, second);
    if (audit?.seeksPairs && holdsMore(cells, columns)) audit.rest(restOf(cells, columns, table), line);
    const id = (): string => shownIn(workbook, row, columns.id);
    const details = (): PointDetails => {
      const { z, height } = detailsOf(cells, columns, table);
      return {
        id: id(),
        code: shownIn(workbook, row, columns.code),
        z,
        height: z === null ? height : String(z),
      };
    };
    const replacement = visitor.point({ first, second, details, id }, line);
    if (!replacement || !sink) return '';
    const edits = pointEdits({ line, cells, columns, table, unit, decimals }, replacement, changes);
    if (replacement.id !== undefined) edits.push({ column: columns.id ?? -1, value: replacement.id });
    return rewritten(row, edits, twins);
  }

  return (row) => {
    const kind = rows.read(row, columnsOf);
    if (kind === 'point') return point(row);
    if (typeof kind !== 'string') {
      visitor.broken(kind, row.line);
      return '';
    }
    visitor.other(kind, row.line);
    if (!NAMED_ANYWAY.includes(kind)) audit?.row(row.cells.join(' | '), row.line);
    const edits = changes ? titleEdits(row, rows.table, changes, false) : [];
    return edits.length > 0 ? rewritten(row, edits) : undefined;
  };
}

function rewritten({ element: { content }, cellElements }: SheetRow, edits: Edit[], twins?: Twins): string {
  let [xml, done] = ['', 0];
  for (const { column, value, decimals = 0, suffix } of edits.sort((a, b) => a.column - b.column)) {
    const cell = cellElements[column];
    if (!cell) continue;
    const attributes = twins
      ? cell.attributes.replace(/(?<=\ss=["'])\d+/, (style) => String(twins.get(Number(style)) ?? style))
      : cell.attributes;
    const number = typeof value === 'number' ? roundTo(value, decimals) : value;
    // A number that was typed with its unit is text.
    const isTyped = suffix && /\st=["'](s|str|inlineStr)["']/.test(attributes);
    xml +=
      content.slice(done, cell.start) +
      cellXml(isTyped ? `${number}${suffix}` : number, attributes, cell.prefix);
    done = cell.end;
  }
  return xml + content.slice(done);
}

/** Formulas are worked out afresh on opening, and the list of their order, which may name a replaced cell, goes. */
function recalculating(name: string, bytes: Uint8Array): Uint8Array | string {
  const xml = (): string => new TextDecoder().decode(bytes);
  if (name === WORKBOOK_PART)
    return xml().replace(/<((?:\w+:)?calcPr)\b(?![^<>]*fullCalcOnLoad)/, '<$1 fullCalcOnLoad="1"');
  return name === '[Content_Types].xml' || name === 'xl/_rels/workbook.xml.rels'
    ? xml().replace(/<[^<>]*calcChain\.xml[^<>]*\/>/, '')
    : bytes;
}

async function walkSheet(
  workbook: Workbook,
  part: string,
  sheet: Sheet,
  visitor: Visitor,
  options: WalkOptions,
): Promise<void> {
  const { sink, progress, sample, changes } = options;
  const { parts, styles, stylesPart = '', showsUnits } = workbook;
  const unit = changes?.inDegrees ? '' : changes?.unit;
  const restyled =
    showsUnits && unit !== undefined
      ? withUnit(new TextDecoder().decode(parts.get(stylesPart)), styles, unit)
      : undefined;
  const visit = rowVisitor(workbook, sheet, visitor, options, restyled?.twins);
  const zip = sink && new ZipWriter(sink);
  for (const [name, bytes] of parts) {
    if (name === stylesPart && restyled) await zip?.add(name, restyled.xml);
    else if (name !== part && name !== CALCULATION_CHAIN) await zip?.add(name, recalculating(name, bytes));
  }
  zip?.begin(part);
  let seen = 0;
  for (const { xml, rows, share } of sheetPieces(workbook, part)) {
    let out = '';
    let done = 0;
    for (const row of sample ? rows.slice(0, SAMPLE_ROWS - seen) : rows) {
      const content = visit(row);
      if (content === undefined) continue;
      const { start, end, prefix, attributes } = row.element;
      out += `${xml.slice(done, start)}<${prefix}row${attributes}>${content}</${prefix}row>`;
      done = end;
    }
    await zip?.write(new TextEncoder().encode(out + xml.slice(done)));
    await visitor.pause?.();
    progress?.(share);
    seen += rows.length;
    if (sample && (seen >= SAMPLE_ROWS || (seen > 0 && rows.length === 0))) return;
  }
  await zip?.end();
}

export async function openWorkbook(
  file: InputFile,
  options: ListReadOptions,
  hints: Hints,
): Promise<PointList> {
  const workbook = await readWorkbook(file);
  const heads = workbook.sheets.map((sheet) => {
    const [piece, next] = sheetPieces(workbook, sheet.part);
    const rows = piece?.rows.slice(0, HEAD_ROWS) ?? [];
    const isWhole = rows.length < HEAD_ROWS && !next?.rows.length;
    return { ...sheet, rows, isWhole, hasPoints: neighbours(profilesOf(numberRows(rows))).length > 0 };
  });
  const titled = heads.find(({ hasPoints, rows }) => hasPoints && rows.some(({ cells }) => isHeader(cells)));
  const chosen =
    options.sheet === undefined
      ? (titled ?? heads.find(({ hasPoints }) => hasPoints) ?? heads[0])
      : heads.find(({ name }) => name === options.sheet);
  if (!chosen) throw new Refusal({ code: 'noSuchSheet', sheets: heads.map(({ name }) => name) });

  const sheet = chooseTable(
    [
      {
        rows: chosen.rows,
        name: chosen.name,
        isWhole: chosen.isWhole,
        mayBeOwn: chosen.name === SHEET_NAME,
        separator: null,
        cost: 0,
      },
    ],
    options,
    hints,
  );
  const remarks: Remark[] = [...sheet.layout.remarks];
  if (heads.some((head) => head !== chosen && head.hasPoints))
    remarks.push({ code: 'otherSheets', sheet: chosen.name });
  if (chosen.rows.some(({ element }) => FORMULA.test(element.content))) remarks.push({ code: 'formulas' });
  return {
    layout: {
      ...sheet.layout,
      format: 'xlsx',
      sheet: chosen.name,
      sheets: heads.map(({ name }) => name),
      remarks,
    },
    walk: (visitor, walkOptions = {}) => walkSheet(workbook, chosen.part, sheet, visitor, walkOptions),
  };
}
