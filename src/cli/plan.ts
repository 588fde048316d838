/** The files for the report's plan. */
import { basename } from 'node:path';
import { figures } from '../messages/figures';
import type { Language } from '../messages/language';
import { planText } from '../messages/plan/text';
import type { Project } from '../project/evaluate';
import { distanceFromSite } from '../tasks/plan/apart';
import { conversionContext } from '../tasks/data/context';
import { drawLayer, planLayer } from '../tasks/plan/layer';
import { figureLayers, type FigureLayer } from '../tasks/plan/thin';
import { builtInShiftGrid } from './assets';
import { UsageError, withInput } from './files';

export async function readPlan(
  paths: readonly string[],
  project: Project,
  language: Language,
): Promise<FigureLayer[]> {
  const layers: FigureLayer[] = [];
  for (const path of paths) {
    const { geometry } = await withInput(path, async (file) =>
      drawLayer(
        file,
        await planLayer(file, conversionContext(project), {}, { loadBuiltIn: builtInShiftGrid }),
        {},
        { loadBuiltIn: builtInShiftGrid },
      ),
    );
    if (geometry.hull.length === 0) throw new UsageError(`${path}: it holds nothing that the plan can show.`);
    const distance = distanceFromSite(geometry, project.scale.site);
    if (distance !== null)
      throw new UsageError(planText[language].apart(path, figures[language].kilometres(distance)));
    layers.push({ name: basename(path), geometry });
  }
  return figureLayers(layers);
}
