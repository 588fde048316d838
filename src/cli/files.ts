import { openAsBlob } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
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
  // A pipe has no size and cannot be read twice.
  return (await stat(path)).isFile() ? openAsBlob(path) : new Blob([await readFile(path)]);
}
