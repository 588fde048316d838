import { createHash } from 'node:crypto';
import { appendFileSync, writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { lasFile } from '../fixtures/clouds';
import { drawing } from '../fixtures/drawings';
import { ifcModel } from '../fixtures/models';
import { pdfPages } from '../fixtures/pdf';
import {
  button,
  choose,
  clipboard,
  download,
  expect,
  field,
  fill,
  openExample,
  openSampleGrid,
  project,
  projectNames,
  results,
  tab,
  test,
  textFile,
} from './page';

const LIST = textFile(
  'Aufmaß.csv',
  'Punkt;Ost;Nord;Höhe\n1;420223,120;5789123,000;100\n2;420123,120;5789223,000;100\n',
);
const PLAN = textFile('Plan.dxf', drawing('0 LINE|10 420100|20 5789100|11 420200|21 5789200'));
const MODEL = textFile('Halle.ifc', ifcModel());

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const result = (page) => download(page, 'Ergebnis herunterladen');
const entry = (page, name) => page.getByRole('button', { name: new RegExp(`^${name} (?!entfernen)`) });
const select = (page, name) => page.getByRole('combobox', { name, exact: true });
const gridCode = (page) => page.getByRole('banner').getByText(/^\w{4}-\w{4}$/);

async function add(page, ...files) {
  await tab(page, 'Daten');
  await choose(page, 'Dateien wählen', files);
}

async function placeModel(page, height) {
  await fill(page, { 'Höhe der Modellnull': height });
  await button(page, 'Georeferenzieren').click();
  await expect(button(page, 'Ergebnis herunterladen')).toBeVisible();
}

const storedFiles = (page) =>
  page.evaluate(async () => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open('sitegrid'));
    return answer(database.transaction('bytes').objectStore('bytes').getAllKeys()).finally(() =>
      database.close(),
    );
  });

test(
  'files stay with their project over a reload, with their answers, and go with it',
  { tag: '@quick' },
  async ({ page }) => {
    await openExample(page, { Projekt: 'Halle' });
    await add(page, MODEL, LIST);
    await placeModel(page, '101');
    const before = await result(page);
    await page.reload();
    await expect(field(page, 'Höhe der Modellnull')).toHaveValue('101');
    const conversion = (file) => /IFCMAPCONVERSION\(.*/.exec(file.buffer)[0];
    expect(conversion(await result(page))).toBe(conversion(before));

    await choose(page, 'Öffnen', 'fixtures/stored/0.2.0/m1.sitegrid.json');
    await expect(button(page, 'Musteraufmaß laden')).toBeVisible();
    expect((await pdfPages((await download(page, 'PDF')).buffer)).join()).not.toMatch(
      /Halle\.ifc|Aufmaß\.csv/,
    );

    await button(page, 'Projekte').click();
    await expect(project(page, 'Halle')).toContainText('2 Dateien');
    await expect(page.getByRole('dialog')).toContainText(/keine Datensicherung.*Belegter Speicher: \d+\skB/);
    await button(project(page, 'Halle'), 'Duplizieren').click();
    for (const [name, left] of [
      ['Halle', [MODEL, LIST]],
      ['Halle (Kopie)', []],
    ]) {
      await button(project(page, name), 'Entfernen').click();
      await button(page, 'Endgültig entfernen').click();
      await expect(project(page, name)).toBeHidden();
      expect(await storedFiles(page)).toEqual(left.map(({ buffer }) => sha256(buffer)).sort());
    }
  },
);

test('two windows lose nothing, on one project or on two', { tag: '@quick' }, async ({ page, context }) => {
  await openExample(page, { Projekt: 'Halle' });
  const second = await context.newPage();
  await second.goto('./');
  await fill(second, { Normalhöhe: '110' });
  await expect(field(page, 'Normalhöhe')).toHaveValue('110');
  await expect(page.getByRole('alert')).toContainText('in einem anderen Fenster geändert');
  await add(second, LIST);
  await tab(page, 'Daten');
  await expect(results(page)).toContainText('2 Punkte transformiert');

  await button(second, 'Neu').click();
  await fill(second, { Projekt: 'Brücke' });
  await download(page, 'PDF');
  await second.reload();
  await expect(field(second, 'Projekt')).toHaveValue('Brücke');
  await button(page, 'Projekte').click();
  await expect(projectNames(page)).toHaveText([/^Halle geöffnet/, /^Brücke/]);
});

test('what was typed in the last moment survives the end of its window', async ({ page, context }) => {
  await openExample(page);
  await page.evaluate(() => (IDBObjectStore.prototype.get = () => ({})));
  await fill(page, { Projekt: 'Zuletzt' });
  await page.goto('./icon.svg');
  const next = await context.newPage();
  await next.goto('./');
  await expect(field(next, 'Projekt')).toHaveValue('Zuletzt');
  await button(next, 'Projekte').click();
  await expect(projectNames(next)).toHaveCount(1);
});

test('a ZIP with the files opens whole in another browser, while a link and a report tell nothing of them', async ({
  page,
  browser,
}) => {
  await openSampleGrid(page);
  await add(page, LIST, PLAN);
  await select(page, 'Ausgabeformat').selectOption('gsi16');
  const before = await result(page);
  const zip = await download(page, 'Mit Dateien speichern');
  expect(Object.keys(unzipSync(zip.buffer))).toEqual([
    'Sitegrid.sitegrid.json',
    'files/Aufmaß.csv',
    'files/Plan.dxf',
  ]);
  await button(page, 'Link kopieren').click();
  await expect(page.getByText('Der Link ist kopiert')).toBeVisible();
  const [link, report] = [await clipboard(page), await download(page, 'PDF')];

  const other = await browser.newPage({ locale: 'de-DE' });
  await other.goto(link);
  await expect(gridCode(other)).toBeVisible();
  await choose(other, 'Öffnen', report);
  await expect(other.getByText(/Bericht.pdf“ ist geöffnet/)).toBeVisible();
  expect(Object.keys(JSON.parse((await download(other, 'Speichern')).buffer))).toEqual([
    'format',
    'version',
    'writtenBy',
    'decimalMark',
    'form',
    'parameters',
  ]);
  await choose(other, 'Öffnen', zip);
  await tab(other, 'Daten');
  expect(await result(other)).toEqual(before);
  await button(other, 'Projekte').click();
  await expect(other.getByRole('dialog')).toContainText(sha256(before.buffer));
  await other.close();
});

test('a list that left is known again: on the empty page, and after its grid was superseded', async ({
  page,
}) => {
  await openExample(page, { Projekt: 'Halle' });
  await add(page, LIST);
  const local = { ...(await result(page)), name: 'vom Planer.csv' };
  const code = await gridCode(page).textContent();
  await tab(page, 'Planungssystem');
  await fill(page, { 'Verschiebung x': '0,4' });
  await button(page, /^Weiter mit/).click();
  await button(page, 'Neu').click();
  await choose(page, 'Öffnen', local);
  await expect(results(page)).toContainText(
    new RegExp(`aus dem Projekt „Halle“ im Planungssystem ${code} abgegeben`),
  );
  await button(page, 'Dieses Projekt öffnen').click();
  await expect(page.getByRole('alert')).toContainText(/laut Abgabeverzeichnis.*400,0\smm auseinander/);
  await button(page, `${code} aus der Datei`).click();
  expect(String((await result(page)).buffer)).toBe(String(LIST.buffer).replace(/,\d{3}/g, '$&0'));
  await button(page, 'Projekte').click();
  await expect(projectNames(page)).toHaveCount(1);
});

test('a local file on the empty page asks for its project, and goes into it', async ({ page }) => {
  await page.goto('./');
  await choose(
    page,
    'Öffnen',
    textFile('Achsen.csv', 'Punkt;Ost;Nord\nA1;100,000;200,000\nA2;110,000;200,000\n'),
  );
  await expect(results(page)).toContainText('Zu welchem Projekt gehört „Achsen.csv“?');
  await choose(page, 'Projektdatei oder Bericht öffnen', 'fixtures/stored/0.2.0/bfr.pdf');
  await expect(results(page)).toContainText('2 Punkte transformiert: lokal → Karte');
});

test('a model follows the height system and a retyped height at once', async ({ page }) => {
  await openSampleGrid(page);
  await add(page, MODEL);
  await placeModel(page, '101');
  await tab(page, 'Planungssystem');
  await page.getByRole('combobox', { name: /Programm/ }).selectOption('bim');
  await page.getByRole('combobox', { name: /Höhen/ }).selectOption('EPSG:7837');
  await tab(page, 'Daten');
  expect(String((await result(page)).buffer)).toContain("'EPSG:7837'");
  await fill(page, { 'Höhe der Modellnull': '102,x' });
  await expect(button(page, 'Ergebnis herunterladen')).toBeHidden();
  await fill(page, { 'Höhe der Modellnull': '102,5' });
  expect(String((await result(page)).buffer)).toMatch(/IFCMAPCONVERSION\([^)]*,102\.5,/);
});

test('the record names each of two files of one name, and a GeoJSON and a PDF too', async ({ page }) => {
  await openSampleGrid(page);
  const twin = textFile(PLAN.name, drawing('0 LINE|10 420110|20 5789100|11 420200|21 5789200'));
  await add(
    page,
    PLAN,
    twin,
    textFile('Flur.geojson', '{"type":"FeatureCollection","features":[]}'),
    textFile('Brief.pdf', '%PDF-1.7 cut'),
  );
  const zip = unzipSync((await download(page, '2 von 4 als ZIP')).buffer);
  const record = (await pdfPages(Object.entries(zip).find(([name]) => name.endsWith('.pdf'))[1])).join(' ');
  for (const name of ['Plan-lokal.dxf', 'Plan-2-lokal.dxf'])
    expect(record).toMatch(new RegExp(`${name}, \\S+ Bytes SHA-256 ${sha256(zip[name])}`));
  expect(record).toMatch(/Datei 3 von 4: Flur.geojson.*Datei 4 von 4: Brief.pdf/);
});

test('a file that goes by its stamp shows the system of that stamp', async ({ page }) => {
  await openExample(page, { Ostwert: '33290000', Hochwert: '5789000' });
  await add(page, textFile('a.dxf', drawing('0 POINT|10 290010|20 5789010')));
  const local = await result(page);
  await button(page, 'Neu').click();
  await fill(page, { Ostwert: '32699000', Hochwert: '5789000', Normalhöhe: '100' });
  await add(page, local);
  await button(page, /aus der Datei$/).click();
  await expect(
    select(page, 'Bezugssystem des Ergebnisses').getByRole('option', { selected: true }),
  ).toContainText('33');
});

test('a file that does not fit into the storage is asked for again, and known by its checksum', async ({
  page,
}, info) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...parameters) {
      const request = put.apply(this, parameters);
      if (this.name === 'bytes') this.transaction.abort();
      return request;
    };
  });
  const path = info.outputPath('Aufmass.csv');
  writeFileSync(path, LIST.buffer);
  await openSampleGrid(page);
  await add(page, path);
  await expect(results(page)).toContainText('die Datei bleibt nicht darin');
  await select(page, 'Ausgabeformat').selectOption('gsi16');
  const before = await result(page);
  await select(page, 'Ausgabeformat').selectOption('kof');

  await page.reload();
  await expect(page.getByRole('alert')).toContainText('liegt nicht in diesem Browser');
  await choose(page, 'Datei wählen', textFile('Aufmass.csv', String(LIST.buffer).replace('223', '224')));
  await expect(page.getByText('hat einen anderen Inhalt')).toBeVisible();
  await choose(page, 'Dateien wählen', { ...LIST, name: 'umbenannt.csv' });
  await expect(entry(page, 'Aufmass.csv')).toHaveCount(2);
  await expect(select(page, 'Ausgabeformat')).toHaveValue('kof');
  await select(page, 'Ausgabeformat').selectOption('gsi16');
  expect(await result(page)).toEqual(before);
});

test('a stored file is converted from its copy when the original has gone', async ({ page }, info) => {
  const path = info.outputPath('Plan.dxf');
  writeFileSync(path, PLAN.buffer);
  await openSampleGrid(page);
  await add(page, path);
  await expect.poll(() => storedFiles(page)).toHaveLength(1);
  await expect(button(page, 'Ergebnis herunterladen')).toBeVisible();
  writeFileSync(path, 'changed');
  expect((await pdfPages((await download(page, 'Protokoll (PDF)')).buffer)).join()).toContain(
    sha256(PLAN.buffer),
  );
  await select(page, 'Einheit des Ergebnisses').selectOption('mm');
  await expect(results(page)).toContainText('transformiert: Karte → lokal');
});

test('a file above 200 MB is not stored, and one that then changes on disk is asked for again', async ({
  page,
}, info) => {
  const path = info.outputPath('Scan.las');
  const [small, copies] = [lasFile(), 14_400];
  small.writeUInt32LE(500 * copies, 107);
  writeFileSync(path, Buffer.concat([small.subarray(0, 227), ...Array(copies).fill(small.subarray(227))]));
  await openSampleGrid(page);
  await add(page, path);
  await expect(results(page)).toContainText(/größer als 200\sMB/);
  await expect(button(page, 'Ergebnis herunterladen')).toBeVisible({ timeout: 60_000 });
  appendFileSync(path, 'more');
  await page.getByRole('radio', { name: 'weglassen' }).check();
  await expect(page.getByRole('alert')).toContainText('„Scan.las“ wurde geändert, verschoben oder gelöscht');
  expect(await storedFiles(page)).toEqual([]);
});
