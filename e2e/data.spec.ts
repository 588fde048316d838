import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { drawing } from '../fixtures/drawings';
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

  await expect(row(page, /0102/)).toContainText('Böschung');
  await expect(results(page)).toContainText('Windows-1252');
  const { name, buffer } = await download(page, 'Ergebnis herunterladen');
  expect(name).toBe('Aufmaß-lokal.csv');
  expect(buffer.toString('latin1')).toContain('0102;-28,8849;200,7227;99,871;Böschung\r\n');

  await tab(page, 'Planungssystem');
  await fill(page, { 'Verschiebung x': '1100' });
  await tab(page, 'Daten');
  await expect(row(page, /0102/)).toContainText('971,115');
});

test('pasted local points go back to the map, with the swap on offer', async ({ page }) => {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  await page.getByText('Aus einer Tabelle einfügen').click();
  await field(page, 'Aus einer Tabelle').fill('0101\t296,52521\t110,49868');
  await button(page, 'Übernehmen').click();
  await button(page, 'Achsen tauschen').click();
  await expect(row(page, /0101/)).toContainText('180,455');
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
  expect(Object.keys(files)).toEqual(['a-lokal.dxf', 'Protokoll.txt']);
  expect(Buffer.from(files['Protokoll.txt']).toString()).toMatch(/Handle 2A[^]*b\.dwg/);
  await tab(page, 'Projektmaßstab');
  await expect(field(page, 'Ostwert')).toHaveValue('33479400');
  await expect(field(page, 'Normalhöhe')).toHaveValue('150');
});

test('a conversion can be cancelled while the form goes on answering', async ({ page, context }) => {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  // The converter's code is held back, so the job stays under way for as long as the test needs.
  await context.route(/data-file-.*\.js/, () => undefined);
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
