import type { ResolvedReference } from '../../formats/format';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import type { ConversionContext } from './context';
import { resolveFile, type DataTools } from './data-file';
import type { DataDirection, DataOptions } from './options';

/** Null for a file that is refused. `results` names its result, where that depends on the direction. */
export async function resolveReference(
  file: InputFile,
  context: ConversionContext,
  options: DataOptions,
  tools: DataTools,
  results?: Record<DataDirection, string>,
): Promise<ResolvedReference | null> {
  try {
    const { info, transform, plan } = await resolveFile(file, context, options, tools);
    return { info, transform, unit: plan.units.to, result: results?.[plan.direction] };
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
