// Saves a project of each kind of grid from the built page, as file, link, report and browser storage, into
// fixtures/stored/<version>. Run it once for each release that changes a format, and never for an older one.
// The expected coordinates come from PROJ's cct.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.js';
import { serveBuilt } from './serve-built.js';

const folder = `fixtures/stored/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
const SITE = {
  project: 'Werkhalle Süd',
  east: '420123,12',
  north: '5789123',
  height: '100',
  zonePrefix: 'with',
};
const PLACED = { rotation: '33,3333', angleUnit: 'gon', offsetX: '100', offsetY: '200' };
const ORIGIN = {
  gridLatitude: '52,25',
  gridLongitude: '7,8',
  gridScale: '1,000022',
  gridFalseEasting: '10000',
  gridFalseNorthing: '30000',
};
const FORMS = {
  bfr: PLACED,
  'shift-only': {
    rotationSource: 'axis',
    axisStartEast: '420100',
    axisStartNorth: '5789100',
    axisEndEast: '420180',
    axisEndNorth: '5789130',
    offsetSource: 'anchor',
    anchorEast: '420100',
    anchorNorth: '5789100',
    anchorX: '10',
  },
  m1: { pointPrefix: 'M1-' },
  kristensen: PLACED,
  'kristensen-stereographic': PLACED,
  helmert: {
    helmertA: '0,8',
    helmertB: '0,5994',
    helmertTx: '420000',
    helmertTy: '5789000',
    controlPairs: 'A 0 0 420000 5789000\nB 100 0 420080 5789059.94\n',
  },
  tm: ORIGIN,
  lcc: ORIGIN,
  stereographic: ORIGIN,
  'oblique-mercator': { ...ORIGIN, gridAzimuth: '-35' },
  composite: { ...ORIGIN, gridWeight: '0,25' },
};
const POINT = { east: 32_425_000, north: 5_781_000 };

function byProj(method) {
  if (method === 'composite') return byProj('lcc').map((value, i) => 0.75 * value + 0.25 * byProj('tm')[i]);
  const pipeline = execFileSync(process.execPath, [
    'bin/sitegrid.js',
    'export',
    '--format',
    'proj',
    '--project',
    `${folder}/${method}.sitegrid.json`,
  ]);
  const row = execFileSync('cct', ['-d', '7', ...String(pipeline).trim().split(' ')], {
    input: `${POINT.east} ${POINT.north} 0 0\n`,
  });
  return String(row).trim().split(/\s+/).slice(0, 2).map(Number);
}

mkdirSync(folder);
const server = await serveBuilt();
const browser = await chromium.launch(launchOptions());
const index = {};
for (const [method, fields] of Object.entries(FORMS)) {
  const page = await browser.newPage({ locale: 'de-DE', permissions: ['clipboard-read', 'clipboard-write'] });
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const save = async (name, extension) =>
    (await Promise.all([page.waitForEvent('download'), click(name)]))[0].saveAs(
      `${folder}/${method}${extension}`,
    );
  const typed = {
    format: 'sitegrid-project',
    version: 1,
    writtenBy: '',
    decimalMark: ',',
    form: { ...SITE, ...fields, method },
    parameters: null,
  };
  await page.goto(server.url);
  await page.getByRole('button', { name: /Beispiel/ }).waitFor();
  await page.locator('input[type=file]').setInputFiles({
    name: 'typed.json',
    mimeType: 'text/plain',
    buffer: Buffer.from(JSON.stringify(typed)),
  });
  await page.getByText('0,999655787').first().waitFor();
  await save('Speichern', '.sitegrid.json');
  await save('PDF', '.pdf');
  await click('Link kopieren');
  await page.getByText('Der Link ist kopiert').waitFor();
  const [x, y] = byProj(method);
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  index[method] = { ...POINT, x, y, link: hash, storage: await page.evaluate(() => ({ ...localStorage })) };
  await page.close();
}
writeFileSync(`${folder}/index.json`, `${JSON.stringify(index, null, 2)}\n`);
await browser.close();
server.stop();
