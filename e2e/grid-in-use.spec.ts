import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  button,
  choose,
  clipboard,
  download,
  expect,
  field,
  fill,
  openExample,
  tab,
  test,
  textFile,
} from './page';

const OLD = 'B7CW-W5VV';
const STORED = 'fixtures/stored/0.1.0/bfr';
const banner = (page) => page.getByRole('region', { name: /hat sich geändert|has changed/ });
const back = (page) => banner(page).getByRole('button', { name: /Zurück|Back/ });
const goOn = (page) => banner(page).getByRole('button', { name: /Weiter/ });
const bar = (page) => page.getByRole('banner');
const codeOf = async (page) =>
  /\w{4}-\w{4}/.exec(
    await bar(page)
      .getByText(/^\w{4}-\w{4}$/)
      .textContent(),
  )[0];

async function openStored(page, file = `${STORED}.pdf`) {
  await page.goto('./');
  await choose(page, 'Öffnen', file);
  await expect(bar(page)).toContainText(OLD);
}

async function changeHeight(page) {
  await fill(page, { Normalhöhe: '110' });
  await expect(banner(page)).toBeVisible();
}

function countDownloads(page) {
  const names = [];
  page.on('download', (file) => names.push(file.suggestedFilename()));
  return names;
}

async function downloadAfter(page, answer) {
  const [file] = await Promise.all([page.waitForEvent('download'), answer.click()]);
  return readFileSync(await file.path(), 'utf8');
}

test('nothing is asked before the first use, and a report is one', async ({ page }) => {
  await openExample(page);
  await download(page, 'Speichern');
  await fill(page, { Normalhöhe: '90' });
  await download(page, 'PDF');
  const used = await codeOf(page);
  await expect(banner(page)).toBeHidden();
  await changeHeight(page);
  await expect(back(page)).toHaveText(`Zurück zu ${used}`);
});

test('the banner gives the move on every tab, survives a reload, and leads back', async ({ page }) => {
  await openStored(page);
  await changeHeight(page);
  await fill(page, { Projekt: 'Anbau' });
  // 10 m over the earth's radius of 6,383 km is 1.57 mm per km.
  for (const name of ['Planungssystem', 'Daten', 'Passpunkte', 'Gebiet', 'Strecken', 'Projektmaßstab']) {
    await tab(page, name);
    await expect(banner(page)).toContainText('bis zu 1,6 mm');
  }
  await page.reload();
  await back(page).click();
  await expect(bar(page)).toContainText(OLD);
  await expect(field(page, 'Normalhöhe')).toHaveValue('100');
  await expect(field(page, 'Projekt')).toHaveValue('Anbau');
  await expect(banner(page)).toBeHidden();

  await button(page, 'Rückgängig').click();
  await expect(banner(page)).toBeVisible();
  await page.getByRole('button', { name: /^EN/ }).click();
  await back(page).click();
  await expect(field(page, 'Easting')).toHaveValue('420123.12');
  await expect(bar(page)).toContainText(OLD);
});

test('input that is half typed, or typed back, is no change', async ({ page }) => {
  await openStored(page);
  await fill(page, { Normalhöhe: '', Projekt: 'Anbau' });
  await download(page, 'Speichern');
  await expect(banner(page)).toBeHidden();
  await changeHeight(page);
  await fill(page, { Normalhöhe: '100,00' });
  await expect(banner(page)).toBeHidden();
  await download(page, 'PDF');
});

test('a download waits, however soon it follows the change, and comes in the grid that was chosen', async ({
  page,
}) => {
  await openStored(page, `${STORED}.sitegrid.json`);
  const downloads = countDownloads(page);
  for (const [answer, height] of [
    [back, 100],
    [goOn, 110],
  ]) {
    await fill(page, { Normalhöhe: '110' });
    await button(page, 'Speichern').click();
    await button(page, 'Speichern').click();
    await expect(banner(page).getByRole('alert')).toBeFocused();
    await expect(banner(page)).toContainText('wartet');
    expect(JSON.parse(await downloadAfter(page, answer(page))).parameters.site.height).toBe(height);
  }
  await fill(page, { Normalhöhe: '120' });
  await download(page, 'PDF');
  expect(downloads).toHaveLength(3);
});

test('an export of the new grid is dropped on the way back, and comes on the way on', async ({ page }) => {
  await openStored(page);
  const downloads = countDownloads(page);
  await tab(page, 'Planungssystem');
  const script = button(page, 'Skript Karte → lokal, 2D-Zeichnung herunterladen');
  await fill(page, { 'Verschiebung x': '100,25' });
  await expect(banner(page)).toContainText('250 mm');
  await script.click();
  await back(page).click();
  await expect(page.getByText('wurde verworfen')).toBeVisible();

  await fill(page, { 'Verschiebung x': '101' });
  await expect(banner(page)).toBeVisible();
  await script.click();
  expect(await downloadAfter(page, goOn(page))).toContain(await codeOf(page));
  expect(downloads).toHaveLength(1);
});

test('a converted file puts the grid to use, and a copied result waits', async ({ page }) => {
  await openExample(page);
  await tab(page, 'Daten');
  await page
    .locator('#panel input[type=file]')
    .setInputFiles(textFile('a.csv', 'Punkt;Ost;Nord\n1;420223,12;5789123,00\n'));
  await download(page, 'Ergebnis herunterladen');
  await tab(page, 'Planungssystem');
  await fill(page, { 'Verschiebung x': '7' });
  await expect(banner(page)).toBeVisible();
  await page.evaluate(() => navigator.clipboard.writeText('before'));
  await button(page, 'Verschiebung x [m] kopieren').first().click();
  await expect(banner(page)).toContainText('wartet');
  expect(await clipboard(page)).toBe('before');
  await tab(page, 'Daten');
  await button(page, 'Ergebnis herunterladen').click();
  expect(await downloadAfter(page, goOn(page))).toContain('107,03');
  expect(await clipboard(page)).toBe('7');
});

test('another project or a new one ends the question, and what waited', async ({ page }) => {
  await openStored(page);
  const downloads = countDownloads(page);
  await changeHeight(page);
  await button(page, 'PDF').click();
  await choose(page, 'Öffnen', 'fixtures/stored/0.1.0/m1.sitegrid.json');
  await expect(bar(page)).toContainText('9JPK-X8SJ');
  await expect(banner(page)).toBeHidden();
  await changeHeight(page);
  await expect(back(page)).toContainText('9JPK-X8SJ');

  await button(page, 'Neu').click();
  await fill(page, { Ostwert: '500000', Hochwert: '5500000', Normalhöhe: '5' });
  await download(page, 'Speichern');
  expect(downloads).toEqual(['Sitegrid.sitegrid.json']);
});

test('a second window knows the grid in use, also if it was open before', async ({ page, context }) => {
  await openExample(page);
  const earlier = await context.newPage();
  await earlier.goto('./');
  const used = await codeOf(earlier);
  await download(earlier, 'PDF');
  const later = await context.newPage();
  await later.goto('./');
  for (const window of [page, later]) await expect(bar(window)).toContainText(used);
  await changeHeight(page);
  for (const window of [page, earlier, later]) await expect(back(window)).toContainText(used);
});

test('a link gives the grid out, and a superseded grid comes back from the register', async ({ page }) => {
  await openExample(page, { Projekt: 'Halle' });
  const first = await codeOf(page);
  await button(page, 'Link kopieren').click();
  await expect(page.getByText('Der Link ist kopiert')).toBeVisible();
  await changeHeight(page);
  await goOn(page).click();
  const report = await download(page, 'PDF');
  const second = await codeOf(page);
  await page.reload();
  await button(page, 'Projekte').click();
  const register = page.getByRole('region', { name: 'Abgabeverzeichnis von „Halle“' });
  await expect(register.getByRole('table', { name: `${second} (aktuell)` })).toContainText(
    createHash('sha256').update(report.buffer).digest('hex'),
  );
  await expect(register.getByRole('table', { name: `${first} (nicht mehr aktuell)` })).toContainText('Link');
  await button(register, `Zurück zu ${first}`).click();
  await expect(bar(page)).toContainText(first);
  await expect(field(page, 'Normalhöhe')).toHaveValue('100,00');
  // The second grid has left too, so the move is named first.
  await expect(banner(page)).toContainText(/\d\smm/);
  await goOn(page).click();
  await expect(banner(page)).toBeHidden();
});
