/**
 * Weighs all readings of a table against each other. The best is sure only if no reading that is nearly as good
 * gives other numbers; otherwise the layout lists them, and the user must choose.
 */
import { Refusal } from '../../text/refusal';
import type { Hints } from '../coordinates';
import { cellReadings, detailsOf, hasDecimals, isNumber, numberIn, type TableRow } from './cells';
import { holdsDegrees, neighbours } from './columns';
import { namesObservations } from './foreign';
import { axisSequence, isHeader, numberRows } from './header';
import type { ListLayout, ListReadOptions, RivalReading } from './list';
import { profilesOf } from './profile';
import { MARGIN } from './shape';
import { refuseSplitAngles } from './split-angles';
import { tableReadings, type Cut, type TableLayout } from './table';
import { isAxis, joinedTitles } from './titles';

/** The cost of leaving every row unread that another reading explains. */
const UNEXPLAINED = 8;
const ROWS_TO_SHOW = 5;

export interface Weighed<C extends Cut> {
  readonly cut: C;
  readonly table: TableLayout;
}

export interface ChosenTable<C extends Cut> extends Weighed<C> {
  /** Title rows and header end with this line. */
  readonly preamble: number;
  readonly layout: Omit<ListLayout, 'format'>;
}

type Numbers = Pick<RivalReading, 'first' | 'second' | 'z'>;

function numbersOf({ table }: Weighed<Cut>): Map<number, Numbers> {
  const { points, columns } = table;
  return new Map(
    points.flatMap(({ line, cells }) => {
      const [first, second] = [numberIn(cells[columns.first], table), numberIn(cells[columns.second], table)];
      if (typeof first !== 'number' || typeof second !== 'number') return [];
      return [[line, { first, second, z: detailsOf(cells, columns, table).z }] as const];
    }),
  );
}

/** The first line that two readings both take for a point, and a different one. */
function firstDifference(
  a: Map<number, Numbers>,
  b: Map<number, Numbers>,
  keys: readonly (keyof Numbers)[],
): number | undefined {
  return [...a].find(
    ([line, numbers]) => b.has(line) && keys.some((key) => numbers[key] !== b.get(line)?.[key]),
  )?.[0];
}

function rivalry(close: readonly Weighed<Cut>[]): Pick<ListLayout, 'readings' | 'onlyHeightsDiffer'> {
  if (close.length < 2) return {};
  const all = close.map((reading) => ({ ...reading, numbers: numbersOf(reading) }));
  for (const keys of [['first', 'second'], ['z']] as const) {
    // Two cuts that find the same coordinates differ in heights only where one cannot see a gap.
    const peers = all.filter(({ cut }) => keys.length > 1 || cut === all[0]?.cut);
    const distinct = peers.filter(({ numbers }, i) =>
      peers.slice(0, i).every((before) => firstDifference(before.numbers, numbers, keys) !== undefined),
    );
    const [best, rival] = distinct;
    if (!best || !rival) continue;
    const line = firstDifference(best.numbers, rival.numbers, keys) ?? 0;
    const differ = (value: (reading: Weighed<Cut>) => unknown): boolean =>
      new Set(distinct.map(value)).size > 1;
    const readings = distinct.slice(0, 3).flatMap(({ cut, table, numbers }) => {
      const options = {
        ...(differ((reading) => reading.cut.separator) && { separator: cut.separator ?? undefined }),
        ...(differ((reading) => reading.table.mark) && { mark: table.mark }),
        ...(differ((reading) => JSON.stringify(reading.table.columns)) && { columns: table.columns }),
      };
      const point = numbers.get(line);
      return point ? { options, line, ...point } : [];
    });
    return { readings, onlyHeightsDiffer: keys.length === 1 };
  }
  return {};
}

/** A row before the first point is a title, unless it has a coordinate like the points' own. */
function preambleEnd(
  rows: readonly TableRow[],
  { header, points, columns: { first, second }, profiles }: TableLayout,
): number {
  const isLarge = [first, second].every((c) => Math.abs(profiles[c]?.middle ?? 0) > 1e5);
  const isSetting = ({ cells }: TableRow): boolean =>
    isLarge &&
    cells.some((cell) => /\p{L}{3}/u.test(cell)) &&
    !cells.some(
      (cell) =>
        /\d{5}/.test(cell.replace(/[.,]\d+$/, '')) ||
        cellReadings(cell).some(({ value }) => value > 1e5 && cell.length > 7),
    );
  const model = points.find((row) => !isSetting(row));
  const resembles = (cell: string | undefined, like: string | undefined): boolean =>
    isNumber(cell) &&
    (hasDecimals(cell) || !hasDecimals(like)) &&
    Math.abs((cell?.length ?? 0) - (like?.length ?? 0)) < 5;
  const start = rows.find((row) => {
    const { line, cells } = row;
    if (line <= (header?.unitLine ?? header?.line ?? 0) || isSetting(row)) return false;
    const twoMeasures =
      /\d[.,]\d{2,}[^\p{L}\d.]+\d+[.,]\d{2,}(?![.\d])/u.test(cells.join(' ')) && !/[:=]/.test(cells.join());
    return row === model || twoMeasures || [first, second].some((c) => resembles(cells[c], model?.cells[c]));
  });
  return (start?.line ?? (header?.line ?? 0) + 1) - 1;
}

/** `1,10,25,20,75` may be two numbers with decimal commas, which nothing can tell from four whole ones. */
function splitsDecimals({ cut, table: { profiles, columns, choice } }: Weighed<Cut>): boolean {
  if (cut.separator !== ',' || choice.foundBy !== 'shape' || profiles.some(({ decimals }) => decimals > 0))
    return false;
  return [columns.first - 1, columns.first].some((start) => {
    const run = profiles.slice(Math.max(0, start), start + 4);
    const fractions = [run[1], run[3]].flatMap((column) => column?.cells ?? []);
    const length = fractions[0]?.length ?? 0;
    return (
      run.length === 4 &&
      run.every(({ numeric }) => numeric) &&
      !(start === 0 && run[0]?.counting) &&
      fractions.every((cell) => cell.length === length && /^\d+$/.test(cell)) &&
      (fractions.some((cell) => /^0\d/.test(cell)) ||
        (length > 2 && fractions.length > 2) ||
        Math.abs(run[0]?.middle ?? 0) > 1e5)
    );
  });
}

/** With a coordinate missing, a column that is clearly titled as something else must not stand in for it. */
function checkTitles({ table: { profiles, titles, titleTexts, choice } }: Weighed<Cut>): void {
  if (choice.foundBy !== 'shape' || choice.shift !== 0 || titles.length !== profiles.length) return;
  const besideAxis = choice.pair.some((c) => isAxis(titles[c]));
  const wrong = choice.pair.find((c) => {
    const title = titles[c];
    return (
      title &&
      !isAxis(title) &&
      (besideAxis ? title.strength >= 2 : title.role === 'height' && title.strength >= 3)
    );
  });
  if (wrong !== undefined)
    throw new Refusal({ code: 'notCoordinate', title: (titleTexts[wrong] ?? '').trim() });
}

function checkKind(best: Weighed<Cut>, options: ListReadOptions, hints: Hints): void {
  const { profiles, titles, columns, statedUnit, choice } = best.table;
  if (statedUnit === 'feet') throw new Refusal({ code: 'feetList' });
  if (!options.columns && splitsDecimals(best)) throw new Refusal({ code: 'commaTwice' });
  if (!options.columns) refuseSplitAngles(profiles, hints, choice);
  if (hints.wanted === 'geographic') return;
  const [a, b] = choice.pair.map((c) => profiles[c]);
  const titled =
    /^(lat|long)itude$/.test(titles[columns.first]?.role ?? '') && holdsDegrees(profiles, choice.pair, 4);
  const narrow = [a, b].every((column) => column && column.spread > 0 && column.spread < 0.5);
  const untitled =
    !options.columns &&
    (a?.angles === true ||
      (holdsDegrees(profiles, choice.pair, 4) &&
        hints.isDegrees?.(a?.middle ?? 0, b?.middle ?? 0) === true) ||
      (holdsDegrees(profiles, choice.pair, 6) && narrow && (a?.values.length ?? 0) > 1));
  if (titled || untitled) throw new Refusal({ code: 'degrees' });
}

function layoutOf({ table, cut }: Weighed<Cut>, options: ListReadOptions): Omit<ListLayout, 'format'> {
  const { columns, titles, titleTexts, profiles, points, order, choice, unit, header } = table;
  const rows = (points.length > 0 ? points : numberRows(cut.rows)).slice(0, ROWS_TO_SHOW);
  return {
    columns,
    unit,
    order,
    titles: profiles.map(({ cells }, c) =>
      ((header ?? cut.labels) ? (titleTexts[c] ?? '') : (cells[0] ?? '')).trim(),
    ),
    hasHeader: (header ?? cut.labels) !== undefined,
    rows: rows.map(({ cells }) => profiles.map((_, c) => cells[c] ?? '')),
    yFirst: titles[columns.first]?.role === 'y',
    foundBy: choice.foundBy,
    side: titles[columns.first]?.side,
    neighbours: neighbours(profiles),
    further: choice.further,
    ellipsoidal: titles[columns.height ?? -1]?.strength === 0.5,
    remarks: options.unit !== undefined && options.unit !== unit ? [{ code: 'ownUnit', unit }] : [],
  };
}

export function chooseTable<C extends Cut>(
  cuts: readonly C[],
  options: ListReadOptions,
  hints: Hints,
): ChosenTable<C> {
  const all = cuts.flatMap((cut) => tableReadings(cut, options, hints).map((table) => ({ cut, table })));
  const most = Math.max(1, ...all.map(({ table }) => table.points.length));
  const costOf = ({ table }: Weighed<C>): number =>
    table.cost + UNEXPLAINED * (1 - table.points.length / most);
  all.sort((a, b) => costOf(a) - costOf(b));
  const [best] = all;
  if (
    cuts.some(({ rows }) => namesObservations(rows)) &&
    best?.table.choice.foundBy !== 'titles' &&
    !best?.table.choice.atSite &&
    !options.columns
  )
    throw new Refusal({ code: 'foreignFile', kind: 'observations' });
  if (!best) for (const { rows } of cuts) refuseSplitAngles(profilesOf(numberRows(rows)), hints);
  if (!best || best.table.columns.first === best.table.columns.second)
    throw new Refusal({ code: 'noPoints' });

  checkKind(best, options, hints);
  checkTitles(best);
  const close = all.filter((reading) => costOf(reading) < costOf(best) + MARGIN);
  return {
    ...best,
    preamble: preambleEnd(best.cut.rows, best.table),
    layout: { ...layoutOf(best, options), ...rivalry(close) },
  };
}

/** Whether a row repeats the header. One that names other axes would have the rows below it misread. */
export function repeatsHeader({ line, cells }: TableRow, { header }: TableLayout): boolean {
  if (cells.some(isNumber) || !isHeader(cells)) return false;
  if (
    header &&
    [cells, joinedTitles(cells)].some((titles) => axisSequence(titles) === axisSequence(header.titles))
  )
    return true;
  throw new Refusal({ code: 'secondHeader', line });
}
