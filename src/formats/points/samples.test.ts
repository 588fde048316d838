import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../fixtures/cli';
import { convert, mangled } from '../../../fixtures/convert';
import { between, expectNear, fixture, projectOf, refusalOf } from '../../../fixtures/helpers';
import { python, testWithPython } from '../../../fixtures/peers';
import { refusalText } from '../../messages/refusals';
import { problemOf } from '../../text/refusal';
import { COMPOSED_FORMATS } from './options';
import { testLong } from '../../../fixtures/tiers';

const sample = (name) => fixture(`points/${name}`);
const names = readdirSync(new URL('../../../fixtures/points', import.meta.url));
const ordinary = names.filter((name) => !/^(refuse|expected)/.test(name));
const rowsOf = (name) =>
  String(sample(name))
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
const [expected, onMap] = [rowsOf('expected-local.csv'), rowsOf('clean.csv')];
const folder = scratchFolder();

test.each(ordinary)('%s gives the expected points, and its result gives them back', async (name) => {
  const there = await convert(sample(name));
  expect(there).toMatchObject({ direction: 'to-local', count: 4 });
  const back = await convert(there.bytes, there.codes.includes('northFirstKept') ? { axes: 'ne' } : {});
  expect(back.direction).toBe('to-map');
  expected.forEach(([id, x, y, z], i) => {
    expect(there.preview[i]).toMatchObject({
      id: name.endsWith('.gsi') ? id.replace(/^0/, '') : id,
      z: Number(z),
    });
    expectNear(there.preview[i], { x: Number(x), y: Number(y) }, 1e-5);
    expectNear(back.preview[i], { x: Number(onMap[i][1]), y: Number(onMap[i][2]) }, 7.1e-4);
  });
});

test('the two bad samples are refused for their cause', async () => {
  expect(await refusalOf(() => convert(sample('refuse-gauss-krueger.csv')))).toEqual({
    code: 'otherSystem',
    system: 'EPSG:31467',
  });
  expect((await refusalOf(() => convert(sample('refuse-broken-row.csv')))).rows).toEqual([
    { line: 4, fault: { code: 'notANumber', text: '42OO64.130' } },
  ]);
});

test('all but the coordinates stays, byte for byte', async () => {
  const replaced = (text, pattern, spell) => {
    const values = expected.flatMap(([, x, y]) => [x, y]).map(Number);
    return text.replace(pattern, (old) => spell(values.shift(), old));
  };
  const german = (value) => value.toFixed(4).replace('.', ',');
  const cases = [
    ['excel-german.csv', 'latin1', /[\d.]{7,},\d+/g, german],
    ['excel-unicode.txt', 'utf16le', /\d{6,},\d+/g, german],
    [
      'zone-prefix-fixed-columns.txt',
      'utf8',
      /\d{7,}\.\d+/g,
      (value, old) => (Math.round(value * 1000) / 1000).toFixed(3).padStart(old.length),
    ],
  ];
  for (const [name, encoding, pattern, spell] of cases) {
    expect((await convert(sample(name))).bytes).toEqual(
      Buffer.from(replaced(sample(name).toString(encoding), pattern, spell), encoding),
    );
  }
});

test.each(Object.keys(COMPOSED_FORMATS))('a list written as %s reads back', async (format) => {
  const list =
    'id,east,north,z,code\n101,420180.455,5789201.317,101.254,Bösch\nA 7,420011.902,5789188.046,,\n9,420064.130,5789020.708,-1.500,x';
  const there = await convert(list, { format });
  const back = await convert(there.bytes, { format: 'csv', axes: format === 'pnezd' ? 'ne' : undefined });
  expect(back.preview.map(({ id, z, code }) => [id, z, code])).toEqual([
    ['101', 101.254, 'Bösch'],
    [format.startsWith('gsi') ? 'A_7' : 'A 7', null, ''],
    ['9', -1.5, 'x'],
  ]);
  expectNear(back.preview[1], { x: 420011.902, y: 5789188.046 }, 7.1e-4);
});

test('what does not fit a format is refused', async () => {
  expect(await refusalOf(() => convert(sample('expected-local.csv'), { format: 'gsi8' }))).toMatchObject({
    code: 'doesNotFit',
    line: 2,
  });
  expect(await refusalOf(() => convert(sample('clean.csv'), { format: 'kof' }))).toMatchObject({
    code: 'doesNotFit',
    text: 'Grenzstein',
  });
});

const FORMULAS = 'id;x;y;z;code\n=1+1;1,5;2,5;3,5;@SUM(A1)\n-7;1,5;2,5;+x;"a;""b"""';

test('text that starts like a formula stays text in a table that we compose', async () => {
  const rows = (await convert(FORMULAS, { format: 'csv' })).text.split('\r\n');
  expect(rows[1]).toMatch(/^'=1\+1,.*,3\.5,'@SUM\(A1\)$/);
  expect(rows[2]).toMatch(/^-7,.*,'\+x,"a;""b"""$/);
});

const readWithOpenpyxl = (name, bytes) => {
  writeFileSync(join(folder, name), bytes);
  const code =
    'import json, openpyxl, sys\nprint(json.dumps([[[c.value, c.data_type] for c in r] for r in openpyxl.load_workbook(sys.argv[1]).active.rows]))';
  return python(code, join(folder, name));
};

testWithPython('openpyxl reads the workbooks that we rewrite and compose', async () => {
  const kept = readWithOpenpyxl('kept.xlsx', (await convert(sample('workbook.xlsx'))).bytes);
  expect(kept[0][0][0]).toBe('Aufmaß');
  expect(kept[3].map(([value]) => value)).toEqual(['0101', 110.4987, 296.5252, 101.254, 'Grenzstein']);
  expect(readWithOpenpyxl('new.xlsx', (await convert(FORMULAS, { format: 'xlsx' })).bytes)[1][0]).toEqual([
    '=1+1',
    's',
  ]);
});

test('a workbook keeps its other parts, and a formula in a coordinate becomes a value', async () => {
  const parts = unzipSync(sample('workbook.xlsx'));
  const name = 'xl/worksheets/sheet1.xml';
  parts[name] = strToU8(
    Buffer.from(parts[name]).toString().replace('<v>420180.455', '<f>1+2</f><v>420180.455'),
  );
  const result = await convert(zipSync(parts));
  const after = unzipSync(result.bytes);
  expect(result.codes).toEqual(['formulas']);
  expect(after['xl/styles.xml']).toEqual(parts['xl/styles.xml']);
  expect(Buffer.from(after[name]).toString()).toContain('<c r="B4"><v>110.4987</v></c>');
});

test('there and back returns the coordinates', async () => {
  const style = fc.constantFrom([',', '.'], [';', ','], ['\t', ','], [' ', '.'], ['|', '.'], [', ', '.']);
  const points = fc.array(fc.tuple(between(417000, 423000), between(5786000, 5792000)), {
    minLength: 1,
    maxLength: 12,
  });
  const property = fc.asyncProperty(
    style,
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.boolean(),
    between(-180, 180),
    points,
    async ([gap, mark], end, prefixed, rotation, list) => {
      const project = await projectOf({
        rotation: rotation.toFixed(6),
        zonePrefix: prefixed ? 'with' : 'without',
      });
      const values = list.map(([east, north]) =>
        [east + (prefixed ? 32e6 : 0), north].map((value) => value.toFixed(3)),
      );
      const text = values
        .map((pair, i) => [`00${i}`, ...pair, '12.30'].map((cell) => cell.replace('.', mark)).join(gap))
        .join(end);
      const back = await convert(
        (await convert(text, { direction: 'to-local' }, project)).bytes,
        { direction: 'to-map' },
        project,
      );
      expect(
        back.text.replace(new RegExp(`\\d+[${mark}]\\d{4}`, 'g'), (cell) =>
          Number(cell.replace(',', '.')).toFixed(3).replace('.', mark),
        ),
      ).toBe(text);
    },
  );
  await fc.assert(property);
});

testLong('a mangled list gives finite points or a refusal by name', async () => {
  const sheet = unzipSync(sample('workbook.xlsx'));
  const name = 'xl/worksheets/sheet1.xml';
  const workbooks = mangled([Buffer.from(sheet[name])]).map((xml) =>
    zipSync({ ...sheet, [name]: xml }, { level: 0 }),
  );
  const property = fc.asyncProperty(
    fc.oneof({ arbitrary: mangled(names.map(sample)), weight: 4 }, workbooks),
    async (bytes) => {
      const outcome = await convert(bytes).catch(problemOf);
      if ('preview' in outcome)
        expect(outcome.preview.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
      else expect(outcome.code, refusalText(outcome, 'en')).not.toBe('failed');
    },
  );
  await fc.assert(property, { numRuns: 1500 });
});
