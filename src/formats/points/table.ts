/** Every way in which rows, once cut into cells, can be read as points: header, columns, unit and decimal mark. */
import { mostCommon } from '../../core/statistics';
import type { AxisOrder, Hints } from '../coordinates';
import { PER_METRE } from '../units';
import { hasDecimals, isNumber, likelyValue, type NumberStyle, type TableRow } from './cells';
import { isUnitColumn, readable, tableUnits, type TableUnits } from './column-units';
import { pairChoices, type PairChoice } from './columns';
import { findHeader, firstTable, isHeader, numberRows, type Header } from './header';
import { heightChoices } from './height';
import type { Columns, ListReadOptions, Separator } from './list';
import { markChoices } from './marks';
import { measureOf } from './measures';
import { profilesOf, type Profile } from './profile';
import { MARGIN } from './shape';
import { columnOf, isAxis, orderOf, titleOf, titlesOf, type Titles } from './titles';
import { saidIn, type Said } from './unit-lines';

const ROWS_TO_JUDGE = 200;

/** The first rows of a file, cut one way. A workbook has no separator. */
export interface Cut {
  readonly rows: readonly TableRow[];
  readonly separator: Separator | null;
  /** Whether single spaces group thousands, and only wider gaps part the cells. */
  readonly spacedGroups?: boolean;
  /** The titles that labelled cells carry with them. */
  readonly labels?: readonly string[];
  /** How much of the file speaks against this cut. */
  readonly cost: number;
  /** That of a sheet. */
  readonly name?: string;
  /** Whether the rows are all that the file has. */
  readonly isWhole: boolean;
  /** Whether its line ends, or the name of its sheet, are those of Sitegrid's own lists. */
  readonly mayBeOwn: boolean;
}

export interface TableLayout extends NumberStyle, TableUnits {
  readonly header: Header | null;
  /** Over their columns. */
  readonly titles: Titles;
  readonly titleTexts: readonly string[];
  readonly profiles: readonly Profile[];
  readonly columns: Columns;
  readonly choice: PairChoice;
  readonly order: AxisOrder | null;
  /** What the lines of text round the table say of its unit. */
  readonly said: Said;
  /** The columns that an id takes up. */
  readonly idWords: number;
  /** The most that a coordinate has. */
  readonly decimals: number;
  /** The rows of the sample whose coordinates are numbers. */
  readonly points: readonly TableRow[];
  /** Those, and the rows of numbers in further tables. */
  readonly explained: number;
  readonly cost: number;
}

export function shifted<T>(items: readonly T[], shift: number, filler: T): T[] {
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

/** The lines above the points, and below them if nothing follows. A title may hold numbers too. */
function linesRound(cut: Cut, header: Header | null, body: readonly TableRow[]): TableRow[] {
  const data = numberRows(body).filter(
    ({ cells }) =>
      cells.filter(hasDecimals).length >= 2 || cells.filter((cell) => /\p{L}{2}/u.test(cell)).length < 3,
  );
  const [first, last] = [data[0]?.line ?? 0, data.at(-1)?.line ?? Infinity];
  const isLast = cut.isWhole && body.at(-1) === cut.rows.at(-1) && !body.some(({ cells }) => isHeader(cells));
  const own = [header?.line, header?.unitLine, header?.groupLine];
  return cut.rows.filter(({ line }) => !own.includes(line) && (line < first || (isLast && line > last)));
}

export function namedColumns(
  table: readonly Profile[],
  titles: Titles,
  { pair, further }: Pick<PairChoice, 'pair' | 'further'>,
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
  const code =
    columnOf(titles, 'enabled') ??
    columnOf(
      titles.map((title, c) => (title?.strength === 1 && table[c]?.decimals ? undefined : title)),
      'code',
    ) ??
    null;
  return { id, code: code !== null && taken.includes(code) ? null : code, taken };
}

/** Without a known title, the first other column behind the coordinates, or else text before them. Not a measure. */
export function codeColumn(
  { profiles, titles, titleTexts }: Pick<TableLayout, 'profiles' | 'titles' | 'titleTexts'>,
  second: number,
  used: readonly (number | null)[],
): number | null {
  const free = profiles.flatMap((column, c) => {
    const text = titleTexts[c] ?? '';
    const isMeasure =
      column.numeric && /\p{L}/u.test(text) && (column.decimals > 0 || measureOf(text) !== undefined);
    return column.blank || titles[c] || used.includes(c) || isMeasure || isUnitColumn(column, text) ? [] : c;
  });
  return free.find((c) => c > second) ?? free.find((c) => profiles[c]?.numeric === false) ?? null;
}

export function tableReadings(cut: Cut, options: ListReadOptions, hints: Hints): TableLayout[] {
  const { rows, separator, labels } = cut;
  const header = (labels ? undefined : findHeader(rows, separator === ' ')) ?? null;
  const body = firstTable(rows, header, separator === ' ');
  const later = numberRows(rows.filter(({ line }) => line > (body.at(-1)?.line ?? Infinity))).length;
  const data = numberRows(body).slice(0, ROWS_TO_JUDGE);
  const profiles = profilesOf(separator === ' ' ? withTheirIds(data) : data, hints.taken);
  if (profiles.length === 0) return [];
  const texts = (labels ?? header?.titles ?? []).map((text, c) => (hints.taken?.includes(c) ? '' : text));
  const named = Object.values(saidIn([{ line: 0, cells: [cut.name ?? ''] }]))[0];
  const said = { unsure: named, ...saidIn(linesRound(cut, header, body)) };
  const perMetre = PER_METRE[options.unit ?? readable(said.coordinates?.unit) ?? 'm'];
  const isMap: Hints['isMap'] = (a, b) =>
    hints.isMap(a, b) || (perMetre > 1 && hints.isMap(a / perMetre, b / perMetre));
  const scene = {
    table: profiles,
    titles: titlesOf(texts),
    whole: texts.map(
      (text) => header?.standsApart === true || (titleOf(text) ?? measureOf(text)) !== undefined,
    ),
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
    const line = points[0]?.line ?? 1;
    const units = tableUnits({
      profiles,
      titles,
      titleTexts,
      pair,
      line,
      said,
      chosen: options.unit,
      inMetres,
    });
    const perMetreOf = (column: number): number => PER_METRE[units.units[column]?.unit ?? units.unit];

    const own = namedColumns(profiles, titles, choice);
    // Between spaces, the words before the first title's column are those of the id, as in "FP 1" or "103 neu".
    const idWords =
      separator === ' ' && !options.columns && own.id !== null && own.id === choice.shift ? own.id + 1 : 1;
    const [id, code] = [idWords > 1 ? 0 : own.id, own.code];
    const taken = [...own.taken, ...Array.from({ length: idWords - 1 }, (_, word) => word + 1)];
    const heights = options.columns
      ? [{ column: options.columns.height, cost: 0 }]
      : heightChoices(
          {
            table: profiles,
            titles,
            titleTexts: isAxis(titles[first]) ? titleTexts : titleTexts.map(() => ''),
            pair,
            taken: [...taken, id, code],
            perMetre: perMetreOf,
          },
          hints,
        );

    return heights
      .filter(({ cost }) => cost < MARGIN)
      .flatMap(({ column: height, cost: heightCost }) => {
        const marks = markChoices(
          {
            coordinates,
            heights: points.map(({ cells }) => cells[height ?? -1] ?? ''),
            foreignTo: (mark) =>
              mark === '.'
                ? separator === ';' && !cut.rows.some(({ text }) => text?.includes('; '))
                : separator === ',',
            usual: separator === ';' ? ',' : '.',
            perMetre: perMetreOf(first),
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
              code: code ?? codeColumn({ profiles, titles, titleTexts }, second, [...taken, id, height]),
            },
            choice,
            order: orderOf(titles, pair),
            ...units,
            said,
            idWords,
            heightUnit: units.units[height ?? -1],
            mark,
            grouped,
            decimals: Math.max(...pair.map((c) => profiles[c]?.decimals ?? 0)),
            points,
            explained: Math.min(ROWS_TO_JUDGE, points.length + later),
            cost: cut.cost + choice.cost + heightCost + markCost,
          }));
      });
  });
}
