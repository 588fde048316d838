// Runs cases one after another. A target is `{ quick, make(random), check(input) }`, and a check throws what it finds.
import { rmSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { randomOf } from './random.js';

const { module, target: name, first, last, caps, keep } = JSON.parse(process.argv[2]);
const { targets } = await import(module);
const tell = (message) => writeSync(3, `${JSON.stringify(message)}\n`);

if (name === undefined) {
  tell(Object.fromEntries(Object.entries(targets).map(([key, { quick }]) => [key, quick])));
  process.exit();
}

/** The number of the case in hand, and 0 between two. */
const inHand = new Int32Array(new SharedArrayBuffer(4));
new Worker(new URL('watchdog.js', import.meta.url), { workerData: { inHand, caps } }).unref();

function findingOf(error) {
  const detail = error?.kind ? error.message : String(error?.stack ?? error);
  return { kind: error?.kind ?? 'crash', detail: detail.split('\n', 5).join('\n').slice(0, 1000) };
}

for (let seed = first; seed <= last; seed++) {
  const input = await targets[name].make(randomOf(name, seed));
  // Beforehand, since the process may not outlive the case.
  const kept = keep && join(keep, `${name}-${seed}`);
  if (kept) writeFileSync(kept, input.bytes);

  const start = process.cpuUsage();
  tell({ begins: seed });
  Atomics.store(inHand, 0, seed - first + 1);
  let hasResult, finding;
  try {
    hasResult = await targets[name].check(input);
  } catch (error) {
    finding = findingOf(error);
  }
  Atomics.store(inHand, 0, 0);
  const { user, system } = process.cpuUsage(start);
  tell({ seed, seconds: (user + system) / 1e6, hasResult, finding });

  if (kept && !finding) rmSync(kept);
  // What one case has left behind is not to count against the next.
  if (process.memoryUsage.rss() > 0.5e6 * caps.megabytes) break;
}
process.exit();
