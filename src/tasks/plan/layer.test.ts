import { expect, test } from 'vitest';
import { drawing } from '../../../fixtures/drawings';
import { expectWithin, projectOf, refusalOf } from '../../../fixtures/helpers';
import { cs2cs, testWithProj } from '../../../fixtures/peers';
import { dotsOf, layerOf, linesOf, textsOf } from '../../../fixtures/plan';
import { blobSink } from '../../text/bytes/stream';
import { convertFile } from '../data/data-file';
import { idOf } from './geometry';
import { Recorder } from './recorder';
import { conversionContext } from '../data/context';

const LINE = '0 LINE|10 420100.25|20 5789100.5|30 101|11 420150|21 5789120';
const TURNED = { agreedScale: '0.9996', rotation: '90', offsetX: '100', offsetY: '200' };

test('a list is drawn east first and without its prefix, with ids and heights', async () => {
  const { geometry, isLocal, prefix } = await layerOf(
    'A1 5789100.5 32420100.25 99.5\nB22 5789120 32420150 0\n',
  );
  expect([dotsOf(geometry), isLocal, prefix]).toEqual([
    [
      [420100.25, 5789100.5],
      [420150, 5789120],
    ],
    false,
    32e6,
  ]);
  expect([idOf(geometry, 0), idOf(geometry, 1), ...geometry.heights]).toEqual(['A1', 'B22', 99.5, NaN]);
});

test.each([
  ['plain rows', 'Nr;Ost;Nord;Höhe', (i) => [`P${i}`, `${100 + (i % 50)},25`], (i) => 100.25 + (i % 50)],
  [
    'odd rows among them',
    'Nr;Ost;Nord;Höhe',
    (i) => [`${i % 7 ? 'P' : 'Ö'}${i}`, i % 3 ? '7,5' : '-999,0'],
    (i) => (i % 3 ? 7.5 : NaN),
  ],
  ['heights in millimetres', 'Nr;Ost [m];Nord [m];Höhe [mm]', (i) => [`P${i}`, '1500,0'], () => 1.5],
])('a long list keeps every id and height: %s', async (_, head, cells, height) => {
  const rows = Array.from({ length: 2500 }, (_, i) => i);
  const text = rows.map(
    (i) => `${cells(i)[0]};${420000 + (i % 97)},125;${5789000 + (i % 89)},375;${cells(i)[1]}\n`,
  );
  const { geometry } = await layerOf(`${head}\n${text.join('')}`);
  expect(rows.map((i) => [idOf(geometry, i), geometry.heights[i]])).toEqual(
    rows.map((i) => [cells(i)[0], height(i)]),
  );
});

test('a drawing in millimetres is drawn in metres', async () => {
  const content = drawing(
    '0 POINT|10 420100250|20 5789100500|30 101000|0 TEXT|10 420100250|20 5789100500|40 500|1 a',
  );
  const { geometry } = await layerOf(content, {}, { unit: 'mm' });
  expect([dotsOf(geometry), geometry.heights[0]]).toEqual([[[420100.25, 5789100.5]], 101]);
  expectWithin(textsOf(geometry)[0].size, 0.5, 1e-6);
});

test.each(['without', 'with'])(
  'a local drawing is placed by the grid, %s a prefix in the project',
  async (zonePrefix) => {
    const content = drawing('0 POINT|10 100|20 250|0 TEXT|10 100|20 200|40 1|1 a');
    const { geometry, isLocal, prefix } = await layerOf(content, { ...TURNED, zonePrefix });
    // The data were turned by 90°, so local y runs east.
    expectWithin(dotsOf(geometry)[0][0], 420123.12 + 50 * 0.9996, 1e-7);
    expectWithin(dotsOf(geometry)[0][1], 5789123, 1e-7);
    expectWithin(textsOf(geometry)[0].rotation, -Math.PI / 2, 1e-7);
    expect([isLocal, prefix]).toEqual([true, null]);
  },
);

testWithProj('a list from the zone beside is drawn where PROJ puts it', async () => {
  const site = { east: '700000', north: '5700000' };
  const [[east, north]] = cs2cs('EPSG:25832', 'EPSG:25833', [[700010, 5700020]]);
  const { geometry, prefix } = await layerOf(`P ${east.toFixed(6)} ${north.toFixed(6)} 10\n`, site, {
    from: 'EPSG:25833',
  });
  expectWithin(Math.hypot(geometry.xy[0] - 700010, geometry.xy[1] - 5700020), 0, 1e-5);
  expect(prefix).toBeNull();
});

testWithProj('a drawing that is stamped in the zone beside is drawn where PROJ puts it', async () => {
  const [[east, north]] = cs2cs('EPSG:25832', 'EPSG:25833', [[700010, 5700020]]);
  const theirs = await projectOf({ system: 'EPSG:25833', east: '283000', north: '5700000', rotation: '20' });
  const { write, blob } = blobSink();
  await convertFile(
    new Blob([drawing(`0 POINT|10 ${east}|20 ${north}`)]),
    conversionContext(theirs),
    {},
    { sink: write },
  );
  const { geometry } = await layerOf(blob(), { east: '700000', north: '5700000' });
  expectWithin(Math.hypot(geometry.xy[0] - 700010, geometry.xy[1] - 5700020), 0, 1e-5);
});

test('while the grid is unfinished, a file on the map is drawn and a local one is not', async () => {
  const unfinished = { rotationSource: 'axis', offsetSource: 'anchor' };
  expect(linesOf((await layerOf(drawing(LINE), unfinished)).geometry)).toEqual([
    [
      [420100.25, 5789100.5],
      [420150, 5789120],
    ],
  ]);
  expect(await refusalOf(() => layerOf(drawing('0 POINT|10 1|20 2'), unfinished))).toMatchObject({
    code: 'incomplete',
  });
});

test('a stray is counted, and stays out of the extent', async () => {
  const { geometry } = await layerOf(drawing(`${LINE}|0 POINT|10 0|20 0`));
  expect([geometry.strays, geometry.hull]).toEqual([
    1,
    [
      { x: 420100.25, y: 5789100.5 },
      { x: 420150, y: 5789120 },
    ],
  ]);
});

test('a drawing of texts alone has an extent', async () => {
  const { geometry } = await layerOf(drawing('0 TEXT|10 420100|20 5789100|40 1|1 a'));
  expect(geometry.hull).toEqual([{ x: 420100, y: 5789100 }]);
});

test('a full pen keeps an even share of the points, each with its id', () => {
  const pen = new Recorder(1, 100);
  for (let i = 0; i < 700; i++) pen.point(i, 0, 1, `P${i}`);
  const strokes = pen.finish();
  const kept = Array.from({ length: 88 }, (_, i) => 8 * i);
  expect([strokes.stride, dotsOf(strokes).map(([x]) => x)]).toEqual([8, kept]);
  expect(kept.map((_, i) => idOf(strokes, i))).toEqual(kept.map((i) => `P${i}`));
});
