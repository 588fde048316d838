/** The points that `fit` and `design` are given, and the map system that those may name. */
import { findSystem } from '../core/projections/catalogue';
import { EMPTY_FORM, type ListField } from '../project/form';
import type { ListAnswers } from '../tasks/lists/answers';
import { listSite } from '../tasks/lists/site';
import type { InputFile } from '../text/bytes/stream';
import { withInput } from './files';
import type { SiteOptions } from './site';

/** A list is read several times, and a pipe can be opened only once. */
export const inputAt = (path: string): Promise<InputFile> => withInput(path, (file) => Promise.resolve(file));

/** Where the options name no system, the zone prefix of the points does. Why a list is refused is said when it is read. */
export async function withZoneOfPoints<Options extends SiteOptions>(
  options: Options,
  file: InputFile,
  field: ListField,
  answers: ListAnswers,
): Promise<Options> {
  const system = findSystem(EMPTY_FORM.system);
  const { project, zone, crs, east, north, fromCrs } = options;
  if (!system || (project ?? zone ?? crs ?? east ?? north ?? fromCrs) !== undefined) return options;
  const found = await listSite(file, field, answers, { system, isChosen: false }).catch(() => undefined);
  return found?.isSure ? { ...options, crs: found.places[0]?.system.id } : options;
}
