import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, expectWithin, reference } from '../../../fixtures/helpers';
import { findBlunders } from './blunders';
import { handedness, scaleKind } from './fit-diagnosis';
import { fitHelmert, residualOf } from './helmert-fit';

const dtu = reference('dtu-ballerup.csv');

test('DTU’s 36 points give the paper’s parameters and residuals', () => {
  const fit = fitHelmert(dtu);
  const printed = {
    a: [0.940195707, 9],
    b: [-0.340473921, 9],
    scale: [0.999945228, 9],
    rotation: [-19.906886972, 8],
    tx: [640639.267, 3],
    ty: [1178735.713, 3],
    sigma0: [0.0167, 4],
    pointError: [0.0237, 4],
  };
  for (const [key, [value, decimals]] of Object.entries(printed))
    expect(fit[key], key).toBeCloseTo(value, decimals);
  reference('dtu-residuals.csv').forEach(({ dx, dy }, i) => {
    expectWithin(residualOf(fit, dtu[i]).dx, dx, 1e-3);
    expectWithin(residualOf(fit, dtu[i]).dy, dy, 1e-3);
  });
  expect(findBlunders(dtu).size).toBe(0);
});

const SIGMA = 0.01;
const TRUTH = {
  a: 0.9996 * Math.cos(0.5),
  b: 0.9996 * Math.sin(0.5),
  tx: 420000,
  ty: 5789000,
  scale: 0.9996,
  rotation: (0.5 * 180) / Math.PI,
};
const uniform = fc.sample(fc.noBias(between(1e-9, 1)), 400_000);
let drawn = 0;
const next = () => uniform[drawn++ % uniform.length];
const noise = () => SIGMA * Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());

function survey(count) {
  const { a, b, tx, ty } = TRUTH;
  return Array.from({ length: count }, () => {
    const [x, y] = [1000 + 300 * next(), 500 + 200 * next()];
    return { x, y, east: a * x - b * y + tx + noise(), north: b * x + a * y + ty + noise() };
  });
}

test.each([undefined, TRUTH.scale])(
  'errors under noise are as large as their stated deviations (held scale %s)',
  (held) => {
    const fits = Array.from({ length: 500 }, () => fitHelmert(survey(30), held));
    for (const key of Object.keys(TRUTH).filter((name) => !held || name !== 'scale')) {
      const rms = Math.sqrt(
        fits.reduce((sum, fit) => sum + ((fit[key] - TRUTH[key]) / fit.deviations[key]) ** 2, 0) /
          fits.length,
      );
      expectWithin(rms, 1, 0.12);
    }
    expectWithin(fits.reduce((sum, fit) => sum + fit.sigma0, 0) / fits.length, SIGMA, 2e-4);
  },
);

test.each([4, 5, 6, 10, 40])('few clean surveys of %i points have a point flagged', (count) => {
  const flagged = Array.from({ length: 400 }, () => findBlunders(survey(count)).size).filter(Boolean);
  expect(flagged.length).toBeLessThanOrEqual(16);
});

test.each([
  [5, 1, 1],
  [8, 1, 0.15],
  [6, 2, 2],
  [10, 2, 0.15],
  [40, 2, 0.1],
  [40, 8, 0.2],
])('among %i points, %i blunders of %d m are found', (count, planted, size) => {
  const hits = Array.from({ length: 100 }, () => {
    const points = survey(count).map((point, i) =>
      i < planted ? { ...point, east: point.east + size } : point,
    );
    const found = findBlunders(points);
    return found.size === planted && points.slice(0, planted).every((point) => found.has(point));
  });
  expect(hits.filter(Boolean).length).toBeGreaterThanOrEqual(92);
});

test('two points fit unchecked; one, or coincident ones, do not', () => {
  expect(fitHelmert(dtu.slice(0, 2))).toMatchObject({ redundancy: 0, sigma0: null, deviations: null });
  expect(fitHelmert(dtu.slice(0, 1))).toBeUndefined();
  expect(fitHelmert([dtu[0], { ...dtu[1], x: dtu[0].x, y: dtu[0].y }])).toBeUndefined();
  expect(fitHelmert([dtu[0], { ...dtu[0], x: 5 }])).toBeUndefined();
});

test('the old grid is told by its scale and its handedness', () => {
  const points = survey(20);
  const kind = (factor, projectScale) =>
    scaleKind(fitHelmert(points.map((p) => ({ ...p, x: p.x * factor, y: p.y * factor }))), projectScale);
  expect([kind(1, 0.9996), kind(0.9996, 0.9996), kind(1.001, 0.9996), kind(0.9996, 0.99999)]).toEqual([
    'true',
    'map',
    'neither',
    'either',
  ]);
  const hand = (list) => handedness(list, fitHelmert(list));
  expect([hand(points), hand(points.map((p) => ({ ...p, x: -p.x }))), hand(points.slice(0, 2))]).toEqual([
    'same',
    'mirrored',
    'unknown',
  ]);
});
