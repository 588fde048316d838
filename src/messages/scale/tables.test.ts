import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assess, STANDARDS } from '../../core/planning/tolerances';
import { readings } from '../../text/numbers';
import { maxLengthFacts, toleranceTable } from './tables';

const shown = (scale, language = 'en') =>
  maxLengthFacts(assess(scale), language).map(({ value }) => value.replace('\u00a0m', ''));

test.each([
  // 30 mm and 13.2 mm over 343.933 ppm are 87.2263 m and 38.3796 m.
  [0.999656067, ['87.22', '38.37']],
  [0.9997, ['100.00', '44.00']],
  [1.0003, ['100.00', '44.00']],
  [0.9998, ['150.00', '66.00']],
  [1.0002, ['150.00', '66.00']],
  [0.9999, ['300.00', '132.00']],
  [1.00012, ['250.00', '110.00']],
  [0.99985, ['200.00', '88.00']],
])('the longest lengths at the scale %f are rounded down, and pass in the table', (scale, lengths) => {
  expect(shown(scale)).toEqual(lengths);
  const judged = (length, column) =>
    toleranceTable(assess(scale, { longestDimension: Number(length) }), 'en').rows.at(-1)[column].passes;
  expect([judged(lengths[0], 3), judged(lengths[1], 5)]).toEqual([true, true]);
});

test('a structure of the length shown passes, and one a centimetre longer fails', () => {
  const billionths = fc.oneof(
    fc.integer({ min: 400, max: 2e6 }),
    fc.integer({ min: 5, max: 2000 }).map((ppm) => 1000 * ppm),
  );
  fc.assert(
    fc.property(billionths, fc.constantFrom(1, -1), fc.constantFrom('de', 'en'), (size, sign, language) => {
      const scale = (1e9 + sign * size) / 1e9;
      STANDARDS.forEach((standard, i) => {
        const [{ value }] = readings(shown(scale, language)[i]);
        const passes = (longestDimension) => assess(scale, { longestDimension }).structure.passes[standard];
        expect([passes(value), passes(value + 0.0101)]).toEqual([true, false]);
      });
    }),
    { numRuns: 500 },
  );
});
