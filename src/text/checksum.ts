import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { chunksOf, readBytes, type InputFile } from './bytes/stream';

/** Web Crypto is several times faster, but takes a file whole, and is missing on a page served over plain HTTP. */
export const MAX_WHOLE_BYTES = 64e6;

/** A file's SHA-256, as 64 hexadecimal digits. */
export async function checksumOf(file: InputFile): Promise<string> {
  if (file.size <= MAX_WHOLE_BYTES && 'subtle' in crypto)
    return bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', await readBytes(file))));
  const hash = sha256.create();
  for await (const chunk of chunksOf(file)) hash.update(chunk);
  return bytesToHex(hash.digest());
}
