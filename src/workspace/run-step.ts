import type { ListLayout } from '../formats/points/list';
import { blobSink, type Progress, type Sink } from '../text/bytes/stream';
import { problemOf } from '../text/refusal';
import type { ArgumentOf, Converted, Runner, StepName, ValueOf } from './scheduler';
import type { ConvertArguments, Steps } from './steps';

export interface ResultSink {
  readonly write: Sink;
  readonly blob: () => Blob | Promise<Blob>;
  /** Ends a result that is not whole. */
  readonly close?: () => void;
}

async function convert(
  steps: Steps,
  argument: ConvertArguments,
  progress: Progress,
  sink: ResultSink,
): Promise<Converted> {
  const known: { layout?: ListLayout } = {};
  try {
    const report = await steps.convert(argument, {
      sink: sink.write,
      progress,
      understood: (layout) => (known.layout = layout),
    });
    return { ...known, result: { report, content: await sink.blob() } };
  } catch (error) {
    sink.close?.();
    const problem = problemOf(error);
    if (problem.code === 'failed' || problem.code === 'fileChanged') throw error;
    return { ...known, problem };
  }
}

/** Runs a step by its name. It stops when `progress` throws. */
export function runStep<Name extends StepName>(
  steps: Steps,
  name: Name,
  argument: ArgumentOf<Name>,
  { progress, sink }: { readonly progress: Progress; readonly sink: () => ResultSink },
): Promise<ValueOf<Name>> {
  if (name === 'convert')
    return convert(steps, argument as ConvertArguments, progress, sink()) as Promise<ValueOf<Name>>;
  const step = steps[name] as (
    argument: ArgumentOf<Name>,
    heard: { progress: Progress },
  ) => Promise<ValueOf<Name>>;
  return step.call(steps, argument, { progress });
}

/** Runs the steps in this thread, with their results in memory. */
export function directRunner(steps: Steps): Runner {
  return {
    run: (name, argument, { signal }) =>
      runStep(steps, name, argument, { progress: () => signal.throwIfAborted(), sink: blobSink }),
    discard: () => Promise.resolve(),
    keepOnly: (ids) => steps.keepOnly(ids),
  };
}
