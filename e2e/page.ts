import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Every test also fails on an uncaught error, on a breach of the security policy, and on a request that leaves the origin. */
export const test = base.extend({
  context: async ({ context }, use) => {
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    await context.addInitScript(() =>
      addEventListener(
        'securitypolicyviolation',
        ({ target, violatedDirective }) =>
          target.id !== 'planned' && reportError(new Error(violatedDirective)),
      ),
    );
    context.on('request', (request) => {
      const asker =
        request.serviceWorker()?.url() ??
        (request.isNavigationRequest() ? request.url() : request.frame().url());
      const { origin, hostname } = new URL(request.url().replace(/^blob:/, ''));
      if (hostname !== '127.0.0.1' || origin !== new URL(asker).origin) faults.push(request.url());
    });
    await use(context);
    expect(faults.filter((fault) => !fault.includes('planned crash'))).toEqual([]);
  },
});

export const field = (page, label) => page.getByRole('textbox', { name: label });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const tab = (page, name) => page.getByRole('tab', { name }).click();
export const verdict = (page) => page.getByRole('status', { name: /Beurteilung|Verdict/ });
export const results = (page) => page.getByRole('region', { name: /Ergebnisse|Results/ });
export const row = (page, name) => page.getByRole('row', { name });
export const project = (page, name) => page.getByRole('dialog').getByRole('listitem', { name, exact: true });
export const projectNames = (page) => page.getByRole('dialog').getByRole('listitem').getByRole('heading');
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

export async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
}

export async function openExample(page, more = {}) {
  await page.goto('./');
  await fill(page, { Ostwert: '420123,12', Hochwert: '5789123,00', Normalhöhe: '100,00', ...more });
  await expect(verdict(page)).toContainText('Planungssystem');
}

/** The grid of the sample point lists. */
export async function openSampleGrid(page) {
  await openExample(page);
  await page.getByText('Weitere Einstellungen').click();
  await fill(page, { Vereinbarter: '0,999656067' });
  await tab(page, 'Planungssystem');
  await fill(page, { Drehwinkel: '30', 'Verschiebung x': '100', 'Verschiebung y': '200' });
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return {
    name: file.suggestedFilename(),
    mimeType: 'application/octet-stream',
    buffer: readFileSync(await file.path()),
  };
}

export async function choose(page, name, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, name).click()]);
  await chooser.setFiles(files);
}

export const textFile = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
