import { expect, test } from 'vitest';
import { convert } from '../../../fixtures/convert';
import { epsg, expectNear, projectOf, refusalOf } from '../../../fixtures/helpers';
import { fileCentroid } from '../../tasks/site/centroid';

const A = '420180.455,5789201.317';
const B = '420011.902,5789188.046';
/** Of A and B, from fixtures/points/expected-local.csv. */
const LOCAL = [
  { x: 110.49868, y: 296.52521 },
  { x: -28.88494, y: 200.72274 },
];
const spaced = (pair) => pair.replace(',', ' ');
const faultsOf = async (text) =>
  (await refusalOf(() => convert(text, { format: 'csv' }))).rows.map(({ line, fault }) => [line, fault.code]);

test.each([
  ['no ids', `${A}\n${B}`, ['', '']],
  ['a byte-order mark and blank rows', `\ufeff\n\n1,${A}\n,,\n2,${B}\n\n`, ['1', '2']],
  [
    'a Nordic header',
    'PUNKT;NORD;ØST;KOTE\n1;5789201,317;420180,455;1\n2;5789188,046;420011,902;',
    ['1', '2'],
  ],
  [
    'grouping by spaces',
    '1;420 180,455;5 789 201,317\n2;420\u00a0011,902;5\u00a0789\u00a0188,046',
    ['1', '2'],
  ],
  ['quoted decimal commas', '1,"420180,455","5789201,317"\n2,"420011,902","5789188,046"', ['1', '2']],
  ['decimal commas between spaces', '1 420180,455 5789201,317 1,5\n2 420011,902 5789188,046 2,5', ['1', '2']],
  ['long numeric ids and a numeric code first', `4201800,17,${A}\n4200110,17,${B}`, ['4201800', '4200110']],
  ['a title with numbers', `Aufmaß vom 12.03.2026, Auftrag 4711\n1,${A}\n2,${B}`, ['1', '2']],
  ['a units row', `Nr,E,N\n,[m],[m]\n1,${A}\n2,${B}`, ['1', '2']],
  ['a line break in a cell', `"Punkt\nNr.",Ost,Nord,Text\n1,${A},"eins\nzwei"\n2,${B},`, ['1', '2']],
  ['a stray quote', `1,${A},"6 inch\n2,${B},pipe"`, ['1', '2']],
  ['titles with spaces', `Pkt Nr Rechtswert [m] Hochwert [m]\n1 ${spaced(A)}\n2 ${spaced(B)}`, ['1', '2']],
  ['a prefix in one row only', `1,32${A}\n2,${B}`, ['1', '2']],
  [
    'a missing id between spaces',
    `1 ${spaced(A)} 9.5\n${spaced(B)} 9.5\n3 ${spaced(B)} 9.5\n4 ${spaced(B)} 9.5`,
    ['1', '', '3', '4'],
  ],
  ['an id with a space', `1 ${spaced(A)}\nAP 7 ${spaced(B)}\n3 ${spaced(B)}`, ['1', 'AP 7', '3']],
  ['an id that starts with a star', `*1,${A}\n-2,${B}`, ['*1', '-2']],
  ['a repeated header and a footer', `id,e,n\n1,${A}\nid,e,n\n2,${B}\nEnde der Liste`, ['1', '2']],
  [
    'scientific notation in full',
    '1,4.20180455E+05,5.789201317E+06\n2,4.20011902e5,5.789188046e6',
    ['1', '2'],
  ],
])('reads a list with %s', async (_, text, ids) => {
  const { preview } = await convert(text);
  expect(preview.map(({ id }) => id)).toEqual(ids);
  LOCAL.forEach((point, i) => expectNear(preview[i], point, 1e-5));
});

test.each([
  ['a broken first row', `1,42018O.455,5789201.317\n2,${B}\n3,${B}`, [[1, 'notANumber']]],
  ['an id without coordinates', `1,${A},1.5\n2,,,1.5\n3,${B},1.5`, [[2, 'missingCoordinate']]],
  ['another separator', `1,${A}\n2;420011.902;5789188.046\n3,${B}`, [[2, 'missingCoordinate']]],
  ['one swapped row', `1,${A}\n2,5789188.046,420011.902\n3,${B}`, [[2, 'stray']]],
  ['a row cut off', `1,${A}\n2,${B}\n3,420011.902,57891`, [[3, 'stray']]],
  ['digits lost to Excel', `1,${A}\n2,420011.902,5.79E+06\n3,${B}`, [[2, 'impreciseNumber']]],
  ['decimal commas between commas', 'id,x,y\n1,10,5,20,5\n2,11.5,21.5', [[2, 'tooManyCells']]],
  ['the other mark', '1;10.5;20.5\n2;1,250;21.5\n3;10.5;20.5', [[2, 'ambiguousNumber']]],
  [
    'a local row without its id',
    '1 10.5 20.5 9.5\n11.5 21.5 9.5\n3 10.5 20.5 9.5\n4 10.5 20.5 9.5',
    [[2, 'columnsShifted']],
  ],
  [
    'a blank in fixed columns',
    'Nr      Ost      Nord      Höhe\n 1  110.499   296.525   101.254\n 2  -28.885   200.723    99.871\n 3  100.059              98.402',
    [[4, 'missingCoordinate']],
  ],
  [
    'a number that may belong to the id',
    'Nr Ost Nord\n1 110.499 296.525\nAchse 3 100 224\n2 -28.885 200.723\n3 100.059 81.877',
    [[3, 'columnsShifted']],
  ],
  ['a letter in a whole number', 'P1 10 20\nP2 30 40\nP3 12O 81', [[3, 'notANumber']]],
  [
    'KOF out of its columns, and without a name',
    ' 05 296.525 110.499 101.254\n 05 200.723 -28.885 99.871',
    [
      [1, 'kofColumns'],
      [2, 'kofColumns'],
    ],
  ],
  [
    'feet in GSI',
    '110001+00000001 81..10+00010000 82..10+00020000 \n110002+00000002 81..11+00010000 82..11+00020000 ',
    [[2, 'feet']],
  ],
])('names the row with %s', async (_, text, faults) => expect(await faultsOf(text)).toEqual(faults));

test('a broken row is left out only on request, and that is said', async () => {
  const { text, codes } = await convert(`1,${A}\n2,x,5789188.046\n3,${B}\n`, { skipBroken: true });
  expect(text).toBe('1,110.4987,296.5252\n3,-28.8849,200.7227\n');
  expect(codes).toEqual(['skippedRows']);
});

test('in fixed columns a missing id moves nothing', async () => {
  const { preview } = await convert(
    '  1   10.500   20.500  9.500\n      11.500   21.500  9.500\n  3  110.500  120.500\n  4    1.500    2.500  9.500',
  );
  expect(preview[1]).toMatchObject({ id: '', source: { x: 11.5, y: 21.5 }, z: 9.5 });
});

test('a local list states its assumed axis order, unless its header tells it', async () => {
  const list = '1,296.52521,110.49868';
  expect((await convert(list)).codes).toContain('axesAssumed');
  for (const result of [await convert(list, { axes: 'ne' }), await convert(`Nr,Hoch,Rechts\n${list}`)]) {
    expect(result.codes).not.toContain('axesAssumed');
    expect(result.text).toContain('1,5789201.31700,420180.45500');
  }
});

test('the site overrules a header, and says so', async () => {
  const { preview, codes } = await convert(`id,north,east\n1,${A}`);
  expectNear(preview[0], LOCAL[0], 1e-5);
  expect(codes).toContain('headerContradicted');
});

test.each([
  ['alreadyLocal', '1,110.5,296.5', { direction: 'to-local' }],
  ['alreadyOnMap', `1,${A}`, { direction: 'to-map' }],
  ['axesContradicted', `1,${A}`, { axes: 'ne' }],
  ['otherSystem', '1,33368120.450,5807410.220', {}],
  ['unitUnclear', '1,420180455.0,5789201317.0', {}],
  ['noShiftGrid', `1,${A}`, { from: 'EPSG:5683' }],
  ['noPoints', 'id,east,north\n', {}],
  ['lineTooLong', `1,${A}\n${'x'.repeat(1e6 + 1)}`, {}],
  ['secondHeader', 'Nr,N,E\n1,296.525,110.499\nNr,X,Y\n2,-28.885,200.723', {}],
  ['readingUnclear', '1,0,12.5,100.25', {}],
  ['readingUnclear', '101 10 110.499 296.525\n102 10 -28.885 200.723', {}],
  ['readingUnclear', 'A 1 100 200 99.5\nB 1 112 224 99.5', {}],
  ['readingUnclear', '100 200 99\n112 200 99', {}],
  ['readingUnclear', '1.001 110.499 296.525\n1.002 -28.885 200.723', {}],
  ['readingUnclear', '7 10 20', {}],
  ['foreignFile', 'AC1032\0\0\0\0\0', {}],
])('refuses with %s', async (code, text, options) =>
  expect((await refusalOf(() => convert(text, options))).code).toBe(code),
);

test('far points are converted with a warning', async () => {
  expect((await convert(`1,${A}\n2,450180.455,5789201.317`)).remarks).toMatchObject([
    { code: 'farPoints', count: 1, line: 2 },
  ]);
});

test('Brandenburg’s 3 counts only near a site in zone 33', async () => {
  const site = (east) => projectOf({ system: 'EPSG:25833', east, north: '5807400', agreedScale: '1' });
  const list = '201 3368120.450 5807410.220 34.600';
  const { preview, codes } = await convert(list, {}, await site('368100'));
  expectNear(preview[0], { x: 20.45, y: 10.22 }, 1e-6);
  expect(codes).toContain('brandenburg');
  expect((await refusalOf(async () => convert(list, {}, await site('450000')))).code).toBe('otherSystem');
});

test.each([`7,${A}`, ' 05 7                    5789201.317  420180.455'])(
  'M1 asks for the direction, and marks the name in %s',
  async (list) => {
    const project = await projectOf({ method: 'm1', pointPrefix: 'M1-' });
    expect((await refusalOf(() => convert(list, {}, project))).code).toBe('directionUnknown');
    const there = await convert(list, { direction: 'to-local' }, project);
    expect(there.text).toContain('M1-7');
    expect(
      (await convert(there.text, { direction: 'to-map' }, project)).text.replace(/(\.\d{3})0/g, '$1'),
    ).toBe(list);
  },
);

test('DTU’s origin converts from DKTM3 to UTM 32', async () => {
  const project = await projectOf({ east: '713263', north: '6181382', height: '40' });
  const { preview } = await convert(
    'O,640623.5677,1178693.2275',
    { direction: 'map-to-map', from: 'EPSG:4095' },
    project,
  );
  expectNear(preview[0], { x: 713263.0427, y: 6181382.4213 }, 1e-4);
});

test('a list longer than one piece keeps every line', async () => {
  const { text, count } = await convert(Buffer.from(`\ufeff${`Ü,${A}\r\n`.repeat(120_000)}`, 'utf16le')).then(
    (result) => ({ ...result, text: result.bytes.toString('utf16le') }),
  );
  expect(count).toBe(120_000);
  expect(text === `\ufeff${'Ü,110.4987,296.5252\r\n'.repeat(120_000)}`).toBe(true);
});

test('the centroid is the mean, without heights that stand for none', async () => {
  const list = '1 5807400.0 33368100.0 30.0\n2 5807500.0 33368300.0 40.0\n3 5807600.0 33368200.0 0.0';
  expect(await fileCentroid(new Blob([list]), epsg(25832))).toEqual({
    east: 33368200,
    north: 5807500,
    height: 35,
  });
});

test.each([
  ['1.001 110.499 296.525 101.254\n1.002 -28.885 200.723 99.871', 110.499, 296.525],
  ['1.001;110,499;296,525;101,254\n1.002;-28,885;200,723;99,871', 110.499, 296.525],
  ['100 200 99.5\n112 200 99.5\n112 224 99.5\n100 224 99.5', 100, 200],
  ['A,0,12,100.25', 0, 12],
  ['1,17,10.5,12.5,100.25', 10.5, 12.5],
  ['10.5,12.5,100.25', 10.5, 12.5],
  ['0,0,9.5\n0,10,9.5\n0,20,9.5', 0, 0],
  ['1 10 20', 10, 20],
  ['17;110,499;296,525', 110.499, 296.525],
])('the columns of the local list %j show in its numbers', async (text, x, y) => {
  expect(await convert(text)).toMatchObject({
    preview: { 0: { source: { x, y } } },
    codes: ['axesAssumed'],
  });
});

test.each([
  'Point ID  Easting  Northing  Elevation\n1 110.499 296.525 101.254',
  'Punkt Nr  Hochwert  Rechtswert  Höhe\n1 296.525 110.499 101.254 GP',
  'Nr X lokal Y lokal Z\n1 110.499 296.525 101.254',
  'X Y Z\n1 110.499 296.525 101.254',
  'Laufende Zahl Ost Nord Höhe\n1 110.499 296.525 101.254 GP',
  'Nr;Länge;Breite;Ost;Nord\nF1;2,50;1,20;110,499;296,525',
  'Nr;R;Ost;Nord\nP1;0,60;110,499;296,525',
  'N°;E;N;H\n7;110,499;296,525;101,254',
  'Nr;Ost;Nord;Höhe;sX;sY\nP1;110,499;296,525;101,254;0,004;0,005',
  'Point,N,E,Z,X offset,Y offset\n1,296.525,110.499,101.254,0.010,0.020',
])('the titles of the local list %j lead to its coordinates', async (text) => {
  expect((await convert(text, { direction: 'to-map' })).preview[0].source).toEqual({
    x: 110.499,
    y: 296.525,
  });
});

test('Y before X, and a second pair of coordinates, are pointed out', async () => {
  expect((await convert('Nr,Y,X\n1,110.499,296.525')).codes).toEqual(['yIsEast']);
  expect((await convert(`Nr,Ost,Nord,Ost,Nord\n1,${A},${B}`)).codes).toEqual(['moreCoordinates']);
});
