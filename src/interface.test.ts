import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import manifest from '../package.json';
import { interfaceOf } from '../scripts/interface.js';

const RELEASES = readdirSync('fixtures/interfaces').filter((name) => name.endsWith('.txt'));
let offered;
beforeAll(async () => void (offered = new Set(await interfaceOf(process.cwd()))), 180_000);

test('this release and the first are on record', () => {
  expect(RELEASES).toEqual(expect.arrayContaining(['0.1.0.txt', `${manifest.version}.txt`]));
});

test.each(RELEASES)('every name, flag and JSON key in %s is still offered', (name) => {
  const promised = readFileSync(`fixtures/interfaces/${name}`, 'utf8').trim().split('\n');
  expect(promised.length).toBeGreaterThan(500);
  expect(promised.filter((fact) => !offered.has(fact))).toEqual([]);
});
