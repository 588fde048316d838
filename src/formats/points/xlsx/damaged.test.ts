import { expect, test } from 'vitest';
import { convert } from '../../../../fixtures/convert';
import { refusalOf } from '../../../../fixtures/helpers';
import { pointRow, workbook } from '../../../../fixtures/workbooks';
import { sheetPieces } from './rows';
import { readWorkbook } from './workbook';
import { unescapeXml } from './xml';

const replaced = (zip, from, to) => Buffer.from(zip.toString('latin1').replace(from, to), 'latin1');

test('a sound workbook is read', async () => {
  expect((await convert(workbook(pointRow(1) + pointRow(3)))).preview).toMatchObject([
    { id: '1' },
    { id: '3' },
  ]);
});

test.each([
  ['a changed digit', replaced(workbook(pointRow(1)), '420180', '420181')],
  ['a text that is not among the shared ones', workbook(pointRow(1, '<c t="s"><v>7</v></c>'))],
  ['a row out of order', workbook(pointRow(5) + pointRow(6) + pointRow(2))],
  ['a row whose number is none', workbook(pointRow(1) + pointRow('1e999'))],
  ['a row without end', workbook(`${pointRow(1)}<row>${' '.repeat(6e6)}</row>`, { level: 1 })],
  ['one sheet under two names', workbook(pointRow(1), { sheets: '<sheet r:id="worksheet"/>'.repeat(2) })],
])('a workbook with %s is refused', async (_, zip) => {
  expect(await refusalOf(() => convert(zip))).toEqual({ code: 'brokenWorkbook' });
});

test('an empty cell is not the first of the shared texts', async () => {
  const zip = workbook(pointRow(1, '<c t="s"/>'), { strings: '<si><t>101.5</t></si>' });
  expect((await convert(zip)).preview).toMatchObject([{ z: null }]);
});

test('a cell in the last column takes no room for those before it', async () => {
  const zip = workbook(pointRow(1, '<c r="XFD1"><v>7</v></c>'));
  const [{ rows }] = sheetPieces(await readWorkbook(new Blob([zip])), 'xl/worksheet.xml');
  expect(rows[0].cells).toHaveLength(3);
});

test('an unknown entity stays as it is', () => {
  expect(unescapeXml('&constructor;&amp;')).toBe('&constructor;&');
});
