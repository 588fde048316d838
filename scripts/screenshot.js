// Takes the README's screenshot: the sample survey, with an edge of its hall and a corner of its parcel picked.
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.js';
import { serveBuilt } from './serve-built.js';

/** As shares of the plan's width and height. */
const EDGE = [0.369, 0.591];
const CORNER = [0.3085, 0.819];

const server = await serveBuilt();
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1360, height: 860 } });
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const plan = page.getByRole('application');

async function pick(button, [x, y]) {
  await press(button);
  await page.waitForTimeout(1000);
  const { width, height } = await plan.boundingBox();
  await plan.click({ position: { x: x * width, y: y * height } });
}

await page.goto(server.url);
await press('Load a sample survey');
await press('Close');
await page.getByRole('textbox', { name: 'Project', exact: true }).fill('Workshop hall');
await page.getByRole('tab', { name: 'Local grid' }).click();
await pick('Pick the axis', EDGE);
await pick('Pick the origin', CORNER);
await page.getByRole('heading', { name: 'Sitegrid' }).click();
await page.waitForTimeout(1000);
await page.screenshot({ path: 'docs/screenshot.png' });
await browser.close();
server.stop();
