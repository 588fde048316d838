// Saves a project of each kind of grid from the built page, as file, link, report, browser storage and stamp, into
// fixtures/stored/<version>. Run it once for each release that changes a format, and never for an older one.
// The expected coordinates come from PROJ's cct.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { runnerImport } from 'vite';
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
  'tm-placed': {
    ...ORIGIN,
    ...PLACED,
    method: 'tm',
    gridPlacement: 'placed',
    verticalCrs: 'EPSG:7837',
    areaSystem: 'EPSG:4258',
    lineTask: 'point',
  },
  'lambert-93': {
    ...PLACED,
    method: 'bfr',
    system: 'EPSG:2154',
    systemSource: 'chosen',
    east: '652000',
    north: '6862000',
    zonePrefix: 'without',
  },
};
const pointOf = (name) =>
  name === 'lambert-93' ? { east: 657_000, north: 6_854_000 } : { east: 32_425_000, north: 5_781_000 };

const sitegrid = (name, ...words) =>
  execFileSync(process.execPath, [
    'bin/sitegrid.js',
    ...words,
    '--project',
    `${folder}/${name}.sitegrid.json`,
  ]);

function byProj(name) {
  if (name === 'composite') return byProj('lcc').map((value, i) => 0.75 * value + 0.25 * byProj('tm')[i]);
  const { east, north } = pointOf(name);
  const pipeline = String(sitegrid(name, 'export', '--format', 'proj'))
    .trim()
    .split(' ');
  const row = execFileSync('cct', ['-d', '7', ...pipeline], { input: `${east} ${north} 0 0\n` });
  return String(row).trim().split(/\s+/).slice(0, 2).map(Number);
}

const builder = async (name) => (await runnerImport(`./fixtures/${name}.ts`)).module;

/** A drawing of the one point for each grid, and a file of each other stamped format for the first. */
async function writeStamped(name) {
  const { east, north } = pointOf(name);
  const inputs = {
    dxf: (await builder('drawings')).drawing(`0 POINT|10 ${east}|20 ${north}`, {
      header: '9 $ACADVER|1 AC1027',
    }),
    ...(name === 'bfr' && {
      xml: (await builder('landxml')).road(),
      las: (await builder('clouds')).lasFile(),
      ifc: (await builder('models')).ifcModel(),
    }),
  };
  for (const [extension, content] of Object.entries(inputs)) {
    const path = `${folder}/${name}.${extension}`;
    writeFileSync(path, content);
    writeFileSync(path, sitegrid(name, extension === 'ifc' ? 'to-map' : 'to-local', path));
  }
}

mkdirSync(folder);
const server = await serveBuilt();
const browser = await chromium.launch(launchOptions());
const index = {};
for (const [name, fields] of Object.entries(FORMS)) {
  const page = await browser.newPage({ locale: 'de-DE', permissions: ['clipboard-read', 'clipboard-write'] });
  const click = (button) => page.getByRole('button', { name: button, exact: true }).click();
  const save = async (button, extension) =>
    (await Promise.all([page.waitForEvent('download'), click(button)]))[0].saveAs(
      `${folder}/${name}${extension}`,
    );
  const typed = {
    format: 'sitegrid-project',
    version: 2,
    writtenBy: '',
    decimalMark: ',',
    form: { ...SITE, method: name, ...fields },
    parameters: null,
  };
  await page.goto(server.url);
  await page
    .getByRole('button', { name: /Beispiel/ })
    .first()
    .waitFor();
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({
      name: 'typed.json',
      mimeType: 'text/plain',
      buffer: Buffer.from(JSON.stringify(typed)),
    });
  await page
    .getByText(/0,999\d{6}/)
    .first()
    .waitFor();
  await save('Speichern', '.sitegrid.json');
  await save('PDF', '.pdf');
  await click('Link kopieren');
  await page.getByText('Der Link ist kopiert').waitFor();
  const [x, y] = byProj(name);
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  await writeStamped(name);
  index[name] = {
    method: typed.form.method,
    ...pointOf(name),
    x,
    y,
    link: hash,
    storage: await page.evaluate(() => ({ ...localStorage })),
  };
  await page.close();
}
writeFileSync(`${folder}/index.json`, `${JSON.stringify(index, null, 2)}\n`);
await browser.close();
server.stop();
