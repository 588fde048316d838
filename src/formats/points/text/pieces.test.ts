import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectOf } from '../../../../fixtures/helpers';
import { blobSink } from '../../../text/bytes/stream';
import { convertFile } from '../../../tasks/data/data-file';
import { readPlainRow } from './plain-row';
import { conversionContext } from '../../../tasks/data/context';

const project = await projectOf({ method: 'shift-only' });

test.each([0, 1, 7, 19, 33, 50])(
  'a file on disk keeps its rows wherever its pieces end (shift %i)',
  async (shift) => {
    const list = (east, north) =>
      `#${'-'.repeat(shift)}\r\n${`A;${east};${north};"two\r\nlines"\r\nB;${east};${north};x\r\n`.repeat(9000)}`;
    const bytes = Buffer.from(list('420133,37', '5789125,5'));
    const file = {
      size: bytes.length,
      fill: async (buffer, position) => void bytes.copy(buffer, 0, position),
    };
    const { write, blob } = blobSink();
    expect((await convertFile(file, conversionContext(project), {}, { sink: write })).count).toBe(18_000);
    expect((await blob().text()) === list('10,2500', '2,5000')).toBe(true);
  },
);

test('the quick way reads a number as Number does, or leaves it', () => {
  const shape = { separator: 59, mark: 46, first: 1, second: 2, markedNeighbour: true };
  const decimal = fc.stringMatching(/^-?\d{1,12}\.\d{1,12}$/);
  let quick = 0;
  fc.assert(
    fc.property(decimal, decimal, (a, b) => {
      const values = new Float64Array(2);
      const line = { bytes: Buffer.from(`P;${a};${b}\n`), start: 0, end: 0, number: 1 };
      if (!readPlainRow(line, shape, { starts: [], ends: [] }, values)) return;
      quick++;
      expect([...values]).toEqual([Number(a) + 0, Number(b) + 0]);
    }),
    { numRuns: 3000 },
  );
  expect(quick).toBeGreaterThan(300);
});

// Behind its first rows a list goes in runs. The grid only shifts, so each expected value is a plain difference.
const ROWS = Array.from({ length: 30_000 }, (_, i) => ({
  id: i + 1,
  x: ((i * 37) % 2001) - 1000,
  y: ((i * 53) % 1999) - 999,
}));
const onMap = ({ x, y }) => [(420123.12 + x + 0.25).toFixed(3), (5789123 + y + 0.5).toFixed(3)];
const inGrid = ({ x, y }, decimals = 4) => [(x + 0.25).toFixed(decimals), (y + 0.5).toFixed(decimals)];

async function moved(text, options = {}) {
  const { write, blob } = blobSink();
  const report = await convertFile(new Blob([text]), conversionContext(project), options, { sink: write });
  return { ...report, lines: (await blob().text()).split('\n') };
}

function expectLines(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const at = expected.findIndex((line, i) => line !== actual[i]);
  expect(actual[at]).toBe(expected[at]);
}

test.each([
  ['spaces', 4, (id, [a, b]) => `${id} ${a} ${b} 100.5`],
  [
    'north first, CRLF and a long code',
    4,
    (id, [a, b]) => `${id},${b},${a},100.5,${'Schacht '.repeat(id % 40)}x\r`,
  ],
  [
    'decimal commas and a quote now and then',
    4,
    (id, [a, b]) => `${id};${a};${b};100.5;${id % 700 ? 'a' : '"b"'}`.replaceAll('.', ','),
  ],
  ['fixed columns', 3, (id, [a, b]) => `${String(id).padEnd(8)}${a.padStart(14)}${b.padStart(14)}   100.500`],
])('a long list with %s is moved in every row', async (_, decimals, line) => {
  const { lines, count } = await moved(ROWS.map((row) => line(row.id, onMap(row))).join('\n'));
  expect(count).toBe(ROWS.length);
  expectLines(
    lines,
    ROWS.map((row) => line(row.id, inGrid(row, decimals))),
  );
});

test('a stray deep in a list is named by its line, and left out alone', async () => {
  const text = ROWS.map((row) =>
    [row.id, ...(row.id === 20_001 ? ['420123.000', '4789123.000'] : onMap(row))].join(' '),
  ).join('\n');
  const { lines, count, skipped } = await moved(text, { skipBroken: true });
  expect(skipped).toMatchObject([{ line: 20_001, fault: { code: 'stray' } }]);
  expect(count).toBe(ROWS.length - 1);
  expectLines(
    lines,
    ROWS.filter(({ id }) => id !== 20_001).map((row) => [row.id, ...inGrid(row)].join(' ')),
  );
});

test('map coordinates in millimetres pass 32 bits, and are written whole', async () => {
  const text = ROWS.map(({ id, x, y }) => `${id};${1000 * x}.5;${1000 * y}.5`).join('\n');
  const { lines } = await moved(text, { direction: 'to-map', unit: 'mm', axes: 'en' });
  const half = (value) => value + (value < 0 ? -0.5 : 0.5);
  expectLines(
    lines.map((line) => line.split(';').map(Number).join()),
    ROWS.map(({ id, x, y }) => [id, 420123120 + half(1000 * x), 5789123000 + half(1000 * y)].join()),
  );
});

test('a nameless row of sums is known behind many pieces', async () => {
  const rows = Array.from(
    { length: 40_000 },
    (_, i) => `${i + 1};${(i % 2) + 1}.25;${(i % 2) + 3}.5;1.5\n`,
  ).join('');
  const bytes = Buffer.from(`${rows}Razem;70000.00;160000.0;60000.0\n`);
  const file = { size: bytes.length, fill: async (buffer, position) => void bytes.copy(buffer, 0, position) };
  const report = await convertFile(
    file,
    conversionContext(project),
    { direction: 'to-map', axes: 'en' },
    { sink: async () => {} },
  );
  expect(report.count).toBe(40_000);
  expect(report.remarks).toContainEqual({ code: 'totalRows', count: 1, line: 40_001 });
});
