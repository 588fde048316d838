/** The project that each file of a conversion is held against: the one that the options name, or that of its stamp. */
import { isModel } from '../formats/ifc/recognise';
import { gridWarnings } from '../messages/grid/steps';
import type { Project } from '../project/evaluate';
import { stampIn } from '../project/stored/stamp';
import type { DataDirection } from '../tasks/data/options';
import { readBytes } from '../text/bytes/stream';
import { UsageError, withInput } from './files';
import { readSite, type SiteOptions } from './site';
import { warn } from './text';

export interface Sites {
  /** Absent where each file is to name its own. */
  readonly common?: Project;
  readonly of: (path: string) => Promise<Project>;
  /** The warnings so far that the options change a project's grid. */
  readonly changes: ReadonlySet<string>;
}

const NAME_THE_SITE =
  'Name the site with --project, or with --zone or --crs and --east, --north and --height.';

async function requireStamp(path: string): Promise<void> {
  if ((await withInput(path, stampIn)) !== undefined) return;
  throw new UsageError(
    isModel(await withInput(path, (file) => readBytes(file, 0, 4096)))
      ? `${path}: to-map writes a grid's georeference into a model, and needs to know which grid. ${NAME_THE_SITE} If the model's own georeference is the grid, --project ${path} takes it from there.`
      : `${path} has no stamp, the note by which a file from to-local names its grid. ${NAME_THE_SITE}`,
  );
}

export async function sitesOf(direction: DataDirection, options: SiteOptions): Promise<Sites> {
  const changes = new Set<string>();
  const warnOfChange = (text: string): void => {
    changes.add(text);
    warn(text);
  };
  if (direction === 'to-map' && (options.project ?? options.east ?? options.north) === undefined) {
    const of = async (path: string): Promise<Project> => {
      await requireStamp(path);
      return readSite({ ...options, project: path }, warnOfChange);
    };
    return { of, changes };
  }
  const common = await readSite(options, warnOfChange);
  if (direction !== 'map-to-map') gridWarnings(common.form, common.assessment, options.lang).forEach(warn);
  return { common, of: () => Promise.resolve(common), changes };
}
