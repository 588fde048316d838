/** WebKitGTK's MiniBrowser on a virtual screen, over classic WebDriver. It has Safari's engine. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { vi } from 'vitest';
import type { Driver, Surroundings } from './driver';
import { PATIENCE } from './patience';
import { program } from './programs';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
type Handle = Record<typeof ELEMENT, string>;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function end(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, 'exit');
}

export async function webkit({
  home,
  downloads,
  proxy,
  width,
  height,
}: Surroundings): Promise<Driver<Handle>> {
  const [xvfb, webDriver] = [program('xvfb', 'Xvfb'), program('webkit2gtk-driver', 'WebKitWebDriver')];
  const screen = spawn(
    xvfb,
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${Math.max(width, 1280)}x${height + 100}x24`],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_CONFIG_HOME: home,
    LANG: 'C.UTF-8',
    DISPLAY: `:${String((await once(screen.stdout, 'data'))[0]).trim()}`,
    // No desktop services.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    GSETTINGS_BACKEND: 'memory',
    NO_AT_BRIDGE: '1',
  };
  const port = await freePort();
  writeFileSync(join(home, 'user-dirs.dirs'), `XDG_DOWNLOAD_DIR="${downloads}"\n`);
  const server = spawn(webDriver, [`--port=${port}`], { env, stdio: 'ignore' });
  // The browser ends with its screen.
  const stop = async () => {
    await end(server);
    await end(screen);
  };

  async function send(method: string, path: string, body?: object) {
    const reply = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE.timeout),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }

  let session = 'session';
  const post = (path: string, body: object) => send('POST', `${session}/${path}`, body);
  const evaluate = (script, ...args) =>
    post('execute/sync', { script: `return (${script})(...arguments)`, args });
  const type = (field: Handle, text: string) => post(`element/${field[ELEMENT]}/value`, { text });

  try {
    await vi.waitFor(() => send('GET', 'status'), PATIENCE);
    const elsewhere = `127.0.0.1:${proxy}`;
    const alwaysMatch = {
      proxy: { proxyType: 'manual', httpProxy: elsewhere, sslProxy: elsewhere, noProxy: ['127.0.0.1'] },
    };
    session += `/${(await send('POST', 'session', { capabilities: { alwaysMatch } })).sessionId}`;
    await post('window/rect', { x: 0, y: 0, width, height });
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    open: (url) => post('url', { url }),
    evaluate,
    element: evaluate,
    type,
    upload: type,
    point(x, y, click) {
      const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const actions = [{ type: 'pointerMove', x, y, duration: 0 }, ...(click ? press : [])];
      return post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    screenshot: async () => Buffer.from(await send('GET', `${session}/screenshot`), 'base64'),
    close: () => send('DELETE', session).finally(stop),
  };
}
