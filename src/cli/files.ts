import { createWriteStream, openAsBlob, rmSync } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { problemOf, type Problem } from '../formats/refusal';

/** An error in the command itself. Its message is ready to print. */
export class UsageError extends Error {}

/** A problem with a named file. */
export class FileError extends Error {
  constructor(
    readonly path: string,
    readonly problem: Problem,
  ) {
    super(path);
  }
}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
};

/** Names the file in any error of the work on it. */
export async function withFile<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UsageError || error instanceof FileError) throw error;
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new UsageError(`${path}: ${reason}`) : new FileError(path, problemOf(error));
  }
}

export async function openBlob(path: string): Promise<Blob> {
  if ((await stat(path)).isDirectory()) throw new UsageError(`${path}: it is a folder`);
  return openAsBlob(path);
}

/** Writes beside the target and renames at the end, so that no error or interrupt leaves a partial file. */
export async function writeWhole(
  path: string,
  chunks: AsyncIterable<Uint8Array> | Iterable<string>,
): Promise<void> {
  const partial = `${path}.${process.pid}.part`;
  const interrupt = (): never => {
    rmSync(partial, { force: true });
    process.exit(130);
  };
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    await pipeline(chunks, createWriteStream(partial));
    await rename(partial, path);
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    await rm(partial, { force: true });
  }
}

/** To the named file, or else to standard output. */
export async function writeOutput(path: string | undefined, content: Blob): Promise<void> {
  if (path === undefined) await pipeline(content.stream(), process.stdout, { end: false });
  else await withFile(path, () => writeWhole(path, content.stream()));
}
