/** A program's files, and the package's own. */
import type { InputFile } from '../text/bytes/stream';
import type { FileSource } from './api';

export async function inputOf(source: FileSource): Promise<InputFile> {
  if (source instanceof Blob) return source;
  if (typeof (source as Partial<typeof source> | undefined)?.stat !== 'function')
    throw new TypeError('convertFile: a file is a Blob or an open FileHandle');
  const stats = await source.stat();
  if (!stats.isFile())
    throw new TypeError('convertFile: a folder or a pipe is no file. Gather a pipe in a Blob');
  return {
    size: stats.size,
    async fill(buffer, position) {
      for (let done = 0; done < buffer.length;) {
        const { bytesRead } = await source.read(buffer, done, buffer.length - done, position + done);
        if (bytesRead === 0) throw new Error('The file changed while it was read');
        done += bytesRead;
      }
    },
  };
}

/** Every chunk of the built library lies in dist/lib. Held in a variable, the path is no bundler's business. */
const PAGE_FOLDER = '../page/';

/** From the built page: on disk in Node, and from the library's own server in a browser. */
export async function loadOwnAsset(path: string): Promise<Uint8Array> {
  const url = new URL(PAGE_FOLDER + path, import.meta.url);
  if (url.protocol === 'file:') return process.getBuiltinModule('node:fs/promises').readFile(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.href}: ${response.status}. Pass loadAsset to convertFile`);
  return new Uint8Array(await response.arrayBuffer());
}
