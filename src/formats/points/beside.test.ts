import { expect, test } from 'vitest';
import { projectOf } from '../../../fixtures/helpers';
import { refusal, run } from '../../../fixtures/lists';

const [A, B] = ['420150,25;5789160,5', '420090,75;5789101,25'];
const GSI = { format: 'gsi16' };
const heightsOf = async (text, options = GSI) => (await run(text, options)).points.map(([, , , z]) => z);

test.each([
  'HÖHE',
  'höhe',
  'HOEHE',
  'hÖhE',
  'DECKELHÖHE',
  'HØYDE',
  'ELEVATION',
  'ORTHOHEIGHT',
  'POINTZ',
  'ZKOORD',
  'HÃ–HE',
])('%s is the title of heights, wherever they lie', async (title) => {
  const { points, codes } = await run(`PKT;RECHTSWERT;HOCHWERT;PDOP;${title}\n1;${A};1,8;3,25`, GSI);
  expect([points[0][3], codes]).toEqual([3.25, ['notCarried']]);
});

test.each(['SO', 'O.K.', 'OK Schiene', 'Invert', 'm ü. M.'])(
  '%s over numbers at the site’s height is the height, which is said',
  async (title) => {
    const { points, remarks } = await run(`Nr;Ost;Nord;${title}\n1;${A};101,254\n2;${B};99,871`, GSI);
    expect(points.map(([, , , z]) => z)).toEqual([101.254, 99.871]);
    expect(remarks).toEqual([{ code: 'heightByNumbers', title }]);
  },
);

test.each([
  ['SO', '412,5', '415,25'],
  ['SO', '101', '99'],
  ['Zielhöhe', '101,25', '99,5'],
  ['SO links;SO rechts', '101,25;101,4', '99,5;99,65'],
])('%s over %s is asked about where heights are used', async (title, one, other) => {
  const text = `Nr;Ost;Nord;${title}\n1;${A};${one}\n2;${B};${other}`;
  const { code, readings } = await refusal(text, GSI);
  expect(code).toBe('readingUnclear');
  expect(readings.map(({ z }) => z)).toContain(Number(one.split(';')[0].replace(',', '.')));
  for (const { options, z } of readings) expect((await heightsOf(text, { ...GSI, ...options }))[0]).toBe(z);
  expect((await run(text)).warnings).toEqual([]);
});

test('a measure is neither height nor code, and is named when it is left out', async () => {
  const { preview, remarks } = await run(`Nr;Ost;Nord;Azimut;Höhe;SO\n1;${A};90;101,25;101,42`, GSI);
  expect(preview[0]).toMatchObject({ z: 101.25, code: '' });
  expect(remarks).toMatchObject([{ code: 'notCarried', columns: [{ title: 'Azimut' }, { title: 'SO' }] }]);
});

test('directions, lengths and radii are named with what they are off by', async () => {
  const text =
    'Element,Easting,Northing,Azimuth,Radius,Length\nL1,420100.000,5789100.000,90.0000,0,400.000\nC1,420500.000,5789100.000,90.0000,800,150.000';
  const turned = await projectOf({ agreedScale: '0.9996', rotation: '30' });
  expect((await run(text, {}, turned)).remarks).toMatchObject([
    { code: 'directionsKept', columns: [{ title: 'Azimuth' }], rotation: 30 },
    {
      code: 'lengthsKept',
      columns: [{ title: 'Radius' }, { title: 'Length' }],
      length: 800,
      change: expect.closeTo(800 / 0.9996 - 800, 9),
    },
  ]);
  expect((await run(text)).codes).toEqual([]);
  expect((await run(`Nr;Ost;Nord;Radius;Durchmesser\n1;${A};0,30;12,0`, {}, turned)).codes).toEqual([]);
});

test.each([
  'Nr  Ost  Nord  Höhe\n1    420 150,250    5 789 160,500    101,254\n2    420 090,750    5 789 101,250    1 099,871',
  '1    420 150,250    5 789 160,500    101,254\n2    420 090,750    5 789 101,250  1 099,871',
  '  1   420 150.25   5 789 160.50     101.254  GP 1\n  2   420 090.75   5 789 101.25   1 099.871  Baum',
])('thousands that spaces group are read in %j', async (text) => {
  const there = await run(text);
  expect(there.points).toEqual([
    ['1', 420150.25, 5789160.5, 101.254],
    ['2', 420090.75, 5789101.25, 1099.871],
  ]);
  expect((await run(there.text, { axes: 'en' })).points).toEqual([
    ['1', 50.25, 60.5, 101.254],
    ['2', -9.25, 1.25, 1099.871],
  ]);
});

test('local thousands in groups are read, and tight columns are not joined', async () => {
  expect(
    (await run('A    1 250,500    2 300,250    100,000\nB      950,500    2 301,250    100,500')).points[0],
  ).toEqual(['A', 1250.5, 2300.25, 100]);
  expect(
    (await run('101 100.000  20.000  5.000\n102 110.500  25.250  5.500\n103 120.250  35.750  5.250'))
      .points[0],
  ).toEqual(['101', 100, 20, 5]);
});

test('doubled ids are named with their lines', async () => {
  const { remarks } = await run(`Nr;Ost;Nord\n7;${A}\n8;${B}\n7;${B}\n8;${B}`);
  expect(remarks).toEqual([
    { code: 'doubledIds', count: 1, ids: [{ id: '7', before: 2, line: 4 }] },
    { code: 'repeatedPoints', count: 1, ids: [{ id: '8', before: 3, line: 5 }] },
  ]);
});

test.each(['gsi8', 'gsi16', 'kof', 'penzd'])('points without ids are numbered in %s', async (format) => {
  const { text, codes } = await run(`Ost;Nord\n${A}\n${B}`, { format });
  expect([(await run(text, { format: 'csv' })).points.map(([id]) => id), codes]).toEqual([
    ['1', '2'],
    ['numbered'],
  ]);
});

test.each([
  ['Gauss-Krüger', '3420200,5;5791000,5', {}],
  ['degrees', '7,83039;52,24705', {}],
  ['local values', '50,25;60,5', { direction: 'to-local' }],
])(
  'rows in %s among those of the site are named by line, though they are the most',
  async (_, other, options) => {
    const text = `1;${A}\n2;${B}\n3;${other}\n4;${other}\n5;${other}`;
    expect((await refusal(text, options)).rows.map(({ line }) => line)).toEqual([3, 4, 5]);
    expect((await run(text, { ...options, skipBroken: true })).count).toBe(2);
  },
);

test('map rows in a local list are named by line', async () => {
  const { rows } = await refusal(`1;50,25;60,5\n2;${A}\n3;${B}`, { direction: 'to-map' });
  expect(rows.map(({ line }) => line)).toEqual([2, 3]);
});

test.each([[['101', '102', '103 neu', '104']], [['FP 1', 'FP 2', 'GP 3', 'GP 4']]])(
  'in aligned columns the ids %j are whole',
  async (ids) => {
    const rows = ids.map((id, i) => `${id.padEnd(9)}42015${i},123       578916${i},456      101,12`);
    const { preview, codes } = await run(
      ['Punkt    Rechtswert       Hochwert         Höhe', ...rows].join('\n'),
      { format: 'csv' },
    );
    expect([preview.map(({ id, code }) => id + code), codes]).toEqual([ids, []]);
  },
);

test.each([{ format: 'gsi16' }, { format: 'gsi16', direction: 'unmoved' }])(
  'points side by side are not lost in silence with %j',
  async (options) => {
    expect((await run(`Nr;Ost;Nord;Nr;Ost;Nord\n1;${A};2;${B}`, options)).warnings).toEqual(['pairsLeftOut']);
  },
);

test.each([{ format: 'csv' }, { toUnit: 'mm' }])(
  'a height that is no number, or none on earth, is named with %j',
  async (options) => {
    const { remarks } = await run(
      `Nr;Ost;Nord;Höhe\n1;${A};101,5 m ü. NHN\n2;${B};ca. 82,00\n3;${B};85120`,
      options,
    );
    expect(remarks).toEqual([{ code: 'oddHeights', count: 2, line: 3, text: 'ca. 82,00' }]);
  },
);

test('local coordinates in a line of text are pointed out, and a footer with figures is text', async () => {
  const text =
    'Standpunkt: Ost 15,000 Nord 19,000\nNr;Ost;Nord;Höhe\n1;12,5;24,5;1,5\nMittlere Höhe;;;1,50\nGemessen am 12.03.2024, Tel. 0231 123456';
  expect((await run(text)).codes).toEqual(['textRows', 'leftAtSite']);
});
