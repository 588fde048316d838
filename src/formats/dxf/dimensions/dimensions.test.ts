import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../fixtures/cli';
import { drawing, ofType } from '../../../../fixtures/drawings';
import { near, QUARTER, rewritten, similarity } from '../../../../fixtures/rewrite';
import { python, testWithPython } from '../../../../fixtures/peers';

const folder = scratchFolder();
const transform = QUARTER;
const aligned = (length, more = '') =>
  `0 DIMENSION|5 A1|2 *D1|3 S|10 1000|20 2005|70 33|13 1000|23 2000|14 ${1000 + length}|24 2000${more && `|${more}`}`;
const picture = (text, name = '*D1') => `0 BLOCK|2 ${name}|0 MTEXT|10 1020|20 2005|1 ${text}|0 ENDBLK`;
const textsOf = (text) =>
  [...text.matchAll(/\nM?TEXT\n(?:.*\n.*\n)*? {2}1\n(.*)/g)].map(([, value]) => value);

async function convertOne(style, text, entity) {
  const tables = `0 DIMSTYLE|2 s${style && `|${style}`}`;
  const result = await rewritten(drawing(entity, { tables, blocks: picture(text) }), { transform });
  return { ...result, shown: textsOf(result.text)[0] };
}

// Each length grows by 1 %.
test.each([
  ['decimals', '271 3', 40, '\\A1;40.000', '\\A1;40.400'],
  ['a comma', '271 2|278 44', 12.5, '12,50', '12,63'],
  ['suppressed zeros', '271 2|78 8|278 44', 40, '40', '40,4'],
  ['zeros that become suppressed', '271 2|78 8', 9.9, '9.9', '10'],
  ['no leading zero', '271 2|78 4', 0.5, '.50', '.51'],
  ['a leading digit that appears', '271 2|78 4', 0.99, '.99', '1.00'],
  ['a factor', '271 0|144 100', 40, '4000', '4040'],
  ['a factor for sheets only', '271 1|144 -100', 40, '40.0', '40.4'],
  ['rounding', '271 2|45 0.25', 40.1, '40.00', '40.50'],
  ['a prefix and a suffix', '271 0|3 100x<> m2', 100, '100x100 m2', '100x101 m2'],
  [
    'codes with digits',
    '271 0',
    100,
    '{\\C100;\\H100;%%100\\U+0100 100}',
    '{\\C100;\\H100;%%100\\U+0100 101}',
  ],
  ['a tolerance', '271 1|71 1|47 40|48 40', 40, '40.0%%p40.0', '40.4%%p40.0'],
  ['limits', '272 2|72 1|47 0.1|48 0.2', 40, '{\\H1x;\\S40.10^ 39.80;}', '{\\H1x;\\S40.50^ 40.20;}'],
  ['alternate units', '271 1|170 1|143 3.2808|171 2', 40, '40.0 [131.23]', '40.4 [132.54]'],
  ['rounded alternate units', '271 1|144 2|170 1|143 10|171 0|148 5', 40, '80.0 [800]', '80.8 [810]'],
  ['alternate feet', '271 2|170 1|143 39.37|171 1|273 6|285 1', 1, `1.00 [3'-3 1/2"]`, `1.01 [3'-4"]`],
  ['thousands', '271 1|277 6|144 1000', 40, '40.000,0', '40.400,0'],
  ['a blank as the mark', '271 2|278 32', 40, '40 00', '40 40'],
  ['powers of ten', '271 3|277 1', 99.5, '9.950E+01', '1.005E+02'],
  ['feet and decimal inches', '271 2|277 3', 100, `8'-4.00"`, `8'-5.00"`],
  ['a stacked fraction', '271 3|277 4', 50.25, `4'-2{\\H1x;\\S1/4;}"`, `4'-2{\\H1x;\\S3/4;}"`],
  ['a fraction that vanishes', '271 2|277 4', 47.5, `3'-11{\\H1x;\\S1#2;}"`, `4'`],
  ['a fraction that appears', '271 2|277 5', 50, '50', '50 1/2'],
  ['raised millimetres', '271 3', 12.365, '12.36{\\H0.7x;\\S5^;}', '12.48{\\H0.7x;\\S9^;}'],
  ['millimetres in braces', '271 3', 12.365, '12.36{\\A2;5}', '12.48{\\A2;9}'],
  ['centimetres under a metre', '271 3|78 12', 0.365, '36.5', '36.9'],
  ['a style that says otherwise', '271 4|78 8|278 46', 40, '40,00', '40,40'],
  ['no precision, as in R12', '78 8', 40, '40', '40.4'],
])('a text with %s shows the new length', async (_, style, length, before, after) => {
  expect(await convertOne(style, before, aligned(length))).toMatchObject({
    shown: after,
    codes: ['dimensionTexts'],
  });
});

test('millimetres that are a text of their own change with the number', async () => {
  const blocks = '0 BLOCK|2 *D1|0 TEXT|10 1|20 2|1 12.36|0 TEXT|10 1|20 2|1 5|0 ENDBLK';
  expect(textsOf((await rewritten(drawing(aligned(12.365), { blocks }), { transform })).text)).toEqual([
    '12.48',
    '9',
  ]);
});

test('overrides come before the style, and numbers typed round the measurement stay', async () => {
  const entity = aligned(
    40,
    '1 400 / <> (400)|1001 ACAD|1000 DSTYLE|1002 {|1070 144|1040 10|1070 271|1070 0|1002 }',
  );
  expect((await convertOne('271 2', '400 / 400 (400)', entity)).shown).toBe('400 / 404 (400)');
});

test.each([
  ['typed over', '1 40.00', '40.00', [{ code: 'typedDimensions', count: 1, ids: ['A1'] }]],
  ['at odds with its measurement', '', '37.20', [{ code: 'staleDimensions', count: 1, ids: ['A1'] }]],
  [
    'raised by a special character',
    '',
    '40.00\\U+2074',
    [{ code: 'staleDimensions', count: 1, ids: ['A1'] }],
  ],
  ['hidden', '1 BLANK', '40.00', []],
])('a text that is %s stays', async (_, typed, text, remarks) => {
  const source = drawing(aligned(40, typed), { blocks: picture(text) });
  const result = await rewritten(source.replace('BLANK', ' '), { transform });
  expect(textsOf(result.text)).toEqual([text]);
  expect(result.remarks).toEqual(remarks);
});

const ordinate = (origin, flags) =>
  `0 DIMENSION|2 *D1|3 S|${origin}|70 ${flags}|42 1010|13 1010|23 2020|14 1010|24 2030`;

test('an ordinate from (0, 0) becomes a coordinate of the new system, with its sign, and comes back', async () => {
  const blocks = '0 BLOCK|2 *D1|0 MTEXT|10 1010|20 2030|1 1010.00|0 POINT|8 Defpoints|10 0|20 0|0 ENDBLK';
  const there = await rewritten(drawing(ordinate('10 0|20 0', 102), { blocks }), { transform });
  expect(textsOf(there.text)).toEqual(['-20.20']);
  expect(there.codes).toEqual(['dimensionTexts', 'negativeOrdinates']);
  expect(ofType(there.text, 'DIMENSION')[0]).toMatchObject(
    near({ 10: [0], 20: [0], 13: [-20.2], 42: [20.2] }),
  );
  expect(ofType(there.text, 'DIMENSION')[0][51]).toBeUndefined();
  expect(ofType(there.text, 'POINT')[0]).toMatchObject({ 10: [0], 20: [0] });
  const back = similarity({ toX: 1000, toY: 2000, factor: 1 / 1.01, rotation: -90 });
  expect(textsOf((await rewritten(there.bytes, { transform: back })).text)).toEqual(['1010.00']);
});

test('an ordinate from an origin of its own keeps that origin and its axes', async () => {
  const { shown, text } = await convertOne('', '20.00', ordinate('10 1000|20 2000', 38));
  expect(shown).toBe('20.20');
  expect(ofType(text, 'DIMENSION')[0]).toMatchObject(near({ 10: [0], 20: [0], 51: [270] }));
});

test.each([
  ['53 25', { 53: [115] }],
  ['53 270', { 53: [360] }],
  ['51 10|53 25', { 51: [10], 53: [115] }],
  ['51 10|53 0', { 51: [280], 53: [0] }],
])('a text’s own angle turns once: %s', async (angles, expected) => {
  expect(ofType((await convertOne('', '40', aligned(40, angles))).text, 'DIMENSION')[0]).toMatchObject(
    near(expected),
  );
});

test('a text that R12 keeps in a block of its own is replaced by a copy', async () => {
  const blocks =
    '0 BLOCK|2 *D1|0 INSERT|2 *U7|10 0|20 0|0 ENDBLK|0 BLOCK|2 *U7|3 *U7|0 TEXT|5 2F|10 1|20 2|1 40,00|0 ENDBLK';
  const { text } = await rewritten(drawing(aligned(40), { blocks }), { transform });
  expect(ofType(text, 'INSERT')[0][2]).toEqual(['*U8']);
  expect(ofType(text, 'BLOCK').map((block) => block[2][0])).toEqual(['*D1', '*U7', '*U8']);
  expect(textsOf(text)).toEqual(['40,00', '40,40']);
  expect(ofType(text, 'TEXT').map((one) => one[5])).toEqual([['2F'], undefined]);
});

test('dimensions in a block that model space shows keep their text, and are counted', async () => {
  const holding = (name) => `0 BLOCK|2 ${name}|${aligned(40)}|0 ENDBLK`;
  const blocks = `${picture('40')}|0 BLOCK|2 OUTER|0 INSERT|2 INNER|0 ENDBLK|${holding('INNER')}|${holding('UNUSED')}`;
  const { text, remarks } = await rewritten(drawing('0 INSERT|2 OUTER|10 1000|20 2000', { blocks }), {
    transform,
  });
  expect(textsOf(text)).toEqual(['40']);
  expect(remarks).toEqual([{ code: 'nestedDimensions', count: 1 }]);
});

/** ezdxf draws each kind of dimension in each style, at a given scale. */
const DRAWN = `
import ezdxf, json, sys
from ezdxf.math import Vec2
STYLES = [
    {"dimdec": 3, "dimzin": 0, "dimdsep": 46},
    {"dimdec": 2, "dimzin": 8, "dimdsep": 44, "dimpost": "2x <> m"},
    {"dimdec": 1, "dimzin": 0, "dimlfac": 100, "dimrnd": 0.5},
    {"dimdec": 2, "dimzin": 0, "dimlim": 1, "dimtp": 0.1, "dimtm": 0.3, "dimtdec": 3, "dimtzin": 0},
]
def build(version, k):
    doc = ezdxf.new(version, setup=True)
    space = doc.modelspace()
    at = lambda x, y: Vec2(x + 1000, y + 2000) * k
    for number, style in enumerate(STYLES):
        doc.dimstyles.duplicate_entry("Standard", f"S{number}")
        given = lambda: {"dimstyle": f"S{number}", "override": dict(style)}
        dims = [
            space.add_linear_dim(at(0, 9), at(0, 0), at(40, 7), angle=20, **given()),
            space.add_aligned_dim(at(0, 0), at(33.3, 12), 2, **given()),
            space.add_radius_dim(at(5, 5), radius=17.31 * k, angle=30, **given()),
            space.add_diameter_dim(at(5, 5), radius=17.31 * k, angle=30, **given()),
            space.add_ordinate_x_dim(at(12.34, 5), (0, 4), **given()),
            space.add_ordinate_y_dim(at(12.34, 55.55), (4, 0), origin=at(1, 1), **given()),
            space.add_angular_dim_cra(at(0, 0), 9 * k, 10, 70, 2, **given()),
        ]
        if version != "R12": dims.append(space.add_arc_dim_cra(at(0, 0), 25 * k, 10, 250, 2, **given()))
        for dim in dims: dim.render()
    return doc
def texts(doc):
    blocks = [dim.get_geometry_block() for dim in doc.modelspace()]
    return [[e.dxf.text if e.dxftype() == "TEXT" else e.text for e in block.query("TEXT MTEXT")] for block in blocks]
`;

testWithPython.each([
  ['R12', 'bin'],
  ['R2000', 'asc'],
  ['R2018', 'bin'],
])('the texts of %s (%s) are those that ezdxf draws at the new size', async (version, form) => {
  const path = join(folder, `${version}.dxf`);
  const { before, expected } = python(
    `${DRAWN}
doc = build(sys.argv[1], 1)
doc.saveas(sys.argv[2], fmt=sys.argv[3])
print(json.dumps({"before": texts(doc), "expected": texts(build(sys.argv[1], 1.0123))}))`,
    ...[version, path, form],
  );
  const { bytes, codes } = await rewritten(readFileSync(path), { transform: similarity({ factor: 1.0123 }) });
  writeFileSync(path, bytes);
  expect(expected).not.toEqual(before);
  expect(python(`${DRAWN}\nprint(json.dumps(texts(ezdxf.readfile(sys.argv[1]))))`, path)).toEqual(expected);
  expect(codes).toEqual(['dimensionTexts']);
});
