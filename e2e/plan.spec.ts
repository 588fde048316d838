import AxeBuilder from '@axe-core/playwright';
import { drawing, records } from '../fixtures/drawings';
import { pdfPages } from '../fixtures/pdf';
import {
  button,
  choose,
  download,
  expect,
  field,
  fill,
  openExample,
  results,
  tab,
  test,
  textFile,
  verdict,
} from './page';
import { clickAt, drawnPlan, pixelsOf, plan, position } from './plan';

/** A house whose front is turned by some 31°, with more digits than a pixel could tell, and a fence round it. */
const HOUSE = [
  [33479350.12345678, 5709210.87654321],
  [33479401.55512345, 5709241.77765432],
  [33479388.67912345, 5709263.20765432],
  [33479337.24745678, 5709232.30654321],
];
const FENCE = [
  [33479300, 5709170],
  [33479460, 5709180],
  [33479450, 5709310],
  [33479305, 5709290],
];
const [A, B] = HOUSE;
const between = (a, b) => a.map((value, i) => (value + b[i]) / 2);

function survey({ prefix = 33e6, height = 150 } = {}) {
  const ring = (corners) =>
    `0 LWPOLYLINE|90 4|70 1|38 ${height}|${corners.map(([x, y]) => `10 ${x - 33e6 + prefix}|20 ${y}`).join('|')}`;
  const point = `0 POINT|10 ${prefix + 479420}|20 5709200|30 ${height}`;
  return textFile('Bestand.dxf', drawing([ring(HOUSE), ring(FENCE), point].join('|')));
}

async function start(page, name) {
  await page.goto('./');
  await choose(page, 'Aufmaß öffnen', survey());
  await expect(verdict(page)).toContainText('Planungssystem');
  await tab(page, name);
}

const typed = (value) => String(value).replace('.', ',');
const picked = (value) => typed(Number(value.toFixed(6)));

test('from a survey to a turned grid, its report and the converted drawing, with nothing typed', async ({
  page,
}) => {
  await start(page, 'Projektmaßstab');
  await expect(
    page.getByText(/übernommen: ETRS89\/UTM Zone 33.*150.m\. Ostwerte mit Zonenkennziffer/),
  ).toBeVisible();
  await expect(field(page, 'Ostwert')).toHaveValue('33479380');
  await expect(field(page, 'Hochwert')).toHaveValue('5709240');
  await tab(page, 'Planungssystem');
  await button(page, 'Achse wählen').click();
  await clickAt(page, between(A, B));
  await button(page, 'Nullpunkt wählen').click();
  await clickAt(page, A);
  for (const [name, value] of Object.entries({
    'Achsanfang Ost': A[0],
    'Achsanfang Nord': A[1],
    'Achsende Ost': B[0],
    'Achsende Nord': B[1],
    'Bezugspunkt Ost': A[0],
    'Bezugspunkt Nord': A[1],
  }))
    await expect(field(page, name)).toHaveValue(picked(value));
  await expect(results(page)).toContainText(/Nullpunkt liegt bei Ost 33.479.350,1235/);
  await button(page, 'Ins Positive verschieben').click();
  // Along the house the fence reaches back to x = −64.0, and to y = −83.1. A site of 200 m is shifted in steps of 50 m.
  await expect(field(page, 'erhält x')).toHaveValue('100');
  await expect(field(page, 'erhält y')).toHaveValue('100');

  const report = await download(page, 'PDF');
  const turn = (Math.atan2(B[1] - A[1], B[0] - A[0]) * 180) / Math.PI;
  const page3 = (await pdfPages(report.buffer))[2];
  for (const text of ['Lageplan', 'Bestand.dxf', 'Bauwerksachse', `${typed(turn.toFixed(4))}°`])
    expect(page3).toContain(text);

  await tab(page, 'Daten');
  const [house, fence] = records((await download(page, 'Ergebnis herunterladen')).buffer.toString()).filter(
    ({ type }) => type === 'LWPOLYLINE',
  );
  expect(Math.hypot(house[10][0] - 100, house[20][0] - 100)).toBeLessThan(1e-5);
  expect(Math.abs(house[20][1] - 100)).toBeLessThan(1e-5);
  expect(house[10][1]).toBeGreaterThan(160);
  expect(Math.min(...fence[10], ...fence[20])).toBeGreaterThan(0);
});

test('what is said of negative coordinates follows hidden layers, unticked files and a later turn', async ({
  page,
}) => {
  const [none, some] = ['Keine Koordinate ist negativ.', 'Negative Koordinaten gibt es in'];
  await openExample(page, { Ostwert: '420000', Hochwert: '5789000' });
  await tab(page, 'Planungssystem');
  const house = '0 LINE|10 420010|20 5789010|11 420060|21 5789030';
  const sewer = '0 LINE|8 Kanal|10 419870|20 5788990|11 420010|21 5789005';
  await choose(
    page,
    'Datei hinzufügen',
    textFile('Haus.dxf', drawing(`${house}|${sewer}`, { tables: '0 LAYER|2 Kanal|62 -7' })),
  );
  await drawnPlan(page);
  // The sewer reaches to x = −130 and y = −10, and a site of 190 m is shifted in steps of 20 m.
  await button(page, 'Ins Positive verschieben').click();
  await expect(results(page)).toContainText(`Um 140 m in x und 20 m in y verschoben. ${none}`);

  await choose(page, 'Datei hinzufügen', textFile('Grenze.csv', 'Nr;Ost;Nord\n1;420020,00;5788950,00\n'));
  await page.getByRole('checkbox', { name: 'Grenze.csv' }).uncheck();
  await expect(results(page)).toContainText(`${some} „Grenze.csv“;`);
  await button(page, 'Ins Positive verschieben').click();
  await expect(results(page)).toContainText(`Um 0 m in x und 40 m in y verschoben. ${none}`);

  await fill(page, { Drehwinkel: '90' });
  await expect(results(page)).toContainText(`${some} „Haus.dxf“;`);
  await expect(results(page)).not.toContainText(none);
});

test('two points give the axis their direction, and each step can be taken back', async ({ page }) => {
  await start(page, 'Planungssystem');
  await fill(page, { Drehwinkel: '12,5' });
  await button(page, 'y oben').click();
  await button(page, 'Achse wählen').click();
  await clickAt(page, [33479420, 5709270]);
  await expect(results(page)).toContainText('Dort liegt nichts');
  await clickAt(page, B, A);
  await expect(field(page, 'Achsanfang Ost')).toHaveValue(picked(B[0]));
  await button(page, 'Um 90° drehen').click();
  await expect(page.getByRole('radio', { name: 'y-Richtung' })).toBeChecked();
  await button(page, 'Rückgängig').click();
  await expect(page.getByRole('radio', { name: 'x-Richtung' })).toBeChecked();
  await button(page, 'Rückgängig').click();
  await expect(field(page, 'Drehwinkel')).toHaveValue('12,5');
  await expect(button(page, 'Rückgängig')).toHaveCount(0);
});

test('the plan pans and zooms by mouse and keyboard, and picks at the crosshair', async ({ page }) => {
  await start(page, 'Planungssystem');
  await button(page, 'Schließen').click();
  const [x, y] = (await pixelsOf(page))(...B);
  await page.mouse.move(x, y);
  for (let i = 0; i < 3; i++) await page.mouse.wheel(0, -200);
  expect(await position(page)).toMatchObject({ Ost: 33479401.555, Nord: 5709241.778, Höhe: 150 });
  const [ax] = (await pixelsOf(page))(...A);
  expect(x - ax).toBeGreaterThan(400);

  const box = await plan(page).boundingBox();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2 + 120, box.y + box.height / 2 - 80, { steps: 3 });
  await page.mouse.up();
  await button(page, 'Nullpunkt wählen').press('Enter');
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowUp', '+', '-', 'Enter'])
    await page.keyboard.press(key);
  await expect(field(page, 'Bezugspunkt Ost')).toHaveValue(picked(B[0]));
  await page.keyboard.press('0');
  expect(await position(page)).toMatchObject({ Ost: 33479380, Nord: 5709240 });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('two fingers zoom, and a tap picks', async ({ page, context }) => {
    await start(page, 'Planungssystem');
    await button(page, 'Nullpunkt wählen').click();
    const before = await pixelsOf(page);
    const [x, y] = before(...A);
    const session = await context.newCDPSession(page);
    const touch = (type, ...gaps) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: gaps.map((gap, id) => ({ x: x + gap, y, id })),
      });
    await touch('touchStart', -20, 20);
    await touch('touchMove', -40, 40);
    await touch('touchEnd');
    const after = await pixelsOf(page);
    expect((after(...B)[0] - after(...A)[0]) / (before(...B)[0] - x)).toBeCloseTo(2, 1);
    await page.touchscreen.tap(after(...A)[0] - 9, after(...A)[1] + 9);
    await expect(field(page, 'Bezugspunkt Nord')).toHaveValue(picked(A[1]));
  });
});

test('the zone and the height that a file does not tell are asked, with the maps', async ({ page }) => {
  await page.goto('./');
  await choose(page, 'Öffnen', survey({ prefix: 0, height: 0 }));
  await expect(page.getByRole('img', { name: /Übersichtskarte/ })).toHaveCount(2);
  await expect(button(page, 'Übernehmen')).toBeDisabled();
  await expect(field(page, 'Ostwert')).toHaveValue('');
  await page.getByRole('radio', { name: /Zone 33/ }).check();
  await button(page, 'Übernehmen').click();
  await expect(results(page)).toContainText('Bitte eine Höhe');
  await fill(page, { Geländehöhe: '120' });
  await button(page, 'Übernehmen').click();
  await expect(page.getByRole('combobox', { name: /UTM-Zone/ })).toHaveValue('EPSG:25833');
  await expect(field(page, 'Ostwert')).toHaveValue('479380');
  await expect(field(page, 'Normalhöhe')).toHaveValue('120');
});

test('a list in degrees gives its zone once order, datum and height are answered, and is converted so', async ({
  page,
}) => {
  await page.goto('./');
  await choose(
    page,
    'Öffnen',
    textFile('GNSS.csv', '1,7.830000,52.246700,143.10\n2,7.830200,52.246900,143.30\n'),
  );
  await page.getByRole('radio', { name: /Zone 32/ }).check();
  await expect(button(page, 'Übernehmen')).toBeDisabled();
  await page.getByRole('radio', { name: 'ETRS89', exact: true }).check();
  await expect(results(page)).toContainText(/im Mittel 143.m/);
  await fill(page, { Geländehöhe: '100' });
  await button(page, 'Übernehmen').click();
  await expect(field(page, 'Ostwert')).toHaveValue('420130');
  await expect(field(page, 'Normalhöhe')).toHaveValue('100');
  await tab(page, 'Planungssystem');
  await button(page, 'Nullpunkt wählen').click();
  // By PROJ's cs2cs.
  await clickAt(page, [420122.53, 5789122.33]);
  await expect(results(page)).toContainText(
    /Nullpunkt liegt bei Ost 420.122,5[23]\d+.m, Nord 5.789.122,3[23]/,
  );
});

test('columns that can be read in two ways are asked about, once', async ({ page }) => {
  await page.goto('./');
  await choose(
    page,
    'Öffnen',
    textFile('Punkte.txt', '32420100.12 5789100.12 101\n32420120.12 5789120.12 103\n'),
  );
  await page.getByRole('button', { name: /Höhe 101/ }).click();
  await expect(field(page, 'Ostwert')).toHaveValue('32420110');
  await expect(field(page, 'Normalhöhe')).toHaveValue('102');
  await tab(page, 'Daten');
  await expect(results(page)).toContainText('2 Punkte');
});

test('a new project starts without the files', async ({ page }) => {
  await start(page, 'Planungssystem');
  await expect(page.getByRole('checkbox', { name: 'Bestand.dxf' })).toBeVisible();
  await button(page, 'Neu').click();
  await expect(field(page, 'Ostwert')).toHaveValue('');
  await tab(page, 'Daten');
  await expect(button(page, 'Musteraufmaß laden')).toBeVisible();
});

test('the notice of the start leaves the whole plan free', async ({ page }) => {
  await start(page, 'Planungssystem');
  await drawnPlan(page);
  const notice = await page.getByRole('status').filter({ hasText: 'übernommen' }).boundingBox();
  const { y, height } = await button(page, 'Nord oben').boundingBox();
  expect(notice.y).toBeGreaterThan(y + height);
});

test('the question and the plan with its tools pass the checks of accessibility', async ({ page }) => {
  const faults = async () => (await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id);
  await page.goto('./');
  await choose(page, 'Öffnen', survey({ prefix: 0 }));
  await page.getByRole('radio', { name: /Zone 33/ }).check();
  expect(await faults()).toEqual([]);
  await button(page, 'Übernehmen').click();
  await tab(page, 'Planungssystem');
  await button(page, 'Achse wählen').click();
  await clickAt(page, A);
  expect(await faults()).toEqual([]);
});

test('a map system that is chosen in the form answers the question', async ({ page }) => {
  await page.goto('./');
  await choose(page, 'Öffnen', survey({ prefix: 0 }));
  await expect(button(page, 'Übernehmen')).toBeVisible();
  await page.getByRole('combobox', { name: /UTM-Zone/ }).selectOption('EPSG:25831');
  await expect(page.getByText(/übernommen: ETRS89\/UTM Zone 31/)).toBeVisible();
});

test('a project keeps its site, and a file that lies apart is an error and stays out of the report', async ({
  page,
}) => {
  await openExample(page);
  await tab(page, 'Planungssystem');
  await choose(page, 'Datei hinzufügen', survey({ prefix: 0 }));
  // 59.2 km east and 79.8 km south.
  await expect(page.getByRole('alert')).toContainText(/„Bestand.dxf“ liegt 99,4.km vom Schwerpunkt/);
  expect(await pdfPages((await download(page, 'PDF')).buffer)).toHaveLength(2);
  await button(page, 'Ausblenden').click();
  await expect(page.getByRole('checkbox', { name: 'Bestand.dxf' })).not.toBeChecked();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await tab(page, 'Projektmaßstab');
  await expect(field(page, 'Ostwert')).toHaveValue('420123,12');
});

test('picks give the ends of a line and a parcel, and the files give the area', async ({ page }) => {
  await start(page, 'Strecken');
  await button(page, 'Strecke wählen').click();
  await clickAt(page, A, HOUSE[2]);
  await expect(field(page, 'Ende Nord')).toHaveValue(picked(HOUSE[2][1]));
  await expect(results(page)).toContainText(
    typed(Math.hypot(HOUSE[2][0] - A[0], HOUSE[2][1] - A[1]).toFixed(3)),
  );
  await page.getByRole('combobox', { name: 'Aufgabe' }).selectOption('polygon');
  await button(page, 'Umring wählen').click();
  await clickAt(page, [33479420, 5709270]);
  // By the trapezoid rule, from the fence's corners.
  await expect(results(page)).toContainText(/in der Karte 19.100,00/);

  await tab(page, 'Gebiet');
  await button(page, 'Geladene Dateien als Gebiet').click();
  await expect(field(page, 'Punkte mit Höhen')).toHaveValue(/479460.00\t5709180.00\t150.00/);
  await expect(results(page)).toContainText('Grenzwert eingehalten');
});

for (const [name, example, result] of [
  ['Projektmaßstab', 'Musteraufmaß laden', 'Maßstäbe aus Höhenreduktion'],
  ['Planungssystem', 'Musteraufmaß laden', 'Die Daten reichen'],
  ['Daten', 'Musteraufmaß laden', 'Objekte transformiert'],
  ['Passpunkte', 'Beispiel einsetzen', '7 Passpunkte'],
  ['Gebiet', 'Beispiel einsetzen', 'Verbleibende Verzerrung'],
  ['Strecken', 'Beispiel einsetzen', 'Im Gelände'],
])
  test(`the empty tab ${name} offers its example in one click`, async ({ page }) => {
    await page.goto('./');
    await tab(page, name);
    await button(page, example).click();
    await expect(results(page)).toContainText(result);
    await expect(
      page.locator('.message.warning, .message.error').filter({ hasNotText: 'skaliert auch Höhen' }),
    ).toHaveCount(0);
  });

test('a file that is switched off leaves the picture', async ({ page }) => {
  await start(page, 'Planungssystem');
  const inked = async () => {
    await drawnPlan(page);
    await position(page);
    return plan(page).evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((blue, i) => i % 4 === 2 && blue < 100 && data[i + 1] > 100).length;
    });
  };
  const shown = await inked();
  await page.getByRole('checkbox', { name: 'Bestand.dxf' }).uncheck();
  expect(shown - (await inked())).toBeGreaterThan(1000);
});
