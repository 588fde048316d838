/** The files for the report's plan. */
import { basename } from 'node:path';
import { figures } from '../messages/figures';
import type { Language } from '../messages/language';
import { planText } from '../messages/plan/text';
import type { Project } from '../project/evaluate';
import { distanceFromSite } from '../tasks/plan/apart';
import { readLayer } from '../tasks/plan/layer';
import { figureLayers, type FigureLayer } from '../tasks/plan/thin';
import { builtInShiftGrid, geoid } from './assets';
import { UsageError, withInput } from './files';

export async function readPlan(
  paths: readonly string[],
  { draft, scale }: Project,
  language: Language,
): Promise<FigureLayer[]> {
  const layers: FigureLayer[] = [];
  for (const path of paths) {
    const { geometry } = await withInput(path, (file) =>
      readLayer(file, draft, {}, { geoid, loadBuiltIn: builtInShiftGrid }),
    );
    if (geometry.hull.length === 0) throw new UsageError(`${path}: it holds nothing that the plan can show.`);
    const distance = distanceFromSite(geometry, scale.site);
    if (distance !== null)
      throw new UsageError(planText[language].apart(path, figures[language].kilometres(distance)));
    layers.push({ name: basename(path), geometry });
  }
  return figureLayers(layers);
}
