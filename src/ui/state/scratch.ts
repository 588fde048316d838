/**
 * Deletes the large results that the worker has written to the browser's private file system. Their names begin with
 * that of a lock which their window holds, so what a closed window has left is found too.
 */
import { SCRATCH_FOLDER } from '../../text/bytes/stream';
import { newId } from '../../workspace/work';

/** A worker that was stopped takes a moment to let go of its file. */
const ATTEMPTS = 20;
const LOCK = newId();
const readers = new WeakMap<Blob, Promise<unknown>>();
let count = 0;

export const scratchName = (): string => `${LOCK} ${++count}`;

const folder = async (): Promise<FileSystemDirectoryHandle> =>
  (await navigator.storage.getDirectory()).getDirectoryHandle(SCRATCH_FOLDER);

/** Never rejects: without the file, or without such a file system, there is nothing to delete. */
export async function removeScratch(name: string): Promise<void> {
  for (let i = 0; i < ATTEMPTS; i++) {
    try {
      return await (await folder()).removeEntry(name);
    } catch (error) {
      if (!(error instanceof DOMException && error.name === 'NoModificationAllowedError')) return;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

/** Keeps a result until some work on it has ended. */
export function whileReading<T>(contents: readonly Blob[], work: Promise<T>): Promise<T> {
  for (const content of contents) readers.set(content, Promise.allSettled([readers.get(content), work]));
  return work;
}

export async function discard(content: Blob): Promise<void> {
  if (!(content instanceof File)) return;
  await readers.get(content);
  await removeScratch(content.name);
}

async function sweep(): Promise<void> {
  void navigator.locks.request(LOCK, () => new Promise(() => undefined));
  const { held = [] } = await navigator.locks.query();
  const locks = [LOCK, ...held.map(({ name }) => name)];
  for await (const name of (await folder()).keys())
    if (!locks.includes(name.split(' ')[0])) await removeScratch(name);
}

sweep().catch(() => undefined);
