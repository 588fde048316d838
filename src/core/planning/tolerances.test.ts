import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, expectWithin } from '../../../fixtures/helpers';
import { assess } from './tolerances';

const centimetres = (metres) => (100 * metres).toFixed(1);

test('figure 3 of the guide', () => {
  const { lengths, classes, maxLength, guideMaxLength, surveyFactor } = assess(0.999656067);
  expect(lengths.map((row) => row.map.toFixed(3))).toEqual([
    '4.998',
    '9.997',
    '24.991',
    '49.983',
    '99.966',
    '249.914',
    '499.828',
  ]);
  expect(classes.map((row) => centimetres(row.limit.din18202))).toEqual([
    '1.0',
    '1.2',
    '1.6',
    '2.0',
    '2.4',
    '3.0',
  ]);
  expect(classes.map((row) => centimetres(row.limit.din18710))).toEqual([
    '0.4',
    '0.5',
    '0.7',
    '0.9',
    '1.1',
    '1.3',
  ]);
  expect(classes.slice(0, 5).every((row) => row.passes.din18202 && row.passes.din18710)).toBe(true);
  expect([maxLength.din18202.toFixed(2), maxLength.din18710.toFixed(2)]).toEqual(['87.23', '38.38']);
  expect(guideMaxLength).toEqual({ din18202: null, din18710: null });
  expect(surveyFactor).toBe(0.44);
});

test("near the central meridian a class fails before the guide's longest length", () => {
  const { maxLength, guideMaxLength, structure } = assess(0.999555309, { longestDimension: 25 });
  expectWithin(maxLength.din18710, 23.75, 0.005);
  expectWithin(guideMaxLength.din18710, 29.68, 0.005);
  expect(structure.passes).toEqual({ din18202: true, din18710: false });
});

test('a structure fails if a shorter length in it does', () => {
  // At 400 ppm 30 m are 12 mm off against 10.56 mm; 32 m alone would pass, with 12.8 against 13.2 mm.
  expect(assess(0.9996, { longestDimension: 32 }).structure.passes.din18710).toBe(false);
});

test('a deviation of exactly the limit passes', () => {
  expect(assess(0.9992).classes[4].passes.din18202).toBe(true);
  expect(assess(0.9997, { longestDimension: 100 }).structure.passes.din18202).toBe(true);
});

test('a scale of 1 has no longest length', () => {
  const { maxLength, structure } = assess(1, { longestDimension: 5000 });
  expect(maxLength).toEqual({ din18202: null, din18710: null });
  expect(structure.passes).toEqual({ din18202: true, din18710: true });
});

test('every length up to the longest passes, and the next one fails', () => {
  const millimetres = (length) =>
    [
      [1, 10],
      [3, 12],
      [6, 16],
      [15, 20],
      [30, 24],
    ].find(([to]) => length <= to)?.[1] ?? 30;
  fc.assert(
    fc.property(between(1e-6, 5e-3), between(0, 0.999), (rate, part) => {
      const passes = (length) => length * rate * 1000 <= 0.44 * millimetres(length);
      const longest = assess(1 - rate).maxLength.din18710;
      expect([passes(part * longest), passes(longest * (1 + 1e-8))]).toEqual([true, false]);
    }),
  );
});
