/** Every way in which rows, once cut into cells, can be read as points: header, columns, unit and decimal mark. */
import { mostCommon } from '../../core/statistics';
import type { AxisOrder, Hints } from '../coordinates';
import { PER_METRE, type Unit } from '../units';
import { hasDecimals, isNumber, likelyValue, type NumberStyle, type TableRow } from './cells';
import { pairChoices, type PairChoice } from './columns';
import { findHeader, numberRows, type Header } from './header';
import { heightChoices } from './height';
import type { Columns, ListReadOptions, Separator } from './list';
import { markChoices } from './marks';
import { profilesOf, type Profile } from './profile';
import { MARGIN } from './shape';
import { columnOf, isAxis, orderOf, titlesOf, unitIn, type Title, type Titles } from './titles';

const ROWS_TO_JUDGE = 200;

/** The first rows of a file, cut one way. A workbook has no separator. */
export interface Cut {
  readonly rows: readonly TableRow[];
  readonly separator: Separator | null;
  /** The titles that labelled cells carry with them. */
  readonly labels?: readonly string[];
  /** How much of the file speaks against this cut. */
  readonly cost: number;
}

export interface TableLayout extends NumberStyle {
  readonly header: Header | null;
  /** Over their columns. */
  readonly titles: Titles;
  readonly titleTexts: readonly string[];
  readonly profiles: readonly Profile[];
  readonly columns: Columns;
  readonly choice: PairChoice;
  readonly order: AxisOrder | null;
  /** What the file says, and what holds. */
  readonly statedUnit?: Unit | 'feet';
  readonly unit: Unit;
  /** The most that a coordinate has. */
  readonly decimals: number;
  /** The rows of the sample whose coordinates are numbers. */
  readonly points: readonly TableRow[];
  readonly cost: number;
}

function shifted<T>(items: readonly T[], shift: number, filler: T): T[] {
  return shift < 0 ? items.slice(-shift) : [...Array<T>(shift).fill(filler), ...items];
}

/** Between spaces, a few rows that lack their id would make the ids look like coordinates. */
function withTheirIds(rows: readonly TableRow[]): readonly TableRow[] {
  const usual = mostCommon(rows.map(({ cells }) => cells.length)) ?? 0;
  const isOdd = ({ cells }: TableRow): boolean => hasDecimals(cells[0]);
  const odd = rows.filter(isOdd);
  return 2 * odd.length < rows.length && odd.every(({ cells }) => cells.length < usual)
    ? rows.filter((row) => !isOdd(row))
    : rows;
}

/** A line above the points such as "Units: mm". */
function unitAbove(rows: readonly TableRow[], line: number): Title['unit'] {
  const texts = rows.filter((row) => row.line < line).map(({ cells }) => cells.join(' '));
  const said = texts.map(
    (text) => /(?:\b(?:units?|einheit|enhet|coordinates in|koordinaten in)\b)(.{1,24})/i.exec(text)?.[1],
  );
  return said.map((text) => unitIn(text ?? '')).find(Boolean);
}

function namedColumns(
  table: readonly Profile[],
  titles: Titles,
  { pair, further }: PairChoice,
): Pick<Columns, 'id' | 'code'> & { taken: number[] } {
  const taken = [...pair, ...further.flat()];
  const leading = table.findIndex(
    ({ blank, cells }, c) =>
      c < pair[0] &&
      !blank &&
      !/^\d\d ?[C-X]$/.test(cells.length > 1 && cells[0] === cells[1] ? (cells[0] ?? '') : ''),
  );
  const titledId = columnOf(
    titles.map((title, c) => (taken.includes(c) ? undefined : title)),
    'id',
  );
  const id = titledId ?? (leading >= 0 && !titles[leading] && !taken.includes(leading) ? leading : null);
  const code = columnOf(titles, 'enabled') ?? columnOf(titles, 'code') ?? null;
  return { id, code: code !== null && taken.includes(code) ? null : code, taken };
}

/** Without a title, the first other column behind the coordinates, or else text before them. */
function codeColumn(
  table: readonly Profile[],
  titles: Titles,
  second: number,
  used: readonly (number | null)[],
): number | null {
  const free = table.flatMap(({ blank }, c) => (blank || titles[c] || used.includes(c) ? [] : c));
  return free.find((c) => c > second) ?? free.find((c) => table[c]?.numeric === false) ?? null;
}

export function tableReadings(cut: Cut, options: ListReadOptions, hints: Hints): TableLayout[] {
  const { rows, separator, labels } = cut;
  const header = (labels ? undefined : findHeader(rows, separator === ' ')) ?? null;
  const body = rows.filter(({ line }) => line > (header?.line ?? 0));
  const data = numberRows(body).slice(0, ROWS_TO_JUDGE);
  const profiles = profilesOf(separator === ' ' ? withTheirIds(data) : data, hints.taken);
  if (profiles.length === 0) return [];
  const texts = (labels ?? header?.titles ?? []).map((text, c) => (hints.taken?.includes(c) ? '' : text));
  const unitSaid = unitAbove(rows, data[0]?.line ?? 0);
  const perMetre = PER_METRE[options.unit ?? (unitSaid === 'feet' ? undefined : unitSaid) ?? 'm'];
  const isMap: Hints['isMap'] = (a, b) =>
    hints.isMap(a, b) || (perMetre > 1 && hints.isMap(a / perMetre, b / perMetre));
  const scene = {
    table: profiles,
    titles: titlesOf(texts),
    separator: labels ? null : separator,
    hints: { ...hints, isMap },
  };

  return pairChoices(scene, options.columns).flatMap((choice) => {
    const { pair } = choice;
    const [first, second] = pair;
    const [titles, titleTexts] = [
      shifted(scene.titles, choice.shift, undefined),
      shifted(texts, choice.shift, ''),
    ];
    const points = data.filter(({ cells }) => isNumber(cells[first]) && isNumber(cells[second]));
    const coordinates = points.flatMap(({ cells }) => [cells[first] ?? '', cells[second] ?? '']);
    const statedUnit = titles[first]?.unit ?? titles[second]?.unit ?? unitSaid;
    const inMetres =
      hints.wanted === 'geographic' ||
      points
        .slice(0, 3)
        .some(
          ({ cells }) =>
            hints.wanted === 'map' &&
            pair.every((c) => Math.abs(likelyValue(cells[c] ?? '')) > 1e4) &&
            hints.isMap(likelyValue(cells[first] ?? ''), likelyValue(cells[second] ?? '')),
        );
    const unit = statedUnit === 'feet' || inMetres ? 'm' : (statedUnit ?? options.unit ?? 'm');

    const { id, code, taken } = namedColumns(profiles, titles, choice);
    const titled = titleTexts.map((text) => isAxis(titles[first]) && /\p{L}/u.test(text));
    const heights = options.columns
      ? [{ column: options.columns.height, cost: 0 }]
      : heightChoices(
          { table: profiles, titles, titled, pair, taken: [...taken, id, code], perMetre: PER_METRE[unit] },
          hints,
        );

    return heights
      .filter(({ cost }) => cost < MARGIN)
      .flatMap(({ column: height, cost: heightCost }) => {
        const ownUnit = titles[height ?? -1]?.unit;
        const marks = markChoices(
          {
            coordinates,
            heights: points.map(({ cells }) => cells[height ?? -1] ?? ''),
            foreignTo: (mark) =>
              mark === '.'
                ? separator === ';' && !cut.rows.some(({ text }) => text?.includes('; '))
                : separator === ',',
            usual: separator === ';' ? ',' : '.',
            perMetre: PER_METRE[unit],
            siteHeight: hints.height,
          },
          options.mark,
        );
        return marks
          .filter(({ cost }) => cost < MARGIN)
          .map(({ mark, grouped, cost: markCost }) => ({
            header,
            titles,
            titleTexts,
            profiles,
            columns: options.columns ?? {
              id,
              first,
              second,
              height,
              code: code ?? codeColumn(profiles, titles, second, [...taken, id, height]),
            },
            choice,
            order: orderOf(titles, pair),
            statedUnit: ownUnit === 'feet' ? ownUnit : statedUnit,
            unit,
            heightUnit: ownUnit === undefined || ownUnit === 'feet' ? unit : ownUnit,
            mark,
            grouped,
            decimals: Math.max(...pair.map((c) => profiles[c]?.decimals ?? 0)),
            points,
            cost: cut.cost + choice.cost + heightCost + markCost,
          }));
      });
  });
}
