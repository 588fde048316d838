import { pdfPages } from '../fixtures/pdf';
import { button, choose, download, expect, field, openExample, results, test } from './page';

test("the PDF has two pages in the page's language, and restores the project", async ({ page }) => {
  await openExample(page, { Projekt: 'Łódź – Şile', Liegenschaft: 'Musterliegenschaft\nAm Musterweg 9' });
  const report = await download(page, 'PDF');
  const pages = await pdfPages(report.buffer);
  expect(pages).toHaveLength(2);
  for (const text of ['Łódź – Şile', '0,999655787', '38,34 m', '499,828']) expect(pages[0]).toContain(text);
  for (const text of ['−420 123,120', '1,000344331523', '421 123,1200 5 789 123,0000 1000,3443 0,0000'])
    expect(pages[1]).toContain(text);

  await button(page, 'Neu').click();
  await expect(field(page, 'Projekt')).toHaveValue('');
  await choose(page, 'Öffnen', report);
  await expect(field(page, 'Liegenschaft')).toHaveValue('Musterliegenschaft\nAm Musterweg 9');
  await expect(results(page)).toContainText('0,999655787');

  await page.getByRole('button', { name: 'English' }).click();
  expect((await pdfPages((await download(page, 'PDF')).buffer))[0]).toContain(
    'Project scale 0.99966 0.999655787',
  );
});

test('an incomplete form gives no PDF, and says what is missing', async ({ page }) => {
  await page.goto('./');
  await button(page, 'PDF').click();
  await expect(page.getByRole('alert')).toContainText('Ostwert (East): Die Angabe fehlt.');
});

test("the browser's Print shows inputs and results, and no controls", async ({ page }) => {
  await openExample(page, { Projekt: 'Halle 3' });
  await expect(page.getByRole('banner')).toContainText('Systemkennung');
  await page.waitForLoadState('networkidle');
  const text = (await pdfPages(await page.pdf({ preferCSSPageSize: true }))).join(' ');
  for (const part of ['Halle 3', 'EPSG:25832', '0,999655787', '1,000344331523']) expect(text).toContain(part);
  expect(text).not.toMatch(/Link kopieren|Weitere Einstellungen/);
});
