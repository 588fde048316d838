/** Results appear whole or not at all. */
import { createReadStream, rmSync } from 'node:fs';
import { mkdtemp, open, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chunksOf, type Sink } from '../text/bytes/stream';
import { withFile } from './files';
import { passStrict } from './invocation';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Each piece is written by another thread while the next is made. `end` waits for the last, and closes the file. */
function writeBehind(file: FileHandle): { sink: Sink; end: () => Promise<void> } {
  let buffer = new Uint8Array(0);
  let pending = Promise.resolve();
  async function write(length: number): Promise<void> {
    for (let done = 0; done < length;) done += (await file.write(buffer, done, length - done)).bytesWritten;
  }
  return {
    async sink(bytes) {
      await pending;
      if (bytes.length > buffer.length) buffer = new Uint8Array(2 * bytes.length);
      buffer.set(bytes);
      pending = write(bytes.length);
      // Whoever waits next hears of a failure.
      pending.catch(() => undefined);
    },
    end: () => pending.finally(() => file.close()),
  };
}

/**
 * Writes beside the target and renames at the end. What goes to standard output, or to a device or pipe, waits in
 * a temporary folder until it is complete.
 */
export async function withOutput(
  path: string | undefined,
  produce: (sink: Sink) => Promise<void>,
): Promise<void> {
  const existing = path === undefined ? undefined : await stat(path).catch(() => undefined);
  const beside = path !== undefined && (!existing || existing.isFile());
  const scratch = beside ? `${path}.${process.pid}.part` : await mkdtemp(join(tmpdir(), 'sitegrid-'));
  const partial = beside ? scratch : join(scratch, 'result');
  const interrupt = (): never => {
    rmSync(scratch, { force: true, recursive: true });
    process.exit(130);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  const named = <T>(work: () => Promise<T>): Promise<T> => withFile(path ?? partial, work);
  try {
    const { sink, end } = writeBehind(await named(() => open(partial, 'w')));
    await produce((bytes) => named(() => sink(bytes))).finally(() => named(end));
    passStrict();
    if (beside) return await named(() => rename(partial, path));
    const { pipeline } = await import('node:stream/promises');
    if (path !== undefined)
      await named(async () =>
        pipeline(createReadStream(partial), (await open(path, 'w')).createWriteStream()),
      );
    else await pipeline(createReadStream(partial), process.stdout, { end: false });
  } catch (error) {
    // A reader such as `head` may stop early.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    await rm(scratch, { force: true, recursive: true });
  }
}

export function writeOutput(path: string | undefined, content: Blob): Promise<void> {
  return withOutput(path, async (sink) => {
    for await (const chunk of chunksOf(content)) await sink(chunk);
  });
}
