// Finds a Chromium for the browser tests, or installs one.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './prepare.js';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** The one named in SITEGRID_CHROMIUM or found on PATH. Undefined leaves the choice to Playwright. */
export function findChromium() {
  const named = process.env.SITEGRID_CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`SITEGRID_CHROMIUM names ${named}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return named || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export async function ensureChromium() {
  const { chromium } = await import('@playwright/test');
  const isThere = () => findChromium() !== undefined || existsSync(chromium.executablePath());
  if (isThere()) return;
  console.error('Sitegrid: installing Chromium …');
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get update -qq && apt-get install -y -qq chromium', { DEBIAN_FRONTEND: 'noninteractive' });
  }
  if (!isThere()) run('npx playwright install chromium');
  if (!isThere())
    throw new Error(
      'No Chromium could be installed. Install one, and put it on PATH or name it in SITEGRID_CHROMIUM.',
    );
}

export function launchOptions() {
  return { executablePath: findChromium(), args: ['--disable-quic'] };
}
