import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { scratchFolder } from '../../fixtures/cli';
import { AWKWARD_NAME } from '../../fixtures/grids';
import { expectNear, projectOf } from '../../fixtures/helpers';
import { testWithGdal } from '../../fixtures/peers';
import { exportContext } from '../tasks/grid/context';
import { handOver } from './hand-over';

const scratch = scratchFolder();
const PLACED = { height: '250', rotation: '23.5', offsetX: '1000', offsetY: '2000', systemSource: 'chosen' };
const GK3 = { system: 'EPSG:31467', east: '3513000', north: '5403000' };
const LCC = {
  method: 'lcc',
  rotation: '',
  offsetX: '',
  offsetY: '',
  gridLatitude: '48.7',
  gridLongitude: '9.2',
  gridScale: '1',
};

/** A folder with the sheet's files, and ways to run programs in it. */
async function handedOver(fields) {
  const project = await projectOf({ ...PLACED, project: AWKWARD_NAME, ...fields });
  const { files, sheet } = handOver(project, 'qgis', 'en');
  const cwd = mkdtempSync(join(scratch, 'case-'));
  for (const { name, text } of files) if (text) writeFileSync(join(cwd, name), text);
  const options = { cwd, encoding: 'utf8', stdio: 'pipe' };
  const run = (program, ...words) => execFileSync(program, words, options);
  const context = exportContext(project);
  const rows = context.checkPoints.map(({ east, north }) => `"POINT Z (${east} ${north} 250)",1`);
  writeFileSync(join(cwd, 'points.csv'), ['WKT,id', ...rows, ''].join('\n'));
  return {
    context,
    run,
    wkt: files[0].name,
    commands: sheet.text.match(/ogr2ogr -s_srs.*/g),
    shell: (line) => execSync(line, options),
  };
}

function expectPoints(info, expected) {
  const points = [...info.matchAll(/^ +POINT Z \((\S+) (\S+) 250\)/gm)];
  expect(points).toHaveLength(3);
  points.forEach(([, x, y], i) => expectNear({ x: Number(x), y: Number(y) }, expected[i], 1e-4));
}

testWithGdal.each([
  ['east first', {}, 'EPSG:25832'],
  ['north first', GK3, 'EPSG:31467'],
  ['north first, unrotated', { ...GK3, rotation: '' }, 'EPSG:31467'],
  ['north first, a projection', { ...GK3, ...LCC }, 'EPSG:31467'],
  ['north first, without a CRS', { ...GK3, method: 'kristensen' }, 'EPSG:31467'],
  ['prefixed, without a CRS', { zonePrefix: 'with', method: 'kristensen-stereographic' }, 'EPSG:4647'],
  ['prefixed', { zonePrefix: 'with' }, 'EPSG:4647'],
  ['prefixed, without a code', { system: 'EPSG:25835', zonePrefix: 'with' }, null],
  [
    'custom',
    { system: 'custom', ellipsoid: 'bessel', centralMeridian: '9', scaleFactor: '1', falseEasting: '500000' },
    null,
  ],
])("GDAL runs the sheet's commands as they stand: %s", { timeout: 60_000 }, async (_, fields, code) => {
  const { context, run, shell, commands } = await handedOver(fields);
  run('ogr2ogr', ...(code ? ['-a_srs', code] : []), 'map.gpkg', 'points.csv');
  expect(commands).toHaveLength(2);
  commands.forEach(shell);

  const [local, back] = ['local.gpkg', 'back.gpkg'].map((file) => run('ogrinfo', '-al', file));
  expectPoints(
    local,
    context.checkPoints.map(({ x, y }) => ({ x, y })),
  );
  if (fields.method !== 'lcc') expect(context.checkPoints[0]).toMatchObject({ x: 1000, y: 2000 });
  expect(local).toMatch(new RegExp(`^\\w+CRS\\["Sitegrid ${context.code}`, 'm'));
  expectPoints(
    back,
    context.checkPoints.map(({ east, north }) => ({ x: east, y: north })),
  );
  if (code) expect(back).toContain(`ID["EPSG",${code.slice(5)}]]`);
});

testWithGdal.each([
  ['', ['shp', 'tif']],
  ['23.5', ['fgb', 'sqlite']],
])('with the rotation "%s", the CRS survives in %s', { timeout: 60_000 }, async (rotation, containers) => {
  const { context, run, wkt } = await handedOver({ ...GK3, rotation });
  for (const container of containers) {
    const file = `local.${container}`;
    if (container === 'tif') {
      const raster = ['-outsize', '1', '1', '-a_ullr', '1000', '2000', '1001', '1999'];
      run('gdal_create', '--config', 'GDAL_PAM_ENABLED', 'NO', ...raster, '-a_srs', wkt, file);
      run('gdalwarp', '-t_srs', GK3.system, '-to', 'SRC_METHOD=GEOTRANSFORM', file, 'back.vrt');
      const [east, , , north] = JSON.parse(run('gdalinfo', '-json', 'back.vrt')).geoTransform;
      expectNear({ east, north }, context.site, 1e-4);
    } else {
      const unsorted = container === 'fgb' ? ['-lco', 'SPATIAL_INDEX=NO'] : [];
      run('ogr2ogr', '-s_srs', GK3.system, '-t_srs', wkt, '-nlt', 'POINTZ', ...unsorted, file, 'points.csv');
      run('ogr2ogr', '-t_srs', GK3.system, `${container}.gpkg`, file);
      expectPoints(
        run('ogrinfo', '-al', `${container}.gpkg`),
        context.checkPoints.map(({ east, north }) => ({ x: east, y: north })),
      );
    }
  }
});
