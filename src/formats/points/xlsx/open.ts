/** A worksheet as a point list. */
import { roundTo } from '../../../core/rounding';
import type { InputFile } from '../../../text/bytes/stream';
import { Refusal } from '../../../text/refusal';
import { ZipWriter } from '../../../text/zip';
import type { Hints } from '../../coordinates';
import type { Remark } from '../../remarks';
import { COMMENT, detailsOf, numberIn, unreadRow } from '../cells';
import { neighbours } from '../columns';
import { auditColumns, pointEdits, restOf, resultDecimals, sumsOf, titleEdits, type Edit } from '../edits';
import type { Fault } from '../faults';
import { isHeader, numberRows } from '../header';
import type { OtherRow, PointDetails, PointList, ListReadOptions, Visitor, WalkOptions } from '../list';
import { profilesOf } from '../profile';
import type { Cut } from '../table';
import { namesTotal } from '../totals';
import { chooseTable, repeatsHeader, type ChosenTable } from '../weigh';
import { cellXml, sheetPieces, type SheetRow } from './rows';
import { readWorkbook, WORKBOOK_PART, type Workbook } from './workbook';

const FORMULA = /<(\w+:)?f[\s>/]/;
const CALCULATION_CHAIN = 'xl/calcChain.xml';

type Sheet = ChosenTable<Cut>;

/** Each row's new content, or undefined to keep it. A row that is left out stays as an empty one. */
function rowVisitor(
  { table, preamble }: Sheet,
  visitor: Visitor,
  { audit, changes }: WalkOptions,
): (row: SheetRow) => string | undefined {
  const { columns } = table;
  const sums = sumsOf(table);
  const decimals = resultDecimals(table, changes);
  auditColumns(table, audit);

  function other(kind: OtherRow, row: SheetRow): string | undefined {
    visitor.other(kind, row.line);
    if (kind !== 'commented') audit?.row(row.cells.join(' | '), row.line);
    return changes && row.line <= preamble
      ? rewritten(row, titleEdits(row, table, changes, false), decimals)
      : undefined;
  }

  function point(row: SheetRow, first: number, second: number): string {
    const { line, cells, shown } = row;
    sums.add(first, second);
    if (audit?.seeksPairs && cells.length > 3) audit.rest(restOf(cells, columns, table), line);
    const details = (): PointDetails => {
      const { z, height } = detailsOf(cells, columns, table);
      return { ...detailsOf(shown, columns, table), z, height: z === null ? height : String(z) };
    };
    const replacement = visitor.point({ first, second, details }, line);
    if (!replacement) return '';
    const edits = [
      { column: columns.first, value: replacement.first },
      { column: columns.second, value: replacement.second },
      ...(replacement.id === undefined ? [] : [{ column: columns.id ?? -1, value: replacement.id }]),
      ...(changes ? pointEdits(cells, columns, table, changes) : []),
    ];
    return rewritten(row, edits, decimals);
  }

  return (row) => {
    const { line, cells } = row;
    const [first, second] = [numberIn(cells[columns.first], table), numberIn(cells[columns.second], table)];
    const isPoint = typeof first === 'number' && typeof second === 'number';
    if (line <= preamble) return other('layout', row);
    if (COMMENT.test(cells[0] ?? '')) return other(isPoint ? 'commented' : 'layout', row);
    if (
      namesTotal(cells) ||
      (isPoint && sums.match(first, second) && !/\d/.test(cells[columns.id ?? -1] ?? ''))
    )
      return other('total', row);
    if (isPoint) return point(row, first, second);
    const fault = typeof first === 'number' ? (second as Fault) : first;
    const kind = repeatsHeader(row, table) ? 'layout' : unreadRow(cells, columns, fault, false);
    if (typeof kind === 'string') return other(kind, row);
    visitor.broken(kind, line);
    return '';
  };
}

function rewritten({ element, cellElements }: SheetRow, edits: readonly Edit[], decimals: number): string {
  return edits
    .toSorted((a, b) => b.column - a.column)
    .reduce((xml, edit) => {
      const cell = cellElements[edit.column];
      const value =
        typeof edit.value === 'number' ? roundTo(edit.value, edit.decimals ?? decimals) : edit.value;
      return cell
        ? xml.slice(0, cell.start) + cellXml(value, cell.attributes, cell.prefix) + xml.slice(cell.end)
        : xml;
    }, element.content);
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
  const { sink, progress, sample } = options;
  const visit = rowVisitor(sheet, visitor, options);
  const zip = sink && new ZipWriter(sink);
  for (const [name, bytes] of workbook.parts) {
    if (name !== part && name !== CALCULATION_CHAIN) await zip?.add(name, recalculating(name, bytes));
  }
  zip?.begin(part);
  for (const { xml, rows, share } of sheetPieces(workbook, part)) {
    let out = '';
    let done = 0;
    for (const row of rows) {
      const content = visit(row);
      if (content === undefined) continue;
      const { start, end, prefix, attributes } = row.element;
      out += `${xml.slice(done, start)}<${prefix}row${attributes}>${content}</${prefix}row>`;
      done = end;
    }
    await zip?.write(new TextEncoder().encode(out + xml.slice(done)));
    await visitor.pause?.();
    progress?.(share);
    if (sample) return;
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
    const [piece] = sheetPieces(workbook, sheet.part);
    const rows = piece?.rows.slice(0, 400) ?? [];
    return { ...sheet, rows, hasPoints: neighbours(profilesOf(numberRows(rows))).length > 0 };
  });
  const titled = heads.find(({ hasPoints, rows }) => hasPoints && rows.some(({ cells }) => isHeader(cells)));
  const chosen =
    options.sheet === undefined
      ? (titled ?? heads.find(({ hasPoints }) => hasPoints) ?? heads[0])
      : heads.find(({ name }) => name === options.sheet);
  if (!chosen) throw new Refusal({ code: 'noSuchSheet', sheets: heads.map(({ name }) => name) });

  const sheet = chooseTable([{ rows: chosen.rows, separator: null, cost: 0 }], options, hints);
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
