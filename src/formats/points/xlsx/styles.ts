/** The number formats of a workbook: they give ids their zeros, and numbers their unit. */
import { format } from 'numfmt';
import type { Unit } from '../../units';
import { attribute, elements, escapeXml, nextElement } from './xml';

/** The built-in formats that show fixed decimals (ECMA-376, part 1, 18.8.30). */
const BUILT_IN = new Map([['2', '0.00']]);
const MAX_CODE_LETTERS = 255;
const UNIT = /(?<=[\d\s])(m|[cm]m|ft)\s*((ü\.?\s*)?NH?N\s*)?$/i;

export interface CellStyle {
  /** Absent for the general format. */
  readonly code?: string;
  /** The unit of the stored number, where the format shows one. */
  readonly unit?: string;
}

/** As the sheet shows it, with a decimal point. */
export function shownNumber(value: number, { code }: CellStyle): string {
  return code === undefined
    ? String(value)
    : format(code, value, { throws: false, invalid: String(value) }).trim();
}

/** A format may show thousandths, as `0.000,"m"` does for a number in mm. */
function unitOf(code: string): string | undefined {
  const shown = shownNumber(2000, { code });
  const unit = UNIT.exec(shown)?.[1]?.toLowerCase();
  return unit === 'm' && /^\D*2(\.0+)?\D*$/.test(shown) ? 'mm' : unit;
}

export function cellStyles(xml: string): CellStyle[] {
  const codes = new Map(BUILT_IN);
  for (const own of elements(xml, 'numFmt'))
    codes.set(attribute(own, 'numFmtId') ?? '', attribute(own, 'formatCode') ?? '');
  const known = new Map<string, CellStyle>();
  return Array.from(elements(nextElement(xml, 'cellXfs', 0)?.content ?? '', 'xf'), (style) => {
    const code = codes.get(attribute(style, 'numFmtId') ?? '');
    if (!code || code.length > MAX_CODE_LETTERS || /^general$/i.test(code)) return {};
    if (!known.has(code)) known.set(code, { code, unit: unitOf(code) });
    return known.get(code) ?? {};
  });
}

/**
 * Adds a twin that shows `unit` for each style that shows another, since cells that stay as they are may share it.
 * `twins` has the number of each.
 */
export function withUnit(
  xml: string,
  styles: readonly CellStyle[],
  unit: Unit | '',
): { xml: string; twins: Map<number, number> } {
  const [formats, all] = [nextElement(xml, 'numFmts', 0), nextElement(xml, 'cellXfs', 0)];
  const twins = new Map<number, number>();
  if (!formats || !all || formats.end > all.start) return { xml, twins };
  const { prefix } = formats;
  const id =
    1 +
    Array.from(elements(formats.content, 'numFmt')).reduce(
      (most, own) => Math.max(most, Number(attribute(own, 'numFmtId')) || 0),
      163,
    );
  const code = { m: '0.0000 "m"', cm: '0.00 "cm"', mm: '0.0 "mm"', '': '0.000000000' }[unit];
  let added = '';
  for (const [s, { start, end }] of Array.from(elements(all.content, 'xf')).entries()) {
    if (styles[s]?.unit === undefined) continue;
    twins.set(s, styles.length + twins.size);
    added += all.content.slice(start, end).replace(/numFmtId=("\d+"|'\d+')/, `numFmtId="${id}"`);
  }
  const parts = [
    xml.slice(0, formats.start),
    `<${prefix}numFmts>${formats.content}<${prefix}numFmt numFmtId="${id}" formatCode="${escapeXml(code)}"/></${prefix}numFmts>`,
    xml.slice(formats.end, all.start),
    `<${prefix}cellXfs count="${styles.length + twins.size}">${all.content}${added}</${prefix}cellXfs>`,
    xml.slice(all.end),
  ];
  return { xml: twins.size > 0 ? parts.join('') : xml, twins };
}
