import { unzipSync } from 'fflate';
import { drawing, ofType, variable } from '../fixtures/drawings';
import { button, choose, download, expect, openSampleGrid, tab, test, textFile } from './page';

const SCALE = 0.999656067;
const SITE = '10 420123.12|20 5789123';
const reference = (insert) =>
  drawing(`0 POINT|${SITE}|0 INSERT|2 REF|${insert}`, {
    blocks: '0 BLOCK|2 REF|70 4|1 ..\\Pläne\\Haus.dwg|0 ENDBLK',
    header: '9 $ACADVER|1 AC1032',
  });
const HOUSE_IN_MILLIMETRES = drawing('0 LINE|10 0|20 0|30 2750|11 12000|21 0|31 2750', {
  header: '9 $INSUNITS|70 4',
});

async function add(page, files) {
  await openSampleGrid(page);
  await tab(page, 'Daten');
  await choose(
    page,
    'Dateien wählen',
    Object.entries(files).map(([name, text]) => textFile(name, text)),
  );
}

const result = async (page) => String((await download(page, 'Ergebnis herunterladen')).buffer);

async function results(page) {
  const files = unzipSync((await download(page, '2 von 2 als ZIP')).buffer);
  const texts = Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]),
  );
  const host = texts[Object.keys(texts).find((name) => name.startsWith('Lageplan'))];
  return { host, child: texts[ofType(host, 'BLOCK')[0][1][0]] };
}

test('a dimension shows the length on the ground, and one that was typed over is counted', async ({
  page,
}) => {
  const dimension = (more) => `0 DIMENSION|${SITE}|70 33|13 420100|23 5789100|14 420200|24 5789100|${more}`;
  const blocks = `0 BLOCK|2 *D1|0 MTEXT|${SITE}|1 100,00 m|0 ENDBLK`;
  await add(page, {
    'Maße.dxf': drawing(`${dimension('2 *D1')}|${dimension('5 2B|1 ca. 100')}`, { blocks }),
  });
  await expect(page.getByText('Bemaßungen mit überschriebenem Text: 1 (Handle 2B)')).toBeVisible();
  expect(ofType(await result(page), 'MTEXT')[0][1]).toEqual(['100,03 m']);
});

test('a reference is named while it is missing, and found under its result’s name once it is added', async ({
  page,
}) => {
  await add(page, { 'Lageplan.dxf': reference('10 0|20 0') });
  await expect(page.getByText('nicht mit transformiert sind: Haus.dwg')).toBeVisible();
  await choose(page, 'Dateien wählen', [
    textFile('Haus.dxf', drawing(`0 LINE|${SITE}|11 420150|21 5789150`)),
  ]);
  const { host, child } = await results(page);
  expect(ofType(host, 'INSERT')).toEqual([{ type: 'INSERT', 2: ['REF'], 10: [0], 20: [0] }]);
  expect(ofType(child, 'LINE')[0]).toMatchObject({ 10: [100], 20: [200] });
});

test('a house in millimetres is asked about, and comes back in metres', async ({ page }) => {
  await add(page, { 'Haus.dxf': HOUSE_IN_MILLIMETRES });
  await expect(page.getByText('offenbar in Millimetern')).toBeVisible();
  await page.getByLabel('Einheit der Datei').selectOption('mm');
  await page.getByLabel('Einheit des Ergebnisses').selectOption('m');
  const text = await result(page);
  const [line] = ofType(text, 'LINE');
  expect(Math.hypot(line[11][0] - line[10][0], line[21][0] - line[20][0])).toBeCloseTo(12 * SCALE, 6);
  expect(line[30]).toEqual([2.75]);
  expect(variable(text, '$INSUNITS')).toEqual([6]);
});

test('so is one whose millimetres have the digits of map coordinates', async ({ page }) => {
  const house = drawing('0 LINE|10 200000|20 150000|11 230500|21 172125', { header: '9 $INSUNITS|70 4' });
  await add(page, { 'Haus.dxf': house });
  await page
    .getByRole('alert')
    .filter({ hasText: 'offenbar in Millimetern' })
    .getByRole('button')
    .first()
    .click();
  await expect(page.getByLabel('Einheit der Datei')).toHaveValue('mm');
  // It is 100 m and −50 m from the centroid, in a grid that is turned by 30°.
  const [line] = ofType(await result(page), 'LINE');
  expect(line[10][0] / 1000).toBeCloseTo(420123.12 + SCALE * (50 * Math.sqrt(3) - 25), 3);
});

test('a host shows a reference in place that has another unit and goes the other way', async ({ page }) => {
  await add(page, {
    'Haus.dxf': HOUSE_IN_MILLIMETRES,
    'Lageplan.dxf': reference(`${SITE}|41 0.001|42 0.001`),
  });
  await page.getByLabel('Einheit der Datei').selectOption('mm');
  await expect(button(page, '2 von 2 als ZIP')).toBeEnabled();
  const { host, child } = await results(page);
  const [[insert], [line]] = [ofType(host, 'INSERT'), ofType(child, 'LINE')];
  const angle = (insert[50][0] * Math.PI) / 180;
  const [u, v] = [line[10][0] * insert[41][0], line[20][0] * insert[42][0]];
  expect(insert[10][0] + u * Math.cos(angle) - v * Math.sin(angle)).toBeCloseTo(100, 4);
  expect(insert[20][0] + u * Math.sin(angle) + v * Math.cos(angle)).toBeCloseTo(200, 4);
});
