import { createHash } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { checksumOf } from './checksum';

afterEach(() => vi.unstubAllGlobals());

test.each([true, false])("gives OpenSSL's hash at every length; with Web Crypto: %s", async (isSecure) => {
  if (!isSecure) vi.stubGlobal('crypto', {});
  const bytes = Buffer.alloc(5e6, 'Sitegrid\xff', 'latin1');
  for (const length of [...Array(300).keys(), bytes.length]) {
    const message = bytes.subarray(0, length);
    expect(await checksumOf(new Blob([message]))).toBe(createHash('sha256').update(message).digest('hex'));
  }
});
