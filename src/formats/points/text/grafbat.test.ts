import { expect, test } from 'vitest';
import { projectOf } from '../../../../fixtures/helpers';
import { run, SHIFT } from '../../../../fixtures/lists';

const lines = (...records) => Buffer.from(['Typ: GRAFBAT V10', '*', ...records, ''].join('\r\n'), 'latin1');
const FILE = lines(
  'System: NW:ETRS89_UTM32,proj=utm,zone=32',
  'BBox: 32420090.000000,5789090.000000,32420160.000000,5789150.000000',
  'PRJ: "Müller, 12.5,13.5"',
  'PK1: 101,1.1,32420100.000,5789100.000,100.100,,2,3',
  'PK2: "1,2",1.1,32420150.000,5789100.000,0.000,,2,0',
  'LI1: PK=1,PK=2,1.1,,,',
  'TE1: ,1.1,32420110.0000,5789120.0000,,,100.000000,0,0,5',
  '  TX1: 100.10 200.20',
);

test('points, texts and the box are moved, and all else is kept', async () => {
  // A quarter turn counter-clockwise takes east to north.
  const { bytes, points, codes } = await run(
    FILE,
    {},
    await projectOf({ ...SHIFT, method: 'bfr', agreedScale: '1', rotation: '90' }),
  );
  expect(points).toEqual([
    ['101', 32420100, 5789100, 100.1],
    ['1,2', 32420150, 5789100, null],
  ]);
  expect(codes).toEqual(['systemCommented']);
  expect(bytes.toString('latin1')).toBe(
    lines(
      '* System: NW:ETRS89_UTM32,proj=utm,zone=32',
      'BBox: -50.000000,-10.000000,10.000000,60.000000',
      'PRJ: "Müller, 12.5,13.5"',
      'PK1: 101,1.1,0.0000,0.0000,100.100,,2,3',
      'PK2: "1,2",1.1,0.0000,50.0000,0.000,,2,0',
      'LI1: PK=1,PK=2,1.1,,,',
      'TE1: ,1.1,-20.0000,10.0000,,,0.000000,0,0,5',
      '  TX1: 100.10 200.20',
    ).toString('latin1'),
  );
});

test('other records with positions or radii are named', async () => {
  const more = [
    'PB1: "A",32420090.0,5789090.0,64.0',
    'LI2: PK=1,PK=2,1.1,B,250.000,',
    'DG1: 10,PK=1,PK=2,PK=3',
  ];
  const { remarks } = await run(Buffer.concat([FILE, Buffer.from(more.join('\r\n'))]));
  expect(remarks).toContainEqual({ code: 'recordsLeft', count: 2, line: 11, kinds: ['PB', 'LI'] });
});

test('its points can be written in another format', async () => {
  expect((await run(FILE, { format: 'penzd' })).text).toBe(
    '101,0.0000,0.0000,100.100,1.1\r\n"1,2",50.0000,0.0000,,1.1\r\n',
  );
});
