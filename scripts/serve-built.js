// Starts `sitegrid serve` on a free port, for tests, benchmarks and screenshots.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './prepare.js';

export function serveBuilt(bin = join(ROOT, 'bin/sitegrid.js')) {
  const server = spawn(process.execPath, [bin, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((resolve, reject) => {
    server.once('exit', (code) => reject(new Error(`The server ended with ${code}`)));
    server.stdout.once('data', (line) =>
      resolve({ url: /http\S+/.exec(line)[0], stop: () => void server.kill() }),
    );
  });
}
