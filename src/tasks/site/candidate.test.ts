import { expect, test } from 'vitest';
import { drawing } from '../../../fixtures/drawings';
import { epsg, refusalOf } from '../../../fixtures/helpers';
import { exampleDrawing } from '../plan/example';
import { siteCandidate } from './candidate';

const line = (east, north, z = 0) =>
  drawing(`0 LINE|10 ${east - 50}|20 ${north - 50}|30 ${z}|11 ${east + 50}|21 ${north + 50}|31 ${z}`);

async function candidate(content, chosen) {
  const { places, isSure, height } = await siteCandidate(new Blob([content]), {
    system: epsg(chosen ?? 25832),
    isChosen: chosen !== undefined,
  });
  return {
    places: places.map(({ system, east, north, prefix }) => [system.epsg, east, north, prefix]),
    isSure,
    height,
  };
}

test.each([
  [
    'a prefix names the zone',
    line(33479403, 5709248, 150),
    undefined,
    [[25833, 479400, 5709250, 33e6]],
    true,
  ],
  [
    'without one both German zones fit',
    line(479403, 5709248, 150),
    undefined,
    [
      [25832, 479400, 5709250, 0],
      [25833, 479400, 5709250, 0],
    ],
    false,
  ],
  ['a chosen zone counts', line(479403, 5709248, 150), 25833, [[25833, 479400, 5709250, 0]], true],
  [
    'a prefix against the chosen zone is asked about',
    line(32479403, 5709248, 150),
    25833,
    [[25832, 479400, 5709250, 32e6]],
    false,
  ],
  [
    'Gauss-Krüger does not tell its datum',
    line(4468500, 5333800, 150),
    undefined,
    [[31468, 4468500, 5333800, 0]],
    false,
  ],
  [
    'a leading 3 may be Brandenburg’s',
    line(3368000, 5807000, 150),
    undefined,
    [
      [31467, 3368000, 5807000, 0],
      [25833, 368000, 5807000, 0],
    ],
    false,
  ],
  ['local coordinates give no site', line(100, 200, 150), undefined, [], false],
])('%s', async (_, content, chosen, places, isSure) => {
  expect(await candidate(content, chosen)).toEqual({ places, isSure, height: 150 });
});

test('map coordinates in millimetres are known by where they would lie', async () => {
  const found = await siteCandidate(new Blob([line(32420000e3, 5789000e3, 150e3)]), {
    system: epsg(25832),
    isChosen: false,
  });
  expect(found).toMatchObject({
    places: [{ east: 420000, north: 5789000 }],
    isSure: true,
    height: 150,
    unit: 'mm',
  });
});

test('a flat drawing has no height', async () => {
  expect(await candidate(line(32420000, 5789000))).toMatchObject({ isSure: true, height: null });
});

test('a list counts to its last row, in either order, and without unknown heights', async () => {
  const rows = Array.from(
    { length: 4000 },
    (_, i) => `P${i} ${5789000 + i}.100 32420000.200 ${i === 7 ? '-9999' : i < 2000 ? 100 : 200}.000\n`,
  );
  const { places, height } = await candidate(rows.join(''));
  expect([places, Math.round(height)]).toEqual([[[25832, 420000, 5791000, 32e6]], 150]);
});

test('the sample survey gives back the site that it was laid on', async () => {
  const words = { hall: 'a', office: 'b', store: 'c', plot: 'd', road: 'ß', parking: 'f' };
  const { places, height } = await candidate(
    exampleDrawing({ east: 32420120, north: 5789120, height: 100 }, words),
  );
  expect([places, Math.round(height)]).toEqual([[[25832, 420120, 5789120, 32e6]], 100]);
});

// The eastings and northings are those of PROJ's cs2cs, to 10 m.
const [IN_GERMANY, OFF_SOMALIA] = [
  [25832, 420120, 5789120, 0],
  [32639, 637450, 865710, 0],
];

test.each([
  ['titles tell the order', 'id,lon,lat\n1,7.8300,52.2467', undefined, [IN_GERMANY]],
  [
    'without titles both orders fit',
    '1,52.246600,7.829900\n2,52.246800,7.830100',
    undefined,
    [IN_GERMANY, OFF_SOMALIA],
  ],
  [
    'outside Europe the zone is on WGS 84',
    'id,lat,lon\n1,-33.8568,151.2153',
    undefined,
    [[32756, 334900, 6252290, 0]],
  ],
  ['the zone is the nearest', 'id,lat,lon\n1,48.1370,12.2000', undefined, [[25833, 291700, 5335320, 0]]],
  [
    'a chosen zone reaches over its border',
    'id,lat,lon\n1,48.1370,12.2000',
    25832,
    [[25832, 738060, 5336480, 0]],
  ],
  [
    'a row of zeros does not count',
    'id,lat,lon\n1,52.2467,7.8300\n2,52.2467,7.8300\n3,0.0000,0.0000',
    undefined,
    [IN_GERMANY],
  ],
])('a list in degrees is never sure: %s', async (_, content, chosen, places) => {
  expect(await candidate(content, chosen)).toEqual({ places, isSure: false, height: null });
});

test('a height above the ellipsoid is not taken for the site’s', async () => {
  expect(await candidate('id east north h_ell\n1 32420100.123 5789100.456 143.2')).toMatchObject({
    isSure: true,
    height: null,
  });
});

test('a column that may be the height or a code is asked about, and the answer counts', async () => {
  const file = new Blob(['32420100.12 5789100.12 101\n32420110.12 5789120.12 103']);
  const { readings } = await refusalOf(() => siteCandidate(file, { system: epsg(25832), isChosen: false }));
  const clues = await Promise.all(
    readings.map(({ options }) => siteCandidate(file, { system: epsg(25832), isChosen: false, options })),
  );
  expect(clues.map(({ height }) => height)).toEqual([102, null]);
});
