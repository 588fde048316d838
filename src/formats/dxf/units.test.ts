import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../fixtures/cli';
import { convert } from '../../../fixtures/convert';
import { drawing, EZDXF, ofType, variable } from '../../../fixtures/drawings';
import { near, rewritten, similarity } from '../../../fixtures/rewrite';
import { projectOf } from '../../../fixtures/helpers';
import { python, testWithPython } from '../../../fixtures/peers';

const folder = scratchFolder();
const toMetres = (entities, parts) =>
  rewritten(drawing(entities, parts), {
    transform: similarity({ factor: 0.001 }),
    options: { unit: 'mm', toUnit: 'm' },
  });
const P = '10 12000|20 9000|30 2750';

test.each([
  [
    'a line with thickness',
    `0 LINE|39 500|${P}|11 0|21 0|31 -300`,
    { 10: [12], 30: [2.75], 31: [-0.3], 39: [0.5] },
  ],
  ['a polyline', '0 LWPOLYLINE|38 2750|43 100|10 12000|20 0', { 38: [2.75], 43: [0.1] }],
  ['a hatch', '0 HATCH|10 0|20 0|30 2750|91 0|75 1|41 50', { 30: [2.75], 41: [0.05] }],
  ['an insert', `0 INSERT|2 B|${P}|43 2`, { 30: [2.75], 41: [0.001], 42: [0.001], 43: [0.002] }],
  ['an ellipse', `0 ELLIPSE|${P}|11 3000|21 0|31 1000`, { 11: [3], 31: [1] }],
  ['a ray', `0 RAY|${P}|11 0.6|21 0|31 0.8`, { 11: [0.6], 31: [0.8] }],
  ['a table', `0 ACAD_TABLE|${P}|100 AcDbTable|11 1|21 0|91 1|141 500|142 2000`, { 141: [0.5], 142: [2] }],
  [
    'a multileader',
    `0 MULTILEADER|300 CONTEXT_DATA{|40 50|${P}|41 200|301 }|41 8|42 4|45 50`,
    { 40: [0.05], 41: [0.2, 8], 42: [4], 45: [0.05] },
  ],
  [
    'the columns of a text',
    `0 MTEXT|${P}|1001 ACAD|1000 ACAD_MTEXT_COLUMN_INFO_BEGIN|1070 48|1040 5000|1000 ACAD_MTEXT_COLUMN_INFO_END|1040 7`,
    { 1040: [5, 7] },
  ],
])('millimetres become metres in %s', async (_, entity, expected) => {
  expect(ofType((await toMetres(entity)).text, entity.split(/[ |]/)[1])[0]).toMatchObject(near(expected));
});

test('so do heights within a text, also where they are split over two tags', async () => {
  const [text] = ofType((await toMetres(`0 MTEXT|${P}|3 \\H250;a\\H2x;b\\\\H9;\\H3|1 50;c`)).text, 'MTEXT');
  expect(text[3][0] + text[1][0]).toBe('\\H0.25;a\\H2x;b\\\\H9;\\H0.35;c');
});

test('the header declares the new unit, and keeps the look of line types', async () => {
  const header =
    '9 $EXTMIN|10 0|20 0|30 -500|9 $EXTMAX|10 1|20 1|30 2750|9 $LTSCALE|40 50|9 $PDSIZE|40 -5|9 $INSUNITS|70 4';
  const { text } = await toMetres(`0 POINT|${P}`, { header });
  const found = ['$EXTMAX', '$LTSCALE', '$PDSIZE', '$INSUNITS'].map((name) => variable(text, name));
  expect(found).toEqual([[12, 9, 2.75], [0.05], [-5], [6]]);
  expect(text).toContain('$INSUNITS\n 70\n6\n');
  const bare = await toMetres(`0 POINT|${P}`, { header: '9 $ACADVER|1 AC1015' });
  expect(['$LTSCALE', '$INSUNITS'].map((name) => variable(bare.text, name))).toEqual([[0.001], [6]]);
});

test('dimensions keep their numbers and their size, in model space and on sheets', async () => {
  const dimension = (more) => `0 DIMENSION|3 S|10 0|20 0|70 33|42 12000|13 0|23 0|14 12000|24 0|${more}`;
  const { text } = await toMetres(
    [
      dimension('2 *D1'),
      dimension('1001 ACAD|1000 DSTYLE|1002 {|1070 144|1040 0.1|1002 }'),
      dimension('67 1'),
    ].join('|'),
    {
      tables: '0 DIMSTYLE|2 S|40 100|271 0',
      blocks: '0 BLOCK|2 *D1|0 MTEXT|10 0|20 0|40 250|1 12000|0 ENDBLK',
    },
  );
  const [plain, overridden, onSheet] = ofType(text, 'DIMENSION');
  expect(ofType(text, 'DIMSTYLE')[0]).toMatchObject({ 40: [0.1], 144: [1000] });
  expect(ofType(text, 'MTEXT')[0]).toMatchObject({ 1: [12000], 40: [0.25] });
  expect(plain).toMatchObject({ 42: [12] });
  expect(plain[1001]).toBeUndefined();
  expect(overridden[1040]).toEqual([100]);
  expect(onSheet).toMatchObject({ 14: [12000], 1070: [40, 144], 1040: [100, 1] });
});

testWithPython.each([
  ['R12', 'asc'],
  ['R2018', 'bin'],
])('ezdxf finds %s (%s) in centimetres, heights and tilted planes too', async (version, form) => {
  const [source, result] = ['source', 'result'].map((name) => join(folder, `${name}-${version}.dxf`));
  python(
    `${EZDXF}\nbuild(sys.argv[1]).saveas(sys.argv[2], fmt=sys.argv[3])\nprint(0)`,
    version,
    source,
    form,
  );
  writeFileSync(result, (await convert(readFileSync(source), { toUnit: 'cm' })).bytes);
  const found = python(
    `${EZDXF}
docs = [ezdxf.readfile(name) for name in sys.argv[1:]]
source, result = ([p for e in doc.modelspace() for p in points(e)] for doc in docs)
moved = [(((p - SITE).rotate_deg(30) / 0.999656067) + (100, 200)).replace(z=p.z) * 100 for p in source]
factors = [doc.dimstyles.get("Standard").dxf.dimlfac for doc in docs]
print(json.dumps({"worst": max(p.distance(q) for p, q in zip(moved, result)), "unit": docs[1].header.get("$INSUNITS"), "factors": factors}))`,
    ...[source, result],
  );
  expect(found.worst).toBeLessThan(0.01);
  expect(found).toMatchObject({ unit: version === 'R12' ? null : 5, factors: [1, 0.01] });
});

const BRITISH = { system: 'EPSG:27700', east: '400000', north: '300000' };

test.each([
  ['a house in millimetres', 4, [0, 0], 12_000, 'mm'],
  ['a house in centimetres', 5, [0, 0], 1200, 'cm'],
  ['a hall of 300 m in millimetres, with an offset', 4, [1e6, 5e6], 300_000, 'mm'],
  ['a manhole in map millimetres', 4, [420e6, 5789e6], 800, 'mm'],
  ['a site in metres from a template in millimetres', 4, [0, 0], 900, undefined],
  ['a road at the site from such a template', 4, [420e3, 5789e3], 12_000, undefined],
  ['a road in Gauss-Krüger from such a template', 4, [4479e3, 5709e3], 12_000, undefined],
  ['a large drawing that says metres', 6, [0, 0], 12_000, undefined],
  ['one that says inches', 1, [0, 0], 12_000, undefined],
  ['a house in millimetres at 200 m / 150 m', 4, [200e3, 150e3], 30_500, 'mm'],
  ['a house in centimetres at 2000 m / 1500 m', 5, [200e3, 150e3], 3050, 'cm'],
  ['one with the digits of UTM', 4, [500e3, 1200e3], 30_500, 'mm'],
  ['one with those of Gauss-Krüger', 4, [3500e3, 5200e3], 30_500, 'mm', { offsetX: '3400', offsetY: '5000' }],
  ['one whose digits lie 70 km from a British site', 4, [350e3, 250e3], 30_500, 'mm', BRITISH],
  ['a road through that site', 4, [395e3, 295e3], 40_000, undefined, BRITISH],
  ['a house without a unit, which in metres lies far off', 0, [200e3, 150e3], 30_500, 'mm'],
  ['a local road without a unit', 0, [0, 0], 12_000, undefined],
  ['a road of another site without a unit', 0, [620e3, 5389e3], 12_000, undefined],
])('the likely unit of %s', async (_, code, [x, y], size, unit, fields = undefined) => {
  const line = `0 LINE|10 ${x}|20 ${y}|11 ${x + size}|21 ${y + size / 2}`;
  const file = drawing(line, { header: `9 $INSUNITS|70 ${code}` });
  const project = fields && (await projectOf(fields));
  const asked = (options) =>
    convert(file, { ...options, ask: true }, project).then(
      () => undefined,
      ({ problem }) => (problem.code === 'unitUnclear' ? problem.unit : problem),
    );
  for (const direction of [undefined, 'to-map']) expect(await asked({ direction })).toBe(unit);
  expect(await asked({ unit: 'm' })).toBeUndefined();
});

test('a long road from a template in millimetres comes back by its stamp, with a warning', async () => {
  const road = drawing('0 LINE|10 414000|20 5789000|11 426000|21 5789500', { header: '9 $INSUNITS|70 4' });
  const back = await convert((await convert(road, { stamp: true })).bytes);
  expect(back.codes).toContain('perhapsUnit');
  expect(ofType(back.text, 'LINE')[0]).toMatchObject(near({ 10: [414000], 21: [5789500] }));
});
