import { lasFile, lazFile, readLas } from '../fixtures/clouds';
import { road } from '../fixtures/landxml';
import { ifcModel } from '../fixtures/models';
import {
  button,
  choose,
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

async function add(page, ...files) {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  await choose(page, 'Dateien wählen', files);
}

test('a model is asked for its height, placed, checked, and opened as a project', async ({
  page,
  context,
}) => {
  await add(page, textFile('Halle.ifc', ifcModel({ unit: 'mm' })));
  const height = field(page, 'Höhe der Modellnull');
  await expect(height).toHaveValue('87,5');
  await height.fill('hoch');
  await button(page, 'Georeferenzieren').click();
  await expect(results(page)).toContainText('Bitte eine Zahl');
  await height.fill('101,25');
  await height.press('Enter');
  await expect(row(page, /Höhe der Modellnull/)).toContainText('101,2500');
  const placed = await download(page, 'Ergebnis herunterladen');
  expect(String(placed.buffer)).toMatch(/IFCMAPCONVERSION\([^)]*,101\.25,/);

  await choose(page, 'Dateien wählen', placed);
  await expect(results(page)).toContainText('stimmt mit dem Planungssystem überein');

  await page.evaluate(() => (localStorage.clear(), sessionStorage.clear()));
  await page.close();
  const empty = await context.newPage();
  await empty.goto('./');
  await button(empty, 'Neu').click();
  await choose(empty, 'Öffnen', placed);
  await tab(empty, 'Planungssystem');
  await expect(field(empty, 'Drehwinkel')).toHaveValue('30');
  await fill(empty, { 'Verschiebung x': '100,012' });
  await tab(empty, 'Daten');
  await expect(results(empty)).toContainText(/nicht mit dem Planungssystem überein.*12,0\smm/);
});

test('LandXML, LAZ and a world file come back, and a LAZ as LAS', async ({ page }) => {
  await add(
    page,
    textFile('Flug.laz', lazFile()),
    textFile('Achse.xml', road()),
    textFile('dop.tfw', '0.2\n0\n0\n-0.2\n420123.12\n5789123\n'),
  );
  const cloud = await download(page, 'Ergebnis herunterladen');
  expect([cloud.name, readLas(cloud.buffer).points.length]).toEqual(['Flug-lokal.las', 300]);
  await page.getByRole('button', { name: /^Achse.xml\s.*Punkte/ }).click();
  await expect(row(page, /Übergangsbögen/)).toContainText('2');
  await page.getByRole('button', { name: /^dop.tfw\s.*World-File/ }).click();
  expect(String((await download(page, 'Ergebnis herunterladen')).buffer)).toContain(
    '\n100.00000000\n200.00000000\n',
  );
});

test('a large result is written to disk, and deleted as soon as it is outdated', async ({ page }) => {
  test.slow();
  const [small, copies] = [lasFile(), 8000];
  small.writeUInt32LE(500 * copies, 107);
  await openSampleGrid(page);
  const dataTransfer = await page.evaluateHandle(
    ([bytes, count]) => {
      const [transfer, points] = [new DataTransfer(), new Uint8Array(bytes.slice(227))];
      transfer.items.add(
        new File([new Uint8Array(bytes.slice(0, 227)), ...Array(count).fill(points)], 'Scan.las'),
      );
      return transfer;
    },
    [[...small], copies],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  const stored = () =>
    page.evaluate(async () => {
      const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('sitegrid-results');
      return Array.fromAsync(folder.keys());
    });
  await expect(button(page, 'Ergebnis herunterladen')).toBeVisible({ timeout: 60_000 });
  const { buffer } = await download(page, 'Ergebnis herunterladen');
  expect([buffer.length - buffer.readUInt32LE(96), (await stored()).length]).toEqual([14_000 * copies, 1]);
  expect(buffer.subarray(-14_000).equals(buffer.subarray(buffer.readUInt32LE(96)).subarray(0, 14_000))).toBe(
    true,
  );
  const [first] = await stored();
  await page.getByRole('radio', { name: 'weglassen' }).check();
  await expect.poll(stored).not.toContain(first);
  await expect(button(page, 'Ergebnis herunterladen')).toBeVisible({ timeout: 60_000 });
  expect(await stored()).toHaveLength(1);
  await page.getByRole('button', { name: /Scan.las entfernen/ }).click();
  await expect.poll(stored).toEqual([]);
});
