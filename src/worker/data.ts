/** Converts one file for the page. A refused list still tells how it was understood, so that this can be corrected. */
import { blobSink, type Progress } from '../formats/bytes/stream';
import { convertFile, type DataReport } from '../formats/data-file';
import { drawingHead } from '../formats/dxf/sniff';
import type { Project } from '../formats/form/evaluate';
import type { ListLayout } from '../formats/points/list';
import type { DataOptions } from '../formats/points/options';
import { problemOf, type Problem } from '../formats/refusal';

export interface Conversion {
  readonly isDrawing?: boolean;
  readonly layout?: ListLayout;
  readonly problem?: Problem;
  readonly result?: { readonly report: DataReport; readonly content: Blob };
}

export async function convertForPage(
  file: Blob,
  project: Project,
  options: DataOptions,
  progress: Progress,
): Promise<Conversion> {
  const { write, blob } = blobSink();
  const known: { isDrawing?: boolean; layout?: ListLayout } = {};
  try {
    known.isDrawing = (await drawingHead(file)) !== null;
    const report = await convertFile(file, project, options, {
      sink: write,
      progress,
      understood: (layout) => (known.layout = layout),
    });
    return { ...known, result: { report, content: blob() } };
  } catch (error) {
    const problem = problemOf(error);
    if (problem.code === 'failed') throw error;
    return { ...known, problem };
  }
}
