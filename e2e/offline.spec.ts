import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { STORED_WORK } from '../fixtures/stored';
import { button, choose, download, expect, field, fill, results, row, tab, test } from './page';

test.use({ serviceWorkers: 'allow' });

/** Serves a copy of the page, and visits it until the browser holds all of it. */
async function visitCopy(page, folder) {
  cpSync('dist/page', folder, { recursive: true });
  const server = createServer(sirv(folder, { dev: true }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.getByRole('button', { name: /Beispiel/ }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 60_000 })
    .toBe('activated');
  return () => server.close().closeAllConnections();
}

test('after one visit everything works with no server', async ({ page }, info) => {
  (await visitCopy(page, info.outputPath('page')))();
  await page.reload();
  await page.getByRole('combobox', { name: /UTM-Zone/ }).selectOption('EPSG:32756');
  await fill(page, { Ostwert: '334000', Hochwert: '6252000' });
  await expect(results(page)).toContainText('151,2');
  await page.getByRole('combobox', { name: /UTM-Zone/ }).selectOption('EPSG:25832');
  await fill(page, { Ostwert: '420123', Hochwert: '5789123' });
  expect(String((await download(page, 'PDF')).buffer)).toMatch(/^%PDF/);
  await tab(page, 'Daten');
  await choose(page, 'Dateien wählen', 'fixtures/points/workbook.xlsx');
  expect((await download(page, 'Ergebnis herunterladen')).name).toMatch(/^workbook-lokal-\w{4}-\w{4}\.xlsx$/);
  await page.goto(await page.getByRole('link', { name: 'Anleitung' }).evaluate((link) => link.href));
  await expect(page.getByRole('heading', { name: 'Sitegrid: Anleitung' })).toBeVisible();
});

test('a new version is offered, and taken up without losing work', async ({ page }, info) => {
  const folder = info.outputPath('page');
  const stop = await visitCopy(page, folder);
  await fill(page, { Dienststelle: 'Bauamt' });
  const edit = (name, from, to) =>
    writeFileSync(`${folder}/${name}`, readFileSync(`${folder}/${name}`, 'utf8').replace(from, to));
  edit('index.html', '<body>', '<body data-version="next">');
  edit('sw.js', /(url:"index.html",revision:")/, '$1next');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

  await button(page, 'Seite neu laden').click();
  await expect(page.locator('body')).toHaveAttribute('data-version', 'next');
  await expect(field(page, 'Dienststelle')).toHaveValue('Bauamt');
  await expect(results(page)).toContainText('0,999655787');
  stop();
});

test('the policy in the page itself stops inline code', async ({ page }, info) => {
  const stop = await visitCopy(page, info.outputPath('page'));
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
          resolve([effectiveDirective, window.ran]),
        );
        document.head.append(
          Object.assign(document.createElement('script'), {
            id: 'planned',
            textContent: 'window.ran = true',
          }),
        );
      }),
  );
  expect(blocked).toEqual(['script-src-elem', undefined]);
  stop();
});

for (const { version, storage } of STORED_WORK.filter(({ name }) => name === 'bfr')) {
  test(`the browser storage of ${version} opens`, async ({ page }) => {
    await page.addInitScript((items) => Object.assign(localStorage, items), storage);
    await page.goto('./');
    await tab(page, 'Planungssystem');
    await expect(row(page, /K1/)).toContainText(/32.420.123,1200.*100,0000.*200,0000/);
  });
}
