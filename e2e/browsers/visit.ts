/** One visit to the built page: a new browser with an empty profile, in German. */
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { Driver, Launch } from './driver';
import { userOf, type User } from './user';

interface Visit {
  readonly user: User;
  readonly driver: Driver;
  /** Writes a file for the page to open, and returns its path. */
  readonly file: (name: string, content: string | Uint8Array) => string;
}

/** A proxy that passes nothing on. */
async function deadEnd() {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

function watchFaults() {
  const faults = (globalThis.faults = []);
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) =>
    faults.push(`${event.violatedDirective}: ${event.blockedURI}`),
  );
}

/** It also fails on an uncaught error and on a breach of the security policy, and then leaves a screenshot. */
export async function visit(
  launch: Launch,
  scenario: (visit: Visit) => Promise<void>,
  { width = 1440, height = 1000 } = {},
) {
  const home = mkdtempSync(join(tmpdir(), 'sitegrid-browser-'));
  const downloads = join(home, 'downloads');
  mkdirSync(downloads);
  const proxy = await deadEnd();
  const file = (name, content) => {
    writeFileSync(join(home, name), content);
    return join(home, name);
  };
  let driver;
  try {
    driver = await launch({ home, downloads, proxy: proxy.address().port, width, height });
    await driver.open(process.env.PLAYWRIGHT_TEST_BASE_URL);
    await driver.evaluate(watchFaults);
    const user = userOf(driver, downloads);
    await user.click('button', 'DE, Deutsch');
    await scenario({ user, driver, file });
    expect(await driver.evaluate(() => globalThis.faults)).toEqual([]);
  } catch (error) {
    const picture = await driver?.screenshot().catch(() => undefined);
    const name = expect.getState().currentTestName.replace(/\W+/g, '-');
    mkdirSync('test-results', { recursive: true });
    if (picture) writeFileSync(`test-results/${name}.png`, picture);
    throw error;
  } finally {
    await driver?.close();
    proxy.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
