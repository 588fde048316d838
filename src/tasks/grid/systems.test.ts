import { expect, test } from 'vitest';
import {
  draftOf,
  expectNear,
  expectWithin,
  geoid,
  projectOf,
  refusalOf,
  reportAssets,
} from '../../../fixtures/helpers';
import { cct, cs2cs, testWithProj } from '../../../fixtures/peers';
import { compareGrids } from '../../core/planning/comparison';
import { discPoints, sampler } from '../../core/planning/distortion';
import { gridCode } from '../../core/planning/grid-code';
import { createGrid } from '../../core/planning/local-grid';
import { widthOf } from '../../core/projections/epsg/systems';
import { PROJECTED } from '../../core/projections/epsg/tables';
import { loadSystem } from '../../core/projections/load';
import { projectionOf } from '../../core/projections/system-projection';
import { directions } from '../../messages/grid/steps';
import { evaluate } from '../../project/evaluate';
import { projectJson, toDocument } from '../../project/stored/document';
import { openDocument } from '../../project/stored/parse';
import { handOver } from '../../report/hand-over';
import { createReport } from '../../report/report';
import { analyseLines } from '../lines/analyse';
import { esriPrj } from './esri';
import { EXPORT_FILES, holds } from './files';
import { PROGRAMS } from './programs';
import { mapCrs } from './projected-crs';
import { exportContext } from './context';
import { projectedWkt } from './wkt';

/** One of each method and variant, with a place in it. */
const SITES = [
  [2056, 'Hotine B, due east', 47.38, 8.54],
  [29873, 'Hotine B, skewed', 5.9, 116.1],
  [3375, 'Hotine A, skewed', 3.14, 101.69],
  [6394, 'Hotine A', 58.3, -134.4],
  [2154, 'Lambert, two parallels', 45.76, 4.84],
  [31370, 'Lambert from the pole', 50.85, 4.35],
  [3448, 'Lambert, one parallel', 18, -76.8],
  [28992, 'stereographic', 52.37, 4.9],
  [31253, 'from Ferro, north first', 48.21, 16.37],
  [26713, 'on Clarke 1866', 39.74, -104.99],
];

const fieldsOf = (code, latitude, longitude, more = {}) => ({
  system: `EPSG:${code}`,
  systemSource: 'chosen',
  entry: 'geographic',
  latitude: String(latitude),
  longitude: String(longitude),
  gridLatitude: String(latitude),
  gridLongitude: String(longitude),
  gridScale: '1.00002',
  offsetX: '100',
  ...more,
});

const GRIDS = [
  {},
  { rotation: '25' },
  { method: 'tm' },
  { method: 'stereographic', gridPlacement: 'placed' },
  { method: 'tm', gridPlacement: 'placed', rotation: '25' },
];

testWithProj.each(SITES)(
  'PROJ reads the exports of a site in EPSG:%i (%s)',
  async (code, _, latitude, longitude) => {
    for (const grid of GRIDS) {
      const context = exportContext(await projectOf(fieldsOf(code, latitude, longitude, grid)));
      const { site, definition } = context;
      const far = { east: site.east + 9000, north: site.north - 7000 };
      const local = createGrid(definition).toLocal(far);
      const official = site.system.northFirst ? [far.north, far.east] : [far.east, far.north];
      const ids = ['wkt2', 'prj', 'proj-crs'].filter((id) => holds(id, context));
      expect(ids).toHaveLength(grid.rotation ? 1 : 3);
      for (const id of ids) {
        const [[x, y]] = cs2cs(`EPSG:${code}`, EXPORT_FILES[id].write(context), [official]);
        expectNear({ x, y }, local, 1e-5);
      }
      const [[x, y]] = cct(EXPORT_FILES.proj.write(context), [[far.east, far.north]]);
      expectNear({ x, y }, local, 1e-5);
      for (const write of grid === GRIDS[0] ? [projectedWkt, esriPrj] : []) {
        const [[east, north]] = cs2cs(`EPSG:${code}`, write(mapCrs(site.system)), [official]);
        expectNear({ east, north }, far, 1e-5);
      }
    }
  },
);

test.each(SITES)(
  'a site in EPSG:%i (%s) is stored, compared and handed over',
  async (code, _, latitude, longitude) => {
    const project = await projectOf(fieldsOf(code, latitude, longitude, GRIDS[4]));
    const reopened = await openDocument(projectJson(toDocument(project.draft, project)));
    expect((await evaluate(reopened, geoid)).grid.definition).toEqual(project.grid.definition);
    for (const program of PROGRAMS)
      expect(JSON.stringify(handOver(project, program, 'de'))).not.toMatch(/NaN|undefined/);

    const { site, projectScale } = project.scale;
    const samples = discPoints(site, 5000, 100, 100)
      .filter((_, i) => i % 20 === 0)
      .map((point) => sampler(site.system)(point, 0));
    const { candidates } = compareGrids({ site, projectScale, samples, limitPpm: 20 });
    expect(candidates[0].worstPpm).toBeLessThan(1);
    expect(candidates.some(({ method }) => method === 'kristensen')).toBe(!site.system.method);
  },
);

testWithProj.each(SITES)(
  'one point in full lies in EPSG:%i (%s) as in PROJ',
  async (code, _, latitude, longitude) => {
    const point = {
      lineTask: 'point',
      lineCoordinates: 'geographic',
      fromLatitude: `${latitude}`,
      fromLongitude: `${longitude}`,
    };
    const { result } = await analyseLines(draftOf(fieldsOf(code, latitude, longitude, point)), geoid, false);
    const [[first, second]] = cs2cs(`EPSG:${result.system.datum.epsg}`, `EPSG:${code}`, [
      [latitude, longitude],
    ]);
    const [east, north] = result.system.northFirst ? [second, first] : [first, second];
    expectNear(result.mappings.exact, { east, north }, 1e-4);
  },
);

test('a report is written for a Swiss site', async () => {
  const report = await createReport(await projectOf(fieldsOf(2056, 47.38, 8.54)), 'de', reportAssets());
  expect(report.content.size).toBeGreaterThan(20_000);
});

test('a site may lie in the middle of every system, unless the map distorts by more than 1 %', async () => {
  const refused = new Set();
  for (const { id, area } of PROJECTED.values()) {
    const system = await loadSystem(id);
    const middle = { latitude: (area.south + area.north) / 2, longitude: area.west + widthOf(area) / 2 };
    const { east, north } = projectionOf(system).forward(middle);
    const fields = { system: id, systemSource: 'chosen', east: east.toFixed(2), north: north.toFixed(2) };
    const { issues, grid } = await evaluate(draftOf(fields), geoid);
    if (!grid) refused.add(issues.find(({ level }) => level === 'error').problem.code);
  }
  expect([...refused].sort()).toEqual(['mapDistorts', 'systemForData']);
});

const DESIGNED = {
  method: 'lcc',
  gridLatitude: '52.9',
  gridLongitude: '7.1',
  gridScale: '0.99998',
  rotation: '25',
  offsetX: '100',
  offsetY: '200',
};

test('a rotation left over from another method does not move a projection, nor change its code', async () => {
  const [left, none] = await Promise.all(
    [DESIGNED, { ...DESIGNED, rotation: '', offsetX: '', offsetY: '' }].map(projectOf),
  );
  expect(left.grid.definition).toEqual(none.grid.definition);
  expect(Object.keys(left.grid.definition)).not.toContain('rotation');
  const placed = await projectOf({ ...DESIGNED, gridPlacement: 'placed' });
  const codes = [left, placed].map(({ scale, grid }) => gridCode(scale.site.system, grid.definition));
  expect(codes[0]).not.toBe(codes[1]);
});

test('a placed projection has the centroid at its offset, turned about it', async () => {
  const [plain, placed] = await Promise.all(
    [DESIGNED, { ...DESIGNED, gridPlacement: 'placed' }].map(projectOf),
  );
  const [[a, b], [centroid, beside]] = [plain, placed].map(({ grid }) => grid.checkPoints);
  expectNear(centroid, { x: 100, y: 200 }, 1e-5);
  const [turn, length] = [
    Math.atan2(b.y - a.y, b.x - a.x) + (25 * Math.PI) / 180,
    Math.hypot(b.y - a.y, b.x - a.x),
  ];
  expectNear(beside, { x: 100 + length * Math.cos(turn), y: 200 + length * Math.sin(turn) }, 1e-5);
  expectNear(
    createGrid(placed.grid.definition).toMap(beside),
    { east: beside.east, north: beside.north },
    1e-7,
  );
  const titles = directions(placed.grid, placed.scale.site.system, 'en').map(({ steps }) =>
    steps.map(({ title }) => title),
  );
  expect([titles[0].slice(2), titles[1].slice(0, 2).reverse()]).toEqual(
    Array(2).fill(['Rotate counter-clockwise', 'Offset']),
  );
  expect(EXPORT_FILES.prj.obstacle(exportContext(placed))).toBe('rotated');
});

test('a projection is placed by a building axis and a map point', async () => {
  const axis = {
    axisStartEast: '420100',
    axisStartNorth: '5789100',
    axisEndEast: '420900',
    axisEndNorth: '5789500',
  };
  const anchor = { anchorEast: '420100', anchorNorth: '5789100', anchorX: '10', anchorY: '20' };
  const sources = { gridPlacement: 'placed', rotationSource: 'axis', offsetSource: 'anchor' };
  const { toLocal } = createGrid(
    (await projectOf({ ...DESIGNED, ...sources, ...axis, ...anchor })).grid.definition,
  );
  expectNear(toLocal({ east: 420100, north: 5789100 }), { x: 10, y: 20 }, 1e-5);
  expectWithin(toLocal({ east: 420900, north: 5789500 }).y, 20, 1e-5);
});

test('a stored projection cannot gain a placement behind its parameters’ back', async () => {
  const project = await projectOf(DESIGNED);
  const edited = projectJson(toDocument(project.draft, project)).replace('"own"', '"placed"');
  expect(await refusalOf(() => openDocument(edited))).toMatchObject({
    code: 'contradictoryProject',
    key: 'rotation',
  });
});

test.each([
  [{ system: 'EPSG:3068' }, 'error', 'systemForData'],
  [{ system: 'EPSG:4326' }, 'error', 'systemForData'],
  [{ system: 'EPSG:2263' }, 'error', 'refusedSystem', 'EPSG:32118'],
  [{ system: 'EPSG:21781', east: '2600000', north: '1200000' }, 'error', 'outsideExtent'],
  [{ system: 'EPSG:2056', east: '1200000', north: '2600000' }, 'error', 'swapped'],
  [{ system: 'EPSG:5683', east: '4468000', north: '5333000' }, 'error', 'prefixContradicts', 'EPSG:5684'],
  [{ system: 'EPSG:5683' }, 'error', 'looksUtm', 'EPSG:25832'],
  [fieldsOf(3034, 52, 10), 'error', 'mapDistorts'],
  [fieldsOf(2154, 45.76, 4.84, { method: 'kristensen' }), 'error', 'needsTransverseMercator'],
  [fieldsOf(9300, 52.3, -1.5), 'warning', 'warpedDatum'],
  [{ system: 'EPSG:2056', east: '2600000', north: '1200000' }, 'note', 'geoidTakenAsZero'],
  [{ system: 'EPSG:23030', east: '440000', north: '4474000' }, 'warning', 'geoidTakenAsZero'],
])('%o gives the %s %s', async (fields, level, code, ...offered) => {
  const { issues } = await evaluate(draftOf({ systemSource: 'chosen', ...fields }), geoid);
  expect(issues).toMatchObject([{ level, problem: { code } }]);
  expect(issues[0].fixes.flatMap(({ id }) => id ?? [])).toEqual(offered);
});
