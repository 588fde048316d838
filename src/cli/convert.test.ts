import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLE_SITE, scratchFolder, SITE, sitegrid } from '../../fixtures/cli';
import { drawing, ofType } from '../../fixtures/drawings';
import { expectNear } from '../../fixtures/helpers';

const folder = scratchFolder();
const sample = (name) => `fixtures/points/${name}`;

test('--json gives the points with x east-like', () => {
  const [first] = JSON.parse(sitegrid(`to-local ${SAMPLE_SITE} --json`, sample('pnezd.csv')).stdout).points;
  expect(first).toMatchObject({ id: '0101', z: 101.254 });
  expectNear(first, { x: 110.49868, y: 296.52521 }, 1e-5);
});

test('to-map states its assumption, and follows the prefix of --east', () => {
  const { stdout, stderr } = sitegrid(
    `to-map ${SAMPLE_SITE.replace('420123', '32420123')}`,
    sample('expected-local.csv'),
  );
  expect(stdout).toContain('0101,32420180.45500,5789201.31700,101.254');
  expect(stderr).toContain('--axes ne');
});

test('a batch goes on past a bad file, which leaves no output', () => {
  const [cut, out] = [join(folder, 'cut.dxf'), join(folder, 'out')];
  writeFileSync(cut, drawing('0 POINT|10 420000|20 5789000').slice(0, -12));
  const { status, stderr } = sitegrid(
    `to-local ${SAMPLE_SITE} -o`,
    out,
    cut,
    sample('refuse-broken-row.csv'),
    sample('clean.csv'),
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/cut\.dxf: .*line \d+.*\n.*Line 4/);
  expect(readdirSync(out)).toEqual(['clean.csv']);
});

test('an error prints no part of a result, and no input is replaced', () => {
  expect(sitegrid(`to-local ${SAMPLE_SITE}`, sample('refuse-broken-row.csv'))).toMatchObject({
    status: 1,
    stdout: '',
  });
  const path = join(folder, 'own.csv');
  copyFileSync(sample('clean.csv'), path);
  expect(sitegrid(`to-local ${SAMPLE_SITE} -o`, folder, path).status).toBe(1);
  expect(readFileSync(path)).toEqual(readFileSync(sample('clean.csv')));
});

test('a house in millimetres is warned of until its unit is named', () => {
  const path = join(folder, 'plan-mm.dxf');
  writeFileSync(
    path,
    drawing('0 LINE|10 200000|20 150000|11 230500|21 172125', { header: '9 $INSUNITS|70 4' }),
  );
  const toMap = (...flags) => sitegrid(`to-map ${SITE} --scale 0.999656067`, path, ...flags);
  expect(toMap('--strict')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/Warning: .*seems to be in millimetres.*--unit mm/),
  });
  const [line] = ofType(toMap('--unit', 'mm', '--to-unit', 'm', '--strict').stdout, 'LINE');
  expectNear({ x: line[10][0], y: line[20][0] }, { x: 420323.0512, y: 5789272.9484 }, 1e-4);
});
