/** A table below the first. The file is read as a stream, so its header alone must tell its columns. */
import { Refusal } from '../../text/refusal';
import { decimalsOf, type TableRow } from './cells';
import { refuseUnits, tableUnits } from './column-units';
import type { Header } from './header';
import { isUnknown, titledHeight } from './height';
import type { Columns } from './list';
import { profilesOf } from './profile';
import { codeColumn, namedColumns, shifted, type TableLayout } from './table';
import { isAxis, titledPairs, titlesOf, unitIn, wordsOf } from './titles';
import type { Said } from './unit-lines';

/** A title without its unit and the like. */
const gist = (text = ''): string =>
  wordsOf(text)
    .filter((word) => !unitIn(word) && word !== 'in')
    .join(' ');

const gistOf = (texts: readonly string[]): string => texts.map(gist).join().replace(/,+$/, '');

type Placed = Pick<TableLayout, 'titles' | 'titleTexts' | 'profiles' | 'columns' | 'choice'>;

/** The axes must be those of the first table, so that the one axis order holds for both. */
function placedByTitles(
  first: TableLayout,
  { titles: titleTexts }: Header,
  row: TableRow | undefined,
): Placed | undefined {
  const titles = titlesOf(titleTexts);
  const [found, ...more] = titledPairs(titles).filter(({ clear }) => clear);
  const own = [first.columns.first, first.columns.second].map((c) => first.titles[c]);
  const [a, b] = own.map((title) => found?.pair.find((c) => titles[c]?.role === title?.role));
  if (!found || more.length > 0 || a === undefined || b === undefined) return undefined;
  if (first.choice.shift !== 0 || !isAxis(own[0]) || found.side !== own[0]?.side) return undefined;

  const profiles = profilesOf(row ? [row] : []);
  const choice = { ...first.choice, pair: found.pair, further: [] };
  const { id, code, taken } = namedColumns(profiles, titles, choice);
  const alike = (column: number | null): number | undefined => {
    const at = titleTexts.map(gist).indexOf(gist(first.titleTexts[column ?? -1]) || '\n');
    return at < 0 || taken.includes(at) ? undefined : at;
  };
  const height = alike(first.columns.height) ?? titledHeight({ titles, pair: found.pair, taken }) ?? null;
  const mayBeHeight = titleTexts.some(
    (text, c) =>
      c !== id && !taken.includes(c) && isUnknown(titles, text, c) && decimalsOf(row?.cells[c]) > 0,
  );
  if (height === null && mayBeHeight) return undefined;
  const named = { id: alike(first.columns.id) ?? id, first: a, second: b, height };
  const used = [...taken, named.id, height];
  const columns: Columns = {
    ...named,
    code:
      alike(first.columns.code) ?? code ?? codeColumn({ profiles, titles, titleTexts }, found.pair[1], used),
  };
  return { titles, titleTexts, profiles, columns, choice };
}

/**
 * `said` is what the lines above it say, and `row` its first point, once that is known. Between spaces nothing shows
 * where a title's column is, so there the columns must be those of the first table.
 */
export function furtherTable(
  first: TableLayout,
  header: Header | null,
  { said, spaced, row }: { said: Said; spaced: boolean; row?: TableRow },
): TableLayout | undefined {
  const texts = header ? shifted(header.titles, first.choice.shift, '') : first.titleTexts;
  const isRepeated = gistOf(header?.titles ?? []) === gistOf(first.header?.titles ?? []);
  const placed = isRepeated
    ? { ...first, titleTexts: texts, titles: titlesOf(texts), profiles: first.profiles }
    : header && placedByTitles(first, header, row);
  if (!placed || (spaced && !hasSameColumns(placed, first))) return undefined;

  const { titles, titleTexts, columns, choice } = placed;
  const line = header?.line ?? 0;
  const scene = { titles, titleTexts, pair: choice.pair, line, said, inMetres: false };
  const units = tableUnits({
    ...scene,
    profiles: row && !spaced ? profilesOf([row]) : placed.profiles,
    chosen: first.unitBy === 'choice' ? first.unit : undefined,
  });
  const isStated =
    units.unitBy === 'file' && units.statedUnits[columns.first] !== first.statedUnits[first.columns.first];
  const isSame =
    isRepeated &&
    !isStated &&
    (units.statedUnits[columns.height ?? -1] ?? first.statedUnits[columns.height ?? -1]) ===
      first.statedUnits[columns.height ?? -1];
  // Whether the unit of the first table goes on is not said.
  if (row && units.unitBy === 'custom' && first.unit !== 'm') return undefined;
  if (isSame) return { ...first, header };
  if (row) refuseUnits(units, columns);
  return { ...first, ...placed, ...units, header, heightUnit: units.units[columns.height ?? -1] };
}

export const hasSameColumns = (a: Placed, b: Placed): boolean =>
  (['id', 'first', 'second', 'height'] as const).every((role) => a.columns[role] === b.columns[role]);

export function refuseHeader(line: number): never {
  throw new Refusal({ code: 'secondHeader', line });
}
