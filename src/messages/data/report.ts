/** The report on a converted file of any format, as facts and tables. */
import type { KnownOutcome } from '../../formats/registry';
import type { DataReport } from '../../tasks/data/data-file';
import type { Language } from '../language';
import { remarkText } from '../remarks';
import { systemNamed } from '../systems';
import type { Fact } from '../table';
import { drawingWording } from './dxf/report';
import type { FormatWording } from './format-wording';
import { listWording } from './points/report';
import { listText } from './points/settings';
import { dataText } from './tab';
import { modelWording } from './ifc/report';
import { landXmlWording } from './landxml/report';
import { cloudWording } from './las/report';
import { worldWording } from './world/wording';

const WORDINGS: { readonly [O in KnownOutcome as O['kind']]: FormatWording<O> } = {
  list: listWording,
  drawing: drawingWording,
  model: modelWording,
  landxml: landXmlWording,
  cloud: cloudWording,
  world: worldWording,
};

export const wordingOf = ({ kind }: KnownOutcome): FormatWording<KnownOutcome> => WORDINGS[kind];

export function amountText(report: DataReport, language: Language): string {
  return wordingOf(report).amount(report, language);
}

export function outcomeText(report: DataReport, language: Language): string {
  const t = dataText[language];
  if (report.direction === 'unmoved') return t.reformatted(amountText(report, language));
  return (
    wordingOf(report).headline?.(report, language) ??
    t.converted(amountText(report, language), t.directions[report.direction])
  );
}

export function readingFacts(report: DataReport, language: Language): Fact[] {
  const value = report.prefix > 0 ? String(report.prefix / 1e6) : listText[language].none;
  const t = dataText[language];
  const systems = (['from', 'to'] as const).flatMap((side) => {
    const id = report.systems[side];
    return id === undefined ? [] : { label: t[side], value: systemNamed(id, language) };
  });
  return [...wordingOf(report).facts(report, language), { label: t.prefix, value }, ...systems];
}

/** All that was said about a file, for the log in a ZIP. */
export function logLines(report: DataReport, language: Language): string[] {
  return [
    outcomeText(report, language),
    ...(wordingOf(report).changes?.(report, language) ?? []),
    ...report.remarks.map((remark) => remarkText(remark, language)),
    ...wordingOf(report).leftOver(report, language),
  ];
}
