/** The columns of a table that are none of id, coordinates, height and code. */
import { extent } from '../../core/statistics';
import { PER_METRE } from '../units';
import { isUnitColumn, readable } from './column-units';
import { isUnknown } from './height';
import type { SpareColumn } from './list';
import { measureOf } from './measures';
import type { TableLayout } from './table';
import { titledPairs } from './titles';

function kindOf(table: TableLayout, c: number): SpareColumn['kind'] {
  const { profiles, titles, titleTexts, statedUnits } = table;
  const [text = '', { values = [], decimals = 0, angles = false } = {}] = [titleTexts[c], profiles[c]];
  const measure = measureOf(text);
  if (values.length === 0) return measure === 'direction' ? measure : 'text';
  if (titles[c]?.role === 'height' && readable(statedUnits[c] ?? 'm')) return 'height';
  const pair = titledPairs(titles).find(({ pair: own, clear }) => clear && own.includes(c));
  if (pair && pair.kind !== 'geographic') return 'size';
  if (pair && (angles || decimals > 3)) return 'text';
  return (
    measure ??
    ((text.trim() === '' ? decimals > 0 : isUnknown(titles, text, c) || titles[c]?.role === 'height')
      ? 'unknown'
      : 'text')
  );
}

export function spareColumns(table: TableLayout): SpareColumn[] {
  const { profiles, titleTexts, columns, choice, units, statedUnits } = table;
  const { id, first, second, height, code } = columns;
  const used = [id, first, second, height, ...choice.further.flat()];
  return profiles.flatMap((profile, column) => {
    const title = titleTexts[column]?.trim() ?? '';
    if (
      profile.blank ||
      used.includes(column) ||
      (column < table.idWords && table.idWords > 1) ||
      isUnitColumn(profile, title)
    )
      return [];
    const kind = kindOf(table, column);
    if (column === code && (kind === 'text' || profile.decimals === 0)) return [];
    const largest = extent([0, ...profile.values.map(Math.abs)]).max / PER_METRE[units[column]?.unit ?? 'm'];
    return {
      column,
      title,
      kind,
      largest,
      hasUnit: statedUnits[column] !== undefined && kind !== 'height',
      isCode: column === code,
    };
  });
}
