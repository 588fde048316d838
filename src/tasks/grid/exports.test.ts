import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as WebIfc from 'web-ifc';
import { scratchFolder } from '../../../fixtures/cli';
import { randomGrids } from '../../../fixtures/grids';
import { expectNear, expectWithin, projectOf } from '../../../fixtures/helpers';
import { cct, cs2cs, python, testWithProj, testWithPython } from '../../../fixtures/peers';
import { EXPORT_FILES, EXPORT_IDS } from './files';
import { HEIGHT_SYSTEMS } from './height-systems';
import { exportContext } from './context';

const TOLERANCE = 1e-4;
const grids = await randomGrids(24);
const unrotated = await randomGrids(8, { rotated: false });
const folder = scratchFolder();
const write = (id, project) => EXPORT_FILES[id].write(exportContext(project));

function expectCrs(id, { project, system, northFirst, map, local }) {
  const [[x, y]] = cs2cs(system, write(id, project), [
    northFirst ? [map.north, map.east] : [map.east, map.north],
  ]);
  expectNear({ x, y }, local, TOLERANCE);
}

testWithProj.each(grids)('PROJ reads the WKT2 of grid %# on $system', (grid) => expectCrs('wkt2', grid));

testWithProj.each(unrotated)('PROJ reads the .prj of grid %# on $system', (grid) => expectCrs('prj', grid));

testWithProj.each(unrotated)('PROJ reads the CRS string of grid %# on $system', (grid) =>
  expectCrs('proj-crs', grid),
);

testWithProj.each(unrotated)('the WKT2 of unrotated grid %# on $system is a plain PROJCRS', (grid) => {
  expect(write('wkt2', grid.project)).toMatch(/^PROJCRS/);
  expectCrs('wkt2', grid);
});

testWithProj.each([
  ['EPSG:31467', 'EPSG:25832'],
  ['EPSG:25832', 'EPSG:31467'],
  ['EPSG:27700', 'EPSG:25830'],
])('the CRS string on %s carries its datum to %s', (from, to) => {
  const { project, northFirst, map, local } = unrotated.find(({ system }) => system === from);
  const [[x, y]] = cs2cs(write('proj-crs', project).trim(), to, [[local.x, local.y]]);
  const [expected] = cs2cs(from, to, [northFirst ? [map.north, map.east] : [map.east, map.north]]);
  expectNear({ x, y }, { x: expected[0], y: expected[1] }, 0.001);
});

test('every file with room for it carries the code', () => {
  const context = exportContext(unrotated[0].project);
  const pattern = new RegExp(context.code.replace('-', '[-_]'));
  expect(EXPORT_IDS.filter((id) => !pattern.test(EXPORT_FILES[id].write(context)))).toEqual([
    'wld',
    'wld3',
    'csv',
  ]);
});

testWithProj.each(grids)('PROJ runs the pipeline of grid %# both ways', ({ project, prefix, map, local }) => {
  const [[x, y, z]] = cct(write('proj', project), [[map.east + prefix, map.north, 512]]);
  expectNear({ x, y }, local, TOLERANCE);
  expect(z).toBe(512);
  const [[east, north]] = cct(write('proj', project), [[local.x, local.y]], '-I');
  expectNear({ east: east - prefix, north }, map, TOLERANCE);
});

test('a rotated grid fits no .prj and no CRS string', () => {
  for (const id of ['prj', 'proj-crs']) {
    expect(EXPORT_FILES[id].obstacle(exportContext(grids[0].project))).toBe('rotated');
    expect(EXPORT_FILES[id].obstacle(exportContext(unrotated[0].project))).toBeNull();
  }
});

const ifc = new WebIfc.IfcAPI();
await ifc.Init();

let model;

function readIfc(text) {
  if (model !== undefined) ifc.CloseModel(model);
  model = ifc.OpenModel(new TextEncoder().encode(text));
  const first = (type) => ifc.GetLine(model, ifc.GetLineIDsWithType(model, type).get(0), true);
  return { schema: ifc.GetModelSchema(model), first };
}

test.each([
  ['ifc', 1],
  ['ifc-mm', 1000],
  ['ifc4', 1],
  ['ifc4-mm', 1000],
])('web-ifc reads %s', (id, perMetre) => {
  const scaled = !id.startsWith('ifc4');
  for (const { project, named, map, local } of grids) {
    const { schema, first } = readIfc(write(id, project));
    expect(schema).toBe(scaled ? 'IFC4X3_ADD2' : 'IFC4');
    const conversion = first(scaled ? WebIfc.IFCMAPCONVERSIONSCALED : WebIfc.IFCMAPCONVERSION);
    const value = (name) => Number(conversion[name]?.value ?? 1);
    const [x, y] = [local.x * value('FactorX'), local.y * value('FactorY')].map(
      (v) => v * perMetre * value('Scale'),
    );
    const [cos, sin] = [value('XAxisAbscissa'), value('XAxisOrdinate')];
    const east = value('Eastings') + x * cos - y * sin - named.prefix;
    expectNear({ east, north: value('Northings') + x * sin + y * cos }, map, TOLERANCE);
    expect(conversion.TargetCRS.Name.value).toBe(named.system);
    if (scaled) expect([value('Scale'), value('FactorZ')]).toEqual([1 / perMetre, 1]);
    expect(first(WebIfc.IFCPROJECT).UnitsInContext.Units[0].Prefix?.value).toBe(
      perMetre === 1 ? undefined : 'MILLI',
    );
  }
});

test('IFC keeps the name as text, and gives a custom system as WKT', async () => {
  const name = 'O\'Neil\'); #9=X \\ "Łódź"';
  const custom = { system: 'custom', centralMeridian: '9', scaleFactor: '1', falseEasting: '500000' };
  const { first } = readIfc(write('ifc', await projectOf({ ...custom, project: name })));
  expect(first(WebIfc.IFCPROJECT).Name.value).toBe(name);
  expect(first(WebIfc.IFCWELLKNOWNTEXT).CoordinateReferenceSystem.Name.value).toBe('WKT');
  expect(write('ifc', grids[0].project)).toMatch(/^([ -~]*;\r\n)+$/);
});

test.each([
  ['ifc', 'ReferenceView'],
  ['ifc4', 'ReferenceView_V1.2'],
])('%s names its view and the height system', async (id, view) => {
  for (const [verticalCrs, expected] of [
    ['EPSG:7837', 'EPSG:7837'],
    ['dhhn92', 'EPSG:5783'],
    [' 6647', 'EPSG:6647'],
    ['', undefined],
  ]) {
    const text = write(id, await projectOf({ verticalCrs }));
    expect(text).toContain(`ViewDefinition [${view}]`);
    expect(readIfc(text).first(WebIfc.IFCPROJECTEDCRS).VerticalDatum?.value).toBe(expected);
  }
  for (const verticalCrs of ['EPSG:25832', 'NHN', "7837')", '78'])
    expect(EXPORT_FILES[id].obstacle(exportContext(await projectOf({ verticalCrs })))).toBe('heightSystem');
});

testWithProj('the height systems are those of the EPSG dataset', () => {
  for (const [epsg, name] of HEIGHT_SYSTEMS)
    expect(String(execFileSync('projinfo', ['-q', '-o', 'WKT2:2019', `EPSG:${epsg}`]))).toContain(
      `VERTCRS["${name} height"`,
    );
});

test('the world file of ArcGIS Pro has the same points, and shifts no height', () => {
  const { project } = grids[0];
  expect(write('wld3', project)).toBe(write('wld', project).replace(/\S+/g, '$&,0.000000'));
});

test('the two points of the world file give the grid', () => {
  for (const { project, named, map, local } of grids) {
    const text = write('wld', project);
    expect(text).toMatch(/^(\S+,\S+ \S+,\S+\r\n){2}$/);
    const [x1, y1, e1, n1, x2, y2, e2, n2] = text
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    const turn = Math.atan2(n2 - n1, e2 - e1) - Math.atan2(y2 - y1, x2 - x1);
    const reach =
      (Math.hypot(local.x - x1, local.y - y1) * Math.hypot(e2 - e1, n2 - n1)) / Math.hypot(x2 - x1, y2 - y1);
    const direction = Math.atan2(local.y - y1, local.x - x1) + turn;
    expectNear(
      { east: e1 + reach * Math.cos(direction) - named.prefix, north: n1 + reach * Math.sin(direction) },
      map,
      TOLERANCE,
    );
  }
});

test('the Helmert parameters hold in both directions', () => {
  const apply = ({ a, b, tx, ty }, x, y) => ({ x: a * x - b * y + tx, y: b * x + a * y + ty });
  for (const { project, prefix, map, local } of grids) {
    const { toLocal, toMap } = JSON.parse(write('helmert-json', project));
    expectNear(apply(toLocal, map.east + prefix, map.north), local, TOLERANCE);
    expectNear(apply(toMap, local.x, local.y), { x: map.east + prefix, y: map.north }, TOLERANCE);
    expectWithin((Math.atan2(toMap.b, toMap.a) * 180) / Math.PI, toMap.rotation, 1e-10);
  }
});

testWithPython('ezdxf reads the check points, and its own transform takes one set to the other', () => {
  const cases = grids.map(({ project, prefix }, i) => {
    const paths = ['dxf-map', 'dxf'].map((id) => join(folder, `${i}-${id}.dxf`));
    writeFileSync(paths[0], write('dxf-map', project));
    writeFileSync(paths[1], write('dxf', project));
    const { east, north, rotation, offsetX, offsetY } = project.form;
    return [
      ...paths,
      Number(east) + prefix,
      ...[north, project.scale.projectScale, rotation, offsetX, offsetY].map(Number),
    ];
  });
  const errors = python(
    `
import ezdxf, json, sys
from ezdxf.math import Vec3
errors = []
for a, b, east, north, scale, turn, x, y in json.loads(sys.argv[1]):
    docs = [ezdxf.readfile(path) for path in (a, b)]
    assert not any(doc.audit().has_errors for doc in docs)
    for p, q in zip(*(doc.modelspace().query("POINT") for doc in docs)):
        moved = (p.dxf.location - Vec3(east, north)).rotate_deg(turn) / scale + Vec3(x, y)
        errors.append(moved.distance(q.dxf.location))
print(json.dumps(errors))`,
    JSON.stringify(cases),
  );
  expect(errors).toHaveLength(3 * grids.length);
  expect(Math.max(...errors)).toBeLessThan(TOLERANCE);
});
