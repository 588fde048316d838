// The command line itself: after a damaged file there is a whole result and nothing else, or an error and no file.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Finding } from '../oracle';
import { fileTargets } from './files';

/** This module runs from the bundle, beside the command. */
const FOLDER = join(fileURLToPath(import.meta.url), '..');
const SITE = '--zone 32 --east 420123.12 --north 5789123 --height 100 --geoid 45 --rotation 30'.split(' ');
/** What the command prints of an exception that is no refusal. */
const CRASH = /That did not work|^\s+at .*:\d+/m;

export const commandTarget = {
  quick: 12,
  async make(random) {
    const name = random.pick(Object.keys(fileTargets));
    const { bytes } = await fileTargets[name].make(random);
    return { bytes, command: name.startsWith('ifc') ? 'to-map' : 'to-local', toFile: random.chance(0.7) };
  },
  check({ bytes, command, toFile }) {
    const cwd = mkdtempSync(join(FOLDER, 'case-'));
    writeFileSync(join(cwd, 'input'), bytes);
    const words = [
      join(FOLDER, 'command.js'),
      command,
      'input',
      ...SITE,
      ...(toFile ? ['-o', 'result'] : []),
    ];
    const options = {
      cwd,
      env: { ...process.env, TMPDIR: cwd },
      timeout: 100_000,
      killSignal: 'SIGKILL',
      maxBuffer: 1e9,
    };
    const { status, stdout, stderr, error } = spawnSync(process.execPath, words, options);
    const left = readdirSync(cwd).sort().join();
    const written = left === 'input,result' ? readFileSync(join(cwd, 'result')) : stdout;
    rmSync(cwd, { recursive: true });

    if (error) throw new Finding('hang', error.message);
    if (CRASH.test(stderr) || (status !== 0 && !/^Error: /m.test(stderr)))
      throw new Finding('crash', String(stderr));
    const isWhole =
      left === (status === 0 && toFile ? 'input,result' : 'input') && written.length > 0 === (status === 0);
    if (!isWhole) throw new Finding('result', `status ${status} leaves ${left} and ${written.length} bytes`);
    return status === 0;
  },
};
