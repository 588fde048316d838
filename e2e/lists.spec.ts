// Lists in the tabs "Control points", "Area" and "Lines". All points are made up.
import AxeBuilder from '@axe-core/playwright';
import { pdfPages } from '../fixtures/pdf';
import { workbook } from '../fixtures/workbooks';
import {
  button,
  choose,
  download,
  expect,
  field,
  fill,
  openExample,
  results,
  row,
  tab,
  test,
  textFile,
} from './page';

const CORNERS = [
  [1000, 2000],
  [1200, 2000],
  [1200, 2150],
  [1000, 2150],
];
const lines = (cells) => CORNERS.map(([x, y], i) => cells(x, y, i).join(';')).join('\n');
const onMap = (x, y, prefix = 33e6) => [`${prefix + 410000 + x}.000`, `${5653000 + y}.000`];
const pick = (page, name, label) => page.getByRole('combobox', { name }).selectOption({ label });
const reading = (page) => page.getByRole('region', { name: /So wurde gelesen/ });
const reach = (page) => page.getByRole('status', { name: 'Gültigkeitsbereich' });
const USE = 'Als Planungssystem verwenden';

async function openArea(page) {
  await tab(page, 'Gebiet');
  await page.getByRole('radio', { name: 'Punktliste' }).check();
}

test('pairs in zone 33 without heights ask for one, and then become the grid', async ({ page }) => {
  await page.goto('./');
  await tab(page, 'Passpunkte');
  await choose(
    page,
    'Datei wählen',
    textFile(
      'p.csv',
      lines((x, y, i) => [i + 1, `${x}.00`, `${y}.00`, 701 + i, ...onMap(x, y)]),
    ),
  );
  await expect(results(page)).toContainText('Wie hoch liegen die Punkte?');
  await expect(button(page, USE)).toBeDisabled();
  await fill(page, { 'Mittlere Geländehöhe': '120' });
  await button(page, 'Übernehmen').click();
  await button(page, USE).click();
  await expect(button(page, 'Wird verwendet')).toBeVisible();
  const report = (await pdfPages((await download(page, 'PDF')).buffer)).join();
  expect(report).toMatch(/Zone 33.*120,00 m.*33.410.000,0000/s);
});

test('a site without a height is asked for it in the tab, and a switch follows its point', async ({
  page,
}) => {
  await page.goto('./');
  await fill(page, { Ostwert: '411100', Hochwert: '5655070' });
  await tab(page, 'Passpunkte');
  const pairs = lines((x, y) => [`${x}.00`, `${y}.00`, ...onMap(x, y, 0)]);
  await fill(page, { Punktpaare: pairs });
  await expect(button(page, USE)).toBeDisabled();
  await field(page, 'Normalhöhe').pressSequentially('120');
  await expect(button(page, USE)).toBeEnabled();
  await page.getByRole('checkbox', { name: 'Punkt 3 verwenden' }).uncheck();
  await fill(page, { Punktpaare: pairs.split('\n').slice(1).join('\n') });
  await expect(row(page, /ausgeschaltet/)).toContainText(/2.*1200,000.*2150,000/);
});

test('an area and a polygon give an empty project its site, which can be taken back', async ({ page }) => {
  const list = lines((x, y, i) => [`P${i}`, ...onMap(x, y), '120.50']);
  await page.goto('./');
  await openArea(page);
  await choose(page, 'Datei wählen', textFile('a.csv', list));
  await expect(reach(page)).toContainText('Grenzwert eingehalten');
  await expect(reading(page)).toContainText(/4 Höhe.*Meter, ETRS89\/UTM Zone 33/);
  await button(page, 'Rückgängig').click();
  await expect(results(page)).toContainText('noch keinen Schwerpunkt');

  await tab(page, 'Strecken');
  await pick(page, 'Aufgabe', 'Umfang und Fläche eines Polygons');
  await fill(page, { Eckpunkte: list });
  await expect(row(page, /^Planungssystem/)).toBeVisible();
  await expect(results(page)).toContainText(/in der Karte 30.000,00/);
  await tab(page, 'Projektmaßstab');
  await expect(page.getByRole('combobox', { name: /UTM-Zone/ })).toHaveValue('EPSG:25833');
});

test('a question on a list is answered in the tab, holds after a reload, and can be asked again', async ({
  page,
}) => {
  await openExample(page);
  await tab(page, 'Strecken');
  await pick(page, 'Aufgabe', 'Umfang und Fläche eines Polygons');
  await pick(page, 'Koordinaten', 'Planungssystem');
  await choose(
    page,
    'Datei wählen',
    textFile(
      'u.csv',
      lines((x, y, i) => [`P${i}`, (x / 1000).toFixed(3), (y / 1000).toFixed(3)]),
    ),
  );
  await page.getByRole('button', { name: /^1000 \| 2000/ }).click();
  await expect(row(page, /^Planungssystem/)).toContainText(/30.000,00/);
  await page.reload();
  await expect(row(page, /^Planungssystem/)).toContainText(/30.000,00/);
  await button(page, 'Wieder automatisch erkennen').click();
  await expect(page.getByRole('alert')).toContainText('verschieden lesen');
});

test('the heights of a workbook are chosen among its columns, at 360 px too', async ({ page }) => {
  const rows = [-1, 0, 1].map((i) => {
    const values = [i + 2, 420123.12, 5789123.5 + 9000 * i, 100.5 + i, 100.5 + 99 * i];
    return `<row r="${i + 2}">${values.map((value) => `<c><v>${value}</v></c>`).join('')}</row>`;
  });
  await page.setViewportSize({ width: 360, height: 800 });
  await openExample(page);
  await openArea(page);
  await choose(page, 'Datei wählen', {
    name: 'b.xlsx',
    mimeType: 'application/zip',
    buffer: workbook(rows.join('')),
  });
  await expect(reading(page)).toContainText('b.xlsx');
  await reading(page)
    .locator('details')
    .first()
    .evaluate((fold) => (fold.open = true));
  await pick(page, 'Spalte 5 enthält', 'Höhe');
  // 99.5 m of the earth's radius.
  await expect(reach(page)).toContainText('15,6');
  expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await pick(page, 'Spalte 5 enthält', '–');
  await expect(reach(page)).toContainText('Ohne verlässliche Höhen');
});

test('a line keeps its grid’s placement and agreed scale, and draws no warning in Data', async ({ page }) => {
  const line = `Nr;Ost;Nord;Höhe\n${[-2, -1, 0, 1, 2].map((i) => `${i + 3};420123.000;${5789123 + 10000 * i}.000;${130 + 10 * i}.00`).join('\n')}`;
  await openExample(page);
  await page.getByText('Weitere Einstellungen').click();
  await fill(page, { Vereinbarter: '0,999656067' });
  await tab(page, 'Daten');
  await choose(page, 'Dateien wählen', textFile('trasse.csv', line));
  await expect(results(page)).toContainText('fern vom Schwerpunkt');
  await openArea(page);
  await fill(page, { 'Punkte mit Höhen': line });
  await button(page, 'Gebiet vermerken').click();
  await tab(page, 'Daten');
  await expect(button(page, 'Ergebnis herunterladen')).toBeVisible();
  await expect(results(page)).not.toContainText('fern vom Schwerpunkt');

  await tab(page, 'Gebiet');
  await button(page, 'Bester konstanter Maßstab übernehmen').click();
  await expect(row(page, /^Bester/)).toContainText('aktiv');
  await expect(button(page, 'Projektmaßstab (BFR) übernehmen')).toBeVisible();
  await tab(page, 'Planungssystem');
  await fill(page, { Drehwinkel: '30' });
  await button(page, 'Projektmaßstab verwenden').click();
  await expect(results(page)).toContainText('0,999656067');
  await tab(page, 'Gebiet');
  await button(page, 'Transversale Mercator-Abbildung übernehmen').click();
  await expect(page.getByText('Achsrichtung und Nullpunktanpassung bleiben erhalten')).toBeVisible();
  await tab(page, 'Daten');
  await expect(button(page, 'Ergebnis herunterladen')).toBeVisible();
  await expect(results(page)).not.toContainText('fern vom Schwerpunkt');
});
