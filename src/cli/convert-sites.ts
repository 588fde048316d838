/** The project that each file of a conversion is held against: the one that the options name, or that of its stamp. */
import { declarationOf } from '../formats/registry';
import { gridWarnings } from '../messages/grid/steps';
import type { Draft, Project } from '../project/evaluate';
import type { DataDirection } from '../tasks/data/options';
import { problemOf } from '../text/refusal';
import type { Input, Steps } from '../workspace/steps';
import { UsageError, withFile } from './files';
import { readSite, type SiteOptions } from './site';
import { warn } from './text';

export interface Sites {
  /** Absent where each file is to name its own. */
  readonly common?: Project;
  readonly of: (path: string, input: Input) => Promise<Project>;
  /** The warnings so far that the options change a project's grid. */
  readonly changes: ReadonlySet<string>;
}

const NAME_THE_SITE =
  'Name the site with --project, or with --zone or --crs and --east, --north and --height.';

async function statedBy(steps: Steps, path: string, input: Input): Promise<Draft> {
  if ((await declarationOf(input.parts[0].file)).capabilities.placed)
    throw new UsageError(
      `${path}: to-map writes a grid's georeference into a model, and needs to know which grid. ${NAME_THE_SITE} If the model's own georeference is the grid, --project ${path} takes it from there.`,
    );
  return steps.stated(input).catch((error: unknown) => {
    if (problemOf(error).code !== 'noStamp') throw error;
    throw new UsageError(
      `${path} has no stamp, the note by which a file from to-local names its grid. ${NAME_THE_SITE}`,
    );
  });
}

export async function sitesOf(direction: DataDirection, options: SiteOptions, steps: Steps): Promise<Sites> {
  const changes = new Set<string>();
  const warnOfChange = (text: string): void => {
    changes.add(text);
    warn(text);
  };
  if (direction === 'to-map' && (options.project ?? options.east ?? options.north) === undefined) {
    const of: Sites['of'] = async (path, input) =>
      readSite(options, warnOfChange, await withFile(path, () => statedBy(steps, path, input)));
    return { of, changes };
  }
  const common = await readSite(options, warnOfChange);
  if (direction !== 'map-to-map') gridWarnings(common.form, common.assessment, options.lang).forEach(warn);
  return { common, of: () => Promise.resolve(common), changes };
}
