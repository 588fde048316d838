import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, expectNearOnEarth, expectWithin } from '../../../../fixtures/helpers';
import { toCartesian } from '../cartesian';
import { createEllipsoid, ELLIPSOIDS } from '../ellipsoid';
import { meridianOf } from '../meridian';
import { geodesic, geodesicArea } from './geodesic';
import { greatEllipticArea } from './great-ellipse';
import { CURVE_NAMES } from './names';
import { byLongitude, bySpacing, CURVES, legsOf, offsetsOf } from './routes';

const { GRS80, WGS84, intl } = ELLIPSOIDS;
const dms = (d, m = 0, s = 0) => Math.sign(d || 1) * (Math.abs(d) + m / 60 + s / 3600);
const at = (latitude, longitude) => ({ latitude, longitude });
/** To half a unit of the last printed digit of the seconds, and a little for the paper's own rounding. */
const expectSeconds = (actual, expected, decimals) =>
  expectWithin(3600 * actual, 3600 * expected, 0.6 * 10 ** -decimals);

test('Deakin’s (2006) meridian distance, and Moritz’s quadrant', () => {
  const { distanceAt, latitudeAt, quadrant } = meridianOf(GRS80);
  expectWithin(distanceAt(dms(37, 48, 33.1234)), 4186320.340377, 1e-6);
  expectSeconds(latitudeAt(4186320.340377), dms(37, 48, 33.1234), 6);
  expectWithin(quadrant, 10001965.729, 5e-4);
});

test('Bessel’s line from Seeberg to Dunkirk, in toises', () => {
  const end = geodesic.direct(
    createEllipsoid('Bessel 1825', 3271628.9233, 308.641889),
    at(dms(50, 56, 6.7), 0),
    dms(274, 21, 3.18),
    300817.5293,
  );
  expectSeconds(end.latitude, dms(51, 2, 12.72), 3);
  expectSeconds(end.longitude, dms(-8, 21, 19.041), 3);
});

test.each([
  [dms(41, 41, 45.88), dms(-41, 41, 46.2), dms(179, 59, 59.44), 20004566.7228],
  [0, 0, dms(179, 41, 49.78063), 19996147.4169],
  [30, -30, dms(179, 40), 19994364.6069],
  [60, dms(-59, 59), dms(179, 50), 20000433.9629],
])('Vincenty’s antipodal line from %d°', (first, second, longitude, length) => {
  expectWithin(geodesic.between(intl, at(first, 0), at(second, longitude)).length, length, 1e-4);
});

test('exercise 5.3 on the direct problem', () => {
  const end = geodesic.direct(WGS84, at(37, -5), 45, 50000);
  expectSeconds(end.latitude, dms(37, 19, 4.45152), 5);
  expectSeconds(end.longitude, dms(-4, 36, 4.08693), 5);
});

test('Deakin’s (2012) great ellipse from Tokyo to San Francisco, across the date line', () => {
  const [tokyo, francisco] = [at(dms(35, 45, 55), dms(140, 23, 8)), at(dms(37, 37, 8), dms(-122, 22, 30))];
  const curve = CURVES['great-ellipse'].between(WGS84, tokyo, francisco);
  expectWithin(geodesic.between(WGS84, tokyo, francisco).length, 8246271.872, 5e-4);
  // His table cuts this to …910; his program prints 8246278.910557.
  expectWithin(curve.length, 8246278.910557, 1e-5);
  expectSeconds(curve.startAzimuth, dms(54, 57, 6.933), 4);
  expectSeconds(curve.endAzimuth + 180, dms(303, 1, 14.1407), 4);
  expectNearOnEarth(
    CURVES['great-ellipse'].direct(WGS84, tokyo, curve.startAzimuth, 8246278.910557),
    francisco,
    1e-4,
  );

  const table = [
    [40, 32, 14.5095, 994460.854],
    [44, 7, 38.1588, 1909191.293],
    [46, 32, 28.3797, 2737000.671],
    [47, 56, 48.7303, 3509459.054],
    [48, 26, 41.5154, 4254408.31],
    [48, 4, 16.131, 4997564.511],
    [46, 47, 55.4369, 5764499.807],
    [44, 32, 10.8186, 6582642.262],
    [41, 7, 32.7972, 7482970.389],
  ];
  const distances = byLongitude(curve, 10);
  expect(distances).toHaveLength(9);
  table.forEach(([d, m, s, distance], i) => {
    expectWithin(distances[i], distance, 1e-3);
    expectSeconds(curve.at(distances[i]).latitude, dms(d, m, s), 4);
  });
});

test('Deakin’s (2009) Black-Allan line', () => {
  const [murray, wauka] = [
    at(dms(-36, 47, 49.2232), dms(148, 11, 48.3333)),
    at(dms(-37, 30, 18.0674), dms(149, 58, 32.9932)),
  ];
  const curves = Object.fromEntries(
    CURVE_NAMES.map((name) => [name, CURVES[name].between(GRS80, murray, wauka)]),
  );
  expectSeconds(curves['normal-section'].startAzimuth, dms(116, 58, 14.173757), 6);
  expectWithin(curves['normal-section'].length, 176495.24376, 1e-5);
  for (const [name, seconds] of [
    ['alignment', 10.429972],
    ['normal-section', 10.429372],
    ['geodesic', 10.429845],
  ]) {
    expectSeconds(curves[name].at(byLongitude(curves[name], 0.25)[5]).latitude, dms(-37, 19, seconds), 6);
  }
  // He finds the geodesic at most 16.6 mm south of the normal section, along meridians that meet the line at 63.6°.
  expectWithin(
    offsetsOf(GRS80, curves['normal-section'], murray, curves.geodesic).greatest,
    -0.0166 * 0.896,
    2e-4,
  );
});

test('Tseng’s rhumb line, and his waypoints every 1,000 nautical miles', () => {
  const from = at(dms(40, 43), -74);
  const curve = CURVES.rhumb.between(WGS84, from, at(-55.75, dms(37, 37)));
  expectWithin(curve.startAzimuth, 134.9794964, 5e-8);
  expectWithin(curve.length, 15123125.2005, 5e-5);
  const distances = bySpacing(curve, 1852e3);
  expect(distances).toHaveLength(8);
  expectNearOnEarth(curve.at(distances[0]), at(28.91651, -59.63111), 0.8);
  expectNearOnEarth(
    CURVES.rhumb.direct(WGS84, from, 134.9794964, distances[7]),
    at(-53.79982, 34.23991),
    0.8,
  );
});

test.each([
  ['due east', at(50, 10), at(50, 30), 1433915.07232006, 90],
  [
    'nearly east, across the date line',
    at(50, 170),
    at(50.0000001, -170),
    1433915.070832928,
    89.99999955555553,
  ],
])('a rhumb line %s agrees with GeographicLib’s RhumbSolve', (_, from, to, length, azimuth) => {
  const curve = CURVES.rhumb.between(WGS84, from, to);
  expectWithin(curve.length, length, 1e-6);
  expectWithin(curve.startAzimuth, azimuth, 1e-9);
});

test('Lehmann’s Paris to New York in five legs, on his sphere', () => {
  const sphere = createEllipsoid('Lehmann', 2e7 / Math.PI, Infinity);
  const [paris, york] = [at(dms(49, 2), dms(2, 35)), at(dms(40, 38), dms(-73, 50))];
  const route = geodesic.between(sphere, paris, york);
  const legs = legsOf(sphere, route, paris, york, 5);
  expectWithin(route.length, 5835e3, 500);
  [
    [286, 1169.2, 51, 51, -13, 20],
    [273, 1169.7, 52, 19, -30, 27],
    [259, 1169.4, 50, 21, -47, 0],
    [247, 1168.7, 46, 16, -61, 36],
    [238, 1168, 40, 38, -73, 50],
  ].forEach(([course, length, ...end], i) => {
    expectWithin(legs[i].course, course, 0.5);
    expectWithin(legs[i].length / 1000, length, 0.05);
    // He cuts off the minutes that his calculator shows. The great circle by vectors pins the points down.
    expect(
      [legs[i].to.latitude, legs[i].to.longitude].map((degrees) => Math.trunc(60 * degrees * (1 + 1e-12))),
    ).toEqual([60 * end[0] + end[1], 60 * end[2] - end[3]]);
    const [a, b, c] = [paris, york, legs[i].to].map((point) => toCartesian(sphere, point));
    const angle = Math.acos((a.x * b.x + a.y * b.y + a.z * b.z) / sphere.a ** 2);
    for (const axis of 'xyz')
      expectWithin(
        c[axis],
        (a[axis] * Math.sin((angle * (4 - i)) / 5) + b[axis] * Math.sin((angle * (i + 1)) / 5)) /
          Math.sin(angle),
        1e-6,
      );
  });
});

/** A great ellipse has tan φ = p cos λ + q sin λ; Simpson's rule sums the zones under it. */
function areaByIntegration({ a, e2 }, corners) {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const e = Math.sqrt(e2);
  const zone = (sin) => ((a * a * (1 - e2)) / 2) * (sin / (1 - e2 * sin * sin) + Math.atanh(e * sin) / e);
  return corners.reduce((sum, from, i) => {
    const to = corners[(i + 1) % corners.length];
    const span = radians(to.longitude - from.longitude);
    const tangent = (t) =>
      (Math.tan(radians(from.latitude)) * Math.sin((1 - t) * span) +
        Math.tan(radians(to.latitude)) * Math.sin(t * span)) /
      Math.sin(span);
    const values = Array.from(
      { length: 4001 },
      (_, k) => (k % 4000 === 0 ? 1 : 2 + 2 * (k % 2)) * zone(Math.sin(Math.atan(tangent(k / 4000)))),
    );
    return sum - (span * values.reduce((total, value) => total + value)) / 12000;
  }, 0);
}

test('Tseng’s polygon has 838.81 km², not his 838.94', () => {
  // With the corners as he prints them, to 10 m, the integration above gives that, and GeographicLib's Planimeter
  // 838.80 for geodesic sides.
  // His perimeter is 2 m short of theirs too, so he seems to have computed with more digits than he gives.
  const corners = [at(25.1188, 121.2759), at(25.283, 121.5537), at(25.1202, 121.806), at(25.0002, 122.0011)];
  expectWithin(geodesicArea(WGS84, corners), -838796177.55, 0.1);
  expectWithin(greatEllipticArea(WGS84, corners), areaByIntegration(WGS84, corners), 1);
  expect((greatEllipticArea(WGS84, corners) / 1e6).toFixed(2)).toBe('-838.81');
});

test('a triangle of great ellipses the size of a continent, to 1e-10', () => {
  const corners = [at(0, 0), at(5, 90), at(60, 40)];
  expectWithin(greatEllipticArea(WGS84, corners) / areaByIntegration(WGS84, corners), 1, 1e-10);
});

const defined = (from, to) => CURVE_NAMES.filter((name) => CURVES[name].between(WGS84, from, to));

test('between antipodes only some curves are defined, and the geodesic is not unique', () => {
  expect(defined(at(0, 0), at(0, 180))).toEqual(['geodesic', 'rhumb']);
  expect(defined(at(30, 0), at(-30, 180))).toEqual(['geodesic', 'normal-section', 'rhumb']);
  expect(defined(at(90, 0), at(-90, 50))).toEqual(['geodesic', 'rhumb']);
  expect(
    [at(0, 180), at(0, 179.7), at(0, 179)].map((to) => geodesic.between(WGS84, at(0, 0), to).unique),
  ).toEqual([false, false, true]);
});

test.each(CURVE_NAMES)('%s follows the equator, and a meridian to the pole', (name) => {
  expectWithin(CURVES[name].between(GRS80, at(0, 170), at(0, -100)).length, (GRS80.a * Math.PI) / 2, 1e-6);
  const polar = CURVES[name].between(GRS80, at(0, 20), at(90, -70));
  expectWithin(polar.length, 10001965.729, 5e-4);
  expectWithin(Math.sin((polar.startAzimuth * Math.PI) / 180), 0, 1e-12);
  expect(byLongitude(polar, 10)).toEqual([]);
});

test('a rhumb line passes no pole', () =>
  expect(CURVES.rhumb.direct(WGS84, at(80, 0), 10, 2e6)).toBeUndefined());

test.each(CURVE_NAMES)(
  '%s ends at its end, is no shorter than the geodesic, and is as long as its chords',
  (name) => {
    const point = fc.record({ latitude: between(-89, 89), longitude: between(-180, 180) });
    const property = fc.property(point, point, (from, to) => {
      const shortest = geodesic.between(WGS84, from, to).length;
      fc.pre(shortest > 1e3 && shortest < 19.5e6);
      const curve = CURVES[name].between(WGS84, from, to);
      expectNearOnEarth(curve.at(curve.length), to, 1e-5);
      expect(curve.length).toBeGreaterThan(shortest - 1e-6);
      const [a, b] = [0, 10].map((more) => toCartesian(WGS84, curve.at(0.37 * curve.length + more)));
      expectWithin(Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z), 10, 1e-6);
    });
    fc.assert(property, { numRuns: 60 });
  },
);
