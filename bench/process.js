// Times whole processes. Needs GNU time.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../scripts/prepare.js';
import { percentile } from './report.js';

export const folder = mkdtempSync(join(tmpdir(), 'sitegrid-bench-'));
process.once('exit', () => rmSync(folder, { recursive: true }));

function run(command) {
  // Or each program would pay for deleting the other's result.
  rmSync(join(folder, 'result'), { force: true });
  const start = performance.now();
  const { status, stderr, error } = spawnSync('/usr/bin/time', ['-f', '%M', ...command], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${command.join(' ')}: ${error ?? stderr}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: 1.024e-3 * Number(stderr.trim().split('\n').at(-1)),
  };
}

/** For each command the median seconds and the greatest memory. They take turns, so that all meet the same load. */
export function measureInTurn(commands, runs) {
  const rounds = Array.from({ length: runs }, () => commands.map(run));
  return commands.map((_, i) => ({
    seconds: percentile(
      rounds.map((round) => round[i].seconds),
      0.5,
    ),
    megabytes: Math.max(...rounds.map((round) => round[i].megabytes)),
  }));
}

export const measure = (command, runs = 3) => measureInTurn([command], runs)[0];

export function toLocal(path, site = '--scale 0.999656067 --rotation 30') {
  const words = `to-local --zone 32 --east 420123.12 --north 5789123 --height 100 ${site}`.trim().split(' ');
  return [process.execPath, join(ROOT, 'bin/sitegrid.js'), ...words, path, '-o', join(folder, 'result')];
}

/** Writes `piece(0)`, `piece(1)`, … between a head and a tail. */
export function writePieces(name, count, piece, head = '', tail = '') {
  const path = join(folder, name);
  const file = openSync(path, 'w');
  writeSync(file, head);
  for (let i = 0; i < count; i += 1000)
    writeSync(file, Array.from({ length: Math.min(1000, count - i) }, (_, j) => piece(i + j)).join(''));
  writeSync(file, tail);
  closeSync(file);
  return path;
}

/** An even scatter over 4 km round the site. */
export const scatter = (i) => [
  418000 + ((i * 0.7548776662) % 1) * 4000,
  5787000 + ((i * 0.569840291) % 1) * 4000,
];
