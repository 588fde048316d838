/** Converts one file for the page. A refused list still tells how it was understood, so that this can be corrected. */
import type { Capabilities } from '../formats/format';
import type { ListLayout } from '../formats/points/list';
import type { Project } from '../project/evaluate';
import { convertFile, type DataReport } from '../tasks/data/data-file';
import { resolveReference } from '../tasks/data/reference';
import { declarationOf } from '../formats/registry';
import { conversionContext } from '../tasks/data/context';
import type { DataDirection, DataOptions } from '../tasks/data/options';
import type { Progress } from '../text/bytes/stream';
import { problemOf, type Problem } from '../text/refusal';
import { resultSink } from './result-sink';
import { builtInShiftGrid } from './assets';

export interface Conversion {
  readonly capabilities?: Capabilities;
  readonly layout?: ListLayout;
  readonly problem?: Problem;
  readonly result?: { readonly report: DataReport; readonly content: Blob };
}

/** The other files in the tab, with the name that each one's result has in each direction. */
export type Siblings = readonly {
  readonly file: File;
  readonly options: DataOptions;
  readonly results: Record<DataDirection, string>;
}[];

export async function convertForPage(
  file: Blob,
  project: Project,
  options: DataOptions,
  siblings: Siblings,
  progress: Progress,
): Promise<Conversion> {
  const { write, result, close } = resultSink();
  const known: { capabilities?: Capabilities; layout?: ListLayout } = {
    capabilities: (await declarationOf(file)).capabilities,
  };
  const batch = siblings.map(({ file, options, results }) => ({
    name: file.name,
    result: results['to-local'],
    resolve: () =>
      resolveReference(
        file,
        conversionContext(project),
        { ...options, ask: true },
        { loadBuiltIn: builtInShiftGrid },
        results,
      ),
  }));
  try {
    const report = await convertFile(
      file,
      conversionContext(project),
      { ...options, ask: true, modelHeight: options.modelHeight ?? 'ask', batch },
      {
        sink: write,
        loadBuiltIn: builtInShiftGrid,
        progress,
        understood: (layout) => (known.layout = layout),
      },
    );
    return { ...known, result: { report, content: await result() } };
  } catch (error) {
    close();
    const problem = problemOf(error);
    if (problem.code === 'failed') throw error;
    return { ...known, problem };
  }
}
