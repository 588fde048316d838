/** One file in the record. */
import type { LocalPoint } from '../core/points';
import { loadSystem } from '../core/projections/load';
import { isGeographic, type DataSystem } from '../core/projections/map-system';
import { amountText, readingFacts, wordingOf } from '../messages/data/report';
import { dataText } from '../messages/data/tab';
import { figures } from '../messages/figures';
import { excerpt, type Language } from '../messages/language';
import { recordText } from '../messages/record';
import { isWarning, remarkText } from '../messages/remarks';
import { systemNameWithCode } from '../messages/systems';
import type { Fact } from '../messages/table';
import type { Project } from '../project/evaluate';
import type { DataReport } from '../tasks/data/data-file';
import { singleLine } from '../text/inert-text';
import type { Blocks } from './blocks';
import type { Fingerprint, RecordEntry } from './record-files';
import { gap, type Strip } from './sheet';
import { BODY, COLOURS } from './typeface';

export const LABEL_WIDTH = 125;
const ALARM = { ...BODY, bold: true, colour: COLOURS.fail };

export function warningsOf(report: DataReport, language: Language): string[] {
  return [
    ...report.remarks.filter(isWarning).map((remark) => remarkText(remark, language)),
    ...wordingOf(report).leftOver(report, language),
  ];
}

function fingerprintFacts(label: string, { name, size, sha256 }: Fingerprint, language: Language): Fact[] {
  const bytes = recordText[language].bytes(figures[language].fixed(size, 0));
  return [
    { label, value: `${singleLine(name)}, ${bytes}` },
    { label: 'SHA-256', value: sha256 },
  ];
}

/** `system` is null for the local grid. */
function pointText({ x, y }: LocalPoint, system: DataSystem | null, language: Language): string {
  const { fixed, latitude, longitude } = figures[language];
  if (system && isGeographic(system)) return `${latitude(y, 9)}, ${longitude(x, 9)}`;
  return recordText[language][system ? 'mapPoint' : 'localPoint'](fixed(x, 4), fixed(y, 4));
}

async function conversionFacts(
  { scale: { site } }: Project,
  report: DataReport,
  language: Language,
): Promise<Fact[]> {
  const t = recordText[language];
  const { direction, sample, units, systems, gridCode } = report;
  const named = async (id?: string): Promise<DataSystem> => (id ? await loadSystem(id) : null) ?? site.system;
  const from = direction === 'to-map' ? null : await named(systems.from);
  const to = direction === 'to-local' ? null : await named(systems.to);
  const side = (system: DataSystem | null, unit: typeof units.from): string =>
    (system ? systemNameWithCode(system, language) : t.localGrid(gridCode)) +
    (unit === 'm' ? '' : `, ${dataText[language].units[unit]}`);

  const wording = wordingOf(report);
  const counts = wording
    .tables(report, direction, language)
    .beside.filter(({ columns }) => columns.length === 2);
  const kinds = counts.flatMap(({ rows }) =>
    rows.flatMap(([kind, count]) =>
      typeof kind === 'string' && typeof count === 'string' ? `${count}\u00a0${kind}` : [],
    ),
  );
  const id = excerpt(sample?.id ?? '');
  return [
    { label: t.from, value: side(from, units.from) },
    { label: t.to, value: side(to, units.to) },
    {
      label: t.converted,
      value: amountText(report, language) + (kinds.length > 0 ? `: ${kinds.join(', ')}` : ''),
    },
    ...(sample
      ? [
          {
            label: t.sample,
            value: `${id === '' ? '' : `${id}: `}${pointText(sample.source, from, language)}\n→ ${pointText(sample.result, to, language)}`,
          },
        ]
      : []),
  ];
}

/** The strips stay on one page with what follows them. */
const together = (strips: readonly Strip[]): Strip[] =>
  strips.map((strip) => ({ ...strip, keepWithNext: true }));

export async function fileSection(
  blocks: Blocks,
  project: Project,
  entry: RecordEntry,
  title: (name: string) => string,
  language: Language,
): Promise<Strip[]> {
  const t = recordText[language];
  const { source } = entry;
  const facts = (list: readonly Fact[], style = BODY): Strip[] => [
    gap(3),
    ...blocks.facts(list, LABEL_WIDTH, style),
  ];
  const listed = (label: string, texts: readonly string[]): Fact[] =>
    texts.map((value, i) => ({ label: i === 0 ? label : '', value }));
  const head = [
    ...blocks.heading(title(singleLine(typeof source === 'string' ? source : source.name))),
    ...(typeof source === 'string' ? [] : facts(fingerprintFacts(t.source, source, language))),
  ];
  if (!entry.result)
    return [...together(head), ...facts([{ label: t.notConverted, value: entry.reason }], ALARM)];

  const { report } = entry;
  const reading = readingFacts(report, language).map(
    ({ label, value }) => `${label}: ${value.replaceAll('\n', ', ')}`,
  );
  const notes = report.remarks
    .filter((remark) => !isWarning(remark))
    .map((remark) => remarkText(remark, language));
  const changes = wordingOf(report).changes?.(report, language) ?? [];
  const warnings = warningsOf(report, language);
  return [
    ...together([
      ...head,
      ...facts(fingerprintFacts(t.result, entry.result, language)),
      ...facts(await conversionFacts(entry.project ?? project, report, language)),
      ...facts([{ label: t.read, value: reading.join(' · ') }]),
    ]),
    ...(changes.length > 0 ? facts(listed(t.changed, changes)) : []),
    ...(notes.length > 0 ? facts(listed(t.notes, notes)) : []),
    ...(warnings.length > 0
      ? facts(listed(t.warnings, warnings), ALARM)
      : facts([{ label: t.warnings, value: t.none }])),
  ];
}
