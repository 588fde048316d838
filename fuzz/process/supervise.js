// Runs the seeds of a target in a child process. Where that dies, the case in hand is a finding and a new one goes on.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const CHILD = fileURLToPath(new URL('child.js', import.meta.url));
/** Node's status when nothing is left to settle a top-level await. */
const UNSETTLED = 13;

/** The child reports in lines of JSON on its fourth stream. Gives its status and what it wrote to standard error. */
async function runChild(job, hear) {
  const heap = `--max-old-space-size=${job.caps?.megabytes ?? 1000}`;
  const child = spawn(process.execPath, [heap, CHILD, JSON.stringify(job)], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const stop = () => child.kill('SIGKILL');
  process.once('exit', stop);
  let errors = '';
  child.stderr.on('data', (text) => (errors = (errors + text).slice(-8000)));
  createInterface({ input: child.stdio[3] }).on('line', (line) => hear(JSON.parse(line)));
  const [status] = await once(child, 'close');
  process.off('exit', stop);
  return { status, errors: errors.trim() };
}

/** By target: how many seeds the quick run takes. */
export async function quickCounts(module) {
  let counts;
  const { errors } = await runChild({ module }, (message) => (counts = message));
  if (!counts) throw new Error(`The targets do not load: ${errors}`);
  return counts;
}

export async function supervise({ first, last, ...job }) {
  const run = { cases: 0, results: 0, seconds: 0, slowest: { seed: first, seconds: 0 }, findings: [] };
  function count({ seed, seconds = 0, hasResult, finding }) {
    run.cases++;
    run.results += Number(hasResult === true);
    run.seconds += seconds;
    if (seconds > run.slowest.seconds) run.slowest = { seed, seconds };
    if (finding) run.findings.push({ seed, ...finding });
  }

  while (first + run.cases <= last) {
    const before = run.cases;
    let open, overrun;
    const { status, errors } = await runChild({ ...job, first: first + before, last }, (message) => {
      if ('overrun' in message) overrun = message.overrun;
      else if (overrun) return;
      else if ('begins' in message) open = message.begins;
      else {
        open = undefined;
        count(message);
      }
    });
    const kind = /heap out of memory/.test(errors) ? 'memory' : status === UNSETTLED ? 'hang' : 'crash';
    const detail =
      /FATAL.*/.exec(errors)?.[0] ?? (kind === 'hang' ? 'it waits for something that never comes' : errors);
    if (open !== undefined) count({ seed: open, finding: overrun ?? { kind, detail } });
    else if (run.cases === before || status !== 0)
      throw new Error(`${job.target} cannot make the case of seed ${first + run.cases}: ${errors}`);
  }
  return run;
}
