import { expect, test } from 'vitest';
import { refusal, run, sheet } from '../../../fixtures/lists';

const FIRST = 'Nr;Ost;Nord;Höhe\n1;10,000;20,000;100,000\n2;16,000;21,000;100,500\n\n';
const below = async (text, options) => {
  const report = await run(FIRST + text, options);
  return { ...report, last: report.points.at(-1), tail: report.text.split('\n').slice(4).join('\n') };
};

test.each([
  ['Nr;Durchmesser;Ost;Nord;Höhe\nP1;0,60;12,500;24,500;98,500', 'P1;0,60;420112,5000;5789124,5000;98,500'],
  ['Nr;Ost;Nord;Tiefe;Höhe\nP1;12,500;24,500;2,35;98,500', 'P1;420112,5000;5789124,5000;2,35;98,500'],
  ['NR;NORD;OST;HÖHE\nP1;24,500;12,500;98,500', 'P1;5789124,5000;420112,5000;98,500'],
  ['Nr;Ost [cm];Nord [cm];Höhe [cm]\nP1;1250,0;2450,0;9850,0', 'P1;42011250,00;578912450,00;9850,0'],
  ['Nr;Ost;Nord;Höhe\n;mm;mm;m\nP1;12500;24500;98,5', 'P1;420112500,0;5789124500,0;98,5'],
  [';Lage [cm];;\nNr;Ost;Nord;Höhe [m]\nP1;1250;2450;98,5', 'P1;42011250,00;578912450,00;98,5'],
  ['# Nr;Nord;Ost;Höhe\nP1;24,500;12,500;98,500', 'P1;5789124,5000;420112,5000;98,500'],
])('below %j a point has its own columns and unit', async (text, row) => {
  const { last, tail, warnings, codes } = await below(text, text.startsWith(';') ? { unit: 'm' } : {});
  expect(last).toEqual(['P1', 12.5, 24.5, 98.5]);
  expect(tail.split('\n').at(-1)).toBe(row);
  expect([warnings, codes.includes('furtherTables')]).toEqual([[], true]);
});

test('the header of the first table brings its columns back, also in a long list', async () => {
  const rows = Array.from({ length: 60_000 }, (_, i) => `${i + 3};10,5;20,5;100,5\n`).join('');
  const { text, count } = await run(
    `${FIRST}${rows}Nr;Nord;Ost\nP1;24,5;12,5\nNr;Ost;Nord;Höhe\nP2;12,5;24,5;1,5`,
  );
  expect(count).toBe(60_004);
  expect(text.split('\n').slice(-3)).toEqual([
    'P1;5789124,5000;420112,5000',
    'Nr;Ost;Nord;Höhe',
    'P2;420112,5000;5789124,5000;1,5',
  ]);
});

test('a new unit holds for every table, and for its titles', async () => {
  const { tail } = await below('Nr;Ost [cm];Nord [cm];Höhe [cm]\nP1;1250,0;2450,0;9850,0', { toUnit: 'mm' });
  expect(tail).toBe('Nr;Ost [mm];Nord [mm];Höhe [mm]\nP1;420112500,0;5789124500,0;98500,0');
});

test('a unit that is chosen holds for a further table too, where it is that of the first', async () => {
  const { tail } = await below('Nr;Ost [cm];Nord [cm]\nP1;1250,0;2450,0', { toUnit: 'm' });
  expect(tail).toBe('Nr;Ost [m];Nord [m]\nP1;420112,5000;5789124,5000');
});

test('a line that names another unit is asked about, and holds from there on', async () => {
  const text = 'Pfähle, Maße in cm\nNr;Ost;Nord\nP1;1250;2450';
  expect(await refusal(FIRST + text)).toMatchObject({ code: 'whichUnit', line: 5, unit: 'cm' });
  const { points } = await below(text, { unit: 'm' });
  expect([points[0], points[2]]).toEqual([
    ['1', 10, 20, 100],
    ['P1', 12.5, 24.5, null],
  ]);
});

test.each([
  ['other axes', `${FIRST}Nr;X;Y\nP1;12,5;24,5`, 5],
  ['two pairs', `${FIRST}Nr;Ost;Nord;Ost 2;Nord 2\nP1;12,5;24,5;13,5;25,5`, 5],
  ['numbers that may be heights', `${FIRST}Nr;Ost;Nord;SO\nP1;12,5;24,5;98,5`, 5],
  ['no unit below one in cm', 'Nr;Ost [cm];Nord [cm]\n1;1000;2000\nName;Nord;Ost\nP1;24,5;12,5', 3],
  ['the same titles but for their unit', 'Nr;Ost [cm];Nord [cm]\n1;1000;2000\nNr;Ost;Nord\nP1;12,5;24,5', 3],
  [
    'a caption that names no unit',
    'Anker, Angaben in mm\nNr;Ost;Nord\n1;1030;2030\n\nFestpunkte\nNr;Ost;Nord\nP1;12,5;24,5',
    6,
  ],
  ['other columns between spaces', 'Nr Ost Nord\n1 10.5 20.5\nNr DN Ost Nord\nP1 0.6 12.5 24.5', 3],
  [
    'unknown titles over map coordinates',
    'Nr;Ost;Nord\n1;420110,5;5789120,5\nNr;Abszisse;Ordinate\n2;420111,5;5789121,5',
    3,
  ],
  [
    'rows that may go on with either table',
    `${FIRST}Strecke;Soll;Ist\n1-2;6,000;6,002\n\n3;22,000;20,000`,
    5,
  ],
])('a further table with %s is refused by its line', async (_, text, line) => {
  expect(await refusal(text)).toEqual({ code: 'secondHeader', line });
});

test.each([
  ['Kontrollmaße\nStrecke;Soll;Ist;Differenz\n1-2;6,000;6,002;0,002\n2-3;6,000;5,997;-0,003', []],
  ['Strecke;Länge\n1-2;6,000', []],
  ['Nr;Abszisse;Ordinate;Kote\n7;6,000;6,002;0,002', ['unknownTables']],
])('the table %j stays as it is', async (text, warnings) => {
  expect(await below(text)).toMatchObject({ tail: text, count: 2, warnings });
});

test('a table without coordinates may stand first, between spaces, or between two with coordinates', async () => {
  const other = 'Strecke;Soll;Ist;Differenz\n1-2;6,000;6,002;0,002\n';
  for (const text of [
    other + FIRST,
    `${FIRST}${other}Nr;Ost;Nord\nP1;12,5;24,5`,
    (FIRST + other).replaceAll(';', ' '),
  ]) {
    const report = await run(text);
    expect(report.text.replaceAll(' ', ';')).toContain(other);
    expect(report.points.map(([id]) => id)).toEqual(text.includes('P1') ? ['1', '2', 'P1'] : ['1', '2']);
  }
});

test.each(['Achse A;Nordseite', 'Bauteil B', 'P7;n.b.;n.b.;fehlt'])(
  'the points below %j are not passed over',
  async (line) => {
    const { last } = await below(`${line}\nP1;12,500;24,500;98,500`, { skipBroken: true });
    expect(last).toEqual(['P1', 12.5, 24.5, 98.5]);
  },
);

test('a sheet has further tables like a text', async () => {
  const rows = [
    ['Nr', 'Ost', 'Nord'],
    [1, 10.5, 20.5],
    [],
    ['Nr', 'DN', 'Ost [cm]', 'Nord [cm]'],
    ['P1', 300, 1250, 2450],
    [],
    ['Strecke', 'Soll', 'Ist'],
    ['1-2', 6.5, 6.25],
  ];
  const there = await run(sheet(rows));
  expect(there.points).toEqual([
    ['1', 10.5, 20.5, null],
    ['P1', 12.5, 24.5, null],
  ]);
  const back = await run(there.bytes);
  expect(back.points).toEqual([
    ['1', 420110.5, 5789120.5, null],
    ['P1', 420112.5, 5789124.5, null],
  ]);
  expect(back.codes).toContain('otherTables');
});

test('a unit goes on over the pages of a printout, and a footer below two tables is asked about', async () => {
  const page = 'Nr;Ost;Nord\n1;1250;2450\n';
  expect((await run(`Angaben in cm\n${page}Seite 2\n${page}`)).points[1]).toEqual(['1', 12.5, 24.5, null]);
  expect(await refusal(`${page}\n${page}Angaben in cm`)).toMatchObject({ code: 'whichUnit', line: 6 });
});
