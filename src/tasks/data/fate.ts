/** What becomes of another file of a batch. A drawing that refers to it must know, and each file is judged on its own. */
import type { ResolvedReference } from '../../formats/format';
import type { Project } from '../../project/evaluate';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { resolveFile } from './data-file';
import type { DataDirection, DataOptions } from './options';

/** Null for a file that is refused. `results` names its result, where that depends on the direction. */
export async function resolveReference(
  file: InputFile,
  project: Project,
  options: DataOptions,
  job: Parameters<typeof resolveFile>[3],
  results?: Record<DataDirection, string>,
): Promise<ResolvedReference | null> {
  try {
    const { info, transform, plan } = await resolveFile(file, project, options, job);
    return { info, transform, unit: plan.units.to, result: results?.[plan.direction] };
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
