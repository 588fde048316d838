import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, epsg, expectNear, expectWithin } from '../../../fixtures/helpers';
import { compareGrids } from './comparison';
import { discPoints, distortionOver, reachOf, sampler } from './distortion';
import { createGrid, defineGrid } from './local-grid';
import { siteScales } from './project-scale';

const siteAt = (east, north, height = 0) => ({ system: epsg(25832), east, north, height });
const gridAt = (method, site, placement) =>
  createGrid(defineGrid(method, site, siteScales(site, 0).projectScale, placement));
const bridge = siteAt(648100, 6050400);

test('Kristensen’s bridge, to 2 mm, and its length against the true geodesic', () => {
  const { toLocal } = gridAt('kristensen', bridge, { rotation: 0, offsetX: 48100, offsetY: 50400 });
  const [a, b] = [toLocal({ east: 651600, north: 6058800 }), toLocal({ east: 644600, north: 6042000 })];
  expectNear(a, { x: 51600.565, y: 58800.994 }, 2e-3);
  expectNear(b, { x: 44599.647, y: 41998.792 }, 2e-3);
  // He reduces the length by 0.9 mm. GeographicLib gives 18 202.3816 m, where he has 18 202.385.
  expectWithin(Math.hypot(a.x - b.x, a.y - b.y) - 0.0009, 18202.3816, 3e-4);
});

test.each([
  ['kristensen', (x) => x ** 2 / 2],
  ['kristensen-stereographic', (x, y) => (x ** 2 + y ** 2) / 4],
])('%s leaves the distortion of his equations 9 and 11, and goes there and back', (method, shape) => {
  const grid = gridAt(method, bridge, { rotation: 20, offsetX: 5, offsetY: 7 });
  const property = fc.property(between(-3e4, 3e4), between(-3e4, 3e4), (x, y) => {
    const point = { east: bridge.east + x, north: bridge.north + y, height: 0 };
    expectWithin(
      distortionOver(grid, [sampler(bridge.system)(point, 0)]).worstPpm,
      (1e6 * shape(x, y)) / 6384000 ** 2,
      0.05,
    );
    expectNear(grid.toMap(grid.toLocal(point)), point, 1e-8);
  });
  fc.assert(property);
});

test('200 km from the meridian, a constant scale drifts 4.9 ppm per km and 15.7 ppm per 100 m of height', () => {
  const site = siteAt(700000, 5500000, 400);
  const { holds } = reachOf(gridAt('bfr', site), site, 0, 20);
  // (A + x)² − A² = 2 R² · 20 ppm, with R = 0.9996 · 6382 km.
  expectWithin(holds.radius, Math.sqrt(2e5 ** 2 + 40e-6 * 6379400 ** 2) - 2e5, 5);
  expectWithin(holds.highest, 400 + 127.6, 0.1);
  expectWithin(holds.lowest, 400 - 127.6, 0.1);
  expect(
    reachOf(gridAt('shift-only', siteAt(500000, 5500000)), siteAt(500000, 5500000), 0, 20).holds,
  ).toBeNull();
});

test.each([
  [1000, 'bfr'],
  [10000, 'tm'],
  [50000, 'stereographic'],
  [200000, null],
])('the simplest grid for a disc of %i m is %s', (radius, recommended) => {
  const site = siteAt(700000, 5500000);
  const samples = discPoints(site, radius, 0, 0).map((point) => sampler(site.system)(point, 0));
  const limitPpm = radius === 50000 ? 10 : 20;
  expect(
    compareGrids({ site, projectScale: siteScales(site, 0).projectScale, samples, limitPpm }).recommended,
  ).toBe(recommended);
});
