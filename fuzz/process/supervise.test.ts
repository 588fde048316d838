import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../fixtures/cli';
import { supervise } from './supervise.js';

const module = new URL('planted.js', import.meta.url).href;
const run = (target, more = {}) =>
  supervise({ module, target, first: 1, last: 3, caps: { seconds: 20, megabytes: 250 }, ...more });

test.each(['sound', 'talks'])('the reader "%s" gives no finding', async (target) => {
  expect(await run(target)).toMatchObject({ cases: 3, results: 3, findings: [] });
});

test.each([
  ['throws', 'crash'],
  ['throwsLater', 'crash'],
  ['overflows', 'crash'],
  ['loops', 'hang'],
  ['backtracks', 'hang'],
  ['waits', 'hang'],
  ['hoardsObjects', 'memory'],
  ['hoardsBytes', 'memory'],
])('a reader that %s is found at its seed, and the run goes on', async (target, kind) => {
  const caps = { seconds: kind === 'hang' ? 0.5 : 20, megabytes: 250 };
  expect(await run(target, { caps })).toMatchObject({ cases: 3, results: 2, findings: [{ seed: 2, kind }] });
});

const keep = scratchFolder();

test('the seed alone repeats a finding, and its input is kept although the process dies', async () => {
  expect((await run('hoardsBytes', { first: 2, last: 2, keep })).findings).toMatchObject([{ seed: 2 }]);
  await run('sound', { keep });
  expect(readdirSync(keep)).toEqual(['hoardsBytes-2']);
});
