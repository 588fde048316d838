/** A project in a link's fragment: its JSON, deflated with a checksum (zlib), in base64url. */
import { EMPTY_FORM, withoutLists, type Field } from '../form';
import { Refusal } from '../../text/refusal';
import { LINK_MARK, MAX_PROJECT_MEGABYTES, type ProjectDocument } from './document';

const MAX_BYTES = MAX_PROJECT_MEGABYTES * 1e6;

export async function toFragment(document: ProjectDocument): Promise<string> {
  const form = Object.fromEntries(
    Object.entries(withoutLists(document.form)).filter(
      ([field, value]) => value !== '' || EMPTY_FORM[field as Field] !== '',
    ),
  );
  const packed = new Blob([JSON.stringify({ ...document, form })])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return LINK_MARK + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The project's JSON. Punctuation that a mail program took into the link is left out. */
export async function fromFragment(fragment: string): Promise<string> {
  const tooLarge = new Refusal({ code: 'tooLarge', megabytes: MAX_PROJECT_MEGABYTES });
  if (fragment.length > MAX_BYTES) throw tooLarge;
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    const base64 = decodeURIComponent(fragment.slice(LINK_MARK.length)).replace(/[\s.,;)>\]]/g, '');
    const bytes = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
    for (let next = await reader.read(); !next.done && size <= MAX_BYTES; next = await reader.read()) {
      parts.push(next.value);
      size += next.value.length;
    }
  } catch {
    throw new Refusal({ code: 'brokenLink' });
  }
  if (size > MAX_BYTES) throw tooLarge;
  return new Blob(parts).text();
}
