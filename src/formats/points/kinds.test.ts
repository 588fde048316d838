import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { convert } from '../../../fixtures/convert';
import { fixture, projectOf, refusalOf } from '../../../fixtures/helpers';
import { cellXml } from './xlsx/rows';

/** With a shift alone, every result can be worked out in the head: 420150.25, 5789160.5 is 50.25, 60.5. */
const project = await projectOf({ method: 'shift-only', east: '420100', north: '5789100' });
const run = (text, options = {}) => convert(text, options, project);
const refusal = (text, options) => refusalOf(() => run(text, options));
const [A, B] = ['420150.25 5789160.50', '420090.75 5789101.25'];
const csv = (text) => text.replaceAll(' ', ',');

function workbook(rows) {
  const parts = unzipSync(fixture('points/workbook.xlsx'));
  const xml = rows
    .map((row, r) => `<row r="${r + 1}">${row.map((value) => cellXml(value)).join('')}</row>`)
    .join('');
  return zipSync({
    ...parts,
    'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${xml}</sheetData></worksheet>`),
  });
}

test.each([
  [
    '1, 3,250, 6,125, 1,500\n2, 7,750, 2,375, 1,250',
    '1, 420103,2500, 5789106,1250, 1,500\n2, 420107,7500, 5789102,3750, 1,250',
  ],
  ['1 ,3.250 ,6.125\n2 ,7.750 ,2.375', '1 ,420103.2500 ,5789106.1250\n2 ,420107.7500 ,5789102.3750'],
  [
    'P=1 R=420150.25 H=5789160.50\nP=2 H= 5789101.25 R= 420090.75',
    'P=1 R=50.2500 H=60.5000\nP=2 H= 1.2500 R= -9.2500',
  ],
  ['1;E: 420150,25;N: 5789160,5', '1;E: 50,2500;N: 60,5000'],
  ['1 X 50.25 Y 60.5 Z 1.5', '1 X 420150.2500 Y 5789160.5000 Z 1.5'],
  ['1;32U 420150,25;5789160,5', '1;50,2500;60,5000'],
  [
    'P1\t\t10.5\t20.5\t1.5\nLONG1\t11.5\t21.5\t1.5\nP3\t\t12.5\t25.5\t1.5',
    'P1\t\t420110.5000\t5789120.5000\t1.5\nLONG1\t420111.5000\t5789121.5000\t1.5\nP3\t\t420112.5000\t5789125.5000\t1.5',
  ],
  ['1,420150.25,0.012,5789160.50,0.011', '1,50.2500,0.012,60.5000,0.011'],
  [
    ' 05\t1\tGP\t5789160.500\t420150.250\t1.500\n 05\t2\t5789101.250\t420090.750',
    ' 05\t1\tGP\t60.500\t50.250\t1.500\n 05\t2\t1.250\t-9.250',
  ],
  [
    '45    101 4201502505789160500    101254\n58      1      101    102    103',
    '45    101     50250     60500    101254\n58      1      101    102    103',
  ],
  [
    '450000001  4201502505789160500    101254\n49     01',
    '450000001      50250     60500    101254\n49     01',
  ],
  [
    '00NMSDR33 V04-04.02     01-Jan-24 00:00 111111\n08KI              175789160.500     420150.250      101.250         PEG\n\x0312345',
    '00NMSDR33 V04-04.02     01-Jan-24 00:00 111111\n08KI              1760.500          50.250          101.250         PEG\n\x0300000',
  ],
  [
    'Nr;Ost;Nord\n1;10,5;20,5\n2;11,5;25,5\nSumme;22,0;46,0',
    'Nr;Ost;Nord\n1;420110,5000;5789120,5000\n2;420111,5000;5789125,5000\nSumme;22,0;46,0',
  ],
  [
    '1;10,5;20,5\n2;11,5;25,5\nRazem;22,0;46,0',
    '1;420110,5000;5789120,5000\n2;420111,5000;5789125,5000\nRazem;22,0;46,0',
  ],
  [
    'A,0.0,0.0\nB,9.0,0.0\nC,0.0,5.0\nD,9.0,5.0',
    'A,420100.0000,5789100.0000\nB,420109.0000,5789100.0000\nC,420100.0000,5789105.0000\nD,420109.0000,5789105.0000',
  ],
])('%j comes back in its own layout', async (text, result) => expect((await run(text)).text).toBe(result));

test.each([
  [`Name,Easting,Northing,Ellipsoidal height,Orthometric height\nG1,${csv(A)},145.1,101.2`, [101.2]],
  [`Name,E,N,h,H\nG1,${csv(A)},145.1,101.2`, [101.2]],
  [`Nr Zone Ost Nord PDOP Antennenhöhe\n1 32 ${A} 1.8 2.000`, [null]],
  [`Nr,Ost,Nord,Stammumfang\n1,${csv(A)},1.80`, [null]],
  [`Nr,Ost,Nord,Höhengenauigkeit,Sohlhöhe\n1,${csv(A)},0.02,97.5`, [97.5]],
  [`Nr Ost Nord Antenna height Ortho height\n1 ${A} 2.000 101.2`, [101.2]],
  [Buffer.from(`Nr,Ost,Nord,H\x94he\n1,${csv(A)},101.2`, 'latin1'), [101.2]],
  [`S1 ${A} 1000 101.25\nS2 ${B} 1200 99.87`, [101.25, 99.87]],
  [`1 ${A} 101.25 210\n2 ${B} 120\n3 ${B} 98.40 210`, [101.25, null, 98.4]],
  [csv(`1 ${A} NULL\n2 ${B} -9999\n3 ${B} 98.40`), [null, null, 98.4]],
])('the heights of %j are %j', async (text, heights) =>
  expect((await run(text, { format: 'csv' })).preview.map(({ z }) => z)).toEqual(heights),
);

test('heights that may be a code are asked about only where they are used', async () => {
  const text = `1 ${A} 210\n2 ${B} 211`;
  expect((await run(text)).text).toBe('1 50.2500 60.5000 210\n2 -9.2500 1.2500 211');
  expect((await refusal(text, { format: 'csv' })).readings.map(({ z }) => z)).toEqual([210, null]);
});

test('ellipsoidal heights that lose their title are pointed out', async () =>
  expect((await run(`id,E,N,Ellipsoidal height\n1,${csv(A)},145.1`, { format: 'csv' })).codes).toContain(
    'ellipsoidalHeights',
  ));

test('a mark that may group thousands is asked about, and each answer holds', async () => {
  const text = '1;3.250;6.125\n2;7.750;2.375';
  const { readings } = await refusal(text);
  expect(readings.map(({ first }) => first)).toEqual([3.25, 3250]);
  for (const { options, first } of readings)
    expect((await run(text, options)).preview[0].source.x).toBe(first);
});

test.each([
  [
    'id,East [mm],North [mm],Z [mm],DN [mm]\nA,7500,0,2750,300',
    {},
    'id,East [mm],North [mm],Z [mm],DN [mm]\nA,420107500.0,5789100000.0,2750,300',
  ],
  [
    'id,East [mm],North [mm],Z [mm],DN [mm]\nA,7500,0,2750,300',
    { toUnit: 'm' },
    'id,East [m],North [m],Z [m],DN [mm]\nA,420107.5000,5789100.0000,2.750,300',
  ],
  ['Nr;Ost;Nord\n;cm;cm\nA;750;0', { toUnit: 'm' }, 'Nr;Ost;Nord\n;m;m\nA;420107,5000;5789100,0000'],
  ['A 750 0 275', { unit: 'cm', format: 'penzd' }, 'A,420107.5000,5789100.0000,2.75,\r\n'],
  [`A ${A}`, { unit: 'mm' }, 'A 50.2500 60.5000'],
])('the unit of %j with %j', async (text, options, result) =>
  expect((await run(text, options)).text).toBe(result),
);

test('further pairs are warned of, and converted on request in their own axis order', async () => {
  const text = csv(`H1 ${A} 101.2 5789101.25 420090.75`);
  expect((await run(text)).remarks).toEqual([{ code: 'moreCoordinates', pairs: [[5, 4]] }]);
  expect(await run(text, { allPairs: true })).toMatchObject({
    text: 'H1,50.2500,60.5000,101.2,1.2500,-9.2500',
    codes: [],
  });
  expect(
    (await run('Wand;X Anfang;Y Anfang;X Ende;Y Ende\nW1;0;0;7,5;0', { allPairs: true })).text,
  ).toContain('420107,5000;5789100,0000');
});

test.each([
  ['leftAtSite', `1,${csv(A)},Baum\n2,${csv(B)},"siehe ${A}"`],
  ['leftAtSite', `Standpunkt: ${B}\nNr R H\n1 ${A}`],
  ['leftAtSite', `${Array.from({ length: 2000 }, (_, i) => `${i + 3} ${A}\n`).join('')}2 ${A} ${B}`],
  ['oldSystemNamed', `# ETRS89 / UTM 32\n1 ${A}`],
  ['oldSystemNamed', `1 32U ${A}\n2 32U ${B}`],
])('the audit finds %s', async (code, text) => expect((await run(text)).codes).toEqual([code]));

test('a workbook has totals, units and further pairs like a text', async () => {
  const rows = [
    ['Nr', 'Ost [cm]', 'Nord [cm]', 'Ost 2 [cm]', 'Nord 2 [cm]'],
    [1, 750, 0, 0, 600],
    [2, 250, 100, 0, 0],
    ['Summe', 1000, 100, 0, 600],
  ];
  const result = await run(workbook(rows), { toUnit: 'm', allPairs: true });
  expect(result).toMatchObject({ count: 2, codes: ['totalRows'] });
  const sheet = String(Buffer.from(unzipSync(result.bytes)['xl/worksheets/sheet1.xml']));
  expect(
    sheet
      .match(/(?<=>)[^<]+/g)
      .slice(0, 10)
      .join('|'),
  ).toBe('Nr|Ost [m]|Nord [m]|Ost 2 [m]|Nord 2 [m]|1|420107.5|5789100|420100|5789106');
});

test.each([
  [
    'gml',
    `<?xml version="1.0"?>\n<a xmlns:gml="http://www.opengis.net/gml/3.2">\n<gml:pos>${A}</gml:pos></a>`,
  ],
  ['xml', `<points>\n<p> ${A} </p>\n</points>`],
  ['xml', Buffer.from(`\ufeff<?xml version="1.0"?>\n<p> ${A} </p>`, 'utf16le')],
  ['json', '{"type":"Point","coordinates":[\n420150.25, 5789160.5\n]}'],
  ['json', '[\n[420150.25, 5789160.5]\n]'],
  ['dwg', 'AC1032\0\0\0\0\0'],
  ['pdf', '%PDF-1.7\n0 0 595.3 841.9'],
  ['shapefile', Buffer.from('0000270a00000000000000000000', 'hex')],
  ['shapefile', zipSync({ 'a.shp': new Uint8Array(1), 'a.dbf': new Uint8Array(1) })],
  ['geopackage', 'SQLite format 3\0'],
  ['image', Buffer.from('89504e470d0a1a0a', 'hex')],
  ['mesh', 'v 1.5 2.5 3.5\nv 1.5 2.5 4.5\nv 2.5 2.5 4.5\nf 1 2 3'],
  ['raster', 'ncols 2\nnrows 1\nxllcorner 420000\nyllcorner 5789000\ncellsize 1\n99.5 99.7'],
  ['wkt', `WKT,id\n"POINT (${A})",1`],
  [
    'nikon',
    'CO,Nikon RAW data format V2.00\nST,1,,2,,1.500,0.0000,0.0000\nSS,3,1.300,25.310,50.1230,99.1020',
  ],
  ['rw5', 'JB,NMHALL\nOC,OP1,N 100.000,E 200.000,EL 10.000'],
  ['zeiss', 'For M5|Adr     1|PI1       1|SD      25.310 m   |Hz     50.1230 gon |'],
  [
    'sdr',
    '00NMSDR33 V04-04.02     01-Jan-24 00:00 111111\n09F1               1               225.310          99.1020',
  ],
  ['observations', 'Nr;Hz;V;SD\n1;12.3456;99.1234;25.310'],
])('%s is named', async (kind, content) =>
  expect(await refusal(content)).toEqual({ code: 'foreignFile', kind }),
);

test.each([
  ['feetList', 'id,E (ft),N (ft)\n1,10.5,20.5'],
  ['feetList', 'Units: US survey feet\n1,10.5,20.5'],
  ['feetList', '00NMSDR33 V04-04.02     01-Jan-24 00:00 121111\n08KI               110.500          20.500'],
  ['degrees', '52.24705 7.83039 101.2\n52.24651 7.82954 99.9'],
  ['degrees', `1 52° 14' 49.4" N 7° 49' 49.4" E`],
  ['commaTwice', '1,420150,250,5789160,500\n2,420090,750,5789101,250'],
  ['commaTwice', '1,10,250,20,125\n2,11,500,21,050'],
  ['brokenRows', `Nr;Ost;Nord;Höhe\n1;ca. 420150,25;5789160,5;101,2`],
  ['mostlyText', `Report\nTemperature 12.5 13.5\n${'and so on\n'.repeat(9)}`],
])('%s: %j', async (code, text) => expect((await refusal(text)).code).toBe(code));

test('a list on the map is not sent to the map by its other numbers', async () =>
  expect((await refusal(`1 ${A} 101.25 0.012`, { direction: 'to-map' })).code).toBe('alreadyOnMap'));

test('the bytes of an unknown code page are kept in another format too', async () => {
  // "Точка" in Windows-1251.
  const id = '\xd2\xee\xf7\xea\xe0';
  const list = Buffer.from(`${id},${csv(A)}`, 'latin1');
  expect((await run(list, { format: 'penzd' })).bytes.toString('latin1')).toBe(`${id},50.2500,60.5000,,\r\n`);
  expect((await run(list, { format: 'penzd', encoding: 'windows-1251' })).text).toContain('Точка');
});

test('GSI says which names it changes, and refuses to make two points one', async () => {
  const list = (...rows) => `id,e,n,code\n${rows.map(([id, code]) => `${id},${csv(A)},${code}`).join('\n')}`;
  const { text, remarks } = await run(list(['007', '0'], ['A 7', 'GP']), { format: 'gsi8' });
  expect(remarks).toContainEqual({ code: 'namesChanged', count: 3, line: 2, from: '007', to: '7' });
  expect(text).toContain('110002+00000A_7');
  expect(await refusal(list(['007', ''], ['7', '']), { format: 'gsi16' })).toMatchObject({
    code: 'sameName',
    one: '7',
    other: '007',
  });
});

test.each([
  ['penzd', ['-EP', '+EP', "'=A1", "'-A1*2"]],
  ['kof', ['-EP', '+EP', "'=A1", "'-A1*2"]],
  ['csv', ["'-EP", "'+EP", "'=A1", "'-A1*2"]],
])('in %s, codes become %j, and each guard is reported', async (format, codes) => {
  const rows = ['-EP', '+EP', '=A1', '-A1*2'].map((code, i) => `${i + 1},${csv(A)},1.5,${code}`);
  const { bytes, remarks } = await run(rows.join('\n'), { format });
  expect((await run(bytes)).preview.map(({ code }) => code)).toEqual(codes);
  expect(remarks.find(({ code }) => code === 'formulasGuarded').count).toBe(
    codes.filter((code) => code[0] === "'").length,
  );
});

test('a German header says Ost and Nord', async () =>
  expect((await run(`1 ${A}`, { format: 'csv-de' })).text).toMatch(/^\ufeffPunkt;Ost;Nord;Höhe;Code/));

test.each([
  ['Nr;Ost;Höhe\n1;27,141;101,2\n2;-32,383;99,8\n3;78,036;98,4', 'Höhe'],
  ['Name,Chainage,Elevation\nA,10.250,101.200\nB,20.500,99.800', 'Elevation'],
])('%j lacks a coordinate, and its height is not taken for one', async (text, title) => {
  expect(await refusalOf(() => convert(text, { direction: 'to-map' }))).toEqual({
    code: 'notCoordinate',
    title,
  });
});
