import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, SITE, sitegrid } from '../../fixtures/cli';
import { expectNear, expectWithin, fixture, reference } from '../../fixtures/helpers';

const folder = scratchFolder();
/** At this height the samples' scale is the site's own, so that the site gives no warning. */
const GRID = `${SITE.replace('100', '456')} --scale 0.9996`;
const SAMPLES = `${SITE} --scale 0.9996`;
const path = (name) => `fixtures/list-faults/${name}`;
const CAUSES = {
  'degrees.csv': /latitude and longitude/,
  'gsi-polar.gsi': /angles and distances only/,
  'second-pair.csv': /^Warning: .*columns 4 and 5.*--all-pairs/m,
  'crs-line.txt': /^Warning: .*Line 1 still names .*EPSG:25832/m,
};

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('a LandXML fragment is not read as a list: all three vertices move', () => {
  const { stdout } = sitegrid(`to-local ${SAMPLES}`, path('xml-partial.xml'));
  const numbers = /<PntList3D>(.*)</.exec(stdout)[1].split(' ').map(Number);
  const [north, east] = [
    [5789160.5, 5789101.25, 5789077.625],
    [420150.25, 420090.75, 420201.125],
  ];
  east.forEach((x, i) =>
    expectNear(
      { x: numbers[3 * i + 1], y: numbers[3 * i] },
      { x: (x - 420123.12) / 0.9996, y: (north[i] - 5789123) / 0.9996 },
      1e-6,
    ),
  );
});

test.each(JSON.parse(fixture('list-faults/expected.json')).filter(({ file }) => !file.endsWith('.xml')))(
  '$file',
  ({ file, args, points, fit, refuse }) => {
    const { status, stdout, stderr } = sitegrid(
      `${args.join(' ')} ${fit ? '' : `${SAMPLES} `}--json`,
      path(file),
    );
    if (CAUSES[file]) expect(stderr).toMatch(CAUSES[file]);
    else expect(stderr).not.toContain('Warning: fixtures');
    if (refuse)
      return expect([status, stdout, stderr.match(/--(separator|columns|skip-broken)/)]).toEqual([
        1,
        '',
        null,
      ]);
    const result = JSON.parse(stdout);
    if (fit) {
      // The samples are rounded to millimetres, over some 100 m.
      for (const [key, value] of Object.entries(fit))
        expectWithin(result[key], value, key === 'scale' ? 1e-5 : 1e-3);
      return;
    }
    expect(result.points.map(({ id, z }) => [id, z])).toEqual(points.map(({ id, z }) => [id, z]));
    points.forEach((point, i) => expectNear(result.points[i], point, 1e-4));
  },
);

test('one line says how a file was read', () => {
  expect(sitegrid(`to-local ${GRID}`, path('height-neighbour.csv')).stderr).toBe(
    `${path('height-neighbour.csv')}: 3 points; Delimited text, Semicolon, decimal mark “,”; ` +
      'columns 1 id, 2 east, 3 north, 5 height; first point S1: east 420150.25, north 5789160.5, height 101.25\n',
  );
});

test('a question gives the options that answer it, and they do', () => {
  const list = written('unclear.txt', '7 10 20\n');
  const { stderr } = sitegrid(`to-map ${GRID} --axes en`, list);
  const answers = stderr.match(/--columns [\d,]+/g);
  const firsts = answers.map(
    (flags) => /first point.*/.exec(sitegrid(`to-map ${GRID} ${flags}`, list).stderr)[0],
  );
  expect(firsts).toEqual([
    'first point 7: east 10, north 20, no height',
    'first point: east 7, north 10, height 20',
  ]);
});

test('no message advises an option that its command lacks', () => {
  const broken = written('broken.csv', 'id,x,y,east,north\n1,0,0,420000,5789000\n2,1O,0,420010,5789000\n');
  expect(sitegrid(`to-map ${GRID}`, broken).stderr).toContain('--skip-broken');
  expect(sitegrid('fit', broken).stderr).toMatch(/^Error: .*Line 3[^(]*$/);
  expect(
    sitegrid(`design ${GRID}`, written('area.csv', '1,420000,5789000\n2,420010,5789000\n3,42O0,x\n')).stderr,
  ).toMatch(/^Error: .*Line 3[^(]*$/);
});

test('--strict turns a warning into a failure with no output, file by file', () => {
  expect(sitegrid(`to-local ${GRID} --strict`, path('crs-line.txt'))).toMatchObject({
    status: 1,
    stdout: '',
  });
  expect(sitegrid(`to-local ${GRID} --strict --json`, path('crs-line.txt'))).toMatchObject({
    status: 1,
    stdout: '',
  });
  const out = join(folder, 'strict');
  expect(
    sitegrid(`to-local ${GRID} --strict -o`, out, path('crs-line.txt'), path('height-title.csv')).status,
  ).toBe(1);
  expect(readdirSync(out)).toEqual(['height-title.csv']);
  expect(sitegrid(`scale ${SITE} --scale 0.9996 --strict --json`)).toMatchObject({ status: 1, stdout: '' });
});

test('fit --save writes a project whose grid is the fit', () => {
  const project = join(folder, 'fit.sitegrid.json');
  const points = 'fixtures/reference/dtu-ballerup.csv';
  expect(sitegrid('fit --crs EPSG:4095 --height 30 --save', project, points).status).toBe(0);
  expect(JSON.parse(readFileSync(project)).form.controlPairs.trim().split('\n')).toHaveLength(37);
  const [first] = JSON.parse(sitegrid('to-map --json --axes en --project', project, points).stdout).points;
  const [{ east, north }] = reference('dtu-ballerup.csv');
  // The paper's residual of point 1 is under 9 mm.
  expectNear(first, { x: east, y: north }, 0.009);
  expect(sitegrid('fit --save', project, points).stderr).toContain('--zone');
});

test('reformat writes a list in another format with no site, and takes its axis order from its name', () => {
  const list = written('piles-local-7K3F-92QD-NE-cm.csv', 'P1,2450.0,1250.0,325.0\nP2,2050.5,1650.5,300.0\n');
  const { status, stdout, stderr } = sitegrid('reformat --format penzd --strict', list);
  expect([status, stdout], stderr).toEqual([0, 'P1,12.5000,24.5000,3.250,\r\nP2,16.5050,20.5050,3.000,\r\n']);
  expect(sitegrid(`reformat --format csv -o ${list}`, list).stderr).toMatch(/would replace an input/);
});

test('a list with another grid’s code in its name fails --strict', () => {
  const list = written('piles-local-7K3F-92QD.csv', 'Nr;Ost;Nord\nP1;12,5;24,5\n');
  const { status, stderr } = sitegrid(`to-map ${GRID} --strict`, list);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/By its name the file is in the grid 7K3F-92QD/),
  ]);
});
