/** The two paths that are to take a minute stay short, and free of messages. */
import { drawing } from '../fixtures/drawings';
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

const messages = (page) => results(page).locator('.message');

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 } });

  test('the four numbers are on the first screen, and stay put when the code of the grid comes', async ({
    page,
  }) => {
    await page.goto('./');
    const last = field(page, 'Größte Bauwerksabmessung');
    await expect(last).toBeInViewport({ ratio: 1 });
    const before = await last.boundingBox();
    await fill(page, { Ostwert: '420123', Hochwert: '5789123', Normalhöhe: '100', Bauwerksabmessung: '80' });
    await expect(page.getByRole('banner')).toContainText(/Systemkennung \w{4}-\w{4}/);
    expect(await last.boundingBox()).toEqual(before);
    await expect(page.locator('.message')).toHaveCount(0);
    expect((await download(page, 'PDF')).name).toMatch(/\.pdf$/);
  });

  test('the PDF button keeps its row beside a scroll bar', async ({ page }) => {
    await page.setViewportSize({ width: 345, height: 740 });
    await page.goto('./');
    expect((await button(page, 'PDF').boundingBox()).y).toBe((await button(page, 'Neu').boundingBox()).y);
  });

  test('the verdict leads from a survey to its converted drawing, which gets no message', async ({
    page,
  }) => {
    await page.goto('./');
    await button(page, 'Musteraufmaß laden').click();
    await verdict(page).getByRole('button', { name: 'Zu den transformierten Dateien' }).click();
    await expect(results(page)).toContainText('Objekte transformiert');
    await expect(page.locator('.message')).toHaveCount(0);
    await expect(page.getByLabel('Richtung', { exact: true })).toBeHidden();
    await expect(results(page)).toContainText(/Einheit der Datei\s*Meter/);
    await page.getByText('Einzelheiten').click();
    await expect(page.getByText('Nicht jedes Programm behält sie')).toBeVisible();
    expect((await download(page, 'Ergebnis herunterladen')).name).toBe('Muster-Bestand-lokal.dxf');
  });

  test('the notice of what a survey gave does not follow into the next tab', async ({ page }) => {
    await page.goto('./');
    await button(page, 'Musteraufmaß laden').click();
    const notice = page.getByText(/übernommen: ETRS89/);
    await expect(notice).toBeVisible();
    await tab(page, 'Daten');
    await expect(notice).toBeHidden();
  });
});

test('a button makes the project write eastings as the drawing has them', async ({ page }) => {
  await openExample(page);
  await tab(page, 'Daten');
  await choose(
    page,
    'Dateien wählen',
    textFile('Plan.dxf', drawing('0 LINE|10 32420100|20 5789100|11 32420200|21 5789200')),
  );
  await expect(messages(page)).toContainText('das Projekt schreibt sie ohne');
  await button(page, 'Ostwerte mit Kennziffer').click();
  await expect(messages(page)).toHaveCount(0);
  await tab(page, 'Planungssystem');
  await expect(page.getByRole('radio', { name: 'mit Kennziffer' })).toBeChecked();
});
