/** The steps of files, for the page. This worker remembers each file's inspection for as long as it runs. */
import { buffersOf } from '../tasks/plan/geometry';
import type { Progress } from '../text/bytes/stream';
import { runStep } from '../workspace/run-step';
import type { ArgumentOf, StepName, ValueOf } from '../workspace/scheduler';
import { Steps } from '../workspace/steps';
import { builtInShiftGrid, geoid } from './assets';
import { givingUp } from './given-up';
import { resultSink } from './result-sink';

export const steps = new Steps({ geoid, loadBuiltIn: builtInShiftGrid });
const running = new Map<string, AbortController>();

/** `job` also names the file of a large result. */
export async function runForPage(
  job: string,
  name: StepName,
  argument: ArgumentOf<StepName>,
  heard: Progress,
): Promise<ValueOf<StepName>> {
  const stop = new AbortController();
  running.set(job, stop);
  const progress: Progress = (share) => {
    stop.signal.throwIfAborted();
    heard(share);
  };
  const value = await runStep(steps, name, argument, { progress, sink: () => resultSink(job) }).finally(() =>
    running.delete(job),
  );
  return 'geometry' in value ? givingUp(value, buffersOf(value.geometry)) : value;
}

export function abort(job: string): void {
  running.get(job)?.abort();
}
