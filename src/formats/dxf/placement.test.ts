import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../fixtures/cli';
import { convert } from '../../../fixtures/convert';
import { drawing, EZDXF, ofType } from '../../../fixtures/drawings';
import { near, rewritten } from '../../../fixtures/rewrite';
import { projectOf, refusalOf } from '../../../fixtures/helpers';
import { cs2cs, python, testWithProj, testWithPython } from '../../../fixtures/peers';

const folder = scratchFolder();

/** w = z + c z² round a centre: conformal, with the derivative 1 + 2 c z. It holds within 20 km. */
function bent(c, centreX = 500_000, centreY = 5_000_000) {
  function apply(east, north) {
    const [x, y] = [east - centreX, north - centreY];
    if (Math.hypot(x, y) > 20_000) throw new RangeError('outside');
    return { x: x + c * (x * x - y * y), y: y + 2 * c * x * y };
  }
  function near(fromX, fromY) {
    const [a, b] = [1 + 2 * c * (fromX - centreX), 2 * c * (fromY - centreY)];
    const { x, y } = apply(fromX, fromY);
    return {
      fromX,
      fromY,
      toX: x,
      toY: y,
      factor: Math.hypot(a, b),
      rotation: (Math.atan2(b, a) * 180) / Math.PI,
    };
  }
  return { isSimilarity: false, apply, near };
}

const at = (x, y, code = 10) => `${code} ${500_000 + x}|${code + 10} ${5_000_000 + y}`;
const through = (c, entities, parts, options) =>
  rewritten(drawing(entities, parts), { transform: bent(c), options });
const CENTRE = `0 POINT|${at(0, 0)}`;

// At (1000, 0) the image is (1010, 0) and the scale 1.02. At (0, 1000) it is (−10, 1000), turned by atan 0.02.
const TURN = 1.1457628382;
const SCALE = Math.hypot(1, 0.02);

test.each([
  ['a line', `0 LINE|${at(1000, 0)}|${at(0, 1000, 11)}`, { 10: [1010], 20: [0], 11: [-10], 21: [1000] }],
  ['a circle', `0 CIRCLE|${at(1000, 0)}|40 2`, { 10: [1010], 40: [2.04] }],
  [
    'a mirrored arc',
    '0 ARC|10 -500000|20 5001000|40 1|50 10|51 20|210 0|220 0|230 -1',
    { 10: [10], 50: [10 - TURN] },
  ],
  ['a text', `0 TEXT|${at(0, 1000)}|40 1|11 0|21 0`, { 10: [-10], 40: [SCALE], 50: [TURN] }],
  ['a block', `0 INSERT|2 B|${at(1000, 0)}`, { 10: [1010], 41: [1.02], 42: [1.02] }],
  ['a vertex', `0 VERTEX|${at(1000, 0)}|40 1`, { 10: [1010], 40: [1.02] }],
  [
    'a pattern, whose origin is far away',
    `0 HATCH|10 0|20 0|91 1|92 2|93 1|${at(1000, 0)}|75 1|41 1|78 1|53 0|43 0|44 0|45 0|46 1`,
    { 10: [0, 1010], 41: [1.02], 43: [1010 - 1.02 * 501_000], 44: [-1.02 * 5e6], 46: [1.02] },
  ],
  [
    'a viewport',
    `0 VIEWPORT|67 1|69 2|${at(1000, 0, 12)}|45 100`,
    { 17: [1010 - 1.02 * 501_000], 45: [102] },
  ],
])('%s takes the scale and turn at its place', async (_, entity, expected) => {
  const type = entity.split(/[ |]/)[1];
  const { text, codes } = await through(
    1e-5,
    `${CENTRE}|${type === 'VERTEX' ? `0 POLYLINE|${entity}|0 SEQEND` : entity}`,
  );
  expect(ofType(text, type)[0]).toMatchObject(near(expected));
  expect(codes).not.toContain('straysOutside');
});

test('a dimension shows the length between its moved points', async () => {
  const blocks = `0 BLOCK|2 *D1|0 MTEXT|${at(500, 0)}|1 1000.00|0 ENDBLK`;
  const { text } = await through(
    1e-5,
    `0 DIMENSION|2 *D1|${at(1000, 5)}|70 33|${at(0, 0, 13)}|${at(1000, 0, 14)}`,
    { blocks },
  );
  expect(ofType(text, 'MTEXT')[0][1]).toEqual([1010]);
});

// A line to the north bends by c L² / 4, and what is rigid round a point is off by c r².
test.each([
  ['a line', `0 LINE|${at(0, -500)}|${at(0, 500, 11)}`, 0.0025],
  ['a polyline’s closing side', `0 LWPOLYLINE|70 1|${at(0, -500)}|${at(0, 0)}|${at(0, 500)}`, 0.0025],
  [
    'an old polyline',
    `0 POLYLINE|5 B7|8 Axis|0 VERTEX|${at(0, -500)}|0 VERTEX|${at(0, 500)}|0 SEQEND`,
    0.0025,
  ],
  ['half a circle in a polyline', `0 LWPOLYLINE|${at(0, -500)}|42 1|${at(0, 500)}`, 0.005],
  ['a circle', `0 CIRCLE|${at(0, 0)}|40 400`, 0.0016],
  ['a block', `0 INSERT|2 B|${at(0, 0)}|41 2|42 2`, 0.0036],
  ['an image', `0 IMAGE|${at(0, 0)}|11 1|21 0|12 0|22 1|13 300|23 400`, 0.0025],
])('the gap of %s is measured, and warned of above 1 mm', async (_, entity, gap) => {
  const parts = { blocks: '0 BLOCK|2 B|0 LINE|10 0|20 0|11 300|21 0|0 ENDBLK' };
  const type = entity.split(/[ |]/)[1];
  const wide = await through(1e-8, entity, parts);
  expect(wide.remarks).toMatchObject([
    { code: 'wideGaps', count: 1, gap: expect.closeTo(gap, 6), entity: { type } },
  ]);
  expect(wide.summary.entry.gap).toBe(wide.remarks[0].gap);
  expect((await through(1e-9, entity, parts)).remarks).toMatchObject([
    { code: 'worstGap', gap: expect.closeTo(gap / 10, 7) },
  ]);
  expect(wide.text.match(/^ (10|11)$/gm)).toHaveLength(drawing(entity, parts).match(/^ (10|11)$/gm).length);
});

test('a stray outside the region goes with the drawing, and is named', async () => {
  const { text, remarks } = await through(1e-8, `${CENTRE}|0 POINT|5 2A|8 Junk|10 0|20 0`);
  expect(ofType(text, 'POINT')[1]).toMatchObject(near({ 10: [-500_000], 20: [-5_000_000] }));
  expect(remarks.at(-1)).toEqual({
    code: 'straysOutside',
    count: 1,
    entities: [{ type: 'POINT', layer: 'Junk', handle: '2A' }],
  });
});

test('a drawing that reaches out of the region, or lies outside it, is refused', async () => {
  expect(await refusalOf(() => through(1e-8, `0 LINE|5 2A|${at(0, 0)}|${at(21_000, 0, 11)}`))).toMatchObject({
    code: 'drawingOutside',
    x: 521_000,
    entity: { type: 'LINE', handle: '2A' },
  });
  expect(await refusalOf(() => through(1e-8, '0 POINT|10 1|20 2'))).toEqual({
    code: 'drawingOutside',
    x: 1,
    y: 2,
  });
});

test('a bound reference at (0, 0) moves as the transform does at its contents', async () => {
  const blocks = `0 BLOCK|2 Bound|0 LINE|${at(990, 0)}|${at(1010, 0, 11)}|0 ENDBLK`;
  const { text, remarks } = await through(1e-5, `${CENTRE}|0 INSERT|2 Bound|10 0|20 0`, { blocks });
  expect(ofType(text, 'INSERT')[0]).toMatchObject(
    near({ 10: [1010 - 1.02 * 501_000], 20: [-1.02 * 5e6], 41: [1.02] }),
  );
  expect(remarks).toMatchObject([{ code: 'boundBlocks', ids: ['Bound'] }, { gap: expect.closeTo(0.001, 6) }]);
});

test('a reference at (0, 0) that is converted too stays there, without a gap', async () => {
  const file = new Blob([drawing(`0 LINE|${at(3000, 0)}|${at(0, 4000, 11)}`)]);
  const { text, gap } = await through(
    1e-5,
    `${CENTRE}|0 INSERT|2 R|10 0|20 0`,
    { blocks: '0 BLOCK|2 R|70 4|1 a.dwg|0 ENDBLK' },
    { batch: [{ name: 'a.dxf', result: 'a.dxf', file }] },
  );
  expect(ofType(text, 'INSERT')).toEqual([{ type: 'INSERT', 2: ['R'], 10: [0], 20: [0] }]);
  expect(gap).toBeLessThan(1e-6);
});

testWithPython(
  'ezdxf finds every kind of entity, in every plane, within 0.1 mm of its exact image',
  async () => {
    const [source, result] = ['source', 'result'].map((name) => join(folder, `${name}.dxf`));
    python(
      `${EZDXF}\ndoc = build("R2018")\ndoc.modelspace().add_point(SITE + (9000, 9000))\ndoc.saveas(sys.argv[1])\nprint(0)`,
      source,
    );
    writeFileSync(
      result,
      (await rewritten(readFileSync(source), { transform: bent(1e-8, 425_000, 5_790_000) })).bytes,
    );
    const worst = python(
      `${EZDXF}
source, result = ([p for e in list(ezdxf.readfile(name).modelspace())[:-1] for p in points(e)] for name in sys.argv[1:])
def image(p):
    z = complex(p.x - 425000, p.y - 5790000)
    w = z + 1e-8 * z * z
    return Vec3(w.real, w.imag, p.z)
print(max(image(p).distance(q) for p, q in zip(source, result)))`,
      ...[source, result],
    );
    expect(worst).toBeLessThan(1e-4);
  },
);

testWithProj('a drawing goes from one UTM zone to the next as PROJ takes its points', async () => {
  const corners = [
    [700_000, 5_700_000],
    [703_000, 5_704_000],
  ];
  const line = `0 LINE|${corners.map(([x, y], i) => `1${i} ${x}|2${i} ${y}`).join('|')}`;
  const project = await projectOf({ east: '701000', north: '5702000' });
  const { text } = await convert(drawing(line), { direction: 'map-to-map', to: 'EPSG:25833' }, project);
  const [found] = ofType(text, 'LINE');
  cs2cs('EPSG:25832', 'EPSG:25833', corners).forEach(([x, y], i) =>
    expect(Math.hypot(found[10 + i][0] - x, found[20 + i][0] - y)).toBeLessThan(1e-4),
  );
});

test('Kristensen’s example comes out of a drawing', async () => {
  const site = {
    east: '648100',
    north: '6050400',
    height: '0',
    geoidHeight: '0',
    offsetX: '48100',
    offsetY: '50400',
  };
  const project = await projectOf({ ...site, method: 'kristensen' });
  const [line] = ofType(
    (await convert(drawing('0 LINE|10 651600|20 6058800|11 644600|21 6042000'), {}, project)).text,
    'LINE',
  );
  expect(Math.hypot(line[10][0] - 51_600.565, line[20][0] - 58_800.994)).toBeLessThan(0.002);
  expect(Math.hypot(line[11][0] - 44_599.647, line[21][0] - 41_998.792)).toBeLessThan(0.002);
});

test('a reference that is not converted moves with the drawing, and a host of nothing else is refused', async () => {
  const [insert, parts] = ['0 INSERT|2 R|10 0|20 0', { blocks: '0 BLOCK|2 R|70 4|1 a.dwg|0 ENDBLK' }];
  const { text, codes } = await through(1e-5, `${CENTRE}|${insert}`, parts);
  expect(ofType(text, 'INSERT')[0]).toMatchObject(near({ 10: [-500_000], 20: [-5_000_000] }));
  expect(codes).toEqual(['worstGap', 'referencesApart', 'referencesRigid']);
  expect(await refusalOf(() => through(1e-5, insert, parts))).toMatchObject({ code: 'drawingOutside' });
  const batch = [{ name: 'a.dxf', result: 'a.dxf', file: new Blob([drawing(CENTRE)]) }];
  expect(ofType((await through(1e-5, insert, parts, { batch })).text, 'INSERT')[0]).toMatchObject({
    10: [0],
    20: [0],
  });
});

testWithProj('a drawing in Gauss-Krüger comes to UTM as PROJ shifts it, and its stray is named', async () => {
  const old = [
    [3_513_000, 5_403_000],
    [3_515_500, 5_404_200],
    [3_513_010, 5_403_000],
  ];
  const [a, b] = old.map(([x, y], i) => `1${i} ${x}|2${i} ${y}`);
  const source = drawing(`0 LINE|${a}|${b}|0 TEXT|${a}|40 10|0 POINT|10 0|20 0`);
  const project = await projectOf({ east: '513000', north: '5401300' });
  const { text, codes } = await convert(source, { direction: 'map-to-map', from: 'EPSG:31467' }, project);
  const [start, end, along] = cs2cs(
    '+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel +nadgrids=BETA2007.gsb',
    '+proj=utm +zone=32 +ellps=GRS80 +towgs84=0,0,0',
    old,
  );
  const [[line], [label]] = [ofType(text, 'LINE'), ofType(text, 'TEXT')];
  const angle = (label[50][0] * Math.PI) / 180;
  const found = [
    [line[10][0], line[20][0]],
    [line[11][0], line[21][0]],
    [label[10][0] + label[40][0] * Math.cos(angle), label[20][0] + label[40][0] * Math.sin(angle)],
  ];
  [start, end, along].forEach(([x, y], i) =>
    expect(Math.hypot(found[i][0] - x, found[i][1] - y)).toBeLessThan(1e-4),
  );
  expect(codes).toContain('straysOutside');
});
