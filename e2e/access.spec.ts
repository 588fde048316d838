import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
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

async function expectAccessible(page, where) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
    where,
  ).toEqual([]);
  // Neither the page nor a table may have to be scrolled sideways.
  const overflowing = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.scroller')]
      .filter((box) => box.scrollWidth > box.clientWidth + 1)
      .map((box) => box.ariaLabel ?? 'page'),
  );
  expect(overflowing, where).toEqual([]);
}

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 360],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    test('every empty tab and the guides', async ({ page }) => {
      await page.goto('./');
      for (const name of ['Projektmaßstab', 'Planungssystem', 'Daten', 'Passpunkte', 'Gebiet', 'Strecken']) {
        await tab(page, name);
        await expect(results(page)).not.toBeEmpty();
        await expectAccessible(page, name);
      }
      for (const language of ['de', 'en']) {
        await page.goto(`guide-${language}.html`);
        await expectAccessible(page, language);
      }
    });

    test('every tab with results and messages', async ({ page }) => {
      test.slow();
      await openExample(page, { Ostwert: '32420123,12', Bauwerksabmessung: '55' });
      await page.getByRole('img', { name: /Übersichtskarte/ }).waitFor();
      await expectAccessible(page, 'scale');

      await tab(page, 'Planungssystem');
      await fill(page, { Drehwinkel: '30', 'Punkt Ost': 'x' });
      await page.getByText(/skaliert auch Höhen/).waitFor();
      await expectAccessible(page, 'grid');

      await tab(page, 'Daten');
      await choose(page, 'Dateien wählen', 'fixtures/points/pnezd.csv');
      await page.getByText('Importeinstellungen').click();
      await expectAccessible(page, 'list');
      await choose(
        page,
        'Dateien wählen',
        textFile('a.dxf', drawing('0 POINT|10 420000|20 5789000|0 3DSOLID|5 2A|8 Tank')),
      );
      await page.getByRole('cell', { name: 'Tank' }).waitFor();
      await expectAccessible(page, 'drawing');

      await tab(page, 'Passpunkte');
      await fill(page, {
        Punktpaare: readFileSync('fixtures/reference/dtu-ballerup.csv', 'utf8')
          .replace('640755.136', '640755.436')
          .split('\n')
          .slice(0, 9)
          .join('\n'),
      });
      await button(page, 'Ausreißer ausschalten').waitFor();
      await expectAccessible(page, 'control');

      await tab(page, 'Gebiet');
      await page.getByText('Empfehlung').waitFor();
      await expectAccessible(page, 'area');

      await tab(page, 'Strecken');
      await fill(page, {
        'Anfang Ost': '651600',
        'Anfang Nord': '6058800',
        'Ende Ost': '344600',
        'Ende Nord': '5442000',
      });
      await page.getByText('Lange Routen').click();
      await page.getByRole('img', { name: /Linie: Loxodrome/ }).waitFor();
      await expectAccessible(page, 'lines');

      await download(page, 'PDF');
      await button(page, 'Projekte').click();
      await button(page, 'Entfernen').click();
      await expect(page.getByRole('dialog')).toContainText('Bericht');
      await expectAccessible(page, 'dialog');
    });
  });
}

test('the way from an empty page to the PDF and every tab takes the keyboard alone', async ({ page }) => {
  const reach = async (target) => {
    await target.waitFor();
    for (let i = 0; i < 60 && !(await target.evaluate((element) => element === document.activeElement)); i++)
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  };
  await page.goto('./');
  for (const [name, text] of [
    ['Ostwert', '420123,12'],
    ['Hochwert', '5789123'],
    ['Normalhöhe', '100'],
  ]) {
    await reach(field(page, name));
    await page.keyboard.type(text);
  }
  await expect(verdict(page)).toContainText('38,34');
  await reach(button(page, 'PDF'));
  await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  await reach(page.getByRole('tab', { name: 'Projektmaßstab' }));
  for (const name of ['Planungssystem', 'Daten', 'Passpunkte', 'Gebiet', 'Strecken']) {
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('tabpanel', { name })).toBeVisible();
  }
});
