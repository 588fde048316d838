import { expect, test } from 'vitest';
import { expectWithin } from '../../../fixtures/helpers';
import { ELLIPSOIDS, radiiOfCurvature, rectifyingRadius } from './ellipsoid';

const { GRS80 } = ELLIPSOIDS;

test('GRS80 has the derived constants that Moritz prints', () => {
  expectWithin(GRS80.b, 6356752.3141, 5e-5);
  expectWithin(radiiOfCurvature(GRS80, 90).M, 6399593.6259, 5e-5);
  expectWithin((rectifyingRadius(GRS80) * Math.PI) / 2, 10001965.729, 5e-4);
});

test("the flattening of GRS80 follows from Moritz's a, GM, J2 and omega", () => {
  const [a, GM, J2, omega] = [6378137, 3986005e8, 108263e-8, 7292115e-11];
  let e2 = 3 * J2;
  for (let step = 0; step < 20; step++) {
    const second = Math.sqrt(e2 / (1 - e2));
    // 2·q0 as a series: its closed form loses seven digits to cancellation.
    let twoQ0 = 0;
    for (let n = 1; n < 12; n++)
      twoQ0 += (4 * (-1) ** (n + 1) * n * second ** (2 * n + 1)) / ((2 * n + 1) * (2 * n + 3));
    e2 = 3 * J2 + ((4 / 15) * omega ** 2 * a ** 3 * e2 ** 1.5) / (GM * twoQ0);
  }
  expect(GRS80.a).toBe(a);
  expectWithin(GRS80.inverseFlattening, 1 / (1 - Math.sqrt(1 - e2)), 5e-10);
});
