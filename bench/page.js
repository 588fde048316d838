// What the page fetches before its first result, and how soon a result follows a keystroke.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { ensureChromium, launchOptions } from '../scripts/chromium.js';
import { serveBuilt } from '../scripts/serve-built.js';
import { watchKeystrokes } from './keystrokes.js';
import { percentile, report } from './report.js';

await ensureChromium();
const server = await serveBuilt();
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1440, height: 900 } });
  const requests = [];
  page.context().on('request', (request) => requests.push(request));
  await page.goto(server.url);
  await page.waitForLoadState('networkidle');
  await page.evaluate(() => {
    new MutationObserver(
      () => (window.firstResult ??= document.querySelector('.verdict') ? Date.now() : undefined),
    ).observe(document.body, { subtree: true, childList: true });
  });
  await page.getByRole('button', { name: /example/ }).click();
  await page.getByRole('img', { name: /Locator/ }).waitFor();
  await page.waitForTimeout(3000);
  const firstResult = await page.evaluate(() => window.firstResult);
  const paths = new Set(
    requests
      .filter((request) => request.timing().startTime <= firstResult)
      .map((request) => new URL(request.url()).pathname),
  );
  const sizes = [...paths].map(
    (path) => gzipSync(readFileSync(`dist/page${path === '/' ? '/index.html' : path}`)).length,
  );
  report(
    `Fetched before the first result (${paths.size} files, gzipped)`,
    sizes.reduce((sum, size) => sum + size) / 1000,
    'kB',
    { atMost: 160 },
  );

  await page.evaluate(watchKeystrokes, '.verdict');
  const height = page.getByRole('textbox', { name: 'Mean height' });
  await height.fill('100');
  for (let i = 0; i < 200; i++) {
    await height.press(i % 2 === 0 ? String(i % 9) : 'Backspace');
    await page.waitForTimeout(80 + ((i * 37) % 420));
  }
  const delays = await page.evaluate(() => window.delays);
  report(`Keystroke to result, median of ${delays.length}`, percentile(delays, 0.5), 'ms');
  report('Keystroke to result, 95th percentile', percentile(delays, 0.95), 'ms', { atMost: 50 });
} finally {
  await browser.close();
  server.stop();
}
