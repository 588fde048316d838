import { expect, test } from 'vitest';
import { drawing } from '../../../fixtures/drawings';
import { expectWithin, projectOf } from '../../../fixtures/helpers';
import { layerOf } from '../../../fixtures/plan';
import { createGrid } from '../../core/planning/local-grid';
import { signText } from '../../messages/plan/range';
import { extentOf } from './extent';
import { localRange } from './local-range';

/** In this grid x and y are the easting less 420 000 and the northing less 5 789 000. */
const PLAIN = { east: '420000', north: '5789000', agreedScale: '1' };
const at = (x, y, code = 10) => `${code} ${420000 + x}|${code + 10} ${5789000 + y}`;
const HOUSE = `0 LWPOLYLINE|70 1|${at(10, 10)}|${at(60, 10)}|${at(60, 30)}|${at(10, 30)}`;
const sewer = (more) => `0 LINE|${more}|${at(-150, -110)}|${at(10, 5, 11)}`;
const PARTS = {
  tables: '0 LAYER|2 Off|62 -7|0 LAYER|2 Frozen|70 1|62 7',
  blocks: '0 BLOCK|2 B|10 0|20 0|0 POINT|10 0|20 0|0 LINE|8 Off|10 -160|20 -120|11 0|21 0|0 ENDBLK',
};

function expectBox(box, expected) {
  for (const [side, value] of Object.entries(expected)) expectWithin(box[side], value, 1e-6);
}

async function rangeOf(contents, fields = {}) {
  const { scale, grid } = await projectOf({ ...PLAIN, ...fields });
  const files = await Promise.all(
    Object.entries(contents).map(async ([name, content]) => ({
      name,
      layer: content && (await layerOf(content, { ...PLAIN, ...fields })),
    })),
  );
  return localRange(files, scale.site, createGrid(grid.definition));
}

test.each([
  ['a layer that is off', sewer('8 Off')],
  ['a frozen layer', sewer('8 Frozen')],
  ['an invisible entity', sewer('60 1')],
  ['a layer that is off within a block', `0 INSERT|2 B|${at(10, 10)}`],
  ['a block on a frozen layer', `0 INSERT|8 Frozen|2 B|${at(10, 10)}`],
])('%s counts, also beside a stray at (0, 0)', async (_, hidden) => {
  for (const stray of ['', '|0 POINT|8 Off|10 0|20 0']) {
    const range = await rangeOf({ 'a.dxf': drawing(`${HOUSE}|${hidden}${stray}`, PARTS) });
    expectBox(range.box, { minX: -150, minY: -110, maxX: 60, maxY: 30 });
    expect(range.negative).toEqual(['a.dxf']);
    expect(range.unchecked).toEqual(stray ? [{ name: 'a.dxf', why: 'strays' }] : []);
  }
});

test('so does a drawing in map millimetres of which nothing shows', async () => {
  const content = drawing('0 LINE|8 Off|10 419850000|20 5788890000|11 420010000|21 5789005000', PARTS);
  const { extent, geometry } = await layerOf(content, PLAIN, { unit: 'mm' });
  expect(geometry.hull).toEqual([]);
  expect(extent.hull).toEqual([
    { x: 419850, y: 5788890 },
    { x: 420010, y: 5789005 },
  ]);
});

test('a turn makes negative what was not', async () => {
  const files = { 'a.dxf': drawing(HOUSE), 'b.csv': 'id,north,east\n1,5789000,420040\n' };
  expect(signText(await rangeOf(files), 'en')).toBe('No coordinate is negative.');
  // A quarter turn takes (x, y) to (−y, x), and leaves the point of the list on the y axis.
  const turned = await rangeOf(files, { rotation: '90' });
  expectBox(turned.box, { minX: -30, minY: 10, maxX: 0, maxY: 60 });
  expect(signText(turned, 'de')).toMatch(/^Negative Koordinaten gibt es in „a\.dxf“;/);
});

test('what cannot be checked is named', async () => {
  const range = await rangeOf({
    'a.dxf': drawing(HOUSE),
    'local.dxf': drawing('0 POINT|10 -5|20 -5'),
    'far.dxf': drawing(`0 POINT|${at(-40_000, 0)}`),
    'missing.csv': undefined,
  });
  expectBox(range.box, { minX: 10, minY: 10 });
  expect(signText(range, 'en')).toBe(
    'None of the checked coordinates is negative. Not checked: “local.dxf” (has local coordinates already), “far.dxf” (lies far off), “missing.csv” (not read).',
  );
});

test('a sample or a thinned file is not all of it, unless its format knows the outline', () => {
  const gap = (stride, info) => extentOf({ hull: [], strays: 0, stride }, info, (point) => point).gap;
  expect([gap(1, {}), gap(2, {}), gap(1, { isSampled: true }), gap(2, { outline: [] })]).toEqual([
    null,
    'sample',
    'sample',
    null,
  ]);
});
