import { expect, test } from 'vitest';
import { expectNear, projectOf } from '../../../fixtures/helpers';
import { cct, cs2cs, testWithProj } from '../../../fixtures/peers';
import { createGrid } from '../../core/planning/local-grid';
import { PROGRAMS } from './programs';
import { handOver } from '../../report/hand-over';
import { EXPORT_FILES, EXPORT_IDS } from './files';
import { exportContext } from './context';

const FIELDS = {
  gridLatitude: '52.9',
  gridLongitude: '7.1',
  gridScale: '0.99998',
  gridFalseEasting: '-3000',
  gridFalseNorthing: '90000',
  gridAzimuth: '-35',
  gridWeight: '0.3',
  rotation: '25',
  offsetX: '100',
  zonePrefix: 'with',
};
const FAR = { east: 470123, north: 5709123 };
const STANDARD = ['tm', 'lcc', 'stereographic', 'oblique-mercator'];

async function caseOf(method) {
  const project = await projectOf({ ...FIELDS, method });
  const context = exportContext(project);
  return {
    project,
    context,
    local: createGrid(context.definition).toLocal(FAR),
    write: (id) => EXPORT_FILES[id].write(context),
  };
}

testWithProj.each(STANDARD)('PROJ reads %s as WKT2, .prj and CRS string', async (method) => {
  const { write, local } = await caseOf(method);
  for (const id of ['wkt2', 'prj', 'proj-crs']) {
    const [[x, y]] = cs2cs('EPSG:25832', write(id), [[FAR.east, FAR.north]]);
    expectNear({ x, y }, local, 1e-6);
  }
});

testWithProj.each([...STANDARD, 'kristensen', 'kristensen-stereographic'])(
  'PROJ runs the pipeline of %s both ways',
  async (method) => {
    const { write, local } = await caseOf(method);
    const [[x, y, z]] = cct(write('proj'), [[FAR.east + 32e6, FAR.north, 77]]);
    expectNear({ x, y }, local, 1e-6);
    expect(z).toBe(77);
    const [[east, north]] = cct(write('proj'), [[local.x, local.y]], '-I');
    expectNear({ east: east - 32e6, north }, FAR, 1e-6);
  },
);

test.each([
  ['lcc', ['wkt2', 'proj', 'proj-crs', 'prj']],
  ['kristensen', ['proj']],
  ['composite', []],
])('%s is offered in the formats that can hold it, and no sheet gives it a scale', async (method, ids) => {
  const { project, context } = await caseOf(method);
  expect(EXPORT_IDS.filter((id) => !EXPORT_FILES[id].obstacle?.(context))).toEqual([
    ...ids,
    'csv',
    'dxf',
    'dxf-map',
  ]);
  for (const program of PROGRAMS)
    expect(JSON.stringify(handOver(project, program, 'en').groups)).not.toContain('1/m');
});
