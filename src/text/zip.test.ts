import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../fixtures/cli';
import { zipFiles } from './zip';

const NAMES = ['Höhen Süd.csv', 'Straße – Übergabe.txt', 'plain.txt', 'Łódź.dxf'];
const folder = scratchFolder();
const zip = await zipFiles(NAMES.map((name) => ({ name, content: new Blob([name]) })));
const bytes = Buffer.from(await zip.arrayBuffer());

test('each entry is a plain file from Unix with a name in UTF-8 (APPNOTE 4.4.2, 4.4.4)', () => {
  const entries = [...bytes.toString('latin1').matchAll(/PK\cA\cB/g)].map(({ index: at }) => ({
    host: bytes[at + 5],
    isUtf8: (bytes.readUInt16LE(at + 8) & 0x800) !== 0,
    mode: bytes.readUInt16LE(at + 40),
  }));
  expect(entries).toEqual(NAMES.map((name) => ({ host: 3, isUtf8: name !== 'plain.txt', mode: 0o100644 })));
});

test.skipIf(process.platform !== 'linux' || spawnSync('unzip', ['-v']).status !== 0)(
  'unzip gives the files their names, and lets them be read',
  () => {
    const [archive, out] = [join(folder, 'all.zip'), join(folder, 'out')];
    writeFileSync(archive, bytes);
    execFileSync('unzip', ['-q', archive, '-d', out], { env: { ...process.env, LC_ALL: 'C.UTF-8' } });
    expect(readdirSync(out).sort()).toEqual(NAMES);
    for (const name of NAMES)
      expect([readFileSync(join(out, name), 'utf8'), statSync(join(out, name)).mode & 0o700]).toEqual([
        name,
        0o600,
      ]);
  },
);
