/** The record of a conversion, for the project's files: the grid, and what was done to each file. */
import { issueSentence } from '../messages/field-issues';
import { gridWarnings } from '../messages/grid/steps';
import type { Language } from '../messages/language';
import { recordText } from '../messages/record';
import { reportText } from '../messages/report';
import { headerFacts, siteFacts } from '../messages/scale/tables';
import { scaleText } from '../messages/scale/text';
import type { Project } from '../project/evaluate';
import { fileStem } from '../project/title';
import { projectCode } from '../project/code';
import type { Blocks } from './blocks';
import { gridFacts, gridSteps } from './chapters';
import { createDocument, type Report } from './document';
import { fileSection, LABEL_WIDTH, warningsOf } from './record-entry';
import type { RecordEntry } from './record-files';
import { gap, unbroken, type Strip } from './sheet';
import { BODY, SMALL, type FontFiles } from './typeface';

function gridSection(blocks: Blocks, project: Project, language: Language): Strip[] {
  const { form, scale, assessment, warnings } = project;
  // Below the local origin, a bare easting and northing would seem to be its own.
  const { east, north } = scaleText[language];
  const site = siteFacts(scale, language).map(({ label, value }) => ({
    label: [east, north].includes(label) ? recordText[language].ofCentroid(label) : label,
    value,
  }));
  return [
    ...blocks.heading(reportText[language].grid),
    ...blocks.facts([...gridFacts(project, language), ...site], LABEL_WIDTH),
    ...blocks.warnings([
      ...warnings.map((issue) => issueSentence(issue, language)),
      ...gridWarnings(form, assessment, language),
    ]),
    ...gridSteps(blocks, project, language),
  ];
}

export function createRecord(
  given: Project,
  entries: readonly RecordEntry[],
  language: Language,
  fonts: FontFiles,
  warnings: readonly string[] = [],
): Promise<Report> {
  const t = recordText[language];
  const converted = entries.flatMap((entry) => (entry.result ? entry : []));
  // The record is of the grids that were used, and the first of them names it.
  const used = converted.map((entry) => entry.project ?? given);
  const grids = new Map(
    (used.includes(given) ? [given, ...used] : used).map((one) => [projectCode(one), one]),
  );
  const [project = given, ...others] = grids.values();
  const warned = converted.filter(({ report }) => warningsOf(report, language).length > 0);
  const [only] = entries.length === 1 ? converted : [];
  const stem = fileStem(
    only ? { project: only.source.name.replace(/\.[^.]*$/, ''), property: '' } : project.form,
  );
  const code = projectCode(project);
  const summary = { label: t.outcome, value: t.summary(converted.length, entries.length, warned.length) };

  return createDocument(project, language, fonts, {
    title: t.title,
    fileName: `${stem}-${t.fileName}-${code}.pdf`,
    async chapters(blocks) {
      const files = entries.map((entry, i) =>
        fileSection(blocks, project, entry, (name) => t.file(i + 1, entries.length, name), language),
      );
      const sections = await Promise.all(files);
      return [
        [
          ...blocks.title(t.title),
          ...blocks.facts(
            [...headerFacts(project.form, language), { label: t.time, value: t.moment(new Date()) }],
            LABEL_WIDTH,
          ),
          ...blocks.facts([summary], LABEL_WIDTH, { ...BODY, bold: true }),
          ...blocks.warnings(warnings),
          ...[project, ...others].flatMap((one) => gridSection(blocks, one, language)),
          ...sections.slice(0, -1).flat(),
          ...unbroken([...(sections.at(-1) ?? []), gap(14), ...blocks.paragraph(t.checking, SMALL)]),
        ],
      ];
    },
  });
}
