// Feeds damaged files to our readers. `npm run fuzz -- --help` tells how.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './process/bundle.js';
import { quickCounts, supervise } from './process/supervise.js';

const USAGE = `npm run fuzz -- [target ...] [options]

Without options it is the quick run: the first seeds of every target, the same each time.

  --times N        N times as many seeds of each target
  --seeds A[-B]    these seeds of each target; a finding is repeated by its target and seed
  --keep DIR       write the input of each finding there
  --seconds S      cap on the processor time of a case (default: 30)
  --megabytes M    cap on the memory of the process (default: 1000)`;

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    times: text,
    seeds: text,
    keep: text,
    seconds: text,
    megabytes: text,
    help: { type: 'boolean' },
  },
});
const { times = 1, seconds = 30, megabytes = 1000 } = values;
const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(values.seeds ?? '') ?? [];
if (values.help || ![times, seconds, megabytes].every((value) => value > 0) || (values.seeds && !from)) {
  console.error(USAGE);
  process.exit(values.help ? 0 : 2);
}

const folder = mkdtempSync(join(tmpdir(), 'sitegrid-fuzz-'));
process.once('exit', () => rmSync(folder, { recursive: true }));
process.once('SIGINT', () => process.exit(130));
const keep = values.keep && resolve(values.keep);
if (keep) mkdirSync(keep, { recursive: true });

const module = await bundle(folder);
const counts = await quickCounts(module);
const unknown = positionals.find((name) => !Object.hasOwn(counts, name));
if (unknown) {
  console.error(`There is no target "${unknown}". These are: ${Object.keys(counts).join(', ')}.`);
  process.exit(2);
}

const caps = { seconds: Number(seconds), megabytes: Number(megabytes) };
const total = { cases: 0, findings: 0 };
for (const target of positionals.length > 0 ? positionals : Object.keys(counts)) {
  const [first, last] = from ? [Number(from), Number(to)] : [1, Math.ceil(times * counts[target])];
  const run = await supervise({ module, target, first, last, caps, keep });
  console.log(
    `${target.padEnd(14)} ${String(run.cases).padStart(7)} cases, ${String(run.results).padStart(6)} with a result,`,
    `${run.findings.length} findings, ${run.seconds.toFixed(1)} s; slowest: seed ${run.slowest.seed},`,
    `${run.slowest.seconds.toFixed(1)} s`,
  );
  for (const { seed, kind, detail } of run.findings)
    console.log(`  ${target} --seeds ${seed}: ${kind}: ${detail.replaceAll('\n', '\n      ')}`);
  total.cases += run.cases;
  total.findings += run.findings.length;
}
console.log(`${total.cases} cases, ${total.findings} findings`);
process.exitCode = total.findings > 0 ? 1 : 0;
