import { expect, test } from 'vitest';
import { drawing } from '../../../fixtures/drawings';
import { draftOf, expectNear, expectWithin, geoid, projectOf } from '../../../fixtures/helpers';
import { layerOf } from '../../../fixtures/plan';
import { createGrid } from '../../core/planning/local-grid';
import { analyseLines } from '../lines/analyse';
import { areaList } from './area';
import {
  axisFields,
  leastTurning,
  localBox,
  originFields,
  parcelFields,
  quarterTurn,
  shiftFields,
  shiftToPositive,
} from './picks';
import { snap } from './snap';

const POINT = { mark: '.', zonePrefix: 0 };
const at = (x, y) => ({ x: 420000 + x, y: 5789000 + y });
const ring = (...corners) =>
  `0 LWPOLYLINE|70 1|${corners.map(([x, y, bulge = 0]) => `10 ${420000 + x}|20 ${5789000 + y}|42 ${bulge}`).join('|')}`;

/** A rectangle of 50 m by 25 m, whose long side rises by 3 in 4. */
const HOUSE = ring([100, 100], [140, 130], [125, 150], [85, 120]);
const gridOf = async (fields) => createGrid((await projectOf(fields)).grid.definition);
const localOf = (grid, x, y) => grid.toLocal({ east: 420000 + x, north: 5789000 + y });

test('a pick gives the micrometres of the file, with its prefix and the language’s mark', async () => {
  const layer = await layerOf(drawing('0 POINT|10 32420100.12345679|20 5789100.987654321'));
  const [vertex] = snap([layer], at(101, 100), 2, ['vertex']).vertices;
  expect(originFields(vertex, { mark: ',', zonePrefix: 0 })).toMatchObject({
    anchorEast: '32420100,123457',
    anchorNorth: '5789100,987654',
  });
  expect(snap([layer], at(103, 100), 2, ['vertex', 'edge', 'ring'])).toBeNull();
});

test.each([
  ['metres', '10 420100.30000000005|20 5789100.840199999', {}],
  ['millimetres', '10 420100300.00000006|20 5789100840.199999', { unit: 'mm' }],
])('the round-off of a drawing in %s is not picked with it', async (_, place, options) => {
  const layer = await layerOf(drawing(`0 POINT|${place}`), {}, options);
  const [vertex] = snap([layer], at(100, 100), 2, ['vertex']).vertices;
  expect(originFields(vertex, POINT)).toMatchObject({ anchorEast: '420100.3', anchorNorth: '5789100.8402' });
  expect(parcelFields([vertex], POINT).polygonPoints).toContain('\t420100.3\t5789100.8402\n');
});

test('an edge sets the rotation with the least turn, a corner the origin, and quarter turns go all round', async () => {
  const layers = [await layerOf(drawing(HOUSE))];
  const edge = snap(layers, at(105, 135.5), 1, ['vertex', 'edge']);
  const [corner] = snap(layers, at(100.4, 99.6), 1, ['vertex', 'edge']).vertices;
  let fields = {
    agreedScale: '1',
    ...axisFields(...leastTurning(edge.vertices, 'x'), POINT),
    ...originFields(corner, POINT),
  };
  for (const [x, y] of [
    [50, 25],
    [-25, 50],
    [-50, -25],
    [25, -50],
    [50, 25],
  ]) {
    expectNear(localOf(await gridOf(fields), 125, 150), { x, y }, 1e-5);
    fields = { ...fields, ...quarterTurn(draftOf(fields).form) };
  }
});

test('a chord of an arc is no edge, and a survey point wins over its symbol', async () => {
  const content = `${ring([0, 0, 1], [10, 0], [10, 10])}|0 POINT|10 420050|20 5789050|0 LINE|10 420050.3|20 5789050|11 420050.3|21 5789051`;
  const layers = [await layerOf(drawing(content))];
  expect(snap(layers, at(5, -5), 1, ['vertex', 'edge'])).toBeNull();
  expect(snap(layers, at(50.4, 50), 1, ['vertex']).vertices).toMatchObject([at(50, 50)]);
});

test.each([
  { rotation: '77', offsetX: '-3.5' },
  { offsetSource: 'anchor', anchorEast: '420140', anchorNorth: '5789130', method: 'kristensen' },
])('the shift is round and leaves no coordinate negative: %o', async (fields) => {
  const { hull } = (await layerOf(drawing(HOUSE))).geometry;
  const shift = shiftToPositive(localBox(hull, await gridOf(fields)));
  const after = localBox(hull, await gridOf({ ...fields, ...shiftFields(draftOf(fields), shift) }));
  expect([shift.x % 10, shift.y % 10, shift.x > 0, shift.y > 0]).toEqual([0, 0, true, true]);
  expect([after.minX, after.minY].map((least) => least > -5e-5 && least < 10)).toEqual([true, true]);
  expect(shiftToPositive(after)).toEqual({ x: 0, y: 0 });
});

async function parcelAt(content, x, y) {
  const { vertices } = snap([await layerOf(drawing(content))], at(x, y), 1, ['ring']);
  const fields = parcelFields(vertices, POINT);
  const { result } = await analyseLines(draftOf({ lineTask: 'polygon', ...fields }), geoid, false);
  return { ...result, codes: result.remarks.map(({ code }) => code) };
}

test('a click inside takes the smallest outline round it', async () => {
  const content = `${ring([0, 0], [300, 0], [300, 300], [0, 300])}|${HOUSE}`;
  expect((await parcelAt(content, 110, 125)).map.area).toBe(1250);
  expect((await parcelAt(content, 10, 125)).map.area).toBe(90_000);
});

const { PI, SQRT2 } = Math;

test.each([
  ['a half circle', ring([0, 0], [20, 0, 1], [20, 20], [0, 20]), 400 + 50 * PI, 60 + 10 * PI],
  [
    'a hollow quarter that closes it',
    ring([200, 0], [0, 0], [0, 200, SQRT2 - 1]),
    200 ** 2 * (1 - PI / 4),
    400 + 100 * PI,
  ],
  [
    'three quarters',
    ring([0, 0], [0, -30], [30, -30, SQRT2 + 1]),
    450 + 225 * (1.5 * PI + 1) * 2,
    60 + 45 * PI,
  ],
  ['a circle of two halves', ring([-500, 0, 1], [500, 0, 1]), 500 ** 2 * PI, 1000 * PI],
  // So flat an arc is a parabola, with two thirds of chord times rise.
  ['a rise of 4 mm', ring([0, 0, 0.00008], [100, 0], [100, 10], [0, 10]), 1000 + (2 / 3) * 0.4, 220],
])('a parcel’s arcs count as arcs: %s', async (_, content, area, perimeter) => {
  const { map, codes } = await parcelAt(content, 5, 5);
  expectWithin(map.area, area, 0.001);
  expectWithin(map.perimeter, perimeter, 0.001);
  expect(codes).toEqual(['heightTaken']);
});

test('a parcel with an arc keeps its height', async () => {
  const { map, ground, codes } = await parcelAt(
    ring([0, 0], [20, 0, 1], [20, 20], [0, 20]).replace('70 1', '70 1|38 1100'),
    5,
    5,
  );
  // The site's scale at 100 m is 0.999655787, and 1000 m more are 157 ppm.
  expectWithin(Math.sqrt(map.area / ground.area), 0.999655787 - 157e-6, 1e-6);
  expect(codes).toEqual([]);
});

test('the result says when chords stand for a curve that is no arc', async () => {
  const vertices = [
    [0, 0, 0],
    [20, 0, 0],
    [24, 10, 8],
    [20, 20, 0],
  ].map(([x, y, flag]) => `0 VERTEX|10 ${420000 + x}|20 ${5789000 + y}|70 ${flag}`);
  expect((await parcelAt(`0 POLYLINE|70 1|${vertices.join('|')}|0 SEQEND`, 15, 5)).codes).toContain('chords');
});

test('the area of the files keeps their outline, and their lowest and highest point', async () => {
  const height = (i) => (i === 1234 ? 400 : i === 2345 ? 20 : 100);
  const rows = Array.from(
    { length: 10_000 },
    (_, i) => `P${i} ${420000 + (i % 100)}.000 ${5789000 + Math.floor(i / 100)}.000 ${height(i)}.000\n`,
  );
  const lines = areaList([(await layerOf(rows.join(''))).geometry]).text.split('\n');
  expect(lines.length).toBeLessThan(700);
  expect(lines).toEqual(
    expect.arrayContaining([
      '420034.00\t5789012.00\t400.00',
      '420045.00\t5789023.00\t20.00',
      '420099.00\t5789099.00\t100.00',
    ]),
  );
  expect(areaList([(await layerOf(drawing(HOUSE))).geometry])).toMatchObject({
    hasHeights: false,
    text: expect.stringMatching(/^east\tnorth\n(.*\n){4}$/),
  });
});
