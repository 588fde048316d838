import { expect, test } from 'vitest';
import { EMPTY_FORM } from '../form';
import { readAssessmentOptions } from './assessment';
import { FormReader } from './reader';

test.each([
  ['1 200', [1200], true],
  ['1\u202f200,5 m', [1200.5], true],
  ['12 500', [12_500], true],
  ['500 1 200', [500, 1200], true],
  ['1 200 2 500', [1200, 2500], true],
  ['1 200 m 2 500 m', [1200, 2500], true],
  ['80, 1 200', [80, 1200], true],
  ['10 25 100', [10, 25, 100], true],
  ['1 200; 80', [1200, 80], false],
  ['1; 200', [1, 200], false],
  ['1, 200', [1, 200], false],
  ['1 m 200 m', [1, 200], false],
  ['1 m, 200 m', [1, 200], false],
  ['1 050', [1050], false],
  ['100 200', [100, 200], false],
  ['7,5 120', [7.5, 120], false],
  ['5 1200', [5, 1200], false],
])(
  '“%s” gives the lengths %j, and says so where a space could be read either way',
  (text, values, isSaid) => {
    const reader = new FormReader({ ...EMPTY_FORM, ownLengths: text }, ',');
    expect(readAssessmentOptions(reader).ownLengths).toEqual(values);
    expect(reader.issues).toMatchObject(
      isSaid ? [{ level: 'note', problem: { code: 'lengthsRead', values } }] : [],
    );
  },
);

test('the longest dimension may be grouped too', () => {
  const reader = new FormReader({ ...EMPTY_FORM, longestDimension: '1 200 m' }, ',');
  expect(readAssessmentOptions(reader).longestDimension).toBe(1200);
});
