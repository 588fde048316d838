import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLE_SITE, scratchFolder, sitegrid } from '../../fixtures/cli';
import { drawing } from '../../fixtures/drawings';
import { pdfPages } from '../../fixtures/pdf';

const folder = scratchFolder();
const at = (name) => join(folder, name);
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const textOf = async (name) =>
  (await pdfPages(readFileSync(at(name)))).join(' ').replace(/(?<=\d) (?=\d{3}\b)/g, '');

const rows = Array.from(
  { length: 20_000 },
  (_, i) => `P${i};${420123 + (i % 97)},120;${5789123 + (i % 89)},000;100,5`,
);
writeFileSync(at('list.csv'), ['Punkt;Ost;Nord;Höhe', ...rows, ''].join('\n'));
writeFileSync(
  at('plan.dxf'),
  drawing('0 LINE|10 420100|20 5789100|11 420200|21 5789200|0 3DSOLID|5 2A|8 Tank'),
);
writeFileSync(at('model.dwg'), 'AC1032\0\0\0');

test('the record of a batch has the grid, and the checksums, counts and warnings of each file', async () => {
  const inputs = ['list.csv', 'plan.dxf', 'model.dwg', 'missing.csv'].map(at);
  expect(
    sitegrid(`to-local ${SAMPLE_SITE}`, ...inputs, '-o', at('out'), '--record', at('out/record.pdf')).status,
  ).toBe(1);
  const text = await textOf('out/record.pdf');
  const { gridCode } = JSON.parse(sitegrid(`scale --json ${SAMPLE_SITE}`).stdout);
  const [head, list, plan, model, missing] = text.split(/File \d of 4/);
  for (const part of [gridCode, '0.999656067', '2 of 4 files converted, 1 with warnings'])
    expect(head).toContain(part);
  for (const [section, name] of [
    [list, 'list.csv'],
    [plan, 'plan.dxf'],
  ]) {
    const [before, after] = [name, `out/${name}`].map((path) => readFileSync(at(path)));
    expect(section).toContain(
      `Input ${name}, ${before.length} bytes SHA-256 ${sha256(before)} Result ${name}, ${after.length} bytes SHA-256 ${sha256(after)}`,
    );
  }
  expect(list).toMatch(
    /20000 points.*P0: east 420123.1200 m, north 5789123.0000 m → x 100.0000 m, y 200.0000 m.*Semicolon.*Warnings none/i,
  );
  expect(plan).toMatch(/1 LINE.*Warnings.*3DSOLID, Layer Tank, Handle 2A/);
  expect(model).toMatch(new RegExp(`${sha256(readFileSync(inputs[2]))} Not converted .*DWG`));
  expect(missing).toMatch(/Not converted .*no such file/);
  expect(JSON.parse(sitegrid('scale --json --project', at('out/record.pdf')).stdout).gridCode).toBe(gridCode);
});

test('a result on standard output is recorded, and one that --strict withholds is not', async () => {
  const { bytes } = sitegrid(
    `to-local ${SAMPLE_SITE} --lang en`,
    at('plan.dxf'),
    '--record',
    at('piped.pdf'),
  );
  expect(await textOf('piped.pdf')).toContain(
    `Standard output, ${bytes.length} bytes SHA-256 ${sha256(bytes)}`,
  );
  sitegrid(`to-local ${SAMPLE_SITE} --strict`, at('plan.dxf'), '--record', at('strict.pdf'));
  expect(await textOf('strict.pdf')).toMatch(/0 of 1 file converted.*Not converted.*3DSOLID.*--strict/);
});

test.each([
  ['list.csv', 'would replace'],
  ['result.csv', 'would replace'],
  ['nowhere/record.pdf', 'no such file or folder'],
  ['.', 'is a folder'],
])('--record %s is refused before anything is written', (name, message) => {
  const { status, stderr } = sitegrid(
    `to-local ${SAMPLE_SITE}`,
    at('list.csv'),
    '-o',
    at('result.csv'),
    '--record',
    at(name),
  );
  expect([status, stderr, existsSync(at('result.csv'))]).toEqual([
    1,
    expect.stringContaining(message),
    false,
  ]);
});

test('a list in degrees is recorded in its own system', async () => {
  writeFileSync(at('degrees.csv'), 'id,lat,lon\nA,52.246706,7.830009\n');
  sitegrid(`to-local ${SAMPLE_SITE} --from-crs EPSG:4258`, at('degrees.csv'), '--record', at('degrees.pdf'));
  expect(await textOf('degrees.pdf')).toMatch(
    /From ETRS89, latitude and longitude.*A: 52.246706000° N, 7.830009000° E → x/,
  );
});

test('the record says so if options have changed the grid of the project, and only then', async () => {
  const convert = (...more) =>
    sitegrid(
      'to-local --project fixtures/stored/0.1.0/bfr.sitegrid.json',
      at('list.csv'),
      '-o',
      at('turned.csv'),
      ...more,
    );
  const { stderr } = convert('--rotation', '12', '--record', at('changed.pdf'));
  const [warning] =
    /The options change the grid of --project\. \S+ is in use, and the input now gives \S+/.exec(stderr);
  expect(await textOf('changed.pdf')).toContain(warning);
  convert('--name', 'Hall 3', '--record', at('renamed.pdf'));
  expect(await textOf('renamed.pdf')).not.toContain('The options change');
});
