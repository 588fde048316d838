/** Runs the steps of files in one worker, which remembers what it has inspected. */
import { proxy } from 'comlink';
import type { Runner, ValueOf } from '../../workspace/scheduler';
import { Bridge } from './bridge';
import { discard, removeScratch, scratchName } from './scratch';

/** A step that has not stopped after so long is ended with its worker. */
const PATIENCE_MILLISECONDS = 500;

const bridge = new Bridge();

export const runner: Runner = {
  async run(name, argument, { signal, progress }) {
    signal.throwIfAborted();
    const job = scratchName();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const abort = (): void => {
      bridge.call('abortStep', job).catch(() => undefined);
      timer = setTimeout(() => bridge.stop(), PATIENCE_MILLISECONDS);
    };
    signal.addEventListener('abort', abort);
    let value;
    try {
      value = await bridge.call('step', job, name, argument, proxy(progress));
      return value as ValueOf<typeof name>;
    } finally {
      signal.removeEventListener('abort', abort);
      clearTimeout(timer);
      if (name === 'convert' && !(value && 'result' in value)) await removeScratch(job);
    }
  },
  discard,
  keepOnly(ids) {
    if (ids.length === 0) bridge.stop();
    else bridge.call('keepOnly', ids).catch(() => undefined);
  },
};
