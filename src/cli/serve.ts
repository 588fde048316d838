import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { PAGE_FOLDER } from './assets';
import { UsageError } from './files';
import { print } from './standard-output';
import { CONTENT_SECURITY_POLICY } from '../core/policy';

/** The browser keeps work by address, so the port stays the same whenever it is free. */
const DEFAULT_PORT = 4647;
const SPARE_PORTS = 20;

export async function serveCommand(options: { port?: string }): Promise<void> {
  if (options.port !== undefined && !(/^\d+$/.test(options.port) && Number(options.port) < 65536)) {
    throw new UsageError(`--port: "${options.port}" is no number from 0 to 65535.`);
  }
  // sirv lists the folder once and answers from that list, so no address leads outside it.
  const server = createServer(
    sirv(PAGE_FOLDER, {
      etag: true,
      setHeaders(response) {
        response
          .setHeader('Content-Security-Policy', `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`)
          .setHeader('Cache-Control', 'no-cache')
          .setHeader('X-Content-Type-Options', 'nosniff');
      },
    }),
  );

  const ports =
    options.port === undefined
      ? Array.from({ length: SPARE_PORTS }, (_, i) => DEFAULT_PORT + i)
      : [Number(options.port)];
  for (const port of ports) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      print(`Sitegrid is at http://127.0.0.1:${(server.address() as AddressInfo).port}/\n`);
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') continue;
      server.close();
      throw error;
    }
  }
  throw new UsageError(`Port ${ports.join(', ')} is in use. Choose another with --port.`);
}
