import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLE_SITE, scratchFolder, sitegrid } from '../../../fixtures/cli';
import { convert, SAMPLE_GRID } from '../../../fixtures/convert';
import { drawing, records } from '../../../fixtures/drawings';
import CODES from '../../../fixtures/grid-codes.json';
import { expectWithin, fixture, geoid, projectOf, refusalOf } from '../../../fixtures/helpers';
import { STORED_WORK } from '../../../fixtures/stored';
import { requireProject } from '../../project/evaluate';
import { openProjectFile } from '../../project/stored/open';
import { readStamp, writeStamp } from '../../project/stored/stamp';
import { conversionContext } from './context';
import { testBuilt } from '../../../fixtures/tiers';

const folder = scratchFolder();
const PLAN = drawing('0 LINE|10 32420180.455|20 5789201.317|11 32420380.455|21 5789201.317', {
  header: '9 $ACADVER|1 AC1027',
});
const start = (text) => records(text).find(({ type }) => type === 'LINE');
const local = await convert(PLAN, { stamp: true });

test.each(STORED_WORK)('the stamp of $name of $version gives the same grid', async ({ file }) => {
  const project = await requireProject(await openProjectFile(new Blob([file])), geoid);
  const line = writeStamp(conversionContext(project), false, 'm');
  expect(line).toMatch(/^[ -~]{100,900}$/);
  expect((await readStamp(line)).project.grid.definition).toEqual(project.grid.definition);
});

test.each(STORED_WORK.filter(({ stamped }) => stamped.dxf))(
  'the drawing that $version stamped with $name goes back to its place',
  async ({ stamped, east, north }) => {
    const { text } = await convert(stamped.dxf, { grid: 'stamp' });
    const point = records(text).find(({ type }) => type === 'POINT');
    expectWithin(point[10][0], east, 1e-6);
    expectWithin(point[20][0], north, 1e-6);
  },
);

test.each(Object.entries(JSON.parse(fixture('stamps.json'))))(
  'the pinned stamp of %s keeps opening',
  async (method, line) => expect((await readStamp(line)).code).toBe(CODES['0.1.0'][method]),
);

test.each([
  { system: 'custom', centralMeridian: '9', scaleFactor: '0.9996', falseEasting: '500000', height: '1.2500' },
  {
    rotationSource: 'axis',
    axisStartEast: '420100',
    axisStartNorth: '5789100',
    axisEndEast: '420150',
    axisEndNorth: '5789133',
  },
  {
    entry: 'geographic',
    latitude: '52°14′48″',
    longitude: '7.83',
    geoidHeight: '42.106',
    angleUnit: 'gon',
    rotation: '33.3',
  },
])('a stamp holds the grid of %j, and nothing that was merely typed', async (fields) => {
  const project = await projectOf({ project: 'Halle', office: 'Bauamt', helmertA: 'Halle', ...fields });
  const line = writeStamp(conversionContext(project), false, 'm');
  expect(line).not.toMatch(/Halle|Bauamt|axis|°/);
  expect((await readStamp(line)).project.grid.definition).toEqual(project.grid.definition);
});

test('a stamp settles the direction, even where the coordinates do not', async () => {
  const project = await projectOf({ method: 'm1' });
  const there = await convert(
    PLAN.replaceAll('32420', '420'),
    { direction: 'to-local', stamp: true },
    project,
  );
  expect(await convert(there.bytes, {}, project)).toMatchObject({ direction: 'to-map', codes: [] });
  expect(await refusalOf(() => convert(there.bytes, { direction: 'to-local' }, project))).toEqual({
    code: 'stampedLocal',
    stamped: there.gridCode,
  });
  expect((await convert(there.bytes, { direction: 'to-local', force: true }, project)).direction).toBe(
    'to-local',
  );
});

test('the way back removes the stamp, and it can be left out', async () => {
  expect(local.text).toContain(local.gridCode);
  expect((await convert(local.bytes, { stamp: true })).text).not.toContain(local.gridCode);
  expect((await convert(PLAN, { stamp: false })).text).not.toContain(local.gridCode);
});

test('another grid is asked about, or warned of with the distance', async () => {
  const project = await projectOf({ ...SAMPLE_GRID, offsetX: '100.05', zonePrefix: 'with' });
  const [remark] = (await convert(local.bytes, {}, project)).remarks;
  expect(remark).toMatchObject({ code: 'otherGrid', stamped: local.gridCode });
  expectWithin(remark.distance, 0.05, 1e-8);
  expect((await refusalOf(() => convert(local.bytes, { ask: true }, project))).code).toBe('whichGrid');
  expectWithin(
    start((await convert(local.bytes, { ask: true, grid: 'stamp' }, project)).text)[10][0],
    32420180.455,
    1e-6,
  );
});

test.each([
  ['damaged', (text) => text.replace('rotation=30', 'rotation=31')],
  ['damaged', (text) => text.replace('unit=m', 'unit=mm')],
  ['newer', (text) => text.replace('sitegrid=1', 'sitegrid=2')],
])('a %s stamp is reported and never used', async (cause, edit) => {
  expect(edit(local.text)).not.toBe(local.text);
  expect((await convert(edit(local.text))).remarks).toContainEqual({ code: 'stampUnused', cause });
  expect(await refusalOf(() => openProjectFile(new Blob([edit(local.text)])))).toEqual({
    code: 'badStamp',
    cause,
  });
});

testBuilt('to-map needs no site for a stamped file, which also knows its prefix and unit', () => {
  const [map, grid] = ['map.dxf', 'grid.dxf'].map((name) => join(folder, name));
  writeFileSync(map, PLAN);
  expect(sitegrid(`to-local ${SAMPLE_SITE} --to-unit mm -o`, grid, map).status).toBe(0);
  const back = start(sitegrid('to-map --to-unit m', grid).stdout);
  expectWithin(back[10][0], 32420180.455, 1e-6);
  expectWithin(back[20][0], 5789201.317, 1e-6);
  expect(JSON.parse(sitegrid('scale --json --project', grid).stdout).gridCode).toBe(local.gridCode);
  expect(sitegrid('to-map', map).stderr).toContain('no stamp');
  const other = `to-map ${SAMPLE_SITE.replace('--rotation 30', '--rotation 30.01')}`;
  expect(sitegrid(other, grid).stderr).toMatch(new RegExp(`Warning: .*${local.gridCode}.* mm apart`));
  expect(sitegrid(`${other} --strict`, grid)).toMatchObject({ status: 1, stdout: '' });
});
