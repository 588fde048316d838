import { expect, test } from 'vitest';
import { draftOf, expectWithin, geoid } from '../../../fixtures/helpers';
import { stationTable } from '../../messages/lines/tables';
import { listFields } from '../lists/answers';
import { analyseLines } from './analyse';

/** A hectare on the map of UTM 32, from (420 100, 5 789 100), and its corners by `cs2cs EPSG:25832 EPSG:4258`. */
const SQUARE = [
  [420100, 5789100, 52.246495976, 7.8296754116],
  [420200, 5789100, 52.2465104856, 7.8311398176],
  [420200, 5789200, 52.2474093563, 7.8311161933],
  [420100, 5789200, 52.2473948462, 7.8296517577],
];
/** By the areal scale of `proj -V` in its middle. */
const ON_ELLIPSOID = 10000 / 0.99935664;
const NO_SITE = { east: '', north: '', height: '' };

const list = (row) => SQUARE.map((corner, i) => [`P${i}`, ...row(corner, i)].join(';')).join('\n');
const analysis = (fields) => analyseLines(draftOf(fields), geoid, true);
const polygon = async (text, fields = {}, answers = {}) =>
  (await analysis({ lineTask: 'polygon', ...listFields('polygonPoints', text, answers), ...fields })).result;
const codes = ({ remarks }) => remarks.map(({ code }) => code);
const DEGREES = { lineCoordinates: 'geographic' };
const longitudeFirst = list(([, , latitude, longitude]) => [longitude, latitude, '100.00']);

test('degrees are read in the order that lies at the site, which is said if it is not the usual one', async () => {
  const usual = await polygon(
    list(([, , latitude, longitude]) => [latitude, longitude, '100.00']),
    DEGREES,
  );
  const turned = await polygon(longitudeFirst, DEGREES);
  expect([codes(usual), codes(turned)]).toEqual([[], ['degreesTurned']]);
  for (const { ellipsoid } of [usual, turned]) expectWithin(ellipsoid.area, ON_ELLIPSOID, 0.005);
});

test('an order that the user insists on is kept, with a warning that the polygon is far away', async () =>
  expect(codes(await polygon(longitudeFirst, DEGREES, { axes: 'ne' }))).toEqual(['polygonFar']));

test('without a site the other order is offered', async () => {
  const fields = { ...DEGREES, ...NO_SITE };
  expect(codes(await polygon(longitudeFirst, fields))).toEqual(['degreesPerhapsTurned']);
  const answered = await polygon(longitudeFirst, fields, { axes: 'en' });
  expect(codes(answered)).toEqual([]);
  expectWithin(answered.ellipsoid.area, ON_ELLIPSOID, 0.005);
});

test.each([
  ['map', ([east, north]) => [east + 30000, north, '100.00']],
  ['local', ([east, north]) => [east - 390000.5, north - 5789000.5, '100.00']],
])('a polygon 30 km away in %s coordinates is warned of', async (lineCoordinates, row) => {
  const [remark] = (await polygon(list(row), { lineCoordinates })).remarks;
  expect(remark.code).toBe('polygonFar');
  expectWithin(remark.distance, 30000, 150);
});

test('an outline round the site is not far from it', async () => {
  const wide = list(([east, north]) => [
    420150 + 400 * (east - 420150),
    5789150 + 400 * (north - 5789150),
    '100.00',
  ]);
  expect(codes(await polygon(wide))).toEqual([]);
});

test.each([
  ['all', () => '0.000', 4],
  ['some', (i) => (i % 2 ? '0.000' : '800.000'), 2],
])('heights of 0 at %s corners are warned of, and can stand for the site’s', async (_, height, count) => {
  const text = list(([east, north], i) => [east, north, height(i)]);
  const site = { height: '800', geoidHeight: '44' };
  expect((await polygon(text, site)).remarks).toEqual([
    { code: 'zeroHeights', count, line: count === 4 ? 1 : 2, height: 800 },
  ]);
  const { ground } = await polygon(text, site, { zeroIsMissing: true });
  // The mean radius of GRS80 at 52.25° is 6,383,461 m.
  expectWithin(ground.area, ON_ELLIPSOID * (1 + 844 / 6383461) ** 2, 0.005);
});

test('at the coast a height of 0 is believed, and without a site no height is taken in silence', async () => {
  expect(
    codes(
      await polygon(
        list(([east, north]) => [east, north, '0.00']),
        { height: '3' },
      ),
    ),
  ).toEqual([]);
  expect(
    codes(
      await polygon(
        list(([east, north]) => [east, north]),
        NO_SITE,
      ),
    ),
  ).toEqual(['seaLevelTaken']);
});

test('latitudes on a regional datum name it', async () => {
  const site = { system: 'EPSG:31467', east: '3420123' };
  const ends = { fromEast: '3420100', fromNorth: '5789100', toEast: '3420200', toNorth: '5789200' };
  const { result } = await analysis({ ...site, ...ends });
  expect(stationTable(result, 'en').rows.map(([label]) => label)).toContain('Latitude [°], DHDN');
  expect(result.routes.waypoints.csv).toMatch(/^id,latitude \(DHDN\),longitude \(DHDN\)/);

  const typed = { fromLatitude: '52.2', fromLongitude: '7.8', toLatitude: '52.3', toLongitude: '7.9' };
  expect((await analysis({ ...site, ...typed, ...DEGREES })).issues).toMatchObject([
    { level: 'warning', problem: { code: 'noDatumShift', datum: 'DHDN' } },
  ]);
  const corners = list(([, , latitude, longitude]) => [latitude, longitude, '100.00']);
  expect((await polygon(corners, { ...site, ...DEGREES })).remarks).toEqual([
    { code: 'regionalDatum', datum: 'DHDN' },
  ]);
});

test('on an empty project the prefix of a typed point sets the zone', async () => {
  const ends = { fromEast: '33420100', fromNorth: '5789100', toEast: '33420200', toNorth: '5789100' };
  const { result } = await analysis({ ...NO_SITE, ...ends });
  // The corner of the square above, one zone further east.
  expectWithin(result.from.longitude, 7.8296754116 + 6, 1e-9);
  expect(result.zonePrefix).toBe(33e6);
  expect((await analysis({ ...NO_SITE, ...ends, systemSource: 'chosen' })).result).toBeNull();
});
