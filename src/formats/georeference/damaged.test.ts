// Clouds, world files, well-known text and shift grids with numbers that no sound file has.
import { expect, test } from 'vitest';
import { lasFile, record, scatter } from '../../../fixtures/clouds';
import { convert } from '../../../fixtures/convert';
import { withNumber } from '../../../fixtures/endless';
import { expectWithin, projectOf, refusalOf } from '../../../fixtures/helpers';
import { road, wrap } from '../../../fixtures/landxml';
import { ntv2 } from '../../../fixtures/shift-grids';
import { openShiftGrid } from '../ntv2/shift-grid';
import { readWkt } from './wkt';

const bent = await projectOf({ method: 'kristensen' });
const FORCED = { force: true, direction: 'to-local' };

test.each([
  ['the scale of x', 131, 1e308],
  ['the scale of z', 147, -1e150],
  ['the offset of z', 171, 1e308],
])('a cloud is refused if %s leads beyond all measure', async (_, at, value) => {
  const cloud = withNumber(lasFile(), at, 'Double', value);
  expect(await refusalOf(() => convert(cloud))).toMatchObject({ code: 'brokenCloud', cause: 'scale' });
});

test('a cloud that lies wholly outside the grid is refused', async () => {
  const cloud = lasFile({ points: scatter(5, 9e7, 9e7) });
  expect(await refusalOf(() => convert(cloud, FORCED, bent))).toEqual({ code: 'cloudOutside', point: null });
});

test('a system of heights that would overflow its record in the result is refused', async () => {
  const wkt = `VERT_CS["${'ä'.repeat(32_750)}"]`;
  const cloud = lasFile({ minor: 4, format: 6, extended: [record('LASF_Projection', 2112, wkt, true)] });
  expect(await refusalOf(() => convert(cloud))).toMatchObject({ code: 'brokenCloud', cause: 'records' });
});

test.each([
  ['0.2 0 0 -0.2 9e7 9e7', 'worldFileOutside'],
  ['1e9 0 0 -1e9 420000 5789000', 'worldFileOutside'],
  ['0.17326467219539 0.10003440513306 -0.10003440513306 -0.17326467219539 420000 5789000', 'flatWorldFile'],
  ['1e-20 0 0 -1e-20 420000 5789000', 'flatWorldFile'],
])('the world file %s is refused', async (values, code) => {
  expect(await refusalOf(() => convert(values.replaceAll(' ', '\n'), FORCED, bent))).toMatchObject({ code });
});

test.each(['1e999', '1e150', '1e-300'])('%s metres are no unit', (metres) => {
  expect(readWkt(`LOCAL_CS["a",UNIT["u",${metres}]]`).horizontal).toMatchObject({ metres: undefined });
});

test('well-known text is read with a name of any length, but not to any depth', () => {
  expect(readWkt(`LOCAL_CS["${'a'.repeat(1.5e7)}",UNIT["mm",0.001]]`).horizontal.metres).toBe(0.001);
  expect(readWkt('LOCAL_CS['.repeat(1e5)).horizontal).toBeUndefined();
});

test.each(['1', ' '])(
  'a length in LandXML of a million times "%s" and a letter is named as unread',
  async (letter) => {
    const line = `<Line length="${letter.repeat(1e6)}x"><Start>5789100 420100</Start><End>5789110 420100</End></Line>`;
    expect((await convert(wrap(line))).left).toMatchObject([{ what: 'Line@length' }]);
  },
);

test.each(['9'.repeat(400), '1.7e308'])(
  'a station beyond all measure stays, and is named as unread: %#',
  async (station) => {
    const { text, left } = await convert(road().replace(/(?<=<Curve staStart=")[^"]*/, station));
    expect(text).toContain(`<Curve staStart="${station}"`);
    expect(left).toMatchObject([{ what: 'Curve@staStart' }]);
  },
);

test('sub-grids may nest to any depth', async () => {
  const grids = Array.from({ length: 15_000 }, (_, i) => ({
    ...{
      name: `G${i}`,
      parent: i === 0 ? 'NONE' : `G${i - 1}`,
      south: 52,
      north: 53,
      west: 7,
      east: 8,
      step: 3600,
    },
    shift: () => [i === 14_999 ? 9 : 1, 1],
  }));
  const { forward } = await openShiftGrid(new Blob([ntv2(grids)]));
  expectWithin(forward({ latitude: 52.5, longitude: 7.5 }).latitude, 52.5025, 1e-12);
});
