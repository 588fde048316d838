import { expect, test } from 'vitest';
import {
  draftOf,
  expectNear,
  expectWithin,
  fixture,
  geoid,
  projectOf,
  reference,
  refusalOf,
} from '../../../fixtures/helpers';
import { createGrid } from '../../core/planning/local-grid';
import { helmertFields, placeOfFit } from '../../project/read/parameters';
import { listText } from '../lists/list-text';
import { analyseControl } from './analyse-draft';
import { convert } from '../../../fixtures/convert';

const dtu = reference('dtu-ballerup.csv');
const SITE = { system: 'EPSG:4095', east: '640675', north: '1178725', height: '30' };
const table = (row, gap = ' ') => dtu.map((point) => row(point).join(gap)).join('\n');
const fit = (fields) => analyseControl(draftOf({ ...SITE, ...fields }), geoid);
const codes = ({ remarks }) => remarks.map(({ code }) => code);
const plain = table(({ id, x, y, east, north }) => [id, x, y, east, north]);

test.each([
  ['a header', String(fixture('reference/dtu-ballerup.csv'))],
  ['no header', plain],
  ['no ids', table(({ x, y, east, north }) => [x, y, east, north], '\t')],
  ['the map first', table(({ id, x, y, east, north }) => [id, east, north, x, y], ';')],
  [
    'north before east',
    table(({ id, x, y, east, north }) => [id, x, y, north, east], ';').replaceAll('.', ','),
  ],
  ['heights', table(({ id, x, y, east, north }) => [`P${id}`, x, y, 1.5, east, north, 30.5], ',')],
  ['the paper’s own titles', `Nr;Y-lok;X-lok;Y-glb;X-glb\n${plain.replaceAll(' ', ';')}`],
])('a table with %s gives DTU’s fit, pasted or from a file', async (_, text) => {
  const loaded = await listText(new Blob([text]), 'controlPairs', (await projectOf(SITE)).scale.site.system);
  for (const controlPairs of [text, loaded.text]) {
    const result = await fit({ controlPairs });
    expect(result.fit.count).toBe(36);
    expectWithin(result.fit.a, 0.940195707, 1e-9);
    expectWithin(result.fit.tx, 640639.267, 5e-4);
  }
});

test('two lists are matched by id, and the rest is reported', async () => {
  const controlLocal = `${table(({ id, x, y }) => [`0${id}`, x, y])}\nL 1.5 2.5\n036 3.5 4.5`;
  const controlMap = `M 640600.5 1178700.5\n${table(({ id, east, north }) => [id, east, north])
    .split('\n')
    .reverse()
    .join('\n')}`;
  const result = await fit({ controlSource: 'lists', controlLocal, controlMap });
  expect(result.fit.count).toBe(35);
  expect(result.remarks.filter(({ ids }) => ids)).toMatchObject([
    { code: 'duplicatesLeftOut', ids: ['36'] },
    { code: 'onlyLocal', ids: ['L'] },
    { code: 'onlyOnMap', ids: ['M'] },
  ]);
});

test('a blunder is flagged and stays in, until it is switched off', async () => {
  const controlPairs = plain.replace('640755.136', '640755.436');
  const flagged = await fit({ controlPairs });
  expect(flagged.points.filter(({ outlier }) => outlier).map(({ id }) => id)).toEqual(['3']);
  expect(flagged.fit.count).toBe(36);
  const cleaned = await fit({ controlPairs, controlOff: '3' });
  expect(cleaned.fit.count).toBe(35);
  expect(codes(cleaned)).not.toContain('blunders');
});

test.each([
  ['leftHanded', ({ x, y }) => [y, x], { controlAxes: 'swapped' }],
  ['leftHanded', ({ x, y }) => [-x, y], { controlAxes: 'mirrored' }],
  ['millimetres', ({ x, y }) => [Math.round(1000 * x), Math.round(1000 * y)], { controlUnit: 'mm' }],
])('%s is recognised and can be put right', async (code, local, fix) => {
  const controlPairs = `id,x,y,east,north\n${table((point) => [point.id, ...local(point), point.east, point.north], ',')}`;
  expect(await fit({ controlPairs })).toMatchObject({ usable: false, remarks: [{ code }] });
  expectWithin((await fit({ controlPairs, ...fix })).fit.b, -0.340473921, 1e-9);
});

test('the scale can be held', async () => {
  expect((await fit({ controlPairs: plain, fitScale: 'one' })).fit).toMatchObject({
    scale: 1,
    redundancy: 69,
  });
  expect((await fit({ controlPairs: plain, fitScale: 'project', agreedScale: '0.99999' })).fit.scale).toBe(
    0.99999,
  );
});

test('too few, coincident and incomplete points are named as such', async () => {
  const [one, two] = plain.split('\n');
  expect(codes(await fit({ controlPairs: `${one}\n${two}` }))).toContain('unchecked');
  expect((await fit({ controlPairs: one })).obstacle).toBe('tooFewPairs');
  expect((await fit({ controlPairs: `${one}\n${one}` })).obstacle).toBe('coincidentPairs');
  expect((await refusalOf(() => fit({ controlPairs: '1 2.5 3.5\n2 4.5 5.5' }))).code).toBe('noPairs');
  expect(
    (await refusalOf(() => fit({ controlPairs: `id;x;y;e;n\n${plain.replaceAll(' ', ';')}\n37;1.5;2.5` })))
      .rows[0].line,
  ).toBe(38);
});

test('points measured in DKTM3 give a grid for a project in UTM 32', async () => {
  const site = { system: 'EPSG:25832', east: '713300', north: '6181400' };
  expect(await fit({ ...site, controlPairs: plain })).toMatchObject({ usable: false });
  const result = await fit({ ...site, controlPairs: plain, controlSystem: 'EPSG:4095' });
  const { grid } = await projectOf({ ...SITE, ...site, ...helmertFields(result.fit, '.') });
  // The paper moves its origin to the fitted position of point 36.
  expectNear(createGrid(grid.definition).toMap(dtu[35]), { east: 713263.0427, north: 6181382.4213 }, 1e-3);
});

test.each([
  ['mirrored', 'm', '-260.967,0.417'],
  ['swapped', 'm', '0.417,260.967'],
  ['given', 'mm', '260967,417'],
])(
  'a list in an old grid with axes %s, in %s, is asked about and then read as it is',
  async (helmertAxes, helmertUnit, local) => {
    const project = await projectOf({
      ...SITE,
      ...helmertFields((await fit({ controlPairs: plain })).fit, '.'),
      helmertAxes,
      helmertUnit,
    });
    const list = `id,x,y\n1,${local}`;
    expect((await refusalOf(() => convert(list, {}, project))).code).toBe('whichAxes');
    const there = await convert(list, { oldAxes: true }, project);
    expectNear(there.preview[0], { x: dtu[0].east, y: dtu[0].north }, 0.009);
    expectNear(
      (await convert(there.text, { oldAxes: true, direction: 'to-local' }, project)).preview[0],
      there.preview[0].source,
      helmertUnit === 'mm' ? 0.1 : 1e-4,
    );
  },
);

test('an adopted fit warns once the site or its system is another', async () => {
  const adopted = {
    ...SITE,
    ...helmertFields((await fit({ controlPairs: plain })).fit, '.'),
    helmertPlace: placeOfFit('EPSG:4095', dtu[0]),
  };
  const warnings = async (fields) =>
    (await projectOf({ ...adopted, ...fields })).warnings.map(({ problem }) => problem.code);
  expect(await warnings({})).toEqual([]);
  expect(await warnings({ north: '1278725' })).toContain('fittedElsewhere');
  expect(await warnings({ system: 'EPSG:4094' })).toContain('fittedElsewhere');
});

test.each([
  ['a height behind the map', table(({ id, x, y, east, north }) => [id, east, north, 30.5, x, y])],
  ['a height behind the old grid', table(({ id, x, y, east, north }) => [id, east, north, x, y, 30.5])],
  [
    'the map’s titles first',
    `Nr, E, N, X alt, Y alt\n${table(({ id, x, y, east, north }) => [id, east, north, x, y], ', ')}`,
  ],
  [
    'x and y on both sides',
    `Nr;X;Y;X;Y\n${table(({ id, x, y, east, north }) => [id, east, north, x, y], ';')}`,
  ],
])('the pairs of a table with %s are found where they lie', async (_, controlPairs) =>
  expectWithin((await fit({ controlPairs })).fit.a, 0.940195707, 1e-9),
);

test('QGIS’s points are read, and those that it has switched off stay off', async () => {
  const rows = table(({ x, y, east, north }) => [east, north, x, y, 1, 0.01, 0.02, 0.03], ',');
  const text = `#CRS: PROJCRS["ETRS89 / DKTM3",ID["EPSG",4095]]\nmapX,mapY,sourceX,sourceY,enable,dX,dY,residual\n${rows}\n640700,1178700,5,5,0,0,0,0`;
  const loaded = await listText(new Blob([text]), 'controlPairs', (await projectOf(SITE)).scale.site.system);
  for (const fields of [{ controlPairs: text }, { controlPairs: loaded.text }]) {
    const result = await fit(fields);
    expect([result.fit.count, result.points.length, codes(result)]).toEqual([36, 37, []]);
    expectWithin(result.fit.a, 0.940195707, 1e-9);
  }
});

test('a column of point numbers never stands in for a missing coordinate', async () => {
  const controlPairs = `Nr;Ost UTM;Nord UTM;Ost lokal\n${table(({ id, x, east, north }) => [id, east, north, x], ';')}`;
  expect(await refusalOf(() => fit({ controlPairs }))).toEqual({ code: 'notCoordinate', title: 'Nr' });
});

test.each(['#DIV/0!', '#N/A', '#NV', '#BEZUG!'])(
  'a point whose name is the error %s is no comment',
  async (name) => {
    const controlPairs = table(
      ({ id, x, y, east, north }) => [String(id) === '5' ? name : `P${id}`, x, y, east, north],
      ';',
    );
    expect(controlPairs).toContain(name);
    expect((await fit({ controlPairs })).fit.count).toBe(36);
  },
);

test('a blunder that draws the centre off the map gives a fit that cannot be used', async () => {
  const controlPairs =
    'id,x,y,east,north\n1,-32.383,-21.759,420090.750,5789101.250\n2,78.036,-45.393,420201.125,2147483648';
  expect(await analyseControl(draftOf({ controlPairs }), geoid)).toMatchObject({
    comparison: null,
    usable: false,
  });
});
