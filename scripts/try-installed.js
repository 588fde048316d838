// Uses a Sitegrid that is installed in the given folder: its page, its command and its library with the types.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.js';
import { ROOT } from './prepare.js';
import { serveBuilt } from './serve-built.js';

const folder = process.argv[2];
const bin = join(folder, 'node_modules/.bin/sitegrid');
const run = (program, ...words) => execFileSync(program, words, { cwd: folder, encoding: 'utf8' });

const site =
  '--zone 32 --east 420123.12 --north 5789123 --height 100 --scale 0.999656067 --rotation 30 --offset-x 100 --offset-y 200'.split(
    ' ',
  );
assert.match(
  run(bin, 'to-local', ...site, join(ROOT, 'fixtures/points/clean.csv')),
  /0101,110\.4987,296\.5252/,
);
assert.match(run(bin, 'export', ...site, '--format', 'pdf'), /^%PDF/);

// The documented examples must compile under Node's own module rules, and print what they say.
copyFileSync(join(ROOT, 'fixtures/stored/0.1.0/bfr.sitegrid.json'), join(folder, 'hall.sitegrid.json'));
copyFileSync(join(ROOT, 'fixtures/points/clean.csv'), join(folder, 'survey.csv'));
const manual = readFileSync(join(ROOT, 'docs/library.md'), 'utf8');
const examples = Array.from(manual.matchAll(/```ts\n([^]*?)```/g), ([, code]) => code);
examples.forEach((code, i) => writeFileSync(join(folder, `example${i}.ts`), code));
writeFileSync(
  join(folder, 'types.ts'),
  `import { convertFile, siteScales } from 'sitegrid';
  // @ts-expect-error The types are real ones.
  export const text: string = null as unknown as ReturnType<typeof siteScales>['projectScale'];
  // @ts-expect-error So are these.
  export const wrong = () => convertFile(new Blob(), new WritableStream(), { direction: 'up' });`,
);
const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
const sources = ['types.ts', ...examples.map((_, i) => `example${i}.ts`)];
run(join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...types, ...sources);
examples.forEach((code, i) => {
  const said = Array.from(code.matchAll(/^console\.log.*; \/\/ (.*)$/gm), ([, line]) => line);
  assert.deepEqual(run(process.execPath, `example${i}.js`).trim().split('\n'), said);
});
assert.equal(
  readFileSync(join(folder, 'survey-local.csv'), 'utf8'),
  run(bin, 'to-local', '--project', 'hall.sitegrid.json', 'survey.csv'),
);

// The library finds the package's own geoid and datum shift, and its lazily loaded parts.
const [shifted, ...rest] = [
  join(ROOT, 'fixtures/points/refuse-gauss-krueger.csv'),
  '--from-crs',
  'EPSG:31467',
];
writeFileSync(
  join(folder, 'shift.js'),
  `import { openAsBlob } from 'node:fs';
  import { convertFile } from 'sitegrid';
  const output = new WritableStream({ write: (chunk) => void process.stdout.write(chunk) });
  const project = await openAsBlob(process.argv[3]);
  await convertFile(await openAsBlob(process.argv[2]), output, { direction: 'to-local', project, fromCrs: 'EPSG:31467' });`,
);
const report = join(ROOT, 'fixtures/stored/0.1.0/bfr.pdf');
assert.equal(
  run(process.execPath, 'shift.js', shifted, report),
  run(bin, 'to-local', '--project', report, shifted, ...rest),
);

const server = await serveBuilt(bin);
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ locale: 'en-GB' });
  await page.goto(server.url);
  await page.getByRole('button', { name: /example/ }).click();
  await page.getByText('0.999655787').first().waitFor();
} finally {
  await browser.close();
  server.stop();
}
