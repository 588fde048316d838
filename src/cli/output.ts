/** Every result, project file and record is written here. It appears whole or not at all. */
import { createReadStream, rmSync } from 'node:fs';
import { chmod, mkdtemp, open, rename, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { outputText } from '../messages/outputs';
import { chunksOf, type Sink } from '../text/bytes/stream';
import { withFile } from './files';
import { callLanguage, passStrict } from './invocation';
import { statsOf } from './places';
import { writeStandard } from './standard-output';
import { checkTargets, occupy, type Target } from './targets';
import { inform } from './text';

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

/** The new file is open to those that the old one was open to. */
async function replace({ path = '', real }: Target, partial: string): Promise<void> {
  const old = statsOf(real);
  // Some drives keep no modes.
  if (old) await chmod(partial, Number(old.mode) & 0o777).catch(() => undefined);
  await rename(partial, real);
  if (old) inform(outputText[callLanguage()].replaced(path));
}

async function copyOut({ kind, real }: Target, partial: string): Promise<void> {
  if (kind === 'standard') {
    for await (const chunk of createReadStream(partial)) if (!writeStandard(chunk as Buffer)) break;
    return;
  }
  const { pipeline } = await import('node:stream/promises');
  await pipeline(createReadStream(partial), (await open(real, 'w')).createWriteStream());
}

/**
 * Writes beside the target and renames at the end. What goes to standard output, or to a device or pipe, waits in
 * a temporary folder until it is complete.
 */
export async function withOutput(target: Target, produce: (sink: Sink) => Promise<void>): Promise<void> {
  const beside = target.kind === 'file';
  const scratch = beside ? `${target.real}.${process.pid}.part` : await mkdtemp(join(tmpdir(), 'sitegrid-'));
  const partial = beside ? scratch : join(scratch, 'result');
  const interrupt = (): never => {
    rmSync(scratch, { force: true, recursive: true });
    process.exit(130);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  const named = <T>(work: () => Promise<T>): Promise<T> => withFile(target.path ?? partial, work);
  try {
    const { sink, end } = writeBehind(await named(() => open(partial, 'w')));
    await produce((bytes) => named(() => sink(bytes))).finally(() => named(end));
    passStrict();
    await named(() => (beside ? occupy(target, () => replace(target, partial)) : copyOut(target, partial)));
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    await rm(scratch, { force: true, recursive: true });
  }
}

export function writeOutput(target: Target, content: Blob): Promise<void> {
  return withOutput(target, async (sink) => {
    for await (const chunk of chunksOf(content)) await sink(chunk);
  });
}

/** `--save`, of a command that goes on to print its results. */
export async function saveOutput(path: string, content: Blob): Promise<void> {
  const [, target] = await checkTargets([{ option: '-o' }, { option: '--save', path }]);
  await writeOutput(target, content);
}
