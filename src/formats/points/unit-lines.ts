/** What a line of text says of the unit: "Alle Maße in cm", "Units: mm", "Lage in mm, Höhen in m". */
import type { TableRow } from './cells';
import { measureOf } from './measures';
import { isAxis, isQualifier, titleOf, unitIn, wordsOf, type StatedUnit } from './titles';

/** Not after a number, as in "5 mm", nor in a date's pattern or a compound unit. */
const WORD = /(?<![\p{L}\d./²³-])\p{L}+(?![\p{L}\d/²³]|[.-]\p{L}{2})/gu;
const EVERYTHING =
  /^(units?|enhet|maße|masse|maßangaben|massangaben|angaben|werte|values|dimensions|lage|positions?|mål|mått)$|(einheit|einheiten|koordinaten|koordinater|coordinates|coords)$/;
const LINKING = /^(all|alle|sind|are|is|angegeben|given|und|and|og|och|i)$/;
const MAX_LETTERS = 300;

export interface UnitStatement {
  readonly unit: StatedUnit;
  /** `unsure`: of something that may or may not be the coordinates, as in "Pfahlplan in mm". */
  readonly of: 'coordinates' | 'heights' | 'unsure';
  /** Where the unit's word stands. */
  readonly start: number;
  readonly end: number;
}

function subjectOf(word: string): 'coordinates' | 'heights' | 'other' | undefined {
  const title = word.length > 1 || /[xyz]/.test(word) ? titleOf(word) : undefined;
  if (title?.role === 'height' || /^höhen/.test(word)) return 'heights';
  if (EVERYTHING.test(word) || (isAxis(title) && !measureOf(word))) return 'coordinates';
  return word.length > 1 && measureOf(word) ? 'other' : undefined;
}

/** The nearest word that names a subject counts. Heights may close a list that names the coordinates too. */
function subjectBefore(text: string): UnitStatement['of'] | 'other' {
  const telling = (part: string): string[] =>
    wordsOf(part).filter((word) => subjectOf(word) ?? !(isQualifier(word) || LINKING.test(word)));
  const clause = telling(text.slice(Math.max(text.lastIndexOf(','), text.lastIndexOf(';')) + 1));
  const subject = clause.map(subjectOf).findLast(Boolean);
  if (subject !== 'heights') return subject ?? (clause.length > 0 ? 'unsure' : 'coordinates');
  const before = telling(text)
    .map(subjectOf)
    .findLast((other) => other !== 'heights');
  return before === 'coordinates' ? before : subject;
}

export function unitStatements(line: string): UnitStatement[] {
  const text = line.slice(0, MAX_LETTERS);
  const found: UnitStatement[] = [];
  let from = 0;
  for (const { 0: word, index: start } of text.matchAll(WORD)) {
    const unit = unitIn(word);
    if (!unit) continue;
    const [before, end] = [text.slice(from, start), start + word.length];
    from = end;
    const of = subjectBefore(before);
    // "M 1:100", "km 12", "Fuß der Böschung".
    const isMarked = /(\b(in|i|units?|enhet)|einheit(en)?|[[(:=])\W*(US\W*)?(survey\W*)?$/i.test(before);
    const isPlain = unit === 'cm' || unit === 'mm';
    if (of === 'other' || /\d ?$/.test(before) || !(isPlain || (isMarked && of !== 'unsure'))) continue;
    found.push({ unit, of, start, end });
  }
  return found;
}

export interface SaidUnit {
  readonly unit: StatedUnit;
  readonly line: number;
  readonly text: string;
}

/** The last statement of each kind. */
export type Said = Partial<Record<UnitStatement['of'], SaidUnit>>;

export function saidIn(rows: readonly TableRow[]): Said {
  const said: Said = {};
  for (const { line, cells } of rows) {
    const text = cells.filter(Boolean).join(' ');
    for (const { of, unit } of unitStatements(text)) said[of] = { unit, line, text };
  }
  return said;
}
