import { expect, test } from 'vitest';
import {
  draftOf,
  expectNear,
  expectNearOnEarth,
  expectWithin,
  geoid,
  reference,
} from '../../../fixtures/helpers';
import { analyseLines } from './analyse';

const analysis = (fields) =>
  analyseLines(draftOf({ lineTask: 'point', fromHeight: '100', ...fields }), geoid, false);
const geographic = (latitude, longitude, more = {}) =>
  analysis({ lineCoordinates: 'geographic', fromLatitude: latitude, fromLongitude: longitude, ...more });
const summary = ({ issues }) =>
  issues.map(({ level, field, problem }) => `${level} ${field} ${problem.code}`);

test('a point of the site has what TransverseMercatorProj, CartConvert and NormalGravity give', async () => {
  const { result, issues } = await geographic('52.25', '7.83', { geoidHeight: '44' });
  expect(issues).toEqual([]);
  for (const mapped of Object.values(result.mappings)) {
    expectNear(mapped, { east: 420128.452692, north: 5789489.365885 }, 1e-6);
    expectWithin(mapped.scale, 0.999678310434, 1e-12);
    expectWithin(mapped.convergence, -0.925155363283, 1e-11);
  }
  for (const [axis, value] of Object.entries({ x: 3876607.757794, y: 533097.231087, z: 5019995.448105 }))
    expectWithin(result.cartesian[axis], value, 1e-6);
  const [surface, above] = [0, 100].map((height) =>
    reference('normal-gravity.csv').find((row) => row.latitude === 52.25 && row.height === height),
  );
  expectWithin(result.normalGravity, above.gravity, 1e-12);
  expectWithin(result.geopotentialNumber, surface.potential - above.potential, 1e-6);
});

test.each([
  { fromEast: '420123.12', fromNorth: '5789123' },
  { fromEast: '32420123.12', fromNorth: '5789123' },
  { lineCoordinates: 'local', fromX: '0', fromY: '0' },
])('the centroid is found from %j', async (fields) => {
  const { result, issues } = await analysis(fields);
  expect(issues).toEqual([]);
  expectNearOnEarth(result.station, { latitude: 52.246706072393, longitude: 7.830008543426 }, 1e-6);
  expectNear(result.station.local, { x: 0, y: 0 }, 1e-6);
});

test('map coordinates are taken up to 90° from the meridian', async () => {
  const rows = reference('exact-mercator.csv').filter(({ longitude }) => Math.abs(longitude) <= 90);
  for (const { latitude, longitude, x, y } of rows.filter((row) => Math.abs(row.latitude) < 89)) {
    const { result } = await analysis({ fromEast: (500_000 + x).toFixed(7), fromNorth: y.toFixed(7) });
    expectNearOnEarth(result.station, { latitude, longitude: 9 + longitude }, 1e-6);
  }
});

test.each([
  ['5789123', '420123', ['warning fromEast swapped', 'warning fromNorth pointOutside']],
  ['3420123', '5789123', ['warning fromEast looksGaussKrueger', 'warning fromNorth pointOutside']],
  ['420123', '578912', ['warning fromNorth pointOutside']],
  ['33420123', '5789123', ['error fromEast prefixContradicts']],
  ['420123', '11789123', ['error fromNorth beyondPole']],
  ['420123', '57891230', ['error fromNorth beyondPole']],
  ['24000000', '0', ['error fromEast outOfReach']],
])('E %s, N %s does not pass unremarked', async (fromEast, fromNorth, expected) => {
  const answer = await analysis({ fromEast, fromNorth });
  expect(summary(answer)).toEqual(expected);
  expect(answer.result === null).toBe(expected[0].startsWith('error'));
});

test('a longitude beyond 90° from the meridian is refused', async () => {
  expect(summary(await geographic('10', '-81'))).toEqual(['warning fromLongitude pointOutside']);
  expect(summary(await geographic('10', '99.001'))).toEqual(['error fromLongitude beyondQuadrant']);
});

test('on a regional datum there is no geoid, and latitude and longitude get a warning', async () => {
  const answer = await geographic('52.25', '7.83', { system: 'EPSG:31467', east: '', north: '' });
  expect(summary(answer)).toEqual(['warning fromLatitude noDatumShift']);
  expect(answer.result).toMatchObject({ geoidSource: 'none', ellipsoidalHeight: 100 });
});
