import { closeSync, openSync, readSync } from 'node:fs';
import { open, stat, type FileHandle } from 'node:fs/promises';
import type { InputFile } from '../text/bytes/stream';
import { problemOf, Refusal, type Problem } from '../text/refusal';
import { setImmediate } from 'node:timers/promises';
import { noteInput } from './places';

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
  ENOTDIR: 'a part of its path is no folder',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is too large for the drive',
  EROFS: 'the drive is write-protected',
  EBUSY: 'another program has it open',
  EBADF: 'it is not open for writing',
  EPIPE: 'its reader has left',
};

export const reasonOf = (error: unknown): string | undefined =>
  REASONS[(error as NodeJS.ErrnoException).code ?? ''];

/** Names the file in any error of the work on it. */
export async function withFile<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UsageError || error instanceof FileError) throw error;
    const reason = reasonOf(error);
    throw reason ? new UsageError(`${path}: ${reason}`) : new FileError(path, problemOf(error));
  }
}

const MAX_PIPE_MEGABYTES = 2000;

/** A pipe has no size and cannot be read twice, so it is held in memory. */
async function gathered(handle: FileHandle): Promise<Blob> {
  const pieces: Blob[] = [];
  const buffer = new Uint8Array(1 << 20);
  for (let size = 0; size <= MAX_PIPE_MEGABYTES * 1e6;) {
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
    if (bytesRead === 0) return new Blob(pieces);
    pieces.push(new Blob([buffer.subarray(0, bytesRead)]));
    size += bytesRead;
  }
  throw new Refusal({ code: 'tooLarge', megabytes: MAX_PIPE_MEGABYTES });
}

export interface OpenInput {
  readonly file: InputFile;
  /** Gives its descriptor back. It is opened again if it is read again. */
  readonly close: () => void;
}

/** Every file that the user names is read through this, which keeps all outputs off it. */
export async function openInput(path: string): Promise<OpenInput> {
  noteInput(path);
  const stats = await stat(path);
  if (!stats.isFile()) {
    const handle = await open(path);
    return { file: await gathered(handle).finally(() => handle.close()), close: () => undefined };
  }
  let descriptor: number | undefined;
  const fillNow = (buffer: Uint8Array, position: number): void => {
    if (readSync((descriptor ??= openSync(path, 'r')), buffer, { position }) < buffer.length)
      throw new UsageError(`${path}: it changed while it was read`);
  };
  const fill = async (buffer: Uint8Array, position: number): Promise<void> => {
    // Lets an interrupt through between two pieces.
    await setImmediate();
    fillNow(buffer, position);
  };
  const close = (): void => {
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
  };
  return { file: { size: stats.size, fill, fillNow }, close };
}

/** Opens a file for some work, and names it in any error. */
export function withInput<T>(path: string, work: (file: InputFile) => Promise<T>, name = path): Promise<T> {
  return withFile(name, async () => {
    const { file, close } = await openInput(path);
    return work(file).finally(close);
  });
}
