import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { SAMPLE_SITE, scratchFolder, SITE, sitegrid } from '../../fixtures/cli';
import { pdfPages } from '../../fixtures/pdf';

const folder = scratchFolder();

test.each([
  ['wkt2', /^DERIVEDPROJCRS/],
  ['proj', /^\+proj=pipeline/],
  ['scr', /_\.ROTATE/],
  ['ifc', /IFCMAPCONVERSIONSCALED/],
  ['wld', /^100\.000000,200\.000000 420123\.120000,5789123\.000000/],
  ['helmert', /tx \[m\] = /],
])('export --format %s', (format, pattern) => {
  expect(sitegrid(`export ${SAMPLE_SITE} --format ${format}`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(pattern),
  });
});

test('--vertical-crs names the height system, and a missing or wrong one is said', () => {
  const ifc = (...more) => sitegrid(`export ${SITE} --format ifc`, ...more);
  expect(ifc('--vertical-crs', 'EPSG:7837')).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining("'ETRS89','EPSG:7837'"),
  });
  expect(ifc()).toMatchObject({ status: 0, stderr: expect.stringContaining('No height system') });
  expect(ifc('--vertical-crs', 'EPSG:25832')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--vertical-crs'),
  });
});

test('a format that cannot hold the grid gives the reason and no file', () => {
  const path = join(folder, 'grid.prj');
  expect(sitegrid(`export ${SAMPLE_SITE} --format prj -o`, path)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no rotation'),
  });
  expect(existsSync(path)).toBe(false);
});

test('the ZIP holds the report, the project and every file that fits', async () => {
  const files = unzipSync(sitegrid(`export ${SAMPLE_SITE} --name Hall --format zip`).bytes);
  const names = Object.keys(files);
  expect(names).toEqual(
    expect.arrayContaining(['Hall.sitegrid.json', 'autocad/Hall-to-map.scr', 'revit/Hall-sheet-revit.txt']),
  );
  expect(names).not.toContain('arcgis/Hall.prj');
  expect((await pdfPages(files['Hall-report.pdf']))[0]).toContain('0.999656067');
});

test('--plan puts data files on the report’s plan, and refuses one from elsewhere', async () => {
  const [near, far, pdf] = ['near.csv', 'far.csv', 'plan.pdf'].map((name) => join(folder, name));
  writeFileSync(near, 'id;east;north\nSW;420000.5;5789000.5\nNE;420300.5;5789200.5\n');
  writeFileSync(far, 'id;east;north\nSW;450000.5;5789000.5\nNE;450300.5;5789200.5\n');
  const report = (format, ...files) =>
    sitegrid(`export ${SITE} --format ${format} -o`, pdf, '--plan', ...files);

  expect(report('pdf', near, far)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/far\.csv.*29\.9.km/),
  });
  expect(report('wkt2', near)).toMatchObject({ status: 1, stderr: expect.stringContaining('--plan') });
  expect(existsSync(pdf)).toBe(false);
  expect(report('pdf', near)).toMatchObject({ status: 0, stderr: '' });
  expect((await pdfPages(readFileSync(pdf)))[2]).toMatch(/Site plan.*SW.*NE.*near\.csv/);
});
