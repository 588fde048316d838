import { gridCode } from '../core/planning/grid-code';
import { gridText } from '../messages/grid/text';
import { projectFile, toDocument } from '../project/stored/document';
import { directions, gridWarnings } from '../messages/grid/steps';
import {
  maxLengthFacts,
  positionFacts,
  scalesTable,
  siteFacts,
  toleranceTable,
} from '../messages/scale/tables';
import { verdict } from '../messages/scale/verdict';
import { saveOutput } from './output';
import { readSite, type SiteOptions } from './site';
import { factLines, printJson, printSections, tableLines } from './text';

export interface ScaleOptions extends SiteOptions {
  readonly json?: boolean;
  readonly save?: string;
}

export async function scaleCommand(options: ScaleOptions): Promise<void> {
  const project = await readSite(options);
  const { scale, assessment, grid } = project;
  const code = gridCode(scale.site.system, grid.definition);
  const { lang, save } = options;
  if (save !== undefined) await saveOutput(save, projectFile(toDocument(project.draft, project)).content);

  if (options.json) {
    const {
      latitude,
      longitude,
      convergence,
      geoidHeight,
      heightScale,
      projectionScale,
      projectScale,
      computedScale,
    } = scale;
    const { maxLength } = assessment;
    printJson({
      latitude,
      longitude,
      convergence,
      geoidHeight,
      heightScale,
      projectionScale,
      projectScale,
      computedScale,
      maxLength,
      grid: grid.definition,
      gridCode: code,
    });
    return;
  }

  const { sentence, detail } = verdict(scale, assessment, lang);
  const steps = directions(grid, scale.site.system, lang).map(({ title, steps }) => {
    const facts = steps.flatMap(({ values }, i) =>
      values.map(({ label, plain }) => ({
        label: `${i + 1}. ${label}`,
        value: plain,
      })),
    );
    return `${title}\n${factLines(facts)}`;
  });
  printSections([
    `${sentence}\n${detail}`,
    factLines([...siteFacts(scale, lang), ...positionFacts(scale, lang)]),
    tableLines(scalesTable(scale, lang)),
    tableLines(toleranceTable(assessment, lang)),
    factLines(maxLengthFacts(assessment, lang)),
    `${gridText[lang].code}: ${code}`,
    ...steps,
    ...gridWarnings(project.form, assessment, lang),
  ]);
}
