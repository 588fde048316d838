import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, sitegrid } from '../../fixtures/cli';
import { draftOf, expectWithin, geoid } from '../../fixtures/helpers';
import { analyseControl } from '../tasks/control/analyse-draft';

const folder = scratchFolder();
function file(name, ...lines) {
  writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  return join(folder, name);
}

/** Made with x east and y north on both sides: turned by +12°, and shifted by 1,250,000 and 230,000 m. */
const UNTOLD = file(
  'pairs-xy.csv',
  'id,x1,y1,x2,y2',
  'K1,100.000,100.000,1250077.024,230118.606',
  'K2,400.000,120.000,1250366.310,230200.542',
  'K3,380.000,350.000,1250298.927,230421.358',
  'K4,90.000,300.000,1250025.660,230312.156',
);
const SITE_HEIGHTS = [
  'id,local x,local y,local z,east,north,height',
  '1,1000,2000,10.00,33420100.000,5789100.000,100.00',
  '2,1200,2000,10.50,33420299.931,5789100.000,100.50',
  '3,1200,2150,11.00,33420299.931,5789249.948,101.00',
  '4,1000,2150,10.20,33420100.000,5789249.948,100.20',
];

test('the other order of the map’s axes is tried before the old grid is mirrored', () => {
  const { stdout, stderr } = sitegrid('fit --json', UNTOLD);
  const { rotation, tx, ty } = JSON.parse(stdout);
  expectWithin(rotation, 12, 1e-4);
  expectWithin(Math.hypot(tx - 1250000, ty - 230000), 0, 0.001);
  expect(stderr).toContain('read as east before north');
  expect(stderr).not.toContain('--source-axes');
  expect(sitegrid('fit --source-axes swapped', UNTOLD).stderr).toContain('--axes en without --source-axes');
  expect(sitegrid('fit --axes en', UNTOLD).stderr).not.toContain('Warning');
});

test('the zone comes from the prefix, the heights’ difference is said, and a saved project keeps both', async () => {
  const project = join(folder, 'heights.sitegrid.json');
  const { stdout, stderr } = sitegrid(
    'fit --json --off 2 --save',
    project,
    file('heights.csv', ...SITE_HEIGHTS),
  );
  expect(JSON.parse(stdout).heightDifference).toBe(-90);
  expect(stderr).toMatch(/Warning: .*90\.000.m below/);
  const { form } = JSON.parse(readFileSync(project));
  expect(form).toMatchObject({ system: 'EPSG:25833', height: '100', zonePrefix: 'with' });
  const { heights, points } = await analyseControl(draftOf(form), geoid);
  expect([heights.median, points.map(({ used }) => used)]).toEqual([-90, [true, false, true, true]]);
});

test('pairs without heights are not saved without one, and a column that may hold them is offered', () => {
  const rows = SITE_HEIGHTS.slice(1).map((row) => row.split(',').toSpliced(3, 1).join());
  const list = file('rail.csv', 'id,x,y,east,north,SO', ...rows);
  const project = join(folder, 'rail.sitegrid.json');
  const refused = sitegrid('fit --save', project, list);
  expect(refused).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--map-columns 1,4,5,6,0.*Error: --height/s),
  });
  expect(sitegrid('fit --map-columns 1,4,5,6,0 --save', project, list).status).toBe(0);
  expect(JSON.parse(readFileSync(project)).form.height).toBe('100');
});

test('the old grid’s heights stand in for the site’s only with a warning', () => {
  const list = file('old.csv', ...SITE_HEIGHTS.map((row) => row.replace(/,[^,]*$/, '')));
  expect(sitegrid('fit', list).stderr).toMatch(/Warning: .*Only the old grid has heights.*10.m.*--height/);
});

test('a line takes its zone from a prefix as well', () => {
  const { stdout } = sitegrid('line --json --from', '33420100 5789100 100', '--to', '33420200 5789100 100');
  expect(JSON.parse(stdout)).toMatchObject({ zone: 33, gridDistance: 100 });
});

test('points without ids are saved with their switches', async () => {
  const project = join(folder, 'bare.sitegrid.json');
  const list = file('bare.csv', ...SITE_HEIGHTS.map((row) => row.replace(/^[^,]*,/, '')));
  sitegrid('fit --off 3 --save', project, list);
  const { points } = await analyseControl(draftOf(JSON.parse(readFileSync(project)).form), geoid);
  expect(points.filter(({ used }) => !used)).toMatchObject([{ x: 1200, y: 2150 }]);
});
