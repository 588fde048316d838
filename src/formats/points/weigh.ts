/**
 * Weighs all readings of a table against each other. The best is sure only if no reading that is nearly as good
 * gives other numbers; otherwise the layout lists them, and the user must choose.
 */
import { Refusal } from '../../text/refusal';
import type { Hints } from '../coordinates';
import type { Remark } from '../remarks';
import { PER_METRE } from '../units';
import { cellReadings, detailsOf, hasDecimals, isNumber, numberIn, type TableRow } from './cells';
import { readable, refuseUnits } from './column-units';
import { holdsDegrees, neighbours } from './columns';
import { namesAxes } from './edits';
import { namesObservations } from './foreign';
import { numberRows } from './header';
import { isUnknown } from './height';
import type { ListLayout, ListReadOptions, RivalReading, Separator } from './list';
import { profilesOf } from './profile';
import { MARGIN } from './shape';
import { spareColumns } from './spare';
import { refuseSplitAngles } from './split-angles';
import { tableReadings, type Cut, type TableLayout } from './table';
import type { FirstTable } from './table-rows';
import { isAxis } from './titles';

/** The cost of leaving every row unread that another reading explains. */
const UNEXPLAINED = 8;
const ROWS_TO_SHOW = 5;

export interface Weighed<C extends Cut> {
  readonly cut: C;
  readonly table: TableLayout;
}

export interface ChosenTable<C extends Cut> extends Weighed<C>, FirstTable {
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

/** As the user chooses it. */
export const separatorOf = ({ separator, spacedGroups }: Cut): Separator | undefined =>
  spacedGroups ? '  ' : (separator ?? undefined);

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
        ...(differ((reading) => separatorOf(reading.cut)) && { separator: separatorOf(cut) }),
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
  { header, points, columns: { first, second }, profiles, unit }: TableLayout,
): number {
  const isLarge =
    !header && [first, second].every((c) => Math.abs(profiles[c]?.middle ?? 0) > 1e5 * PER_METRE[unit]);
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
  const { profiles, titles, columns, choice } = best.table;
  if (hints.wanted !== 'geographic') refuseUnits(best.table, columns);
  if (!options.columns && splitsDecimals(best)) throw new Refusal({ code: 'commaTwice' });
  if (!options.columns) refuseSplitAngles(profiles, hints, choice);
  if (hints.wanted === 'geographic') return;
  const [a, b] = choice.pair.map((c) => profiles[c]);
  const titled =
    /^(lat|long)itude$/.test(titles[columns.first]?.role ?? '') && holdsDegrees(profiles, choice.pair, 4);
  const narrow = [a, b].every((column) => column && column.spread > 0 && column.spread < 0.5);
  const untitled =
    !options.columns &&
    !choice.atSite &&
    (a?.angles === true ||
      (holdsDegrees(profiles, choice.pair, 4) &&
        hints.isDegrees?.(a?.middle ?? 0, b?.middle ?? 0) === true) ||
      (holdsDegrees(profiles, choice.pair, 6) && narrow && (a?.values.length ?? 0) > 1));
  if (titled || untitled) throw new Refusal({ code: 'degrees' });
}

/** The headers of Sitegrid's own lists of local points, and the decimals that it writes below them. */
const OWN_HEADERS = new Map([
  ['id,x,y,z,code', 4],
  ['id,x,y,east,north', 6],
]);

/** Anyone may title columns x and y, so all else must also be as Sitegrid writes it. */
function isOwnList({ cut, table: { header, titles, profiles, columns, choice } }: Weighed<Cut>): boolean {
  const decimals = OWN_HEADERS.get(header?.titles.join() ?? '');
  const isWritten = (c: number): boolean =>
    cut.separator === null || (profiles[c]?.even === true && profiles[c].decimals === decimals);
  return (
    cut.mayBeOwn &&
    decimals !== undefined &&
    header?.line === 1 &&
    titles[columns.first]?.role === 'x' &&
    !choice.atSite &&
    choice.pair.every(isWritten)
  );
}

/** What is worth saying of the unit and the heights. */
function remarksOn(
  table: TableLayout,
  options: ListReadOptions,
  { height: site = 0, wanted }: Hints,
): Remark[] {
  const { unit, columns, titles, titleTexts, profiles, statedUnits, heightUnit } = table;
  const height = columns.height ?? -1;
  const title = titleTexts[height]?.trim() ?? '';
  const isAtSite = (value = NaN): boolean => Math.abs(value - site) < 25 && site > 50;
  // On building plans, lengths are in cm and levels in metres.
  const looksMetric =
    heightUnit &&
    heightUnit.unit !== 'm' &&
    !statedUnits[height] &&
    (isAtSite(profiles[height]?.middle) || (profiles[height]?.decimals ?? 0) > table.decimals + 1);
  const stated = table.unitBy === 'site' ? readable(statedUnits[columns.first]) : undefined;
  const remarks = [
    stated !== undefined &&
      stated !== 'm' &&
      wanted === 'map' &&
      ({ code: 'unitContradicted', unit: stated } as const),
    options.unit !== undefined && options.unit !== unit && ({ code: 'ownUnit', unit } as const),
    !options.columns &&
      isUnknown(titles, title, height) &&
      titles[height]?.role !== 'height' &&
      ({ code: 'heightByNumbers', title } as const),
    looksMetric === true && ({ code: 'heightsLikeMetres', unit: heightUnit.unit } as const),
  ];
  return remarks.filter((remark) => remark !== false);
}

function layoutOf(reading: Weighed<Cut>, options: ListReadOptions, hints: Hints): Omit<ListLayout, 'format'> {
  const { table, cut } = reading;
  const isOwn = isOwnList(reading);
  const { columns, titles, titleTexts, profiles, points, order, choice, unit, header } = table;
  const rows = (points.length > 0 ? points : numberRows(cut.rows)).slice(0, ROWS_TO_SHOW);
  return {
    columns,
    unit,
    tellsUnit: table.unitBy === 'file',
    takesUnit: namesAxes(table),
    order: isOwn ? 'en' : order,
    hasOwnTitles: OWN_HEADERS.has(header?.titles.join() ?? '') && titles[columns.first]?.role === 'x',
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
    spare: spareColumns(table),
    ellipsoidal: titles[columns.height ?? -1]?.strength === 0.5,
    remarks: [...remarksOn(table, options, hints), ...(isOwn ? [{ code: 'ownTitles' } as const] : [])],
  };
}

export function chooseTable<C extends Cut>(
  cuts: readonly C[],
  options: ListReadOptions,
  hints: Hints,
): ChosenTable<C> {
  const all = cuts.flatMap((cut) => tableReadings(cut, options, hints).map((table) => ({ cut, table })));
  const most = Math.max(1, ...all.map(({ table }) => table.explained));
  const costOf = ({ table }: Weighed<C>): number => table.cost + UNEXPLAINED * (1 - table.explained / most);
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
    isMap: hints.isMap,
    preamble: preambleEnd(best.cut.rows, best.table),
    layout: { ...layoutOf(best, options, hints), ...rivalry(close) },
  };
}
