// A thread that ends the process when a case overruns its caps. Processor time counts, so a busy machine changes little.
import { writeSync } from 'node:fs';
import { Session } from 'node:inspector';
import { workerData } from 'node:worker_threads';

/** A case that only waits is given this many times the cap by the clock. */
const PATIENCE = 20;

const { inHand, caps } = workerData;
let watched = { number: 0 };

/** The inspector breaks into the main thread, to tell where that is. */
function end(kind, cause) {
  const tell = (detail) => writeSync(3, `${JSON.stringify({ overrun: { kind, detail } })}\n`);
  const kill = () => process.kill(process.pid, 'SIGKILL');
  clearInterval(watch);
  tell(cause);
  setTimeout(kill, 200);
  const session = new Session();
  session.connectToMainThread();
  session.post('Runtime.evaluate', { expression: 'new Error().stack' }, (_, answer) => {
    tell([cause, ...String(answer?.result.value).split('\n').slice(2, 8)].join('\n'));
    kill();
  });
}

const watch = setInterval(() => {
  const number = Atomics.load(inHand, 0);
  if (number !== watched.number) watched = { number, usage: process.cpuUsage(), start: performance.now() };
  if (number === 0) return;
  const { user, system } = process.cpuUsage(watched.usage);
  if (process.memoryUsage.rss() > 1e6 * caps.megabytes) end('memory', `more than ${caps.megabytes} MB`);
  else if (user + system > 1e6 * caps.seconds) end('hang', `more than ${caps.seconds} s of the processor`);
  else if (performance.now() - watched.start > 1000 * PATIENCE * caps.seconds)
    end('hang', 'it goes on waiting');
}, 20);
