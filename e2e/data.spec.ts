import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { drawing } from '../fixtures/drawings';
import { pdfPages } from '../fixtures/pdf';
import {
  button,
  choose,
  clipboard,
  download,
  expect,
  field,
  fill,
  openSampleGrid,
  results,
  row,
  tab,
  test,
  textFile,
} from './page';

const sample = (name) => `fixtures/points/${name}`;
const preview = (page, name) => page.getByRole('table', { name: 'Vorschau' }).getByRole('row', { name });
const add = (page, files) => choose(page, 'Dateien wählen', files);

test('a list dropped on the page comes back in its own layout', async ({ page }) => {
  await openSampleGrid(page);
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'Aufmaß.csv'));
      return transfer;
    },
    [...readFileSync(sample('excel-german.csv'))],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });

  await expect(preview(page, /0102/)).toContainText('Böschung');
  await expect(results(page)).toContainText('Windows-1252');
  const { name, buffer } = await download(page, 'Ergebnis herunterladen');
  expect(name).toMatch(/^Aufmaß-lokal-[\dA-Z]{4}-[\dA-Z]{4}\.csv$/);
  await expect(page.getByRole('banner')).toContainText(name.slice(-13, -4));
  expect(buffer.toString('latin1')).toContain('0102;-28,8849;200,7227;99,871;Böschung\r\n');

  await tab(page, 'Planungssystem');
  await fill(page, { 'Verschiebung x': '1100' });
  await tab(page, 'Daten');
  await expect(preview(page, /0102/)).toContainText('971,115');
});

test('pasted local points go back to the map, with the swap on offer', async ({ page }) => {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  await page.getByText('Aus einer Tabelle einfügen').click();
  await field(page, 'Aus einer Tabelle').fill('0101\t296,52521\t110,49868');
  await button(page, 'Übernehmen').click();
  await button(page, 'Achsen tauschen').click();
  await expect(preview(page, /0101/)).toContainText('180,455');
  await button(page, 'Ergebnis kopieren').click();
  await expect.poll(() => clipboard(page)).toBe('0101\t5789201,31700\t420180,45500');
});

test('a broken row is named, and left out only on request', async ({ page }) => {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  await add(page, sample('refuse-broken-row.csv'));
  await expect(page.getByRole('alert')).toContainText('Zeile 4: „42OO64.130“ ist keine Zahl');
  await expect(button(page, 'Ergebnis herunterladen')).toHaveCount(0);
  await button(page, 'Fehlerhafte Zeilen weglassen').click();
  await expect(results(page)).toContainText('3 Punkte transformiert');
});

test('drawings give the centroid, name what stays behind, and go into one ZIP', async ({ page }) => {
  await page.goto('./');
  await tab(page, 'Daten');
  const plan = drawing(
    '0 LINE|10 33479300|20 5709200|30 140|11 33479500|21 5709300|31 160|0 3DSOLID|5 2A|8 Tank',
  );
  await add(page, [textFile('a.dxf', plan), textFile('b.dwg', 'AC1032\0\0\0')]);
  await button(page, 'Schwerpunkt und Höhe aus dieser Datei übernehmen').click();
  await expect(row(page, /3DSOLID/)).toContainText('Tank');
  const files = unzipSync((await download(page, '1 von 2 als ZIP')).buffer);
  expect(Object.keys(files)).toEqual([
    'a-lokal.dxf',
    'Protokoll.txt',
    expect.stringMatching(/protokoll.*\.pdf$/),
  ]);
  expect(Buffer.from(files['Protokoll.txt']).toString()).toMatch(/Handle 2A[^]*b\.dwg/);
  await tab(page, 'Projektmaßstab');
  await expect(field(page, 'Ostwert')).toHaveValue('33479400');
  await expect(field(page, 'Normalhöhe')).toHaveValue('150');
});

test('a conversion can be cancelled while the form goes on answering', async ({ page, context }) => {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  // The converter's code is held back, so the job stays under way for as long as the test needs.
  await context.route(/file-steps-.*\.js/, () => undefined);
  await add(page, sample('clean.csv'));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await tab(page, 'Planungssystem');
  await fill(page, { 'Verschiebung x': '7' });
  await expect(row(page, /K1/)).toContainText('7,0000');
  await tab(page, 'Daten');
  await button(page, 'Abbrechen').click();
  await context.unrouteAll({ behavior: 'ignoreErrors' });
  await button(page, 'Erneut transformieren').click();
  await expect(results(page)).toContainText('4 Punkte transformiert');
});

test('an ambiguous list is asked about, and a column can be reassigned in its first rows', async ({
  page,
}) => {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  await add(page, textFile('a.txt', '101 10 110.499 296.525\n102 10 -28.885 200.723\n'));
  await expect(page.getByRole('alert')).toContainText('lässt sich verschieden lesen');
  await button(page, '110,499 | 296,525 (ohne Höhe)').click();
  await expect(preview(page, /101/)).toContainText('180,455');
  await expect(page.getByLabel('Spalte 3 enthält')).toHaveValue('first');
  await page.getByLabel('Spalte 2 enthält').selectOption('Höhe');
  await expect(preview(page, /101/)).toContainText('10,000');
});

test('a further pair is warned of, and converted with one click', async ({ page }) => {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  await add(
    page,
    textFile(
      'a.csv',
      'Haltung;Ost;Nord;Ost Ende;Nord Ende\nH1;420180,455;5789201,317;420011,902;5789188,046\n',
    ),
  );
  await button(page, 'Auch diese transformieren').click();
  await expect(button(page, 'Auch diese transformieren')).toHaveCount(0);
  const { buffer } = await download(page, 'Ergebnis herunterladen');
  expect(String(buffer)).toContain('H1;110,4987;296,5252;-28,8849;200,7227');
});

test('a Gauss-Krüger list is shifted with one click, and degrees are asked for their datum', async ({
  page,
}) => {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  await add(page, sample('refuse-gauss-krueger.csv'));
  await page.getByRole('button', { name: /^Als .*Gauß.* lesen$/ }).click();
  await expect(results(page)).toContainText('4 Punkte transformiert');
  await expect(results(page)).toContainText('BeTA2007');
  await choose(page, 'NTv2-Datei wählen', textFile('land.gsb', 'no grid'));
  await expect(page.getByRole('alert')).toContainText('NTv2');

  await add(page, 'fixtures/list-faults/degrees.csv');
  await button(page, 'WGS 84').click();
  await expect(results(page)).toContainText('2 Punkte transformiert');
  await expect(results(page)).toContainText('WGS 84');
});

test('a planner’s list is asked for its unit, and saved as GSI without being moved', async ({ page }) => {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  await add(page, textFile('Pfähle.csv', 'Pfahlplan in cm\nNr;Ost;Nord;Höhe\nP1;1250;2450;325\n'));
  await expect(page.getByRole('alert')).toContainText('Zeile 1 nennt die Einheit cm');
  await button(page, 'Zentimeter').click();
  await page.getByRole('combobox', { name: 'Richtung' }).selectOption({ label: 'keine, nur anderes Format' });
  await button(page, 'Leica GSI-16').click();
  await expect(results(page)).toContainText('1 Punkt in ein anderes Format gebracht, nicht transformiert.');
  const { name, buffer } = await download(page, 'Ergebnis herunterladen');
  expect(name).toBe('Pfähle-umformatiert.gsi');
  expect(String(buffer)).toContain('81..10+0000000000012500 82..10+0000000000024500 83..10+0000000000003250');
  const record = (await pdfPages((await download(page, 'Protokoll (PDF)')).buffer)).join(' ');
  expect(record).toContain('in ein anderes Format gebracht');
  expect(record).not.toContain('Probepunkt');
});
