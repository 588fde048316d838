/** One pass over a file. UTF-16 is read as UTF-8 and written back; all other encodings pass as bytes. */
import {
  chunksOf,
  readBytes,
  Window,
  type InputFile,
  type Progress,
  type Sink,
} from '../../text/bytes/stream';
import { decodePiece, detectEncoding, type Encoding } from '../../text/encoding';
import { Scanner, type XmlListener } from './scanner';

async function wideEncoding(file: InputFile): Promise<Encoding | undefined> {
  const { encoding } = detectEncoding(await readBytes(file, 0, 1024));
  return encoding.startsWith('utf-16') ? encoding : undefined;
}

/** `afterPiece` learns how many of the scanner's bytes are done with. */
export async function walk(
  file: InputFile,
  listener: XmlListener,
  progress?: Progress,
  afterPiece?: (bytes: Uint8Array, done: number) => Promise<void>,
): Promise<void> {
  const wide = await wideEncoding(file);
  const decoder = wide && new TextDecoder(wide, { ignoreBOM: true });
  const [scanner, window] = [new Scanner(listener), new Window()];
  let [done, read] = [0, 0];
  for await (const chunk of chunksOf(file)) {
    const piece = decoder ? new TextEncoder().encode(decoder.decode(chunk, { stream: true })) : chunk;
    done = scanner.feed(window.advance(done, piece));
    await afterPiece?.(window.bytes, done);
    progress?.((read += chunk.length) / file.size);
  }
  scanner.finish();
  await afterPiece?.(window.bytes.subarray(done), window.bytes.length - done);
}

/** Takes what `walk` has read, and writes it in the file's own encoding. */
export async function sinkLike(file: InputFile, sink: Sink): Promise<Sink> {
  const wide = await wideEncoding(file);
  if (!wide) return sink;
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return (bytes) => {
    const text = decoder.decode(bytes, { stream: true });
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), wide === 'utf-16le');
    return sink(new Uint8Array(view.buffer));
  };
}

const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** A value as a person reads it. */
export function readable(value: string): string {
  if (!/[^ -%'-~]/.test(value)) return value;
  return decodePiece(Uint8Array.from(value, (letter) => letter.charCodeAt(0))).replace(
    /&(?:#(\d{1,5})|#x([\da-f]{1,4})|(\w+));/gi,
    (all, decimal?: string, hex?: string, name?: string) =>
      name === undefined
        ? String.fromCodePoint(Number(decimal ?? `0x${hex ?? ''}`))
        : (ENTITIES.get(name) ?? all),
  );
}

/** A value in ASCII, which every encoding shares. */
export function escaped(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/&/g, '&amp;')
    .replace(/"/g, '&quot;')
    .replace(/[<>]|[^ -~]/gu, (letter) => `&#${letter.codePointAt(0) ?? 32};`);
}
