/** The report on a converted point cloud. */
import type { CloudOutcome } from '../../../formats/las/format';
import { figures } from '../../figures';
import { translated } from '../../language';
import type { FormatWording } from '../format-wording';
import { georeferenceText, systemFacts, unitFact } from '../georeference/wording';
import { dataText } from '../tab';

const text = translated(
  { pointFormat: 'Punktformat', step: 'Auflösung der Lage' },
  { pointFormat: 'point format', step: 'Step of x and y' },
);

export const cloudWording: FormatWording<CloudOutcome> = {
  amount: ({ count }, language) => georeferenceText[language].points(figures[language].fixed(count, 0)),
  facts({ version, pointFormat, compressed, metres, steps, systems }, language) {
    const t = text[language];
    const millimetres = [steps.before, steps.after].map((step) =>
      figures[language].withUnit(Number((step * 1000).toPrecision(3)), 'mm'),
    );
    return [
      {
        label: dataText[language].format,
        value: `${compressed ? 'LAZ → ' : ''}LAS ${version}, ${t.pointFormat} ${pointFormat}`,
      },
      unitFact(metres, language),
      { label: t.step, value: [...new Set(millimetres)].join(' → ') },
      ...systemFacts(systems, language),
    ];
  },
  tables: () => ({ above: [], beside: [] }),
  leftOver: () => [],
  done: (outcome, language) =>
    `${georeferenceText[language].moved}: ${cloudWording.amount(outcome, language)}${outcome.compressed ? ' (LAZ → LAS)' : ''}`,
};
