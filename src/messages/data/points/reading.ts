/** How a list was read, in one line. */
import { roundTo } from '../../../core/rounding';
import type { Columns, ListReading } from '../../../formats/points/list';
import { figures } from '../../figures';
import { excerpt, translated, type Language } from '../../language';
import { dataText } from '../tab';
import { ENCODING_NAMES, listText } from './settings';

const words = translated(
  {
    marks: { '.': 'Dezimalpunkt', ',': 'Dezimalkomma' },
    columns: 'Spalten',
    id: 'Punkt',
    east: 'Ost',
    north: 'Nord',
    height: 'Höhe',
    code: 'Code',
    first: 'erster Punkt',
    none: 'keine Höhe',
  },
  {
    marks: { '.': 'decimal mark “.”', ',': 'decimal mark “,”' },
    columns: 'columns',
    id: 'id',
    east: 'east',
    north: 'north',
    height: 'height',
    code: 'code',
    first: 'first point',
    none: 'no height',
  },
);

export function readingLine({ layout, order, count, first }: ListReading, language: Language): string {
  const [t, l, { exact, fixed }] = [words[language], listText[language], figures[language]];
  const { format, separator, mark, sheet, encoding, unit, columns } = layout;
  const [one, other] = order === 'en' ? [t.east, t.north] : [t.north, t.east];
  const names = { id: t.id, first: one, second: other, height: t.height, code: t.code };
  const roles = (Object.keys(names) as (keyof Columns)[])
    .flatMap((role) =>
      typeof columns?.[role] === 'number' ? { column: columns[role] + 1, name: names[role] } : [],
    )
    .sort((a, b) => a.column - b.column);
  const kind = [
    l.formats[format],
    sheet && excerpt(sheet),
    format === 'delimited' && separator && l.separators[separator],
    mark && t.marks[mark],
    encoding !== 'utf-8' && encoding && ENCODING_NAMES[encoding],
    unit !== 'm' && unit,
  ];
  const point = first && [
    `${t.first}${first.id && ` ${excerpt(first.id)}`}: ${t.east} ${exact(roundTo(first.x, 9))}`,
    `${t.north} ${exact(roundTo(first.y, 9))}`,
    first.z === null ? t.none : `${t.height} ${exact(first.z)}`,
  ];
  return [
    dataText[language].points(fixed(count, 0)),
    kind.filter(Boolean).join(', '),
    roles.length > 0 && `${t.columns} ${roles.map(({ column, name }) => `${column} ${name}`).join(', ')}`,
    point?.join(', '),
  ]
    .filter(Boolean)
    .join('; ');
}
