import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, sitegrid } from '../../fixtures/cli';
import { expectWithin, reference } from '../../fixtures/helpers';
import { serveBuilt } from '../../scripts/serve-built.js';

const folder = scratchFolder();

test('fit needs no site', () => {
  const fit = JSON.parse(sitegrid('fit --json fixtures/reference/dtu-ballerup.csv').stdout);
  const printed = {
    a: 0.940195707,
    b: -0.340473921,
    tx: 640639.267,
    ty: 1178735.713,
    scale: 0.999945228,
    rotation: -19.906886972,
    sigma0: 0.0167,
    pointError: 0.0237,
  };
  for (const [key, value] of Object.entries(printed))
    expectWithin(fit[key], value, 10 ** -String(value).split('.')[1].length);
  expect(fit.residuals[4]).toMatchObject({
    id: '5',
    dx: expect.closeTo(-0.045, 3),
    dy: expect.closeTo(0.026, 3),
    outlier: false,
  });
});

test('fit refuses a single point', () => {
  const path = join(folder, 'one.csv');
  writeFileSync(path, 'id,x,y,east,north\n1,0,0,420000,5789000\n');
  expect(sitegrid('fit', path)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('at least two'),
  });
});

test('line gives every column of the reference', () => {
  const [row] = reference('lines.csv');
  const line = JSON.parse(
    sitegrid('line --zone 32 --json --from', '651600 6058800 0', '--to', '644600,0 6042000,0 0').stdout,
  );
  for (const [key, value] of Object.entries(row))
    expectWithin(line[key], value, key === 'arcToChord' ? 1e-3 : 1e-4);
});

test('the server gives out the built page and nothing else', async () => {
  const { url, stop } = await serveBuilt();
  const { hostname, port } = new URL(url);
  const ask = (path) =>
    new Promise((resolve, reject) =>
      get({ hostname, port, path }, (response) => resolve(response.resume())).on('error', reject),
    );
  try {
    const home = await ask('/');
    expect(home.headers['content-security-policy']).toContain("default-src 'none'");
    expect(Number(home.headers['content-length'])).toBe(readFileSync('dist/page/index.html').length);
    for (const path of [
      '/../cli/main.js',
      '/%2e%2e/cli/main.js',
      '/..%2f..%2fpackage.json',
      '/..\\..\\package.json',
      '/package.json',
      '/assets/',
      '/%',
      '/%00',
    ]) {
      expect((await ask(path)).statusCode, path).toBe(404);
    }
  } finally {
    stop();
  }
});

test('fit takes a northing for the larger coordinate, and says so', () => {
  const { stdout, stderr } = sitegrid(
    'fit --json fixtures/points/expected-local.csv fixtures/points/pnezd.csv',
  );
  expectWithin(JSON.parse(stdout).rotation, -30, 1e-5);
  expect(stderr).toContain('north before east');
});
