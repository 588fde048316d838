/** The text of a model, from a file or from the one IFC file in a ZIP. */
import { chunksOf, readBytes, type InputFile, type Sink } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { zipEntries } from '../../text/unzip';
import type { ModelRefusals } from './problems';
import { isZip } from './recognise';

export interface Source {
  readonly size: number;
  /** Each piece holds until the next is asked for. */
  readonly chunks: () => AsyncIterable<Uint8Array<ArrayBuffer>>;
  /** Absent where the text can only be read from its start. */
  readonly read?: (start: number, end: number) => Promise<Uint8Array>;
  /** Puts what `produce` writes in the place of the text. */
  readonly replace: (sink: Sink, produce: (sink: Sink) => Promise<void>) => Promise<void>;
}

/** The result has no ZIP64, which ends at 4 GiB. */
const MAX_UNPACKED_BYTES = 2 ** 32 - 2;

function refuse(cause: ModelRefusals['modelArchive']['cause']): never {
  throw new Refusal({ code: 'modelArchive', cause });
}

async function zipped(file: InputFile): Promise<Source> {
  const entries = await zipEntries(file, refuse);
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES) refuse('method');
  const [model, second] = entries.filter(({ name }) => /\.ifc$/i.test(name) && !name.startsWith('__MACOSX/'));
  if (!model || second) refuse(model ? 'several' : 'broken');
  // The text is read several times. Its checksum is taken the first time, before anything is made of it.
  let isChecked = false;
  return {
    size: model.size,
    async *chunks() {
      yield* model.chunks(!isChecked);
      isChecked = true;
    },
    async replace(sink, produce) {
      const zip = new (await import('../../text/zip')).ZipWriter(sink);
      for (const entry of entries) {
        zip.begin(entry.name);
        if (entry === model) await produce(zip.write);
        else for await (const chunk of entry.chunks()) await zip.write(chunk);
      }
      await zip.end();
    },
  };
}

export async function sourceOf(file: InputFile): Promise<Source> {
  if (isZip(await readBytes(file, 0, 4))) return zipped(file);
  return {
    size: file.size,
    chunks: () => chunksOf(file),
    read: (start, end) => readBytes(file, start, end),
    replace: (sink, produce) => produce(sink),
  };
}
