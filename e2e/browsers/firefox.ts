/** Firefox without a window, over WebDriver BiDi. */
import { join } from 'node:path';
import puppeteer, { type ElementHandle } from 'puppeteer-core';
import type { Driver, Surroundings } from './driver';
import { PATIENCE } from './patience';
import { program } from './programs';

/** What puppeteer's own profile leaves on. Whatever still calls out ends at the proxy, and no name is looked up. */
const quiet = (proxy: number) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxy,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxy,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.remote.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
});

export async function firefox({
  home,
  downloads,
  proxy,
  width,
  height,
}: Surroundings): Promise<Driver<ElementHandle>> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: program('firefox-esr', 'firefox-esr', 'firefox'),
    userDataDir: join(home, 'firefox'),
    // A release build takes another settings server only with this variable.
    env: { ...process.env, HOME: home, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    timeout: PATIENCE.timeout,
    extraPrefsFirefox: {
      ...quiet(proxy),
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
      // A downloaded PDF would open in a tab in front of the page.
      'pdfjs.disabled': true,
    },
  });
  const [page] = await browser.pages();
  await page.setViewport({ width, height });
  return {
    open: async (url) => void (await page.goto(url, { timeout: PATIENCE.timeout })),
    evaluate: (script, ...values) => page.evaluate(script, ...values),
    element: async (script, ...values) => (await page.evaluateHandle(script, ...values)).asElement(),
    point: (x, y, click) => (click ? page.mouse.click(x, y) : page.mouse.move(x, y)),
    type: (field, text) => field.type(text),
    upload: (input, path) => input.uploadFile(path),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
