/** The report on a converted drawing. */
import type { DrawingOutcome } from '../../../formats/dxf/format';
import { figures } from '../../figures';
import { excerpt, translated, type Language } from '../../language';
import { figureColumn, textColumn, type Table } from '../../table';
import type { FormatWording } from '../format-wording';
import { dataText } from '../tab';

const drawingText = translated(
  {
    entities: (count: string) => `${count} ${count === '1' ? 'Objekt' : 'Objekte'}`,
    binary: 'DXF, binär',
    ascii: 'DXF, ASCII',
    moved: 'Transformiert',
    unmoved: 'Nicht transformiert',
    type: 'Objekttyp',
    count: 'Anzahl',
  },
  {
    entities: (count) => `${count} ${count === '1' ? 'entity' : 'entities'}`,
    binary: 'DXF, binary',
    ascii: 'DXF, ASCII',
    moved: 'Moved',
    unmoved: 'Not moved',
    type: 'Entity type',
    count: 'Count',
  },
);

function movedTable({ moved }: DrawingOutcome, language: Language): Table {
  const t = drawingText[language];
  const rows = Object.entries(moved).map(([type, count]) => [type, figures[language].fixed(count, 0)]);
  return { title: t.moved, columns: [textColumn(t.type), figureColumn(t.count)], rows };
}

function unmovedTable({ unmoved }: DrawingOutcome, language: Language): Table {
  const t = drawingText[language];
  const rows = unmoved.map(({ type, layer, handle }) => [type, layer, handle].map(excerpt));
  return { title: t.unmoved, columns: [t.type, 'Layer', 'Handle'].map(textColumn), rows };
}

export const drawingWording: FormatWording<DrawingOutcome> = {
  amount({ moved }, language) {
    const total = Object.values(moved).reduce((sum, count) => sum + count, 0);
    return drawingText[language].entities(figures[language].fixed(total, 0));
  },
  facts: ({ binary, unit }, language) => [
    { label: dataText[language].format, value: drawingText[language][binary ? 'binary' : 'ascii'] },
    { label: dataText[language].unit, value: dataText[language].units[unit] },
  ],
  tables: (outcome, _, language) => ({
    above: outcome.unmovedCount > 0 ? [unmovedTable(outcome, language)] : [],
    beside: [movedTable(outcome, language)],
  }),
  leftOver: ({ unmoved }, language) =>
    unmoved.map(
      ({ type, layer, handle }) =>
        `${drawingText[language].unmoved}: ${type}, Layer ${layer}, Handle ${handle}`,
    ),
  done({ moved }) {
    const counts = Object.entries(moved).map(([type, count]) => `${count} ${type}`);
    return `moved ${counts.join(', ') || 'nothing'}`;
  },
};
