import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { withNumber } from '../../fixtures/endless';
import { python, testWithPython } from '../../fixtures/peers';
import { zipEntries } from './unzip';

async function unpacked(zip) {
  const entries = await zipEntries(new Blob([zip]), (cause) => {
    throw new Error(cause);
  });
  const texts = {};
  for (const { name, chunks } of entries) {
    texts[name] = '';
    for await (const chunk of chunks()) texts[name] += Buffer.from(chunk);
  }
  return texts;
}

const TEXTS = { 'a.txt': '420180.455', 'süd/b.txt': '5789201.317' };
const ZIP = Buffer.from(
  zipSync(Object.fromEntries(Object.entries(TEXTS).map(([name, text]) => [name, Buffer.from(text)])), {
    level: 0,
  }),
);
const [DIRECTORY, SECOND] = [ZIP.indexOf('PK\x01\x02'), ZIP.lastIndexOf('PK\x01\x02')];

test('no flipped bit changes a name or a digit unnoticed', async () => {
  expect(await unpacked(ZIP)).toEqual(TEXTS);
  for (let bit = 0; bit < 8 * ZIP.length; bit++) {
    const damaged = ZIP.map((byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
    const outcome = await unpacked(damaged).catch(({ message }) => message);
    expect([TEXTS, 'broken', 'method'], `bit ${bit}`).toContainEqual(outcome);
  }
});

test.each([
  ['a directory that ends early', withNumber(ZIP, ZIP.length - 10, 'UInt32', SECOND - DIRECTORY), 'broken'],
  ['entries that share their bytes', withNumber(ZIP, SECOND + 20, 'UInt32', ZIP.length), 'broken'],
  ['an encrypted entry', withNumber(ZIP, DIRECTORY + 8, 'UInt16', 1), 'method'],
])('%s is refused', (_, zip, cause) => expect(unpacked(zip)).rejects.toThrow(cause));

testWithPython('ZIP64 is read as Python writes it', async () => {
  const hex = python(`
import io, json, zipfile
zipfile.ZIP64_LIMIT = 1
out = io.BytesIO()
with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
    for name, text in ${JSON.stringify(TEXTS)}.items(): archive.writestr(name, text)
print(json.dumps(out.getvalue().hex()))`);
  expect(hex).toContain('504b0606');
  expect(await unpacked(Buffer.from(hex, 'hex'))).toEqual(TEXTS);
});
