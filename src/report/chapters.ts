/** What the report says, in its order. */
import { ELLIPSOIDS } from '../core/geodesy/ellipsoid';
import { deviationChart } from '../core/planning/deviation-chart';
import { reachOf } from '../core/planning/distortion';
import { gridCode } from '../core/planning/grid-code';
import { createGrid } from '../core/planning/local-grid';
import { judgedScale } from '../core/planning/scale-limits';
import { isUtm } from '../core/projections/map-system';
import { crossCheck } from '../core/projections/mappings';
import { areaText, reachSentence } from '../messages/area/results';
import { issueSentence } from '../messages/field-issues';
import { choiceLabels, fieldLabels } from '../messages/fields';
import { figures } from '../messages/figures';
import { checkPointTable, convention, directions, gridWarnings } from '../messages/grid/steps';
import { gridText } from '../messages/grid/text';
import type { Language } from '../messages/language';
import { reportText } from '../messages/report';
import { checkSentence } from '../messages/scale/check';
import {
  headerFacts,
  lengthsTable,
  maxLengthFacts,
  positionFacts,
  scalesTable,
  siteFacts,
  toleranceTable,
} from '../messages/scale/tables';
import { scaleText } from '../messages/scale/text';
import { verdict } from '../messages/scale/verdict';
import type { Fact } from '../messages/table';
import { hasConstantScale } from '../project/constant-scale';
import type { Project } from '../project/evaluate';
import { FormReader } from '../project/read/reader';
import { AREA_DEFAULTS, LIMIT_RULE } from '../tasks/area/defaults';
import type { Blocks } from './blocks';
import { chartStrip } from './chart';
import { sketchNote, sketchSection } from './plan-figure';
import { beside, BOTTOM, gap, stack, TOP, type Strip } from './sheet';
import { BODY, LABEL } from './typeface';

const GUTTER = 22;
const LABEL_WIDTH = 88;

export function halves(
  blocks: Blocks,
  left: (half: Blocks) => Strip[],
  right: (half: Blocks) => Strip[],
): Strip {
  const half = blocks.narrowed((blocks.width - GUTTER) / 2);
  return beside(left(half), right(half), half.width + GUTTER);
}

export function gridFacts(
  { form, scale, grid }: Pick<Project, 'form' | 'scale' | 'grid'>,
  language: Language,
): Fact[] {
  const t = reportText[language];
  const labels = fieldLabels[language];
  const choices = choiceLabels[language];
  const { fixed } = figures[language];
  const { system } = scale.site;
  const { method } = grid.definition;
  return [
    { label: gridText[language].code, value: gridCode(system, grid.definition) },
    {
      label: labels.method,
      value: hasConstantScale(form)
        ? `${labels.constantScale}. ${gridText[language].constant}`
        : `${choices.method[method]}. ${gridText[language].methods[method]}`,
    },
    ...(isUtm(system) ? [{ label: labels.zonePrefix, value: choices.zonePrefix[form.zonePrefix] }] : []),
    {
      label: t.localOrigin,
      value: t.originAt(fixed(grid.localOrigin.east + grid.zonePrefix, 4), fixed(grid.localOrigin.north, 4)),
    },
  ];
}

export function scaleChapter(
  blocks: Blocks,
  { form, scale, assessment, warnings }: Project,
  language: Language,
): Strip[] {
  const t = reportText[language];
  const chart = deviationChart(judgedScale(scale), assessment);
  return [
    ...blocks.title(t.title),
    ...blocks.facts(headerFacts(form, language), LABEL_WIDTH),
    gap(8),
    blocks.verdict(verdict(scale, assessment, language)),
    ...blocks.warnings(warnings.map((issue) => issueSentence(issue, language))),
    halves(
      blocks,
      (half) => [...half.heading(t.inputs), ...half.facts(siteFacts(scale, language), LABEL_WIDTH)],
      (half) => [
        ...half.heading(scaleText[language].position),
        ...half.facts(positionFacts(scale, language), LABEL_WIDTH),
      ],
    ),
    ...blocks.table(scalesTable(scale, language)),
    halves(
      blocks,
      (half) => half.table(lengthsTable(assessment, language)),
      (half) => [...half.heading(scaleText[language].chart), chartStrip(chart, half, language)],
    ),
    ...blocks.table(toleranceTable(assessment, language)),
    gap(5),
    ...blocks.facts(maxLengthFacts(assessment, language), 250, { ...BODY, bold: true }),
  ];
}

export function gridChapter(
  blocks: Blocks,
  project: Project,
  language: Language,
  withSketch: boolean,
): Strip[] {
  const { draft, form, scale, assessment, grid } = project;
  const t = reportText[language];
  const { fixed } = figures[language];
  const { system } = scale.site;
  const facts = gridFacts({ form, scale, grid }, language);
  const limitPpm =
    new FormReader(form, draft.mark).optional('limitPpm', LIMIT_RULE, undefined) ?? AREA_DEFAULTS.limitPpm;
  const reach = reachOf(createGrid(grid.definition), scale.site, scale.geoidHeight, limitPpm);
  const reachSection = (within: Blocks): Strip[] => [
    ...within.heading(areaText[language].reachTitle),
    ...within.paragraph(reachSentence(reach, limitPpm, scale.site.height, language)),
  ];
  const methodText = t
    .methodText(
      fixed(scale.meanRadius, 0),
      ELLIPSOIDS[system.datum.ellipsoid].name,
      t.projections[system.method ?? 'tm'],
    )
    .toSpliced(1, 0, ...(system.method ? [] : [checkSentence(crossCheck(system, scale.site), language)]));

  const above = [
    ...blocks.title(t.grid),
    ...blocks.facts(facts, 125),
    ...blocks.warnings(gridWarnings(form, assessment, language)),
    ...gridSteps(blocks, project, language),
  ];
  const below = [
    ...blocks.heading(t.method),
    ...methodText.flatMap((paragraph) => [...blocks.paragraph(paragraph), gap(4)]),
  ];
  if (!withSketch) return [...above, ...reachSection(blocks), ...below];
  const room = BOTTOM - TOP - stack([...above, ...below]).height - 1;
  const middle = halves(
    blocks,
    (half) => sketchSection(half, project, language, room),
    (half) => [gap(27), ...sketchNote(half, project, language), ...reachSection(half)],
  );
  return [...above, middle, ...below];
}

/** The steps in both directions, their convention, and the check points. */
export function gridSteps(blocks: Blocks, { grid, scale }: Project, language: Language): Strip[] {
  const [toLocal, toMap] = directions(grid, scale.site.system, language);
  return [
    halves(
      blocks,
      (half) => half.direction(toLocal),
      (half) => half.direction(toMap),
    ),
    gap(4),
    ...blocks.paragraph(convention(grid.definition, language), LABEL),
    ...blocks.table(checkPointTable(grid, language)),
  ];
}
