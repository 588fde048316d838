import { expect, test } from 'vitest';
import { randomGrids } from '../../fixtures/grids';
import { expectNear, projectOf } from '../../fixtures/helpers';
import { PROGRAMS } from '../tasks/grid/programs';
import { exportContext } from '../tasks/grid/context';
import { fileWarnings, handOver } from './hand-over';

const grids = await randomGrids(16);
const groupsOf = (project, program) =>
  handOver(project, program, 'en').groups.map(({ values }) => values.map(({ plain }) => Number(plain)));
const turn = (x, y, degrees) => {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [x * cos - y * sin, x * sin + y * cos];
};

test('the XREF values put the map drawing on the local grid', () => {
  for (const { project, prefix, map, local } of grids) {
    const [[x, y, scale, scaleZ, angle]] = groupsOf(project, 'autocad');
    const [u, v] = turn((map.east + prefix) * scale, map.north * scale, angle);
    expectNear({ x: x + u, y: y + v }, local, 1e-4);
    expect(scaleZ).toBe(1);
  }
});

test('Civil 3D gets the factor from local to map, and two points that fix the rotation', () => {
  for (const { project, named, map, local } of grids) {
    const [[factor], [x1, y1, e1, n1], [x2, y2, e2, n2]] = groupsOf(project, 'civil3d');
    const angle = ((Math.atan2(n2 - n1, e2 - e1) - Math.atan2(y2 - y1, x2 - x1)) * 180) / Math.PI;
    const [u, v] = turn(local.x - x1, local.y - y1, angle);
    expectNear({ east: e1 + u * factor - named.prefix, north: n1 + v * factor }, map, 1e-4);
  }
});

test('Revit’s angle points to map north, and gives the value announced for K2', () => {
  for (const { project } of grids) {
    const [[x, y, east, north], [angle], expected] = groupsOf(project, 'revit');
    const { label } = handOver(project, 'revit', 'en').groups[1].values[0];
    const k2 = project.grid.checkPoints[1];
    const [u, v] = turn(k2.x - x, k2.y - y, label.includes('east') ? angle : -angle);
    expectNear({ x: east + u, y: north + v }, { x: expected[0], y: expected[1] }, 1e-4);
  }
});

test.each(['trimble', 'leica'])('%s gets the scale of each direction', (program) => {
  const { project } = grids[0];
  const [toMap, toLocal] = handOver(project, program, 'en').groups[0].values;
  expect([toMap.label, Number(toMap.plain)]).toEqual(['Local → map: m', project.scale.projectScale]);
  expect(toLocal.label).toMatch(/^Map → local/);
  expect(toLocal.plain * toMap.plain).toBeCloseTo(1, 14);
});

test('the IFC sheet says what ignoring the scale costs, and gives values that put the centroid right', async () => {
  const project = await projectOf({
    agreedScale: '0.999656067',
    rotation: '23.5',
    offsetX: '1000',
    offsetY: '2000',
  });
  // 2,236 m from the local origin at 344 ppm; and with m1, 5,804 km.
  expect(handOver(project, 'bim', 'en').sheet.text).toContain('0.77\u00a0m off');
  expect(handOver(await projectOf({ method: 'm1' }), 'bim', 'en').sheet.text).toMatch(/ 199\d\u00a0m off/);
  const [[, , , cos, sin], ifc4, [east, north]] = groupsOf(project, 'bim');
  expect(ifc4).toEqual([0.999656067, 0.000999656067]);
  expectNear(
    { east: east + 1000 * cos - 2000 * sin, north: north + 1000 * sin + 2000 * cos },
    project.scale.site,
    1e-5,
  );
  expect(fileWarnings(await projectOf({ verticalCrs: 'EPSG:7837' }), 'ifc', 'en')).toEqual([]);
  expect(fileWarnings(await projectOf(), 'ifc', 'en')).toEqual([expect.stringContaining('--vertical-crs')]);
});

test('a PROJ string that cannot name its datum comes with a warning', async () => {
  const custom = {
    system: 'custom',
    ellipsoid: 'bessel',
    centralMeridian: '9',
    scaleFactor: '1',
    falseEasting: '500000',
  };
  expect(fileWarnings(await projectOf(custom), 'proj-crs', 'en')).toEqual([expect.stringContaining('100 m')]);
  expect(fileWarnings(await projectOf(), 'proj-crs', 'en')).toEqual([]);
});

test.each(['bfr', 'kristensen', 'lcc', 'composite'])(
  'no sheet of %s speaks of a file that is refused',
  async (method) => {
    const project = await projectOf({
      method,
      rotation: '10',
      gridLatitude: '52.2',
      gridLongitude: '7.8',
      gridScale: '1',
      gridWeight: '0.5',
    });
    const words = {
      '.wkt': /WKT/,
      '.prj': /\.prj|projection file/i,
      '.wld': /\.wld|world file/i,
      'pipeline.txt': /pipeline/,
      'crs.txt': /PROJ string/,
    };
    const checked = PROGRAMS.flatMap((program) => {
      const { files, sheet } = handOver(project, program, 'en');
      const refused = files.filter(({ obstacle }) => obstacle && sheet.text);
      for (const { name } of refused)
        for (const [end, pattern] of Object.entries(words))
          if (name.endsWith(end)) expect(sheet.text).not.toMatch(pattern);
      return refused;
    });
    expect(checked.length).toBeGreaterThan(0);
  },
);

test('the EPSG codes on a sheet fit the eastings of its check points', () => {
  for (const { project, prefix, named, system } of grids.slice(0, 4)) {
    for (const program of PROGRAMS) {
      const { text } = handOver(project, program, 'en').sheet;
      const isPrefixed = Number(/^ {2}K1 +(\S+)/m.exec(text)[1]) > 1e7;
      const codes = [...new Set(text.match(/EPSG:\d+/g))].filter((code) => code !== 'EPSG:7837');
      expect(codes).toEqual(isPrefixed ? (named.prefix ? [named.system] : []) : [system]);
      expect(text.includes('unlike those in your drawings')).toBe(prefix > 0 && !isPrefixed);
    }
  }
});

test.each(['de', 'en'])('every sheet in %s has a check point, and the name on one line', (language) => {
  for (const program of PROGRAMS) {
    const { text } = handOver(grids[1].project, program, language).sheet;
    expect(text).toContain(exportContext(grids[1].project).code);
    expect(text).toContain('K2  32799000.5000 5400000.2500');
    expect(text).toMatch(/^# Halle .*ERASE.*=1\r$/m);
    expect(text).not.toMatch(/undefined|NaN/);
  }
});
