import { expect, test } from 'vitest';
import { convert } from '../../../../fixtures/convert';
import { projectOf } from '../../../../fixtures/helpers';

const project = await projectOf({ method: 'shift-only', east: '420100', north: '5789100' });

/** As printf's "%8s %14s %13s %10s %s" writes it. */
const row = (id, z = '99.5') =>
  `${id.padStart(8)} ${'27.125'.padStart(14)} ${'37.625'.padStart(13)} ${z.padStart(10)} GP\n`;
const resultRow = (id, z = '99.5') => `${id},420127.1250,5789137.6250,${z},GP`;

async function resultRows(text) {
  return (await convert(`# id x y z code\n${text}`, { direction: 'to-map', format: 'penzd' }, project)).text
    .trim()
    .split('\r\n');
}

// The last lies beyond the rows that the columns are found in. Pushed into the next column, it would be refused.
test.each([
  [1, 40],
  [5, 40],
  [3000, 15],
])('a row that a long name pushes aside keeps its height, behind %i others', async (count, longest) => {
  for (let length = 9; length <= longest; length++) {
    const ids = [...Array.from({ length: count }, (_, i) => `P${i}`), 'A'.repeat(length)];
    const rows = await resultRows(ids.map((id) => row(id)).join(''));
    expect(rows.slice(-2), `${length} letters`).toEqual(ids.slice(-2).map((id) => resultRow(id)));
  }
});

test('a true gap beside such a row stays one', async () => {
  const rows = [['P1'], ['P2', ''], ['A'.repeat(14)], ['P4']];
  expect(await resultRows(rows.map((each) => row(...each)).join(''))).toEqual(
    rows.map((each) => resultRow(...each)),
  );
});
