/**
 * A list has no room for a stamp, so its name tells its grid, and the axis order and unit where its content does not:
 * `piles-local-7K3F-92QD-NE-mm.csv`.
 */
import type { AxisOrder } from '../../formats/coordinates';
import type { Unit } from '../../formats/units';

export interface NameMarks {
  readonly code?: string;
  readonly order?: AxisOrder;
  readonly unit?: Unit;
}

const PART = '[0-9A-HJKMNP-TV-Z]{4}';
const CODE = new RegExp(`(?<![\\p{L}\\d])(${PART}-${PART})(?![\\p{L}\\d])`, 'giu');
/** What the name of a result gets, in any language. */
const LOCAL = /lo[ck]al[-_ ]$/i;
const ON_MAP = /-(Karte|map|umgerechnet|converted)(?!\p{L})/u;
const MARKS = new RegExp(
  `^.*(?:-(?:lo[ck]al|Karte|map|umgerechnet|converted|umformatiert|reformatted)(?:-${PART}-${PART})?)(?:-(EN|NE))?(?:-([cm]m))?(?![\\p{L}\\d])`,
  'su',
);

/** `2024-2025` and `WEST-2026` are no codes, unless they stand where Sitegrid puts one or are `known`. */
function codeIn(name: string, known: readonly string[]): string | undefined {
  const found = [...name.matchAll(CODE)].findLast(({ 0: text, index }) => {
    const isPlaced = LOCAL.test(name.slice(0, index)) && /[A-Z]/i.test(text);
    const isJumbled = /[A-Z]\d+[A-Z]|\d[A-Z]+\d/.test(text) && text === text.toUpperCase();
    return known.includes(text.toUpperCase()) || isPlaced || isJumbled;
  });
  return found && !ON_MAP.test(name.slice(found.index)) ? found[0].toUpperCase() : undefined;
}

export function marksIn(name: string, known: readonly string[] = []): NameMarks {
  const [, order, unit] = MARKS.exec(name) ?? [];
  const layout = /(?<!\p{L})P(NE|EN)Z?D?(?!\p{L})(?<=[ZD])/iu.exec(name)?.[1];
  return {
    code: codeIn(name, known),
    order: (order ?? layout)?.toLowerCase() as AxisOrder | undefined,
    unit: unit as Unit | undefined,
  };
}

export const marksText = ({ code, order, unit }: NameMarks): string =>
  [code, order?.toUpperCase(), unit].map((mark) => (mark ? `-${mark}` : '')).join('');
