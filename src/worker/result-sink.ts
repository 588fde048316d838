/**
 * Gathers a result for the page. A large one goes to the browser's private file system, where there is one, and is
 * downloaded from there. The page names it, and deletes it when it is outdated.
 */
import { blobSink, chunksOf, SCRATCH_FOLDER } from '../text/bytes/stream';
import { Refusal } from '../text/refusal';
import type { ResultSink } from '../workspace/run-step';

interface OpenFile {
  write(bytes: Uint8Array): number;
  close(): void;
}

interface OnDisk {
  readonly handle: FileSystemFileHandle;
  readonly file: OpenFile;
}

const IN_MEMORY = { usual: 100e6, most: 2000e6 };

/** Undefined in a browser or a private window that has no such file system. */
async function openScratch(name: string): Promise<OnDisk | undefined> {
  try {
    const folder = await (
      await navigator.storage.getDirectory()
    ).getDirectoryHandle(SCRATCH_FOLDER, { create: true });
    const handle = await folder.getFileHandle(name, { create: true });
    return {
      handle,
      file: await (
        handle as typeof handle & { createSyncAccessHandle(): Promise<OpenFile> }
      ).createSyncAccessHandle(),
    };
  } catch {
    return undefined;
  }
}

export function resultSink(name: string): ResultSink {
  let memory = blobSink();
  let disk: OnDisk | undefined;
  let size = 0;

  function writeToDisk({ file }: OnDisk, bytes: Uint8Array): void {
    try {
      if (file.write(bytes) === bytes.length) return;
    } catch (error) {
      if (!(error instanceof DOMException && error.name === 'QuotaExceededError')) throw error;
    }
    throw new Refusal({ code: 'noRoom', megabytes: Math.round(size / 1e6) });
  }

  return {
    async write(bytes) {
      const grows = size <= IN_MEMORY.usual && size + bytes.length > IN_MEMORY.usual;
      size += bytes.length;
      if (grows && (disk = await openScratch(name))) {
        for await (const chunk of chunksOf(memory.blob())) writeToDisk(disk, chunk);
        memory = blobSink();
      }
      if (disk) return writeToDisk(disk, bytes);
      if (size > IN_MEMORY.most) throw new Refusal({ code: 'noRoom', megabytes: IN_MEMORY.most / 1e6 });
      return memory.write(bytes);
    },
    close: () => disk?.file.close(),
    blob() {
      disk?.file.close();
      return disk?.handle.getFile() ?? Promise.resolve(memory.blob());
    },
  };
}
