// An id or a code never becomes a formula, a comment, a further cell or a further row.
import { expect, test } from 'vitest';
import { convert } from '../../../fixtures/convert';
import { fixture, projectOf } from '../../../fixtures/helpers';
import { ODD_TEXTS, onOneLine, quoted } from '../../../fixtures/odd-texts';
import { python, testWithPython } from '../../../fixtures/peers';
import { COMPOSED_FORMATS } from './options';

/** With a shift alone, 420150.25, 5789160.5 is 50.25, 60.5. */
const project = await projectOf({ method: 'shift-only', east: '420100', north: '5789100' });
const listOf = (texts) =>
  `id,east,north,z,code\n${texts.map((text) => `${quoted(text)},420150.25,5789160.5,99.5,${quoted(text)}\n`).join('')}`;
const orUnfit = (work) =>
  work.catch((error) => {
    if (!['doesNotFit', 'prefixUnfit'].includes(error.problem?.code)) throw error;
  });
/** What a format may do to a name: guard it, and spell its blanks in its own way. */
const loosely = (text) => onOneLine(text).replace(/^'/, '').replace(/[ _]+/g, '_');

test('a list in its own layout keeps each byte of its names', async () => {
  const list = listOf(ODD_TEXTS);
  const { text, count } = await convert(list, {}, project);
  expect([count, text]).toEqual([
    ODD_TEXTS.length,
    list.replaceAll('420150.25,5789160.5', '50.2500,60.5000'),
  ]);
});

test.each(Object.keys(COMPOSED_FORMATS))(
  'in %s a name comes back as one name, or is refused',
  async (format) => {
    let written = 0;
    for (const name of [...ODD_TEXTS, ...ODD_TEXTS.map((text) => text.slice(0, 6))]) {
      const result = await orUnfit(convert(listOf([name, 'B']), { format }, project));
      if (!result) continue;
      written++;
      const back = await convert(
        result.bytes,
        { direction: 'to-map', format: 'csv', axes: format === 'pnezd' ? 'ne' : undefined },
        project,
      );
      const [{ id, code, z }] = back.preview;
      expect([back.count, loosely(id), loosely(code), z].join(), name).toBe(
        [2, loosely(name.trim()), loosely(name.trim()), 99.5].join(),
      );
      if (format !== 'xlsx') expect(id + code, name).not.toMatch(/^[=@]/);
    }
    expect(written).toBeGreaterThan(10);
  },
);

testWithPython('openpyxl finds only texts among the names of a workbook', async () => {
  const { bytes } = await convert(listOf(ODD_TEXTS), { format: 'xlsx' }, project);
  const cells = python(
    `
import io, json, openpyxl, sys
from openpyxl.utils.escape import unescape
sheet = openpyxl.load_workbook(io.BytesIO(bytes.fromhex(sys.argv[1]))).active
print(json.dumps([[row[0].data_type, unescape(row[0].value)] for row in sheet.iter_rows(min_row=2)]))`,
    bytes.toString('hex'),
  );
  expect(cells).toEqual(ODD_TEXTS.map((text) => ['s', text]));
});

const SDR = `00NMSDR33 V04-04.02     01-Jan-24 00:00 111111\n08KI${'17'.padStart(16)}${['5789160.500', '420150.250', '101.250'].map((value) => value.padEnd(16)).join('')}`;
const LISTS = [
  'clean.csv',
  'excel-german.csv',
  'excel-unicode.txt',
  'zone-prefix-fixed-columns.txt',
  'leica-16.gsi',
  'norwegian.kof',
  'workbook.xlsx',
]
  .map((name) => `points/${name}`)
  .concat('list-faults/labelled.dat')
  .map((name) => [name, fixture(name)]);

test.each([...LISTS, ['SDR', SDR]])(
  'a prefix becomes part of the names in %s, or is refused',
  async (name, list) => {
    const plain = await projectOf({ method: 'm1' });
    const read = async (bytes) => (await convert(bytes, { direction: 'to-map', force: true }, plain)).preview;
    const bare = await read((await convert(list, { direction: 'to-local' }, plain)).bytes);
    for (const pointPrefix of [
      'L-',
      '7,',
      '7;',
      '7 8',
      '7\t8',
      'a\nb',
      '"',
      '#',
      '=',
      'Ö',
      'Ł',
      '<&',
      'a:',
    ]) {
      const prefixed = await projectOf({ method: 'm1', pointPrefix });
      const work = convert(list, { direction: 'to-local' }, prefixed);
      const result = await (pointPrefix === 'L-' ? work : orUnfit(work));
      if (!result) continue;
      const named = bare.map((point) => ({ ...point, id: point.id && pointPrefix + point.id }));
      expect(await read(result.bytes), pointPrefix).toEqual(named);
      if (!name.endsWith('xlsx')) expect(pointPrefix).not.toBe('=');
    }
  },
);

test('a prefix of letters beyond ASCII comes and goes whole', async () => {
  const prefixed = await projectOf({ method: 'm1', pointPrefix: 'Ø-' });
  const list = (id) => `id;east;north\n${id};420123.1200;5789123.0000\n`;
  const local = await convert(list('Brønn'), { direction: 'to-local' }, prefixed);
  expect(local.text).toBe(list('Ø-Brønn'));
  for (const encoding of ['utf8', 'latin1']) {
    const { bytes } = await convert(Buffer.from(local.text, encoding), { direction: 'to-map' }, prefixed);
    expect(Buffer.from(bytes).toString(encoding)).toBe(list('Brønn'));
  }
});
