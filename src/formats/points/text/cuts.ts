/** Every way to cut the first lines of a text into cells, each with what speaks against it. */
import { decodePiece, type Encoding } from '../../../text/encoding';
import { isNumber, MAX_JUDGED_LETTERS, type TableRow } from '../cells';
import { findHeader, firstTable, numberRows, type Header } from '../header';
import { SEPARATORS, type ListReadOptions, type Separator } from '../list';
import type { Cut } from '../table';
import { titledPairs, titlesOf } from '../titles';
import { LABELLED_NUMBER } from './labels';
import type { Line } from './lines';
import { findSlots } from './slots';
import { Splitter, type Cutting } from './splitter';

export interface TextCut extends Cut, Cutting {
  readonly separator: Separator;
}

/** A separator beside a digit, or two decimals, in one cell: the cut has missed a boundary. */
const DEBRIS = /\d\s*[;|\t]\s*\S|[;|\t]\s*-?\d|^-?[\d.,]*\d[;,|]$|^,-?\d|\d[.,]\d+[ ,]+-?\d+[.,]\d/;

/** Where single spaces may group thousands, a title over each cell settles it. Without titles they likely do. */
function tornCost(
  rows: readonly TableRow[],
  header: Header | null | undefined,
  spacedGroups: boolean,
): number {
  if (!header) return spacedGroups ? 0 : 1.5;
  const data = numberRows(firstTable(rows, header, true));
  const numbers = data.map(({ cells }) => cells.findLastIndex(isNumber) + 1);
  const fits = spacedGroups
    ? Math.max(...data.map(({ cells }) => cells.length)) >= header.titles.length
    : Math.max(...numbers) <= header.titles.length;
  return fits ? (spacedGroups ? 0 : 0.5) : 3;
}

function costOf(separator: Separator, rows: readonly TableRow[]): number {
  const data = numberRows(rows).slice(0, 50);
  const share = (test: (row: TableRow) => boolean): number =>
    data.filter(test).length / Math.max(1, data.length);
  const debris = share(({ cells }) => cells.some((cell) => DEBRIS.test(cell) && !isNumber(cell)));
  if (separator === ' ')
    return 6 * debris + 0.25 + 3 * share(({ text = '' }) => /\t.*\t|\d\t-?\d/.test(text));
  if (separator === '\t') {
    // Tabs that only pad give rows with as many values, but not as many cells. Some programs mix them with spaces.
    const kinds = (count: (cells: readonly string[]) => number): number =>
      new Set(data.map(({ cells }) => count(cells))).size;
    const pads =
      kinds((cells) => cells.filter(Boolean).length) < kinds((cells) => cells.findLastIndex(Boolean));
    const mixed = share(({ cells }) =>
      cells.slice(0, cells.findIndex(isNumber)).some((cell) => / -?\d+[.,]\d+$/.test(cell)),
    );
    return 6 * Math.max(debris, mixed, Number(pads));
  }
  if (separator !== ',') return 6 * debris;
  // Decimal commas between spaces fall into "1 100" and "250 200"; those between ", " into pieces with no blank.
  const pieces = share(({ cells }) => cells.some((cell) => /^\S+ +-?\d+$/.test(cell) && /^\d/.test(cell)));
  const uneven = share(
    ({ text = '' }) => /\d, +-?\d/.test(text) && /\d,\d/.test(text.replace(/"[^"]*"/g, '')),
  );
  return 6 * Math.max(debris, pieces, uneven);
}

function rowsOf(
  splitter: Splitter,
  lines: readonly Line[],
  encoding?: Encoding,
): (TableRow & { labels: string[] })[] {
  return lines.map((line) => {
    const cells = splitter.cells(line).map((cell) => cell.slice(0, MAX_JUDGED_LETTERS));
    const spans = splitter.cutting.separator === ' ' ? splitter.spans(line) : undefined;
    return {
      line: line.number,
      cells,
      spans,
      text: decodePiece(line.bytes, encoding),
      labels: splitter.labels,
    };
  });
}

/** A number in groups, between gaps that are wider than those within it. */
const GROUPED = /(?<=^ ?| {2}|\t)[+-]?[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?(?= {2}|\t|\s*$| \D)/;
const SINGLE_GAP = /\d [+-]?\d/;

/** Whether the single spaces between the digits of these rows all group thousands. */
function groupsBySpaces(head: readonly string[]): boolean {
  const rows = head.filter((text) => text.length < 2000 && /\d( {2,}|\t)\s*[+-]?\d/.test(text));
  const grouped = rows.filter((text) => GROUPED.test(text));
  const odd = rows.filter((text) =>
    SINGLE_GAP.test(
      text.replace(new RegExp(GROUPED, 'g'), (found) => found.replaceAll(/(?<=\d) (?=\d)/g, '')),
    ),
  );
  // In `101 100.000`, `102 110.500` the first group is an id.
  const leading = new Set(grouped.map((text) => /\d+/.exec(text)?.[0]));
  const areIds =
    leading.size === grouped.length && grouped.every((text) => !GROUPED.test(text.replace(/^\s*/, '#')));
  return grouped.length > 2 * odd.length && !areIds;
}

/** `linesFor` gives the lines with those of a quoted cell taken in, which depends on the separator. */
export async function textCuts(
  head: readonly string[],
  linesFor: (splitter: Splitter) => Promise<readonly Line[]>,
  { separator: chosen, encoding }: ListReadOptions,
  file: Pick<Cut, 'isWhole' | 'mayBeOwn'>,
): Promise<TextCut[]> {
  const occurs = (separator: Separator): boolean =>
    separator === ' ' ||
    (separator === '  '
      ? groupsBySpaces(head)
      : head.some((text) => text.includes(separator) && (separator !== ', ' || /\d,\d/.test(text))));
  const separators = chosen ? [chosen] : SEPARATORS.filter(occurs);
  const hasLabels = head.some(
    (text) => /[A-Za-z]/.test(text) && (text.match(LABELLED_NUMBER)?.length ?? 0) >= 2,
  );
  const cuts: TextCut[] = [];
  for (const kind of separators) {
    const [separator, spacedGroups] = [kind === '  ' ? ' ' : kind, kind === '  '];
    const lines = await linesFor(new Splitter({ separator }, encoding));
    const cutBy = (cutting: Cutting): ReturnType<typeof rowsOf> =>
      rowsOf(new Splitter({ ...cutting, spacedGroups }, encoding), lines, encoding);

    const labelledRows = hasLabels ? cutBy({ separator, labelled: true }) : [];
    const data = numberRows(labelledRows);
    const titled = data.filter(({ labels }) => titledPairs(titlesOf(labels)).length > 0);
    if (2 * titled.length > data.length) {
      const labels = titled
        .map((row) => row.labels)
        .sort((a, b) => b.filter(Boolean).length - a.filter(Boolean).length)[0];
      cuts.push({
        separator,
        spacedGroups,
        ...file,
        labelled: true,
        labels,
        rows: labelledRows,
        cost: costOf(separator, labelledRows),
      });
      continue;
    }

    const rows = cutBy({ separator });
    const header = separator === ' ' ? (findHeader(rows, true) ?? null) : undefined;
    const below = header?.line ?? 0;
    const slots = header === undefined ? undefined : findSlots(numberRows(firstTable(rows, header, true)));
    const slotted =
      slots && cutBy({ separator, slots }).map((row, r) => (row.line > below ? row : (rows[r] ?? row)));
    const torn =
      separator === ' ' && separators.includes('  ') && !chosen ? tornCost(rows, header, spacedGroups) : 0;
    cuts.push({
      separator,
      spacedGroups,
      ...file,
      slots,
      rows: slotted ?? rows,
      cost: costOf(separator, rows) + torn,
    });
  }
  return cuts;
}
