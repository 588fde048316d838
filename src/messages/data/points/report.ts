/** The report on a converted point list. */
import type { CoordinateKind } from '../../../formats/coordinates';
import type { ListOutcome } from '../../../formats/points/format';
import type { Columns, ListLayout } from '../../../formats/points/list';
import { figures } from '../../figures';
import { gridText } from '../../grid/text';
import { excerpt, type Language } from '../../language';
import { figureColumn, textColumn, type Fact, type Table } from '../../table';
import type { FormatWording } from '../format-wording';
import { dataText } from '../tab';
import { brokenRowText } from './faults';
import { readingLine } from './reading';
import { ENCODING_NAMES, listText } from './settings';

export function layoutFacts(layout: ListLayout, language: Language): Fact[] {
  const t = dataText[language];
  const l = listText[language];
  const { format, encoding, separator, mark, sheet, columns, unit } = layout;
  const roles = Object.entries(columns ?? {}) as [keyof Columns, number | null][];
  const facts: [string, string | undefined][] = [
    [t.format, l.formats[format]],
    [l.sheet, sheet],
    [l.encoding, encoding && ENCODING_NAMES[encoding]],
    [l.separator, separator && l.separators[separator]],
    [l.mark, mark && l.marks[mark]],
    [t.unit, unit === 'm' ? undefined : unit && t.units[unit]],
    [
      t.columns,
      roles
        .flatMap(([role, column]) => (column === null ? [] : `${column + 1}\u00a0${l.roles[role]}`))
        .join('\n'),
    ],
  ];
  return facts.flatMap(([label, value]) => (value ? { label, value } : []));
}

function previewTable({ preview, count, from, to }: ListOutcome, language: Language): Table {
  const t = dataText[language];
  const g = gridText[language];
  const { fixed, exact } = figures[language];
  const axes = { local: ['x [m]', 'y [m]'], map: [g.east, g.north], geographic: [t.longitude, t.latitude] };
  const titles = [...axes[from], ...axes[to].map((title) => `→\u00a0${title}`), t.height];
  const spelled = (kind: CoordinateKind, values: number[]): string[] =>
    values.map((value) => fixed(value, kind === 'geographic' ? 8 : 3));
  return {
    title: t.preview,
    columns: [textColumn(g.point), ...titles.map(figureColumn), textColumn('Code')],
    rows: preview.map(({ id, line, source, x, y, z, height, code }) => [
      id === '' ? `(${t.line} ${line})` : excerpt(id),
      ...spelled(from, [source.x, source.y]),
      ...spelled(to, [x, y]),
      z === null ? excerpt(height) : exact(z, 3),
      excerpt(code),
    ]),
    notes: count > preview.length ? [t.previewNote(preview.length, fixed(count, 0))] : [],
  };
}

export const listWording: FormatWording<ListOutcome> = {
  amount: ({ count }, language) => dataText[language].points(figures[language].fixed(count, 0)),
  facts: ({ layout, order }, language) => [
    ...layoutFacts(layout, language),
    { label: listText[language].axes, value: listText[language].orders[order] },
  ],
  tables: (outcome, _, language) => ({
    above: [previewTable(outcome, language)],
    beside: [],
  }),
  done: readingLine,
  leftOver: ({ skipped }, language) => skipped.map((row) => brokenRowText(row, language)),
};
