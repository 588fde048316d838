/** The unit of each column, from wherever a table shows it: its cells, a column of units, its titles, or a line of text. */
import { mostCommon } from '../../core/statistics';
import { Refusal } from '../../text/refusal';
import { UNITS, type Unit } from '../units';
import { isBlankCell, suffixOf, type ColumnUnit } from './cells';
import type { ColumnPair, Columns } from './list';
import { measureOf } from './measures';
import type { Profile } from './profile';
import { titleOf, unitIn, wordsOf, type StatedUnit, type Titles } from './titles';
import type { Said, SaidUnit } from './unit-lines';

export interface UnitScene {
  readonly profiles: readonly Profile[];
  readonly titles: Titles;
  readonly titleTexts: readonly string[];
  readonly pair: ColumnPair;
  /** That of the first point. */
  readonly line: number;
  readonly said: Said;
  readonly chosen?: Unit;
  /** Whether the site shows that the coordinates are metres, whatever is said. */
  readonly inMetres: boolean;
}

export interface TableUnits {
  /** Of the coordinates. */
  readonly unit: Unit;
  /** What showed it. */
  readonly unitBy: 'site' | 'file' | 'choice' | 'custom';
  readonly units: readonly ColumnUnit[];
  /** The same as the file says it, which may be a unit that is not read. */
  readonly statedUnits: readonly (StatedUnit | undefined)[];
  /** A unit that may be that of the coordinates, or of something else. */
  readonly perhaps?: SaidUnit;
}

const isUnitWord = (cell: string): boolean => /^\W*\p{L}+\W*$/u.test(cell) && unitIn(cell) !== undefined;

const namesUnit = (title = ''): boolean =>
  wordsOf(title).some((word) => /^(units?|enhet)$|einheit$/.test(word));

/** A code such as `M` or `Fuß` is no unit, unless its column is titled so. */
export function isUnitColumn({ cells, blank }: Profile, title = ''): boolean {
  const filled = cells.filter((cell) => !isBlankCell(cell));
  return namesUnit(title)
    ? filled.some(isUnitWord)
    : !blank &&
        filled.every((cell) => /^[cm]m$/.test(cell) || (!titleOf(title) && /^(m|[CM]M|ft)$/.test(cell)));
}

export const readable = (unit: StatedUnit | undefined): Unit | undefined => UNITS.find((own) => own === unit);

/** A column of units holds for the numbers before it, unless a size or the like stands between. Or for all behind it. */
function unitColumnOf(
  { profiles, titleTexts, pair }: UnitScene,
  column: number,
): { at: number; isSure: boolean } | undefined {
  const all = profiles.flatMap((profile, c) => (isUnitColumn(profile, titleTexts[c]) ? c : []));
  const at = all.find((c) => c > column) ?? all.find((c) => c < pair[0]);
  if (at === undefined) return undefined;
  const [title = '', before = ''] = [titleTexts[at], titleTexts[at - 1]];
  const isBeside = at - 1 === column || pair.includes(at - 1);
  const isOthers = !isBeside && (measureOf(before) !== undefined || /^h(öhe|eight)/i.test(title));
  // CM is also the code of a concrete monument.
  const mayBeCode = !namesUnit(title) && profiles[at]?.cells.some((cell) => /[A-Z]/.test(cell));
  return { at, isSure: !isOthers && !mayBeCode };
}

const usual = (cells: readonly string[] = []): StatedUnit | undefined =>
  mostCommon(cells.flatMap((cell) => (cell === '' ? [] : (unitIn(cell) ?? []))));

export function tableUnits(scene: UnitScene): TableUnits {
  const { profiles, titles, titleTexts, pair, said, chosen, inMetres } = scene;
  const hasMetres = (column: number): boolean =>
    profiles[column]?.cells.some((cell) => unitIn(cell) === 'm') === true;
  const columns = Array.from({ length: Math.max(profiles.length, titles.length) }, (_, c) => {
    const titled = titles[c]?.unit ?? unitIn(/[[(].*|\bin .*/i.exec(titleTexts[c] ?? '')?.[0] ?? '');
    const beside = titled || !profiles[c]?.values.length ? undefined : unitColumnOf(scene, c);
    const inCells = usual(profiles[beside?.at ?? -1]?.cells);
    // Where the coordinates are metres against a column of units, that is of the number before it alone.
    const holds =
      beside?.isSure && (!inMetres || hasMetres(beside.at) || (beside.at === c + 1 && !pair.includes(c)));
    return {
      stated: usual(profiles[c]?.cells.map(suffixOf)) ?? titled ?? (holds ? inCells : undefined),
      offset: holds ? beside.at - c : undefined,
      perhaps: holds
        ? undefined
        : inCells && { unit: inCells, line: scene.line, text: profiles[beside?.at ?? -1]?.cells[0] ?? '' },
    };
  });
  const [first, second] = pair.map((c) => columns[c]);
  const stated = first?.stated ?? second?.stated ?? said.coordinates?.unit;
  const unit = inMetres ? 'm' : (readable(stated) ?? chosen ?? 'm');
  const statedUnits = columns.map((column, c) =>
    pair.includes(c) ? (column.stated ?? stated) : (column.stated ?? said.heights?.unit),
  );
  const unitBy = inMetres ? 'site' : stated ? 'file' : chosen ? 'choice' : 'custom';
  const perhaps = [said.unsure, first?.perhaps].find((other) => other && other.unit !== 'm');
  return {
    unit,
    unitBy,
    units: columns.map(({ offset }, c) => ({
      unit: (inMetres && pair.includes(c) ? undefined : readable(statedUnits[c])) ?? unit,
      offset,
    })),
    statedUnits,
    perhaps: unitBy === 'custom' ? perhaps : undefined,
  };
}

/** Refuses a table whose coordinates or heights are in a unit that is not read, or may be in another than metres. */
export function refuseUnits({ statedUnits, perhaps }: TableUnits, { first, second, height }: Columns): void {
  const stated = [first, second, height ?? -1].map((c) => statedUnits[c]);
  if (stated.includes('feet')) throw new Refusal({ code: 'feetList' });
  if (stated.includes('foreign'))
    throw new Refusal({
      code: 'foreignUnit',
      column: 1 + ([first, second, height][stated.indexOf('foreign')] ?? 0),
    });
  if (perhaps) refuseSaid(perhaps);
}

export function refuseSaid({ unit, line, text }: SaidUnit): never {
  const own = readable(unit);
  throw new Refusal(
    own
      ? { code: 'whichUnit', unit: own, line, text }
      : unit === 'feet'
        ? { code: 'feetList' }
        : { code: 'foreignUnit', line },
  );
}
