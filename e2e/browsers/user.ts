/** What a person does with the page, in any browser. Every step waits for what it needs. */
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { vi } from 'vitest';
import type { Driver } from './driver';
import { find } from './find';
import { PATIENCE } from './patience';

export const until = <T>(check: () => T | Promise<T>) => vi.waitFor(check, PATIENCE);

export type User = ReturnType<typeof userOf>;

/** In the page: notes the size of the next file that it gives to the browser. */
function watchHandOver() {
  const { createObjectURL } = URL;
  globalThis.bytesHandedOver = null;
  URL.createObjectURL = (blob) => {
    globalThis.bytesHandedOver = blob.size;
    URL.createObjectURL = createObjectURL;
    return createObjectURL(blob);
  };
}

export function userOf(driver: Driver, downloads: string) {
  const element = (role: string, name = '') =>
    until(
      async () =>
        (await driver.element(find, role, name)) ?? Promise.reject(new Error(`No ${role} “${name}”`)),
    );

  const frames = () =>
    driver.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done)))),
    );

  /** Where an element is, once it is in view, at rest, and covered by nothing. */
  const box = (role: string, name = '') =>
    until(async () =>
      driver.evaluate(
        async (target: Element) => {
          target.scrollIntoView({ block: 'center', inline: 'center' });
          const before = JSON.stringify(target.getBoundingClientRect());
          await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
          const now = target.getBoundingClientRect();
          const onTop = document.elementFromPoint(now.x + now.width / 2, now.y + now.height / 2);
          if (JSON.stringify(now) !== before || !target.contains(onTop))
            throw new Error('It moves, or is covered');
          return { x: now.x, y: now.y, width: now.width, height: now.height };
        },
        await element(role, name),
      ),
    );

  async function point(x: number, y: number, click = false) {
    await driver.point(Math.round(x), Math.round(y), click);
    await frames();
  }

  async function click(role: string, name: string) {
    const { x, y, width, height } = await box(role, name);
    await point(x + width / 2, y + height / 2, true);
  }

  const read = async (role: string, name: string, property: string): Promise<string> =>
    driver.evaluate((target, key) => target[key], await element(role, name), property);

  return {
    box,
    point,
    click,
    read,
    /** With plain single spaces. */
    text: async (role: string, name = '') => (await read(role, name, 'textContent')).replace(/\s+/g, ' '),

    /** Types into fields that are empty. */
    async fill(values: Record<string, string>) {
      for (const [label, text] of Object.entries(values))
        await driver.type(await element('textbox', label), text);
    },

    /** Gives a file to the input that a button opens. */
    async choose(button: string, path: string) {
      const input = await driver.element(
        (opener: Element) => opener.parentElement.querySelector('input[type=file]'),
        await element('button', button),
      );
      await driver.upload(input, resolve(path));
    },

    /** The file as the browser has saved it. WebKit writes it under its final name, so only its size tells the end. */
    async download(button: string) {
      await driver.evaluate(watchHandOver);
      await click('button', button);
      const name = await until(async () => {
        const size = await driver.evaluate(() => globalThis.bytesHandedOver);
        const [first, ...more] = readdirSync(downloads);
        if (
          !first ||
          more.length > 0 ||
          /\.(part|wkdownload)$/.test(first) ||
          statSync(join(downloads, first)).size !== size
        )
          throw new Error(`No whole download of ${size} bytes, but: ${[first, ...more]}`);
        return first;
      });
      const bytes = readFileSync(join(downloads, name));
      rmSync(join(downloads, name));
      return { name, bytes };
    },
  };
}
