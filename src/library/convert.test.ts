import { createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { SAMPLE_SITE, scratchFolder, sitegrid } from '../../fixtures/cli';
import { lasFile, lazFile } from '../../fixtures/clouds';
import { drawing, ofType } from '../../fixtures/drawings';
import { expectWithin, fixture } from '../../fixtures/helpers';
import { road } from '../../fixtures/landxml';
import { ifcModel } from '../../fixtures/models';
import { ConversionError, convertFile } from '../index';

const folder = scratchFolder();
const site = {
  system: 'EPSG:25832',
  east: 420123.12,
  north: 5789123,
  height: 100,
  projectScale: 0.999656067,
  rotation: 30,
  offsetX: 100,
  offsetY: 200,
};
const loadAsset = (path) => readFile(`public/${path}`);
const PLAN = drawing('0 LINE|10 420180.455|20 5789201.317|11 420380.455|21 5789201.317', {
  header: '9 $ACADVER|1 AC1027',
});
const CLEAN = fixture('points/clean.csv');

async function run(content, options) {
  const chunks = [];
  let end;
  const output = new WritableStream({
    write: (chunk) => void chunks.push(chunk),
    close: () => void (end = 'closed'),
    abort: () => void (end = 'aborted'),
  });
  const outcome = await convertFile(new Blob([content]), output, { loadAsset, ...options }).catch(
    (error) => ({ error }),
  );
  return { ...outcome, end, chunks, bytes: Buffer.concat(chunks) };
}

test('a list gives the expected coordinates, and no warning', async () => {
  const { bytes, ...rest } = await run(CLEAN, { direction: 'to-local', site });
  expect(rest).toMatchObject({
    kind: 'list',
    end: 'closed',
    warnings: [],
    summary: expect.stringContaining('4 points'),
  });
  const rows = (text) =>
    String(text)
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((row) => row.split(',').slice(1, 3).map(Number));
  const expected = rows(fixture('points/expected-local.csv')).flat();
  expect(rows(bytes).flat()).toHaveLength(8);
  rows(bytes)
    .flat()
    .forEach((value, i) => expectWithin(value, expected[i], 1e-4));
});

test.each([
  ['list', 'to-local', fixture('points/workbook.xlsx'), { format: 'csv-de' }, '--format csv-de'],
  [
    'list',
    'to-system',
    fixture('points/refuse-gauss-krueger.csv'),
    { fromCrs: 'EPSG:31467' },
    '--from-crs EPSG:31467',
  ],
  [
    'list',
    'to-map',
    '5|7|A\n',
    { columns: { id: 3, first: 1, second: 2 }, axes: 'ne', separator: '|' },
    '--columns 3,1,2 --axes ne --separator pipe',
  ],
  ['drawing', 'to-local', PLAN, { toUnit: 'mm' }, '--to-unit mm'],
  ['landxml', 'to-local', road(), {}, ''],
  ['cloud', 'to-local', lasFile(), {}, ''],
  ['cloud', 'to-local', lazFile(), {}, ''],
  ['model', 'to-map', ifcModel(), { modelHeight: 98.5 }, '--model-height 98.5'],
  ['world', 'to-local', '0.2\n0\n0\n-0.2\n420000.1\n5789300.1\n', {}, ''],
])('a %s goes %s as on the command line (%#)', async (kind, direction, content, options, flags) => {
  const path = join(folder, 'input');
  writeFileSync(path, content);
  const command = sitegrid(`${direction} ${SAMPLE_SITE} ${flags}`.trim(), path);
  const result = await run(content, { direction, site, ...options });
  expect(result.error).toBeUndefined();
  expect(result.kind).toBe(kind);
  expect(result.bytes.length).toBeGreaterThan(10);
  // A model's new entities get random ids.
  const text = (bytes) => bytes.toString('latin1').replace(/'[\w$]{22}'/g, '');
  expect(text(result.bytes)).toBe(text(command.bytes));
  expect(result.warnings).toHaveLength(command.stderr.match(/^Warning/gm)?.length ?? 0);
});

test('a stamped drawing finds its own way back, and serves as a project', async () => {
  const local = await run(PLAN, { direction: 'to-local', site });
  const back = await run(local.bytes, { direction: 'to-map' });
  expect(back.gridCode).toBe(local.gridCode);
  expectWithin(ofType(String(back.bytes), 'LINE')[0][10][0], 420180.455, 1e-6);
  const list = await run(CLEAN, { direction: 'to-local', project: new Blob([local.bytes]) });
  expect(String(list.bytes)).toContain('0101,110.4987,296.5252');
});

test('a prefixed easting asks for the prefix in the result', async () => {
  const { bytes } = await run('id,x,y\nA,100.000,200.000\n', {
    direction: 'to-map',
    axes: 'en',
    site: { ...site, east: 32420123.12 },
  });
  expect(String(bytes)).toBe('id,x,y\nA,32420123.1200,5789123.0000\n');
});

test('an open file streams to a file on disk, in pieces and with progress', async () => {
  const [from, to] = [join(folder, 'large.txt'), join(folder, 'result.txt')];
  const rows = (values) => Array.from({ length: 60_000 }, (_, i) => `${i} ${values} 100.5\n`).join('');
  writeFileSync(from, rows('420123.120 5789123.000'));
  const [input, shares] = [await open(from), []];
  await convertFile(input, Writable.toWeb(createWriteStream(to)), {
    direction: 'to-local',
    site,
    loadAsset,
    onProgress: (share) => shares.push(share),
  });
  await input.close();
  expect(readFileSync(to, 'utf8') === rows('100.0000 200.0000')).toBe(true);
  expect(shares.length).toBeGreaterThan(5);
  expect(shares.at(-1)).toBe(1);
});

test.each([
  [fixture('points/refuse-broken-row.csv'), { site }, /line \d/i],
  [fixture('points/refuse-broken-row.csv'), { site, language: 'de' }, /Zeile \d/],
  [fixture('points/refuse-broken-row.csv'), { site, skipBroken: true, strict: true }, /line \d/i],
  [CLEAN, { site: { ...site, height: 99999 } }, /height/i],
  [CLEAN, { project: new Blob(['{}']) }, /neither a project file/],
  [PLAN, { direction: 'to-map' }, /no stamp/],
])('refusal %# is worded, and aborts the output', async (content, options, message) => {
  const { error, end } = await run(content, { direction: 'to-local', ...options });
  expect(error).toBeInstanceOf(ConversionError);
  expect(error.message).toMatch(message);
  expect(end).toBe('aborted');
});

test.each([
  [{ fromCRS: 'EPSG:31467' }, 'options.fromCRS is unknown'],
  [{ unit: 'ft' }, 'options.unit is missing or invalid'],
  [{ direction: undefined }, 'options.direction is missing or invalid'],
  [{ site: { ...site, scale: 1 } }, 'options.site.scale is unknown'],
  [{ site: { ...site, east: NaN } }, 'options.site.east is missing or invalid'],
  [{ site: { ...site, method: 'm1' } }, 'takes no rotation'],
  [{ site: undefined }, 'needs project or site'],
  [{ toCrs: 'EPSG:25833' }, 'takes no toCrs'],
  [{ site: undefined, project: 'hall.sitegrid.json' }, 'a Blob or an open FileHandle'],
])('the wrong option %j is named', async (options, message) => {
  const { error, chunks } = await run(CLEAN, { direction: 'to-local', site, ...options });
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
  expect(chunks).toEqual([]);
});

test('a signal ends the work with its reason', async () => {
  const control = new AbortController();
  const { error, end } = await run(PLAN, {
    direction: 'to-local',
    site,
    signal: control.signal,
    onProgress: () => control.abort('enough'),
  });
  expect([error, end]).toEqual(['enough', 'aborted']);
});
