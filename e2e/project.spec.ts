import {
  button,
  choose,
  clipboard,
  download,
  expect,
  field,
  fill,
  openExample,
  project,
  projectNames,
  results,
  test,
  textFile,
} from './page';

const NAME = '<img src=x onerror=alert(1)> "Łódź" & Şile';

async function copyLink(page) {
  await button(page, 'Link kopieren').click();
  await expect(page.getByText('Der Link ist kopiert')).toBeVisible();
  return clipboard(page);
}

test('the work survives a reload, half-typed input too', async ({ page }) => {
  await openExample(page, { Projekt: NAME });
  await fill(page, { Normalhöhe: '1.250' });
  await page.reload();
  await expect(field(page, 'Projekt')).toHaveValue(NAME);
  await expect(field(page, 'Normalhöhe')).toHaveAccessibleDescription(/„1.250“ ist mehrdeutig/);
  await expect(page.getByRole('banner')).toContainText(NAME);
});

test('a saved file opens again, and neither New nor Open loses anything', async ({ page, browser }) => {
  await openExample(page, { Projekt: 'Halle 3' });
  const file = await download(page, 'Speichern');
  expect(file.name).toBe('Halle-3.sitegrid.json');
  await button(page, 'Neu').click();
  await expect(field(page, 'Ostwert')).toHaveValue('');

  await fill(page, { Projekt: 'Entwurf' });
  await choose(page, 'Öffnen', file);
  await expect(results(page)).toContainText('0,999655787');
  const code = await page
    .getByText(/^\w{4}-\w{4}$/)
    .first()
    .textContent();
  await button(page, 'Projekte').click();
  await expect(projectNames(page)).toHaveText([/^Entwurf/, /^Halle 3 geöffnet/]);
  await expect(project(page, 'Halle 3')).toContainText(new RegExp(`UTM Zone 32, Ost 420\\s123.*${code}`));
  await button(project(page, 'Entwurf'), 'Öffnen').click();
  await expect(field(page, 'Projekt')).toHaveValue('Entwurf');

  const other = await browser.newPage({ locale: 'de-DE' });
  await other.goto(page.url());
  await choose(other, 'Öffnen', file);
  await expect(results(other)).toContainText('0,999655787');
  await other.close();
});

test('a link carries the project to another browser and language', async ({ page, browser }) => {
  await openExample(page, { Projekt: NAME, Bauwerksabmessung: '12,500' });
  const link = await copyLink(page);
  const other = await browser.newPage({ locale: 'en-GB' });
  await other.goto(link);
  await expect(field(other, 'Project')).toHaveValue(NAME);
  await expect(results(other)).toContainText('a structure of 12.5 m');
  await expect(other).not.toHaveURL(/#/);
  await other.close();
});

test('a link opens beside the work in hand, in a new window too', async ({ page, context }) => {
  await openExample(page, { Projekt: 'Alt' });
  const link = await copyLink(page);
  await fill(page, { Projekt: 'Neu' });
  const second = await context.newPage();
  await second.goto(link);
  await expect(field(second, 'Projekt')).toHaveValue('Alt');
  await expect(second.getByText(/„Link“ wurde am .* aus dem Projekt „Neu“/)).toBeVisible();

  await page.reload();
  await expect(field(page, 'Projekt')).toHaveValue('Neu');
  await button(page, 'Projekte').click();
  await expect(projectNames(page)).toHaveText([/^Alt/, /^Neu/]);
});

test('damaged and newer files and links are refused, and the work stays', async ({ page }) => {
  await openExample(page);
  const json = String((await download(page, 'Speichern')).buffer);
  for (const [text, message] of [
    [json.slice(0, 300), 'beschädigt'],
    [json.replace('"version": 2', '"version": 99'), 'neueren'],
    ['%PDF-1.7 cut', 'PDF-Datei'],
  ]) {
    await choose(page, 'Öffnen', textFile('x.json', text));
    await expect(page.getByRole('alert')).toContainText(message);
  }
  await page.goto((await copyLink(page)).slice(0, -9));
  await expect(page.getByRole('alert')).toContainText('Link ist beschädigt');
  await expect(results(page)).toContainText('0,999655787');
});

test('blocked storage is reported, and the page still calculates', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get }, indexedDB: { get } });
  });
  await openExample(page);
  await expect(page.getByRole('alert')).toContainText('Browserspeicher ist gesperrt');
});

test('stored work that cannot be read is kept and offered as a file', async ({ page }) => {
  const newer = '{"format":"sitegrid-project","version":7}';
  await page.addInitScript((json) => localStorage.setItem('sitegrid.project', json), newer);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('neueren');
  expect(String((await download(page, 'Kopie herunterladen')).buffer)).toBe(newer);
});
