import { expect, test } from 'vitest';
import { convert } from '../../../fixtures/convert';

const LIST = 'Nr;Ost;Nord\n1;420150,25;5789160,5\n2;420090,75;5789101,25\n';
const withRow = (name) => convert(`${LIST}${name};420090,75;5789160,5`);

test.each(['Min', 'MAX', 'Min.', 'Maximum:', 'Minimalwert', 'Maks', 'Median', 'Std.-Abw.', 'Spannweite'])(
  'a row named %s is no point, and is reported',
  async (name) => {
    const { count, remarks, text } = await withRow(name);
    expect(count).toBe(2);
    expect(remarks).toContainEqual({ code: 'totalRows', count: 1, line: 4 });
    expect(text.split('\n')[3]).toBe(`${name};420090,75;5789160,5`);
  },
);

test.each(['Max1', 'MIN 2', 'Maxstraße', 'Mast', 'Mine'])('a point may be named %s', async (name) => {
  expect(await withRow(name)).toMatchObject({ count: 3, codes: [] });
});
