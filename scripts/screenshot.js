// Takes the README's screenshot.
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.js';
import { serveBuilt } from './serve-built.js';

const server = await serveBuilt();
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1360, height: 860 } });
await page.goto(server.url);
await page.getByRole('button', { name: /example/ }).click();
await page.getByRole('textbox', { name: 'Longest dimension' }).fill('55');
await page.getByRole('textbox', { name: 'Project', exact: true }).fill('Workshop hall');
await page.getByRole('img', { name: /Locator/ }).waitFor();
await page.getByRole('heading', { name: 'Sitegrid' }).click();
await page.screenshot({ path: 'docs/screenshot.png' });
await browser.close();
server.stop();
