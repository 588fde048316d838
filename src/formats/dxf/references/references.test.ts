import { expect, test } from 'vitest';
import { convert, SAMPLE_GRID } from '../../../../fixtures/convert';
import { drawing, ofType, records, variable } from '../../../../fixtures/drawings';
import { near, QUARTER, rewritten, similarity } from '../../../../fixtures/rewrite';
import { projectOf } from '../../../../fixtures/helpers';
import { conversionContext } from '../../../tasks/data/context';
import { resolveReference } from '../../../tasks/data/reference';

const project = await projectOf(SAMPLE_GRID);
const judged = (child, options = {}) => ({
  ...entry(),
  resolve: () => resolveReference(new Blob([child]), conversionContext(project), options, {}),
});
const block = (path = '..\\plans\\Survey.DWG') => `0 BLOCK|2 REF|70 4|10 0|20 0|1 ${path}|0 ENDBLK`;
const host = (insert, parts = {}) =>
  drawing(`0 POINT|10 1000|20 2000|0 INSERT|2 Ref|${insert}`, { blocks: block(), ...parts });
const LINE = '0 LINE|10 1000|20 2000|30 5|11 1030|21 2040|31 7';
const entry = (child, name = 'survey.dxf') => ({
  name,
  result: 'survey-local.dxf',
  file: child && new Blob([child]),
});

/** The ends of the child's line as its host shows them, by the DXF reference's account of an INSERT. */
function shown(hostText, childText) {
  const [insert] = ofType(hostText, 'INSERT');
  const [line] = ofType(childText, 'LINE');
  const base = variable(childText, '$INSBASE');
  const value = (code, fallback) => insert[code]?.[0] ?? fallback;
  const angle = (value(50, 0) * Math.PI) / 180;
  const side = value(230, 1);
  return [10, 11].map((code) => {
    const [u, v, w] = [0, 1, 2].map((i) => (line[code + 10 * i][0] - (base[i] ?? 0)) * value(41 + i, 1));
    return {
      x: side * (value(10, 0) + u * Math.cos(angle) - v * Math.sin(angle)),
      y: value(20, 0) + u * Math.sin(angle) + v * Math.cos(angle),
      z: side * (value(30, 0) + w),
    };
  });
}

const close = ({ x, y, z }) => ({
  x: expect.closeTo(x, 5),
  y: expect.closeTo(y, 5),
  z: expect.closeTo(z, 5),
});

test.each([
  ['in place', '10 0|20 0', ''],
  ['shifted, turned and scaled', '10 70|20 -30|30 2|41 2|42 2|43 3|50 25', ''],
  ['mirrored', '10 70|20 -30|41 -1|50 25', ''],
  ['from below', '10 70|20 -30|50 25|210 0|220 0|230 -1', ''],
  ['by a base point', '10 70|20 -30|50 25', '9 $INSBASE|10 990|20 1980|30 1'],
])('a host shows a child that is inserted %s in the right place, in any unit', async (_, insert, header) => {
  const [source, child] = [host(insert), drawing(LINE, { header })];
  for (const [toUnit, rise] of Object.entries({ m: 1, mm: 1000 })) {
    const transform = similarity({
      fromX: 900,
      fromY: 1900,
      toX: 5,
      toY: 6,
      factor: 1.01 * rise,
      rotation: 31,
    });
    const result = await rewritten(source, { transform, options: { toUnit, batch: [entry(child)] } });
    const converted = await rewritten(child, { transform, options: { toUnit } });
    expect(shown(result.text, converted.text)).toEqual(
      shown(source, child).map(({ x, y, z }) => close({ ...transform.apply(x, y), z: z * rise })),
    );
    expect(ofType(result.text, 'BLOCK')[0][1]).toEqual(['survey-local.dxf']);
    expect(result.remarks).toEqual([{ code: 'referencesConverted', count: 1, ids: ['survey-local.dxf'] }]);
  }
});

test('an insert at (0, 0) keeps its bytes, also where the batch gives names only', async () => {
  const transform = similarity({ fromX: 33479400, fromY: 5709250, factor: 1.0004, rotation: -31.3 });
  const { text } = await rewritten(host('10 0|20 0'), { transform, options: { batch: [entry()] } });
  expect(ofType(text, 'INSERT')).toEqual([{ type: 'INSERT', 2: ['Ref'], 10: [0], 20: [0] }]);
  expect(text).not.toContain('0.0\n 20\n0.0');
});

test('a child without the zone prefix, shifted under a host with it, lands in place', async () => {
  const child = drawing('0 LINE|10 420123.12|20 5789123|30 0|11 420200|21 5789200|31 0');
  const source = drawing('0 POINT|10 32420123|20 5789123|0 INSERT|2 REF|10 32000000|20 0', {
    blocks: block(),
  });
  const [start] = shown(
    (await convert(source, { batch: [judged(child)] })).text,
    (await convert(child)).text,
  );
  expect(start).toEqual(close({ x: 100, y: 200, z: 0 }));
});

test('a child that goes another way and in another unit than its host lands in place', async () => {
  const child = drawing('0 LINE|10 0|20 0|30 2000|11 12000|21 0|31 2000');
  const insert = '0 INSERT|2 REF|10 420123.12|20 5789123|41 0.001|42 0.001|43 0.001';
  const source = drawing(insert, { blocks: block() });
  const options = { unit: 'mm', toUnit: 'cm' };
  const converted = await convert(child, options);
  const result = await convert(source, { batch: [judged(child, options)] });
  expect([result.direction, converted.direction]).toEqual(['to-local', 'to-map']);
  const length = 12 / 0.999656067;
  expect(shown(result.text, converted.text)).toEqual([
    close({ x: 100, y: 200, z: 2 }),
    close({ x: 100 + (length * Math.sqrt(3)) / 2, y: 200 + length / 2, z: 2 }),
  ]);
});

test('a child that is refused counts as not converted', async () => {
  const batch = [judged(drawing(LINE).slice(0, -20))];
  expect((await convert(host('10 0|20 0'), { batch })).codes).toContain('referencesApart');
});

test('a sheet goes on showing its child as it did', async () => {
  const source = drawing('0 POINT|10 1000|20 2000|0 INSERT|67 1|2 REF|10 5|20 6|41 0.1|42 0.1', {
    blocks: block(),
  });
  const child = drawing(LINE);
  const result = await rewritten(source, { transform: QUARTER, options: { batch: [entry(child)] } });
  const converted = await rewritten(child, { transform: QUARTER });
  expect(shown(result.text, converted.text)).toEqual(shown(source, child).map(close));
});

test.each([
  ['is not in the batch', '10 0|20 0', [entry(undefined, 'survey.csv')], 'referencesApart'],
  ['is stretched', '10 0|20 0|41 2', [entry()], 'referencesMisfit'],
])(
  'a reference that %s is named, and shows the unchanged file in the right place',
  async (_, insert, batch, code) => {
    const { text, remarks } = await rewritten(host(insert), { transform: QUARTER, options: { batch } });
    expect(remarks).toEqual([{ code, count: 1, ids: ['Survey.DWG'] }]);
    expect(text).toContain('..\\plans\\Survey.DWG');
    expect(shown(text, drawing(LINE))).toEqual(
      shown(host(insert), drawing(LINE)).map(({ x, y, z }) => close({ ...QUARTER.apply(x, y), z })),
    );
  },
);

test.each([
  ['AC1015', 'Stra\xdfe.dwg', 'Stra\xdfe-\\U+0142.dxf'],
  ['AC1032', 'Stra\xc3\x9fe.dwg', 'Stra\xc3\x9fe-\xc5\x82.dxf'],
])('names are matched and written in the encoding of %s', async (version, before, after) => {
  const source = Buffer.from(
    host('10 0|20 0', { header: `9 $ACADVER|1 ${version}`, blocks: block(before) }),
    'latin1',
  );
  const { bytes } = await rewritten(source, {
    options: { batch: [{ name: 'in/Straße.dxf', result: 'Straße-ł.dxf' }] },
  });
  expect(bytes.toString('latin1')).toContain(`\n${after}\n`);
});

test('a clipping boundary stays on the same part of a child', async () => {
  const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];
  const matrices = [...identity, ...identity].map((value) => `40 ${value}`).join('|');
  const objects = `0 DICTIONARY|5 B|330 A|0 SPATIAL_FILTER|102 {ACAD_REACTORS|330 F|102 }|330 B|10 1010|20 2000|${matrices}`;
  const source = host('102 {ACAD_XDICTIONARY|360 A|102 }|10 0|20 0', { objects });
  const { text } = await rewritten(source, { transform: QUARTER, options: { batch: [entry()] } });
  const moved = [0, -1.01, 0, 2020, 1.01, 0, 0, -1010, 0, 0, 1, 0];
  expect(ofType(text, 'SPATIAL_FILTER')[0]).toMatchObject(near({ 10: [1010], 40: [...moved, ...identity] }));
});

test('the extents take in a child', async () => {
  const source = host('10 0|20 0', { header: '9 $EXTMIN|10 0|20 0|9 $EXTMAX|10 1|20 1' });
  const { text } = await rewritten(source, {
    transform: QUARTER,
    options: { batch: [entry(drawing(LINE))] },
  });
  expect(records(text)[0]).toMatchObject(near({ 10: [-40.4, 0], 20: [0, 30.3] }));
});

test('images and underlays are named', async () => {
  const objects = '0 IMAGEDEF|1 C:\\photos\\air.tif|0 PDFDEFINITION|1 ./old plan.pdf';
  expect((await rewritten(drawing('0 POINT|10 1|20 2', { objects }))).remarks).toEqual([
    { code: 'images', count: 2, ids: ['air.tif', 'old plan.pdf'] },
  ]);
});
