import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../fixtures/cli';
import { convert, mangled, SAMPLE_GRID } from '../../../fixtures/convert';
import { drawing, EZDXF, records } from '../../../fixtures/drawings';
import { near } from '../../../fixtures/rewrite';
import { epsg, expectWithin, projectOf, refusalOf } from '../../../fixtures/helpers';
import { python, testWithPython } from '../../../fixtures/peers';
import { fileCentroid } from '../../tasks/site/centroid';
import { problemOf } from '../../text/refusal';

const folder = scratchFolder();

testWithPython.each([
  ['R12', 'asc'],
  ['R12', 'bin'],
  ['R2000', 'asc'],
  ['R2018', 'bin'],
])('ezdxf finds %s (%s) moved, and back to 1 µm', async (version, form) => {
  const [source, local, back] = ['source', 'local', 'back'].map((name) =>
    join(folder, `${name}-${version}-${form}.dxf`),
  );
  python(
    `${EZDXF}\nbuild(sys.argv[1]).saveas(sys.argv[2], fmt=sys.argv[3])\nprint(0)`,
    version,
    source,
    form,
  );
  writeFileSync(local, (await convert(readFileSync(source))).bytes);
  writeFileSync(back, (await convert(readFileSync(local))).bytes);
  const errors = python(
    `${EZDXF}
source, local, back = ([p for e in ezdxf.readfile(name).modelspace() for p in points(e)] for name in sys.argv[1:])
moved = [(((p - SITE).rotate_deg(30) / 0.999656067) + (100, 200)).replace(z=p.z) for p in source]
worst = lambda a, b: max(p.distance(q) for p, q in zip(a, b))
print(json.dumps({"count": [len(source), len(local)], "there": worst(moved, local), "back": worst(source, back)}))`,
    ...[source, local, back],
  );
  expect(errors.count[0]).toBeGreaterThan(70);
  expect(errors.count[1]).toBe(errors.count[0]);
  expect(errors.there).toBeLessThan(1e-4);
  expect(errors.back).toBeLessThan(1e-6);
});

/** A quarter turn and a scale of 1.01, whose results can be worked out in one's head: (420010, 5789000) is (0, 10.1). */
const quarter = await projectOf({
  east: '420000',
  north: '5789000',
  agreedScale: '0.990099010',
  rotation: '90',
});
const P = '10 420010.0|20 5789000.0|30 77.70';
const moved = async (entities, parts) => records((await convert(drawing(entities, parts), {}, quarter)).text);
const one = async (entity) => (await moved(entity)).find(({ type }) => type === entity.split(/[ |]/)[1]);

test.each([
  [
    'a text without a rotation',
    `0 TEXT|${P}|40 2|1 a`,
    { 10: [0], 20: [10.1], 30: [77.7], 40: [2.02], 50: [90] },
  ],
  ['an insert without scales', `0 INSERT|2 B|${P}`, { 41: [1.01], 42: [1.01], 50: [90] }],
  [
    'a mirrored MINSERT',
    `0 INSERT|2 B|${P}|41 -2|43 3|70 2|71 2|44 10|45 20`,
    { 41: [-2.02], 43: [3], 44: [10.1], 45: [20.2] },
  ],
  ['an MTEXT without a direction', `0 MTEXT|${P}|40 1|44 1.5`, { 11: [0], 21: [1], 44: [1.5] }],
  ['a full arc', `0 ARC|${P}|40 1|50 0|51 360`, { 50: [90], 51: [450] }],
  [
    'a mirrored arc',
    '0 ARC|10 -420010|20 5789000|40 1|210 0|220 0|230 -1|50 100|51 120',
    { 10: [0], 20: [10.1], 50: [10], 51: [30] },
  ],
  [
    'a clockwise hatch arc',
    `0 HATCH|10 0|20 0|91 1|92 1|93 1|72 2|10 420010|20 5789000|40 1|50 100|51 120|73 0|75 1`,
    { 10: [0, 0], 20: [0, 10.1], 50: [10], 51: [30] },
  ],
  [
    'a hatch pattern',
    `0 HATCH|10 0|20 0|91 1|92 2|72 0|93 1|10 420010|20 5789000|75 1|52 0|41 1|78 1|53 45|43 420010|44 5789000|45 1|46 0|49 -2`,
    { 52: [90], 53: [135], 43: [0], 44: [10.1], 45: [0], 46: [1.01], 49: [-2.02] },
  ],
  ['an image', `0 IMAGE|${P}|11 0.1|21 0|13 640|23 480`, { 11: [0], 21: [0.101], 13: [640] }],
  [
    'a rotated dimension without its angle',
    `0 DIMENSION|${P}|70 32|42 100|13 420010|23 5789000`,
    { 42: [101], 50: [90] },
  ],
  ['an angular dimension', `0 DIMENSION|${P}|70 34|42 1.5`, { 42: [1.5] }],
  [
    'a multileader',
    `0 MULTILEADER|300 CONTEXT_DATA{|${P}|302 LEADER{|11 1|21 0|303 }|301 }|10 2|20 2`,
    { 10: [0, 2], 20: [10.1, 2], 11: [0], 21: [1] },
  ],
  [
    'extended data',
    `0 POINT|${P}|1001 APP|1010 5|1020 6|1011 420010|1021 5789000|1041 1`,
    { 1010: [5], 1011: [0], 1021: [10.1], 1041: [1.01] },
  ],
])('moves %s', async (_, entity, expected) => expect(await one(entity)).toMatchObject(near(expected)));

test('an added code goes into its own subclass', async () => {
  const { text } = await convert(
    drawing(`0 TEXT|100 AcDbEntity|100 AcDbText|${P}|100 AcDbText|73 0`, { end: '\r\n' }),
    {},
    quarter,
  );
  expect(text).toContain('77.70\r\n 50\r\n90.0\r\n100\r\nAcDbText\r\n 73');
});

test('every other byte stays', async () => {
  const parts = { blocks: '0 BLOCK|2 B|10 0|20 0|0 LINE|10 1.50|20 2|11 3|21 4|0 ENDBLK' };
  const file = (at) =>
    Buffer.from(
      `999\nnote\n${drawing(`0 POINT|5 1F|8 Stra\xdfe|${at}|30 1.2300|0 POINT|67 1|10 5|20 6`, parts)}\x1atail`,
      'latin1',
    );
  const project = await projectOf({ east: '420000', north: '5789000', method: 'shift-only' });
  expect((await convert(file('10 420010.25|20 5789000'), {}, project)).bytes).toEqual(
    file('10 10.25|20 0.0'),
  );
});

test('a polyface keeps its dummy points, and only a model-space dimension’s block moves', async () => {
  const block = (name) => `0 BLOCK|2 ${name}|0 POINT|${P}|0 ENDBLK`;
  const found = await moved(
    `0 POLYLINE|10 0|20 0|70 64|0 VERTEX|${P}|70 192|0 VERTEX|10 0|20 0|70 128|0 SEQEND|0 DIMENSION|2 *d1|${P}|0 DIMENSION|67 1|2 *D2|${P}`,
    {
      blocks: `${block('*D1')}|${block('*D2')}`,
    },
  );
  const ys = (...types) =>
    found.filter(({ type }) => types.includes(type)).map((record) => Number(record[20][0].toFixed(3)));
  expect(ys('POLYLINE', 'VERTEX')).toEqual([0, 10.1, 0]);
  expect(ys('POINT')).toEqual([10.1, 5789000]);
});

test('the file opens on the drawing, and a viewport shows what it showed', async () => {
  const found = await moved(
    `0 POINT|${P}|0 VIEWPORT|67 1|69 1|12 5|22 5|45 9|0 VIEWPORT|67 1|69 2|10 100|20 80|12 10|22 0|17 420000|27 5789000|45 50`,
    {
      tables: '0 VPORT|2 *Active|12 0|22 0|40 300',
    },
  );
  const [sheet, viewport] = found.filter(({ type }) => type === 'VIEWPORT');
  expect(found.find(({ type }) => type === 'VPORT')).toMatchObject(near({ 12: [0], 22: [10.1] }));
  expect(sheet).toMatchObject({ 12: [5], 45: [9] });
  expect(viewport).toMatchObject(near({ 10: [100], 12: [10.1], 17: [0], 27: [0], 45: [50.5], 51: [270] }));
});

test('what cannot be moved stays, and is named', async () => {
  const result = await convert(
    drawing(`0 POINT|${P}|0 3DSOLID|5 2A|8 Tank|0 WALL|5 2B|8 A|${P}`, { objects: '0 GEODATA' }),
  );
  expect(result).toMatchObject({ moved: { POINT: 1 }, codes: ['unmoved', 'geodata'] });
  expect(result.unmoved).toEqual([
    { type: '3DSOLID', layer: 'Tank', handle: '2A' },
    { type: 'WALL', layer: 'A', handle: '2B' },
  ]);
  expect(records(result.text).find(({ type }) => type === 'WALL')[10]).toEqual([420010]);
});

test('the prefix is recognised, and comes back by the setting; millimetres can be declared', async () => {
  const point = (result) => records(result.text).find(({ type }) => type === 'POINT');
  const there = await convert(drawing('0 POINT|10 32420180455|20 5789201317'), { unit: 'mm' });
  expectWithin(point(there)[10][0], 110498.68, 0.01);
  const back = await convert(
    there.bytes,
    { unit: 'mm' },
    await projectOf({ ...SAMPLE_GRID, zonePrefix: 'with' }),
  );
  expectWithin(point(back)[10][0], 32420180455, 1e-3);
  expectWithin(point(await convert(there.bytes, { unit: 'mm' }))[10][0], 420180455, 1e-3);
});

test.each([
  ['seemsConverted', '10 100|20 200'],
  ['farDrawing', '10 520000|20 5789000'],
])('warns with %s, and converts', async (code, at) => {
  expect(await convert(drawing(`0 POINT|${at}`), { direction: 'to-local' })).toMatchObject({
    codes: expect.arrayContaining([code]),
    moved: { POINT: 1 },
  });
});

test('map coordinates in millimetres are asked about, and warned of where nobody can be asked', async () => {
  const file = drawing('0 POINT|10 420180455|20 5789201317');
  await expect(convert(file, { direction: 'to-local', ask: true })).rejects.toMatchObject({
    problem: { code: 'unitUnclear', unit: 'mm' },
  });
  expect(await convert(file, { direction: 'to-local' })).toMatchObject({
    codes: expect.arrayContaining(['perhapsUnit']),
    moved: { POINT: 1 },
  });
});

test('strays at (0, 0) leave the centroid alone', async () => {
  const file = drawing(
    `${'0 POINT|10 0|20 0|'.repeat(3)}0 LINE|10 420000|20 5789000|30 90|11 420100|21 5789300|31 110`,
  );
  expect(await fileCentroid(new Blob([file]), epsg(25832))).toMatchObject({
    east: 420050,
    north: 5789150,
    height: 100,
  });
});

test.each([
  ['cut', 13, (text) => text.slice(0, text.indexOf('  0\nENDSEC'))],
  ['number', 8, (text) => text.replace('420010.0', '420010,0')],
  ['code', 7, (text) => text.replace(' 10\n', '')],
  ['pair', 8, (text) => text.replace(' 20\n', ' 25\n')],
])('a broken file is refused: %s', async (cause, at, damage) => {
  expect(await refusalOf(() => convert(damage(drawing(`0 POINT|${P}`))))).toEqual({
    code: 'brokenDrawing',
    cause,
    unit: 'line',
    at,
  });
});

test('an entity larger than a piece of the file is moved whole', async () => {
  const [, line] = await moved(
    `0 LWPOLYLINE|${'10 420010.000000000|20 5789000.000000000|'.repeat(120_000)}70 0`,
  );
  expect(line[20]).toHaveLength(120_000);
  expect(line[20].every((y) => Math.abs(y - 10.1) < 1e-6)).toBe(true);
});

const RICH = drawing(
  `0 HATCH|10 0|20 0|210 0.6|220 0|230 0.8|91 1|92 1|72 2|${P}|40 1|50 1|51 2|73 0|75 1|43 1|44 2|0 POLYLINE|70 0|0 VERTEX|${P}|0 SEQEND|0 INSERT|${P}|0 VIEWPORT|67 1|69 2|1000 MVIEW|1010 0|1020 0|1010 0|1020 0|1040 0|1040 1|1040 2|1040 3`,
  { header: '9 $EXTMIN|10 1|20 2|9 $EXTMAX|10 3|20 4', tables: '0 VPORT|2 *Active|12 0|22 0|40 300' },
);

async function expectSurvival(file) {
  const property = fc.asyncProperty(mangled([file]), async (bytes) => {
    const outcome = await convert(bytes, { direction: 'to-local' }).catch(problemOf);
    expect(outcome.code, outcome.detail).not.toBe('failed');
    expect(outcome.text ?? '').not.toMatch(/NaN|Infinity/);
  });
  await fc.assert(property, { numRuns: file.length > 5000 ? 150 : 1500 });
}

test('a mangled drawing is converted or refused by name', () => expectSurvival(Buffer.from(RICH)));

testWithPython('so is a mangled binary one', () => {
  const path = join(folder, 'mangle.dxf');
  python(`${EZDXF}\nbuild("R12").saveas(sys.argv[1], fmt="bin")\nprint(0)`, path);
  return expectSurvival(readFileSync(path));
});

test('a drawing that is one block placed at (0, 0) lies where the block’s contents do', async () => {
  const blocks = '0 BLOCK|2 Ref|10 0|20 0|0 LINE|10 32420000|20 5789000|11 32420010|21 5789000|0 ENDBLK';
  const result = await convert(
    drawing('0 INSERT|2 REF|10 0|20 0', { blocks, tables: '0 VPORT|2 *Active|12 32420010|22 5789000|40 50' }),
    {},
    quarter,
  );
  expect(result).toMatchObject({ direction: 'to-local', prefix: 32e6, codes: ['prefixDiffers'] });
  expect(records(result.text).find(({ type }) => type === 'VPORT')).toMatchObject(
    near({ 12: [0], 22: [10.1] }),
  );
});
