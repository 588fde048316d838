/** `reformat`: a list in another format, with its coordinates as they are. */
import type { AxisOrder } from '../formats/coordinates';
import type { ComposedFormat } from '../formats/points/options';
import type { Language } from '../messages/language';
import { reformatList } from '../tasks/data/reformat';
import { Batch } from './batch';
import { withFile } from './files';
import { readOptionsOf, type ListOptions } from './list-options';
import { withOutput } from './output';
import { printReport } from './report';
import { checkTargets } from './targets';

export interface ReformatOptions extends ListOptions {
  readonly lang: Language;
  readonly format: ComposedFormat;
  readonly output?: string;
  readonly axes?: AxisOrder;
  readonly skipBroken?: boolean;
}

export async function reformatCommand(path: string, options: ReformatOptions): Promise<void> {
  const { lang, format, output, axes, skipBroken } = options;
  const { file, name } = await new Batch().handle(path);
  const [target] = await checkTargets([{ option: '-o', path: output }]);
  const chosen = { ...readOptionsOf(options), name, format, axes, skipBroken };
  await withOutput(target, async (sink) =>
    printReport(path, await withFile(path, () => reformatList(file, undefined, chosen, { sink })), lang),
  );
}
