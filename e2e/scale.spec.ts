import { button, expect, field, fill, openExample, results, row, test, verdict } from './page';

const cells = (page, name) => row(page, name).getByRole('cell');
const zone = (page) => page.getByRole('combobox', { name: 'UTM-Zone' });

test("the guide's example, with EGM96 and with its own geoid height", async ({ page }) => {
  await openExample(page);
  await expect(cells(page, /^Höhenmaßstab/)).toContainText(['0,99998', '−0,2']);
  await expect(cells(page, /^Projektionsmaßstab/)).toContainText(['0,99968', '−3,2']);
  await expect(cells(page, /^Projektmaßstab/)).toHaveText(['0,99966', '0,999655787', '−3,4', '−344,2']);
  await expect(results(page)).toContainText('43,89 m (EGM96)');
  await expect(verdict(page)).toContainText('38,34 m (DIN 18710-1) bzw. 87,15 m (DIN 18202)');

  await page.getByText('Weitere Einstellungen').click();
  await fill(page, { Geoidhöhe: '42,106' });
  await expect(cells(page, /^Projektmaßstab/)).toContainText(['0,99966', '0,999656067']);
  await expect(verdict(page)).toContainText('38,37 m (DIN 18710-1) bzw. 87,22 m (DIN 18202)');
  await expect(cells(page, /^500,0/)).toHaveText(['499,828', '−17,2']);
  await expect(cells(page, /^s.≤.1 /)).toHaveText(['0,0', '1,0', 'eingehalten', '0,4', 'eingehalten']);
  await expect(page.getByRole('img', { name: /Streckenabweichung und/ })).toContainText('DIN 18710-1');
  await expect(page.getByRole('img', { name: /Übersichtskarte/ })).toContainText('Deutschland');
});

test('the longest dimension makes the verdict a yes or a no', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: /Beispiel/ }).click();
  for (const [size, answer] of [
    ['30', /^Nein/],
    ['50', /^Ja.*hält zwar/],
    ['120', /^Ja.*überschreitet die Toleranzen.*bis etwa 60/],
  ]) {
    await fill(page, { Bauwerksabmessung: size });
    await expect(verdict(page)).toHaveText(answer);
  }
});

test("near the central meridian the guide's longer length is mentioned", async ({ page }) => {
  await openExample(page, { Ostwert: '513000', Hochwert: '5403000', Normalhöhe: '250' });
  await expect(verdict(page)).toContainText('23,74 m');
  await expect(results(page)).toContainText('Das BFR-Formular nennt für DIN 18710-1 29,68 m');
});

test('bad input withholds the result, and one click mends it', async ({ page }) => {
  await openExample(page);
  await fill(page, { Ostwert: '5789123', Hochwert: '420123,12' });
  await expect(field(page, 'Ostwert')).toHaveAccessibleDescription(/vertauscht/);
  await expect(page.getByRole('table')).toHaveCount(0);
  await button(page, 'Werte tauschen').click();
  await expect(results(page)).toContainText('0,999655787');

  await fill(page, { Normalhöhe: '1.250' });
  await expect(field(page, 'Normalhöhe')).toHaveAccessibleDescription(/mehrdeutig/);
  await expect(page.getByRole('table')).toHaveCount(0);
  await page.getByRole('button', { name: /^1250/ }).click();
  await expect(field(page, 'Normalhöhe')).toHaveValue('1250');

  await fill(page, { Ostwert: '3420123' });
  await page.getByRole('button', { name: /Gauß-Krüger Zone 3/ }).click();
  await expect(results(page)).toContainText('regionales Datum');
});

test('a prefix sets the zone, unless a zone was chosen', async ({ page }) => {
  await openExample(page, { Ostwert: '33391000', Hochwert: '5820000', Normalhöhe: '35' });
  await expect(zone(page)).toHaveValue('EPSG:25833');
  await expect(results(page)).toContainText('0,999734163');
  await zone(page).selectOption('EPSG:25832');
  await expect(field(page, 'Ostwert')).toHaveAccessibleDescription(/33 widerspricht/);
});

test('a pasted pair is spread over the fields, and a typed one waits', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Ostwert').pressSequentially('420123,12 5789123');
  await expect(button(page, 'Auf die Felder verteilen')).toBeVisible();
  await fill(page, { Ostwert: '420123.12\t5789123.00\t100' });
  await expect(field(page, 'Hochwert')).toHaveValue('5789123.00');
  await expect(results(page)).toContainText('0,999655787');

  await fill(page, { Ostwert: '52.51919623, 13.39354352' });
  await expect(field(page, 'Geographische Länge')).toHaveValue('13.39354352');
  await page.getByRole('radio', { name: 'Ost, Nord' }).check();
  await expect(field(page, 'Ostwert')).toHaveValue('391000');
  await expect(zone(page)).toHaveValue('EPSG:25833');
});

test('numbers follow the language and keep their meaning', async ({ page }) => {
  await openExample(page, { Bauwerksabmessung: '12,500' });
  await page.getByRole('button', { name: 'English' }).click();
  await expect(field(page, 'Easting')).toHaveValue('420123.12');
  await expect(verdict(page)).toContainText('a structure of 12.5 m');
  await page.reload();
  await expect(results(page)).toContainText('0.999655787');
});

test('a crashed worker is replaced', async ({ page }) => {
  await openExample(page);
  const [worker] = page.workers();
  const closed = worker.waitForEvent('close');
  await worker.evaluate(
    () =>
      void setTimeout(() => {
        throw new Error('planned crash');
      }, 50),
  );
  await closed;
  await fill(page, { Bauwerksabmessung: '10' });
  await expect(verdict(page)).toHaveText(/^Nein/);
});

test.describe('without its geoid', () => {
  test.use({ serviceWorkers: 'block' });
  test('the page asks for the geoid height and gives no result', async ({ page, context }) => {
    await context.route('**/geoid/*', (route) => route.abort());
    await page.goto('./');
    await page.getByRole('button', { name: /Beispiel/ }).click();
    await expect(field(page, 'Geoidhöhe')).toHaveAccessibleDescription(/ließ sich nicht laden/);
    await expect(page.getByRole('table')).toHaveCount(0);
  });
});
