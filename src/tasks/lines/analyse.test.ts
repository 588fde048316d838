import { expect, test } from 'vitest';
import { draftOf, expectNear, expectWithin, geoid, reference, refusalOf } from '../../../fixtures/helpers';
import { analyseLines } from './analyse';

const text = (fields) =>
  Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [key, typeof value === 'number' ? value.toFixed(9) : value]),
  );
const analysis = (fields, routes = false) => analyseLines(draftOf(text(fields)), geoid, routes);
const solve = async (fields, routes) => (await analysis(fields, routes)).result;
const start = (row) => ({
  fromEast: row.east1,
  fromNorth: row.north1,
  fromHeight: row.height1,
  toHeight: row.height2,
});
const lines = reference('lines.csv');

test.each(lines)('the line of $gridDistance m, to 0.1 mm and 0.01″', async (row) => {
  const { measures } = await solve({ ...start(row), toEast: row.east2, toNorth: row.north2 });
  for (const key of ['gridDistance', 'ellipsoidDistance', 'groundDistance'])
    expectWithin(measures[key], row[key], 1e-4);
  for (const key of ['gridBearing', 'azimuth']) expectWithin(measures[key], row[key], 0.01 / 3600);
  expectWithin(measures.arcToChord, row.arcToChord, 0.01);
});

test.each(lines)(
  'the end of the line of $gridDistance m follows from its direction and length',
  async (row) => {
    const shots = [
      {
        directionKind: 'grid',
        lineDirection: row.gridBearing / 0.9,
        lineUnit: 'gon',
        lengthKind: 'ground',
        lineLength: row.groundDistance,
      },
      {
        directionKind: 'azimuth',
        lineDirection: row.azimuth,
        lengthKind: 'ellipsoid',
        lineLength: row.ellipsoidDistance,
      },
    ];
    for (const shot of shots)
      expectNear(
        (await solve({ ...start(row), lineTask: 'direct', ...shot })).to.map,
        { east: row.east2, north: row.north2 },
        1e-4,
      );
  },
);

test('a short slope is the hypotenuse, also the other way round', async () => {
  const row = lines[1];
  const slope = Math.hypot(row.groundDistance, 17);
  expectWithin(
    (await solve({ ...start(row), toEast: row.east2, toNorth: row.north2 })).measures.slopeDistance,
    slope,
    1e-3,
  );
  const shot = { ...start(row), lineTask: 'direct', lineDirection: row.gridBearing, lengthKind: 'slope' };
  expectNear(
    (await solve({ ...shot, lineLength: slope })).to.map,
    { east: row.east2, north: row.north2 },
    1e-3,
  );
  expect((await analysis({ ...shot, lineLength: 16 })).issues[0].problem.code).toBe('shorterThanRise');
});

test('100 m in the true-scale grid are 100 m on the ground', async () => {
  const { measures } = await solve({
    lineCoordinates: 'local',
    rotation: 30,
    fromX: -50,
    fromY: 0,
    toX: 50,
    toY: 0,
  });
  expectWithin(measures.groundDistance, 100, 1e-5);
  expectWithin(measures.gridBearing, 120, 1e-7);
  expectWithin(measures.localBearing, 90, 1e-9);
});

test('coincident points have no direction, and far ones no map values', async () => {
  const ends = { lineCoordinates: 'geographic', fromLatitude: '52', fromLongitude: '8' };
  expect(await solve({ ...ends, toLatitude: '52', toLongitude: '8' }, true)).toMatchObject({
    measures: { groundDistance: 0, azimuth: null, gridBearing: null },
    routes: null,
  });
  const far = await solve({ ...ends, toLatitude: '52 S', toLongitude: '172 W' }, true);
  expect(far.measures).toMatchObject({ gridDistance: null, azimuth: null });
  expect(JSON.stringify(far, (_, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toContain('NaN');
});

test('swapped coordinates are caught', async () => {
  expect((await analysis({ fromEast: 5789123, fromNorth: 420123 })).issues[0].problem.code).toBe('swapped');
});

test('an area is reduced by the square of the guide’s scale', async () => {
  const fields = { lineTask: 'reduce', agreedScale: '0.999656067', reduceValue: '10000' };
  expectWithin((await solve(fields)).map, 9996.56067, 1e-8);
  expectWithin((await solve({ ...fields, reduceKind: 'area', reduceFrom: 'map' })).ground, 10006.88221, 1e-5);
});

const polygon = (polygonPoints, lineCoordinates = 'local') =>
  solve({ lineTask: 'polygon', lineCoordinates, polygonPoints });

test('a hectare in the local grid is one on the ground, and less on the map', async () => {
  const square = await polygon('1 -50 -50\n2 50 -50\n3 50 50\n4 -50 50\n1 -50 -50');
  expectWithin(square.ground.area, 10000, 0.005);
  expectWithin(square.ground.perimeter, 400, 1e-4);
  expectWithin(square.map.area, 10000 * 0.999655787 ** 2, 1e-4);
  expect(square.remarks.map(({ code }) => code)).not.toContain('crossing');
});

test('a polygon on the ellipsoid agrees with GeographicLib’s Planimeter', async () => {
  const { ellipsoid } = await polygon('a;0,0;0,0\nb;0,0;90,0\nc;60,0;40,0', 'geographic');
  // Planimeter ran on WGS 84, whose polar radius is 0.1 mm longer.
  expectWithin(ellipsoid.area / 38099427589614.1, 1, 1e-10);
  expectWithin(ellipsoid.perimeter, 25421989.8119, 1e-3);
});

test('a polygon that crosses itself is warned of, and one of two corners refused', async () => {
  expect((await polygon('A 0 0\nB 10 10\nC 10 0\nD 0 10')).remarks[0]).toMatchObject({
    code: 'crossing',
    ids: ['A', 'C'],
  });
  expect((await refusalOf(() => polygon('A 0 0\nB 10 10\nA 0 0'))).code).toBe('tooFewCorners');
});
