import { expect, test } from 'vitest';
import { convert } from '../../../fixtures/convert';
import { isWarning } from '../../messages/remarks';

const LIST = 'Nr;Ost;Nord\n1;420150,25;5789160,5\n2;420090,75;5789101,25\n';
const withRow = (name, values = '420090,75;5789160,5') => convert(`${LIST}${name};${values}`);
const [LEAST, LARGEST, MEAN] = ['420090,75;5789101,25', '420150,25;5789160,5', '420120,5;5789130,875'];

test.each([
  ...['Min', 'Min.', 'Minimalwert', 'Median'].map((name) => [name, LEAST, 'statisticRows']),
  ...['MAX', 'Maximum:', 'Maks'].map((name) => [name, LARGEST, 'statisticRows']),
  ['Mittel', MEAN, 'statisticRows'],
  ...['Std.-Abw.', 'Spannweite'].map((name) => [name, '42,07;41,90', 'totalRows']),
])('a row named %s with %s is no point, and is reported', async (name, values, code) => {
  const { count, remarks, text } = await withRow(name, values);
  expect(count).toBe(2);
  expect(remarks).toContainEqual({ code, count: 1, line: 4 });
  expect(isWarning({ code })).toBe(code === 'statisticRows');
  expect(text.split('\n')[3]).toBe(`${name};${values}`);
});

test.each(['Min', 'Max', 'Mittel'])('a row named %s that holds no such value is a point', async (name) => {
  expect(await withRow(name)).toMatchObject({ count: 3, codes: [] });
});

test('Min and Max above the other points are points', async () => {
  const { preview } = await convert('Nr;Ost;Nord\nMin;10,000;20,000\nMax;86,000;60,000\nA;22,000;20,000');
  expect(preview.map(({ id }) => id)).toEqual(['Min', 'Max', 'A']);
});

test.each(['Max1', 'MIN 2', 'Maxstraße', 'Mast', 'Mine'])('a point may be named %s', async (name) => {
  expect(await withRow(name)).toMatchObject({ count: 3, codes: [] });
});
