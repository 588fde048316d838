import { pdfPages } from '../fixtures/pdf';
import { expect, fill, openExample, results, tab, test } from './page';

const WARNING = 'Der vereinbarte Maßstab weicht um';

const printed = async (page) => (await pdfPages(await page.pdf({ preferCSSPageSize: true }))).join(' ');

async function openWithWarning(page) {
  await openExample(page, { Projekt: 'Halle 3' });
  await page.getByText('Weitere Einstellungen').click();
  await fill(page, { Vereinbarter: '0,9997' });
  await expect(page.getByText(WARNING)).toBeVisible();
}

test("a field's warning is printed once, whichever tab is open", async ({ page }) => {
  await openWithWarning(page);
  // The parameters follow the first result.
  await expect.poll(() => printed(page)).toContain('1,000300090027');
  expect((await printed(page)).split(WARNING)).toHaveLength(2);

  for (const name of ['Planungssystem', 'Daten']) {
    await tab(page, name);
    await expect(results(page)).toContainText(WARNING);
    expect((await printed(page)).split(WARNING)).toHaveLength(2);
    await expect(results(page)).toContainText(WARNING);
  }
});

test('a sheet has its head and its warnings before any later part of the page has come', async ({ page }) => {
  await page.route(/assets\/(?!index-|main-|calculator-).*\.js$/, () => {});
  await openWithWarning(page);
  const text = await printed(page);
  expect(text).not.toContain('1,000300090027');
  for (const part of ['Planungskoordinatensystem', 'Halle 3', 'EPSG:25832', WARNING])
    expect(text).toContain(part);
});
