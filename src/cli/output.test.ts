import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { SAMPLE_SITE, scratchFolder, sitegrid } from '../../fixtures/cli';

const BIN = fileURLToPath(new URL('../../bin/sitegrid.js', import.meta.url));
const WORDS = [BIN, 'to-local', ...SAMPLE_SITE.split(' ')];
const ROW = '1,420123.120,5789123.000,100.5\n';
const scratch = scratchFolder();
const testOnPosix = test.skipIf(process.platform === 'win32');

/** A folder with a list and an earlier result. */
function prepared(list) {
  const folder = mkdtempSync(join(scratch, 'case-'));
  const [input, result] = ['input.csv', 'result.csv'].map((name) => join(folder, name));
  writeFileSync(input, list);
  writeFileSync(result, 'earlier');
  const expectUntouched = () =>
    expect([readdirSync(folder), readFileSync(result, 'utf8')]).toEqual([
      ['input.csv', 'result.csv'],
      'earlier',
    ]);
  return { folder, input, result, expectUntouched };
}

test.each([[[]], [['--format', 'xlsx']], [['--json']]])(
  'a refusal behind megabytes of result leaves the earlier one as it was: %j',
  (flags) => {
    const { input, result, expectUntouched } = prepared(`${ROW.repeat(100_000)}2,420123.120,x,1\n`);
    const { status, stderr } = sitegrid(`to-local ${SAMPLE_SITE}`, input, '-o', result, ...flags);
    expect([status, stderr]).toEqual([1, expect.stringContaining('Line 100001')]);
    expectUntouched();
  },
);

testOnPosix.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('so does %s', async (signal) => {
  const { folder, result, expectUntouched } = prepared('');
  // The command waits at a pipe that nobody writes to, with its result begun.
  const pipe = `${folder}.pipe`;
  spawnSync('mkfifo', [pipe]);
  const child = spawn(process.execPath, [...WORDS, pipe, '-o', result], { stdio: 'ignore' });
  const ended = once(child, 'exit');
  const writer = await open(pipe, 'w');
  expect(readdirSync(folder)).toHaveLength(3);
  child.kill(signal);
  await expect.poll(() => readdirSync(folder), { timeout: 30_000 }).toHaveLength(2);
  await writer.close();
  await ended;
  expectUntouched();
});

testOnPosix('a pipe is read to its end', () => {
  const { input } = prepared(ROW.repeat(50_000));
  const { stdout } = spawnSync(
    'sh',
    ['-c', 'cat "$0" | "$@" /dev/stdin', input, process.execPath, ...WORDS],
    { maxBuffer: 1e8 },
  );
  expect(String(stdout) === '1,100.0000,200.0000,100.5\n'.repeat(50_000)).toBe(true);
});
