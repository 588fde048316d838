/** The fit that a Helmert grid comes from. */
import type { GeoidModel } from '../core/geodesy/geoid';
import {
  accuracyFacts,
  comparisonText,
  fitSummary,
  heightFacts,
  parameterTable,
  residualTable,
} from '../messages/control/tables';
import { controlText } from '../messages/control/text';
import type { Language } from '../messages/language';
import { isWarning, remarkText } from '../messages/remarks';
import type { Project } from '../project/evaluate';
import { isFittedGrid } from '../project/read/parameters';
import { analyseControl } from '../tasks/control/analyse-draft';
import { Refusal } from '../text/refusal';
import type { Blocks } from './blocks';
import { gap, type Strip } from './sheet';

/** Nothing for another kind of grid, or one that was typed in. */
export async function controlChapter(
  blocks: Blocks,
  { draft, grid }: Project,
  language: Language,
  geoid: GeoidModel,
): Promise<Strip[]> {
  if (grid.definition.method !== 'helmert') return [];
  const t = controlText[language];
  const result = await analyseControl(draft, geoid).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
  });
  if (result === null) return [];
  if (!result?.fit || !isFittedGrid(grid.definition, result.fit))
    return [...blocks.title(t.title), ...blocks.warnings([t.differs])];

  const { fit, points, remarks } = result;
  return [
    ...blocks.title(t.title),
    ...blocks.paragraph([fitSummary(fit, language), ...comparisonText(result, language)].join(' ')),
    ...blocks.warnings(remarks.filter(isWarning).map((remark) => remarkText(remark, language))),
    ...blocks.table(parameterTable(fit, grid.zonePrefix, language)),
    gap(6),
    ...blocks.facts([...accuracyFacts(fit, language), ...heightFacts(result, language)], 190),
    ...blocks.table(residualTable(points, fit, language)),
  ];
}
