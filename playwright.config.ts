import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

/** The main paths, which `npm test` runs. */
const QUICK = / (scale|grid|data|project|report)\.spec\.ts |@quick/;

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'quick', grep: QUICK },
    { name: 'long', grepInvert: QUICK },
  ],
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  globalSetup: './e2e/server.ts',
  use: {
    locale: 'de-DE',
    serviceWorkers: 'block',
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: launchOptions(),
  },
});
