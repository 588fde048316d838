import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, SITE, sitegrid } from '../../../fixtures/cli';
import { convert } from '../../../fixtures/convert';
import { drawing } from '../../../fixtures/drawings';
import { draftOf, expectNear, expectWithin, geoid, projectOf, refusalOf } from '../../../fixtures/helpers';
import { PROJ_DATA, testWithGrids } from '../../../fixtures/shift-grids';
import { analyseArea } from '../area/analyse';
import { analyseControl } from '../control/analyse-draft';
import { testBuilt } from '../../../fixtures/tiers';

const folder = scratchFolder();
const project = await projectOf({ method: 'shift-only' });
const run = (text, options) => convert(text, options, project);
const GK = [3420221.455, 5791079.317];

/** From cs2cs 9.1: EPSG:25832 420180.455 5789201.317 and 420011.902 5789188.046, in EPSG:4258. */
const DEGREES = [
  [52.24741835984, 7.83082965805],
  [52.24727459721, 7.82836445098],
];
const UTM = [
  { x: 420180.455, y: 5789201.317 },
  { x: 420011.902, y: 5789188.046 },
];

function cct(pipeline, [east, north]) {
  const printed = execFileSync('cct', ['-d', '6', '+proj=pipeline', ...pipeline.split(' ')], {
    input: `${east} ${north} 0 0\n`,
    encoding: 'utf8',
  });
  const [x, y] = printed.trim().split(/\s+/).map(Number);
  return { x, y };
}

const BETA =
  '+step +inv +proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel +step +proj=hgridshift +grids=BETA2007.gsb +step +proj=utm +zone=32 +ellps=GRS80';

testWithGrids(
  'Gauss-Krüger goes to UTM, into the grid and back as PROJ has it, and each result is warned of',
  async () => {
    const expected = cct(BETA, GK);
    const list = `1,${GK.join()},101.25`;
    const utm = await run(list, { direction: 'map-to-map', from: 'EPSG:31467' });
    expectNear(utm.preview[0], expected, 1e-4);
    const local = await run(list, { from: 'EPSG:31467' });
    expectNear(local.preview[0], { x: expected.x - 420123.12, y: expected.y - 5789123 }, 1e-4);
    const back = await run(local.bytes, { direction: 'to-map', to: 'EPSG:31467', axes: 'en' });
    expectNear(back.preview[0], { x: GK[0], y: GK[1] }, 1e-4);
    expect([utm, local, back].map(({ codes }) => codes)).toEqual(Array(3).fill(['beta2007']));
    expect(back.text).toMatch(/,101\.25$/);
  },
);

testWithGrids('--shift-grid takes a file for other datums, and refuses one that is not for these', () => {
  const list = join(folder, 'lv03.csv');
  writeFileSync(list, '1,600100.25,200050.75\n');
  const command =
    'to-system --zone 32 --east 381200 --north 5201000 --height 540 --from-crs EPSG:21781 --json';
  const swiss =
    '+step +inv +proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +x_0=600000 +y_0=200000 +ellps=bessel';
  const expected = cct(
    `${swiss} +step +proj=hgridshift +grids=CHENYX06_etrs.gsb +step +proj=utm +zone=32 +ellps=GRS80`,
    [600100.25, 200050.75],
  );
  expectNear(
    JSON.parse(sitegrid(`${command} --shift-grid ${PROJ_DATA}/CHENYX06_etrs.gsb`, list).stdout).points[0],
    expected,
    1e-4,
  );
  expect(sitegrid(command, list)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--shift-grid'),
  });
  expect(sitegrid(`${command} --shift-grid ${PROJ_DATA}/BETA2007.gsb`, list)).toMatchObject({
    status: 1,
    stdout: '',
  });
});

test('a Gauss-Krüger drawing at a UTM site is recognised', async () => {
  const plan = drawing(`0 POINT|10 ${GK[0]}|20 ${GK[1]}`);
  expect((await run(plan, {})).remarks).toContainEqual({ code: 'perhapsSystem', system: 'EPSG:31467' });
  expect(await refusalOf(() => run(plan, { ask: true }))).toEqual({
    code: 'otherSystem',
    system: 'EPSG:31467',
  });
});

function dms(degrees, hemisphere) {
  const seconds = Math.round(degrees * 3.6e9) / 1e6;
  return `${Math.floor(seconds / 3600)}°${Math.floor(seconds / 60) % 60}'${(seconds % 60).toFixed(6)}"${hemisphere}`;
}

test.each([
  ['titles', (rows) => `id,lat,lon\n${rows(([b, l]) => `${b},${l}`, ',')}`],
  ['longitude first and no titles', (rows) => rows(([b, l]) => `${l} ${b}`, ' ')],
  ['decimal commas', (rows) => rows(([b, l]) => `${b};${l}`, ';').replaceAll('.', ',')],
  ['minutes and seconds', (rows) => rows(([b, l]) => `${dms(b, 'N')};${dms(l, 'O')}`, ';')],
  [
    'minutes and seconds between spaces',
    (rows) => rows(([b, l]) => `${dms(b, 'N')} ${dms(l, 'E')}`.replace(/[°'"]/g, '$& '), ' '),
  ],
])('degrees with %s are asked about, and then read', async (_, spell) => {
  const list = spell((cells, gap) => DEGREES.map((point, i) => `P${i}${gap}${cells(point)}`).join('\n'));
  expect((await refusalOf(() => run(list, {}))).code).toBe('degrees');
  const { preview, codes, bytes } = await run(list, { direction: 'map-to-map', from: 'EPSG:4258' });
  UTM.forEach((point, i) => expectNear(preview[i], point, 1e-4));
  expect(codes).toEqual([]);
  expectNear((await run(bytes, {})).preview[1].source, UTM[1], 2e-4);
});

test('a result in degrees has their titles, and WGS 84 its warning', async () => {
  const { text, codes } = await run('Nr,Nord,Ost,Höhe\n1,5789201.317,420180.455,101.25', {
    direction: 'map-to-map',
    to: 'EPSG:4326',
  });
  expect(text).toBe(
    `Nr,latitude,longitude,Höhe\n1,${DEGREES[0].map((value) => value.toFixed(9)).join()},101.25`,
  );
  expect(codes).toEqual(['wgs84AsEtrs89', 'degreesWritten']);
});

test.each([
  ['EPSG:4937', 'h'],
  ['EPSG:4258', 'ellipsoidal height'],
])('heights in %s titled %s are not taken for normal heights in silence', async (from, title) =>
  expect((await run(`lat,lon,${title}\n${DEGREES[0].join()},145.1`, { from })).codes).toContain(
    'ellipsoidalHeights',
  ),
);

testBuilt('control points and area points may be in degrees', async () => {
  const controlPairs = `id,x,y,lat,lon\n${UTM.map(({ x, y }, i) => [i, x - 420000, y - 5789000, ...DEGREES[i]].join()).join('\n')}`;
  const { fit, usable } = await analyseControl(draftOf({ controlPairs, controlSystem: 'EPSG:4258' }), geoid);
  expect(usable).toBe(true);
  expectNear({ x: fit.tx, y: fit.ty }, { x: 420000, y: 5789000 }, 1e-4);
  const areaPoints = DEGREES.map((point) => `${point.join(' ')} 100.0`).join('\n');
  const { findings } = await analyseArea(
    draftOf({ areaSource: 'points', areaPoints, areaSystem: 'EPSG:4258' }),
    geoid,
  );
  expectNear(findings.dots[1], UTM[1], 1e-4);

  const list = join(folder, 'area.txt');
  writeFileSync(list, areaPoints);
  expect(sitegrid(`design ${SITE}`, list).stderr).toContain('--from-crs EPSG:4258');
  expectWithin(
    JSON.parse(sitegrid('design --zone 32 --from-crs EPSG:4258 --json', list).stdout).candidates[0].worstPpm,
    0,
    1,
  );
});

test('in Berlin, where both axis orders lie at the site, the order is asked for', async () => {
  const berlin = await projectOf({ system: 'EPSG:25833', east: '389700', north: '5819700', height: '35' });
  const options = { from: 'EPSG:3068' };
  expect((await refusalOf(() => convert('1,22900.5,21400.5', options, berlin))).code).toBe('axesUnclear');
  expect((await convert('Nr,Hoch,Rechts\n1,21400.5,22900.5', options, berlin)).preview[0].source).toEqual({
    x: 22900.5,
    y: 21400.5,
  });
});
