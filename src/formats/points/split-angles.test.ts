import { expect, test } from 'vitest';
import { convert } from '../../../fixtures/convert';
import { projectOf, refusalOf } from '../../../fixtures/helpers';
import { workbook } from '../../../fixtures/workbooks';
import { cellXml } from './xlsx/rows';

/** With a shift alone, 420150.25, 5789160.5 is 50.25, 60.5. The site lies at 52°14′47″ N, 7°49′48″ E. */
const project = await projectOf({ method: 'shift-only', east: '420100', north: '5789100' });
const run = (text, options = {}) => convert(text, options, project);

const ROWS =
  '1 52 14 49.412 7 49 49.405 101.25\n2 52 14 47.377 7 49 46.318 99.87\n3 52 14 51.020 7 49 52.771 98.4';
const cells = (rows) => rows.split('\n').map((row) => row.split(' '));
const sheet = cells(ROWS).map((row) => `<row>${row.map((cell) => cellXml(Number(cell))).join('')}</row>`);
const german = (rows) => rows.replaceAll(' ', ';').replaceAll('.', ',');

const LISTS = [
  ['between spaces', ROWS, 2, 7],
  ['in one row', ROWS.split('\n')[0], 2, 7],
  ['without ids', ROWS.replace(/^\d /gm, ''), 1, 6],
  ['in whole seconds', ROWS.replace(/\.\d{3}/g, ''), 2, 7],
  ['under German titles', german(`Nr Grad Min Sek Grad Min Sek Höhe\n${ROWS}`), 2, 7],
  ['under one title for three columns', `Nr;Breite;;;Länge;;;Höhe\n${german(ROWS)}`, 2, 7],
  ['under English titles', `id lat_d lat_m lat_s lon_d lon_m lon_s z\n${ROWS}`.replaceAll(' ', ','), 2, 7],
  ['with hemispheres behind', ROWS.replace(/(\.\d{3})(.*\.\d{3})/g, '$1 N$2 E').replaceAll(' ', ','), 2, 8],
  [
    'with hemispheres in front',
    ROWS.replace(/ 52 14/g, ' N$&')
      .replace(/ 7 /g, ' E 7 ')
      .replaceAll(' ', ','),
    3,
    9,
  ],
  ['with hemispheres at the seconds', ROWS.replace(/(\.\d{3})(.*\.\d{3})/g, '$1N$2E'), 2, 7],
  ['with hemispheres at the degrees', ROWS.replace(/ 52 14/g, ' N52 14').replace(/ 7 /g, ' E7 '), 2, 7],
  ['with their signs', german(ROWS.replace(/ (52|7) (14|49) (\S+)/g, " $1° $2' $3″")), 2, 7],
  ['far from the site', ROWS.replace(/ 52 14/g, ' -33 51').replace(/ 7 /g, ' 151 '), 2, 7],
  ['in a workbook', workbook(sheet.join('')), 2, 7],
  ['in degrees and minutes', '1 52 14.82353 7 49.82342 101.25\n2 52 14.78962 7 49.77197 99.87', 2, 5],
];

test.each(LISTS)('split angles %s are refused in every direction', async (_, list, from, to) => {
  for (const options of [{}, { direction: 'to-map' }, { force: true }, { from: 'EPSG:4258' }])
    expect(await refusalOf(() => run(list, options))).toEqual({ code: 'splitAngles', from, to });
});

test.each([
  [
    '1 420150.25 5789160.50 101.2 52 14 49.412 7 49 49.405',
    '1 50.2500 60.5000 101.2 52 14 49.412 7 49 49.405',
  ],
  ['1 52 14 49.412 7 49 49.405 420150.25 5789160.50', '1 52 14 49.412 7 49 49.405 50.2500 60.5000'],
  [
    'Nr;Ost;Nord;a;b;c;d;e;f\n1;50,25;60,5;52;14;49,4;7;49;49,4',
    'Nr;Ost;Nord;a;b;c;d;e;f\n1;420150,2500;5789160,5000;52;14;49,4;7;49;49,4',
  ],
])('coordinates beside split angles are converted: %j', async (list, result) => {
  expect((await run(list)).text).toBe(result);
});

test('small local numbers are no angles', async () => {
  const list = '1 10.250 20.500 1.5 3 12 0.01\n2 11.750 25.250 1.5 3 14 0.02';
  expect((await run(list)).text).toMatch(/^1 420110.2500 5789120.5000 1.5 3 12 0.01\n/);
});

test('named columns are taken as they are named', async () => {
  const columns = { id: 0, first: 3, second: 6, height: 7, code: null };
  expect((await run(ROWS, { columns })).text).toMatch(/^1 52 14 420149.4120 7 49 5789149.4050 101.25\n/);
});
