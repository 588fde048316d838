import { clipboard, expect, field, fill, openExample, openSampleGrid, results, row, tab, test } from './page';

async function copied(page, direction) {
  const values = [];
  for (const copy of await page.getByRole('region', { name: direction }).getByRole('button').all()) {
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await copy.click();
    await expect.poll(() => clipboard(page)).not.toBe('');
    values.push(await clipboard(page));
  }
  return values;
}

test("the guide's figure 7 is copied as CAD wants it", async ({ page }) => {
  await openSampleGrid(page);
  await fill(page, { Drehwinkel: '180,123', 'Verschiebung x': '100,250', 'Verschiebung y': '120,657' });
  await page.getByRole('radio', { name: 'mit Kennziffer' }).check();
  await expect(results(page)).toContainText('−32 420 123,120');
  expect(await copied(page, /→ lokal$/)).toEqual([
    '-32420123.12',
    '-5789123',
    String(1 / 0.999656067),
    '180.123',
    '200.136666666667',
    '100.25',
    '120.657',
  ]);
  expect(await copied(page, /^Lokal →/)).toEqual([
    '-100.25',
    '-120.657',
    '-180.123',
    '-200.136666666667',
    '0.999656067',
    '32420123.12',
    '5789123',
  ]);
});

test('one point is converted either way', async ({ page }) => {
  await openSampleGrid(page);
  const converted = page.getByRole('status', { name: 'Umgerechneter Punkt' });
  await fill(page, { 'Punkt Ost': '420180,455 5789201,317' });
  await expect(converted).toHaveText(/110,4987.*296,5252/);
  await page.getByRole('radio', { name: 'lokal → Karte' }).check();
  await fill(page, { 'Punkt x': '−28,88494', 'Punkt y': '200,72274' });
  await expect(converted).toHaveText(/420\s011,9020.*5\s789\s188,0460/);
});

test('rotation from a building axis, and offset from a map point', async ({ page }) => {
  await openExample(page);
  await tab(page, 'Planungssystem');
  await page.getByRole('radio', { name: 'über Bauwerksachse' }).check();
  await expect(results(page)).toContainText('Es fehlen noch: Achsanfang Ost');
  await fill(page, {
    'Achsanfang Ost': '420100 5789100',
    'Achsende Ost': '420150',
    'Achsende Nord': '5789150',
  });
  await page.getByRole('radio', { name: 'über Bezugspunkt' }).check();
  await fill(page, {
    'Bezugspunkt Ost': '420123,12',
    'Bezugspunkt Nord': '5790123',
    'erhält x': '10',
    'erhält y': '20',
  });
  await expect(page.getByRole('region', { name: /→ lokal$/ })).toContainText(/°]−45,00000.*gon]−50,00000/);
  await expect(row(page, /^K3/)).toContainText('10,000020,0000');
});

test('M1 warns that it looks like UTM, and an unscaled grid that it is distorted', async ({ page }) => {
  await openExample(page);
  await tab(page, 'Planungssystem');
  await page.getByLabel('Verfahren').selectOption('m1');
  await expect(results(page)).toContainText('sehen aus wie Kartenkoordinaten');
  await page.getByRole('button', { name: /Präfix/ }).click();
  await expect(results(page)).toContainText('tragen deshalb das Präfix „M1-“');
  await page.getByLabel('Verfahren').selectOption('shift-only');
  await expect(results(page)).toContainText('nur bis 38,34 m');
});

test('the rotation keeps its size when its unit changes', async ({ page }) => {
  await openSampleGrid(page);
  await page.getByRole('radio', { name: 'Gon' }).check();
  await expect(field(page, 'Drehwinkel')).toHaveValue('33,3333333333333');
  await page.getByRole('radio', { name: 'Grad' }).check();
  await expect(field(page, 'Drehwinkel')).toHaveValue('30');
});
