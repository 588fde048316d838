/** The files for the report's plan. */
import { figures } from '../messages/figures';
import type { Language } from '../messages/language';
import { planText } from '../messages/plan/text';
import { reachesInto } from '../project/design-area';
import type { Project } from '../project/evaluate';
import { conversionContext } from '../tasks/data/context';
import { distanceFromSite } from '../tasks/plan/apart';
import { figureLayers, type FigureLayer } from '../tasks/plan/thin';
import type { Opened } from '../workspace/archive';
import { layersAtSite } from '../workspace/layers';
import { Batch } from './batch';
import { UsageError, withFile } from './files';
import { warn } from './text';
import { filesOf } from './workspace';

async function namedLayers(
  paths: readonly string[],
  project: Project,
  language: Language,
): Promise<FigureLayer[]> {
  const layers: FigureLayer[] = [];
  const batch = new Batch();
  for (const { path, name, parts } of await batch.sources(paths)) {
    const context = conversionContext(project);
    const input = { parts: await parts(), answers: {} };
    const { geometry } = await withFile(path, async () =>
      batch.steps.draw({
        files: input,
        plan: await batch.steps.plan({ input, context }),
      }),
    );
    await batch.rest();
    if (geometry.hull.length === 0) throw new UsageError(`${path}: it holds nothing that the plan can show.`);
    const distance = distanceFromSite(geometry, project.scale.site);
    if (distance !== null && !reachesInto(geometry, context.designArea))
      throw new UsageError(planText[language].apart(path, figures[language].kilometres(distance)));
    layers.push({ name, geometry });
  }
  return layers;
}

async function ownLayers(
  opened: Opened,
  { draft, scale }: Project,
  language: Language,
): Promise<FigureLayer[]> {
  const views = await (await filesOf(opened, draft, language)).settled('draw');
  for (const view of views)
    if (view.source.visible && layersAtSite([view], scale.site).length === 0)
      warn(`${view.name}: ${planText[language].notShown}`);
  return layersAtSite(views, scale.site);
}

/** Those of a project that was saved with its files, and then those that are named. */
export async function readPlan(
  paths: readonly string[],
  archive: Opened | undefined,
  project: Project,
  language: Language,
): Promise<FigureLayer[]> {
  const own = archive ? await ownLayers(archive, project, language) : [];
  return figureLayers([...own, ...(await namedLayers(paths, project, language))]);
}
