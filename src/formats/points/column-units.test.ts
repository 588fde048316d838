import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { refusal, run, sheet } from '../../../fixtures/lists';

const CM = 'Nr;Ost;Nord;Höhe\nA;1250;2450;325\nB;1625;2000;0';
const A = ['A', 12.5, 24.5, 3.25];

test.each([
  ...[
    'Absteckliste, alle Maße in cm',
    'ALLE MASSE IN CM',
    'Einheit;cm',
    'Koordinaten [cm]',
    '# Units: centimetres',
    'Koordinaten und Höhen in Zentimetern',
    'Halle 3, Achse 5: Angaben in cm;;;',
  ].map((line) => `${line}\n${CM}`),
  `${CM}\n\nAlle Maße in cm`,
  'Lage in cm, Höhen in m\nNr;Ost;Nord;Höhe\nA;1250;2450;3,25',
  'Nr;Koordinaten [cm];;Höhe [m]\n;Ost;Nord;\nA;1250;2450;3,25',
  ';Lage (cm);;Genauigkeit (mm);\nNr;Ost;Nord;X;Y;Höhe\nA;1250;2450;3;4;325',
  'Nr;Ost;Nord;Höhe;Einheit\nA;1250;2450;325;cm\nB;16,25;20;0;m',
  'Nr;Ost;Nord;Höhe;Einheit\nB;16,25;20;0;m\nC;16,25;21;0;m\nA;1250;2450;325;cm',
  'Nr;Ost;;Nord;;Höhe;\nA;1250;cm;2450;cm;3,25;m',
  'Nr;Ost;Nord;Höhe\nA;1250 cm;2450 cm;3,25 m',
  'Nr;Ost [cm];Nord [mm];Höhe [m]\nA;1250;24500;3,25',
])('%j is read in its unit, also after a change of unit and on the way back', async (text) => {
  const { points, warnings } = await run(text);
  expect([points.find(([id]) => id === 'A'), warnings]).toEqual([A, []]);
  for (const toUnit of [undefined, 'm', 'mm']) {
    const there = await run(text, { toUnit });
    expect((await run(there.text)).points, there.text).toContainEqual(['A', 420112.5, 5789124.5, 3.25]);
  }
});

test.each([
  'Genauigkeit 5 mm',
  'Toleranz in mm',
  'Durchmesser in cm',
  'M 1:100',
  'Datum (TT.MM.JJJJ)',
  'km 12, Fuß der Böschung',
])('%j says nothing of the coordinates', async (line) =>
  expect((await run(`${line}\nNr;Ost;Nord;Höhe\nA;12,5;24,5;3,25`)).points).toEqual([A]),
);

test.each([
  `Pfahlplan in cm\n${CM}`,
  'Nr;Ost;Nord;Höhe;Durchmesser;Einheit\nA;1250;2450;325;60;cm',
  'A,1250,2450,325,CM',
])('%j is asked about', async (text) => {
  expect(await refusal(text)).toMatchObject({ code: 'whichUnit', unit: 'cm' });
  expect((await run(text, { unit: 'cm' })).points[0]).toEqual(A);
  expect((await run(text, { unit: 'm' })).points[0]).toEqual(['A', 1250, 2450, 325]);
});

test('the site shows that map coordinates are metres, whatever a line says', async () => {
  const { points, warnings } = await run(
    'Pfahlplan in cm\nNr;Ost;Nord;Höhe\nA;420112,5;5789124,5;100,5\nMaße in mm\nB;420113,5;5789124,5;100,5',
  );
  expect([points[1], warnings]).toEqual([['B', 420113.5, 5789124.5, 100.5], []]);
});

test('a unit that the site contradicts is pointed out, since the result would be read in it', async () => {
  expect((await run('Maße in cm\nNr;Ost;Nord\nA;420112,5;5789124,5')).warnings).toEqual(['unitContradicted']);
});

test('a unit that is not read does not pass for metres', async () => {
  expect(await refusal('Nr;Ost [km];Nord [km]\nA;1,25;2,45')).toEqual({ code: 'foreignUnit', column: 2 });
  expect((await refusal('Nr;Ost;Nord;Einheit\nA;1,5;2,5;m\nB;1,5;2,5;Elle')).rows).toEqual([
    { line: 3, fault: { code: 'notAUnit', text: 'Elle' } },
  ]);
});

test('levels that look like metres beside lengths in cm are pointed out where they are used', async () => {
  const text = 'Maße in cm\nNr;Ost;Nord;Höhe\nA;1250;2450;101,25';
  expect((await run(text)).warnings).toEqual([]);
  expect((await run(text, { format: 'gsi16' })).warnings).toEqual(['heightsLikeMetres']);
});

test('every height follows a new unit, and any other measure is named', async () => {
  const { text, remarks } = await run(
    'Nr;Ost;Nord;Deckelhöhe [m];Sohlhöhe [m];Tiefe;DN [mm];PDOP;SO\nA;12,5;24,5;101,254;99,100;2,154;300;1,8;7,5',
    { toUnit: 'mm' },
  );
  expect(text).toBe(
    'Nr;Ost [mm];Nord [mm];Deckelhöhe [mm];Sohlhöhe [mm];Tiefe;DN [mm];PDOP;SO\nA;420112500,0;5789124500,0;101254,0;99100,0;2,154;300;1,8;7,5',
  );
  expect(remarks).toMatchObject([{ code: 'unitKept', columns: [{ title: 'Tiefe' }, { title: 'SO' }] }]);
});

test('the number format of a cell gives its unit, and follows a new one', async () => {
  const cm = '0.0 "cm"';
  const book = sheet([
    ['Nr', 'Ost', 'Nord', 'Höhe', 'Durchmesser'],
    ['A', [1250, cm], [2450, cm], [3250, '0.000,\\ "m"'], [60, cm]],
  ]);
  expect((await run(book)).points).toEqual([A]);
  const { bytes, warnings } = await run(book, { toUnit: 'm' });
  expect([(await run(bytes)).points, warnings]).toEqual([[['A', 420112.5, 5789124.5, 3.25]], []]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).toContain('<c r="E2" s="1"><v>60</v>');
});

test.each([
  [1.1, '0.00', '1.10'],
  [7, '0000', '0007'],
  [7, '"P"000', 'P007'],
  [1207, '00\\-000', '01-207'],
  [12.5, '000.0', '012.5'],
])('the id %d in the format %s is %s', async (value, format, id) => {
  const { points } = await run(
    sheet([
      ['Nr', 'Ost', 'Nord'],
      [[value, format], 12.5, 24.5],
    ]),
  );
  expect(points[0][0]).toBe(id);
});

test('rows without content are copied, and the points behind them keep their lines', async () => {
  const empty = (from, r) =>
    Array.from(
      { length: 40_000 },
      (_, i) => `<row${r ? ` r="${from + i}"` : ''}><c s="0"/><c s="0"></c></row>`,
    ).join('');
  for (const numbered of [true, false]) {
    const last = `<row${numbered ? ' r="40003"' : ''}><c><v>2</v></c><c><v>1.5</v></c><c><v>2.5</v></c></row>`;
    const { preview, bytes } = await run(
      sheet(
        [
          ['Nr', 'Ost', 'Nord'],
          [1, 12.5, 24.5],
        ],
        empty(3, numbered) + last,
      ),
    );
    expect(preview.map(({ line, x }) => [line, x])).toEqual([
      [2, 420112.5],
      [40_003, 420101.5],
    ]);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']).includes(empty(3, numbered))).toBe(true);
  }
});

test.each([
  ['Nr;Ost;Nord;Höhe [müNN]\nA;12,5;24,5;3,25', 'Nr;Ost [mm];Nord [mm];Höhe [mm üNN]'],
  ['Nr Ost Nord Höhe\nA 12.5 24.5 3.25', 'Nr Ost[mm] Nord[mm] Höhe[mm]'],
])('%j in mm says so', async (text, header) => {
  const there = await run(text, { toUnit: 'mm' });
  expect(there.text.split('\n')[0]).toBe(header);
  expect((await run(there.text)).points).toEqual([['A', 420112.5, 5789124.5, 3.25]]);
});

test('heights with decimals beside whole millimetres are pointed out', async () => {
  expect((await run('Nr;Ost [mm];Nord [mm];Höhe\nA;12500;24500;-1,25', { format: 'csv' })).warnings).toEqual([
    'heightsLikeMetres',
  ]);
});
