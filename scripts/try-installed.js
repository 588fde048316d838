// Uses a Sitegrid that is installed in the given folder: its page, its command and its library with the types.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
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

// The documented example must compile under Node's own module rules, and print what it says.
const example = /```ts\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'))[1];
writeFileSync(
  join(folder, 'example.ts'),
  `${example}\n// @ts-expect-error The types are real ones.\nconst text: string = local.x;\n`,
);
const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
run(join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...types, 'example.ts');
assert.equal(run(process.execPath, 'example.js').trim(), /\/\/ (0\.9.*)/.exec(example)[1]);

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
