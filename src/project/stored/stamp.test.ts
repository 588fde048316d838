import fc from 'fast-check';
import { test } from 'vitest';
import { between, expectNear, projectOf } from '../../../fixtures/helpers';
import { GRID_METHODS } from '../../core/planning/grid-definition';
import { createGrid } from '../../core/planning/local-grid';
import { readStamp, writeStamp } from './stamp';
import { conversionContext } from '../../tasks/data/context';

const typed = (min, max) =>
  fc.oneof(fc.constant(Math.max(min, 0)), between(min, max)).map((value) => value.toFixed(4));
const near = (value) => between(value - 400, value + 400).map((each) => each.toFixed(4));

const SITES = [
  { system: 'EPSG:25832', east: 420123.12, north: 5789123, latitude: '52.25', longitude: '7.8' },
  { system: 'EPSG:4647', east: 32420123.12, north: 5789123, latitude: '52.25', longitude: '7.8' },
  { system: 'EPSG:31467', east: 3420150, north: 5791000, latitude: '52.25', longitude: '7.8' },
  { system: 'EPSG:2056', east: 2683000, north: 1248000, latitude: '47.4', longitude: '8.5' },
];

/** Every way to say a grid: by angle or axis, by offset or anchor, in degrees or gon. */
const forms = (method) =>
  fc
    .constantFrom(...SITES.slice(0, method.startsWith('kristensen') ? 3 : 4))
    .chain(({ system, east, north, latitude, longitude }) =>
      fc
        .record({
          rotationSource: fc.constantFrom('angle', 'axis'),
          offsetSource: fc.constantFrom('values', 'anchor'),
          gridPlacement: fc.constantFrom('placed', 'placed', 'own'),
          angleUnit: fc.constantFrom('deg', 'gon'),
          zonePrefix: fc.constantFrom('with', 'without'),
          rotation: typed(-180, 180),
          ...Object.fromEntries(
            ['offsetX', 'offsetY', 'anchorX', 'anchorY'].map((field) => [field, typed(-5000, 5000)]),
          ),
          ...Object.fromEntries(
            ['east', 'anchorEast', 'axisStartEast', 'helmertTx'].map((field) => [field, near(east)]),
          ),
          ...Object.fromEntries(
            ['north', 'anchorNorth', 'axisStartNorth', 'axisEndNorth', 'helmertTy'].map((field) => [
              field,
              near(north),
            ]),
          ),
          axisEndEast: near(east + 1000),
          turn: between(-3, 3),
        })
        .map(({ turn, ...fields }) => ({
          ...fields,
          ...{ method, system, systemSource: 'chosen', gridLatitude: latitude, gridLongitude: longitude },
          ...{ gridScale: '1.000022', gridFalseEasting: '10000', gridAzimuth: '-35', gridWeight: '0.25' },
          ...{
            helmertA: (0.9997 * Math.cos(turn)).toFixed(12),
            helmertB: (0.9997 * Math.sin(turn)).toFixed(12),
          },
        })),
    );

test.each(GRID_METHODS)('the stamp of any grid of the method %s gives that grid again', (method) =>
  fc.assert(
    fc.asyncProperty(forms(method), async (fields) => {
      const project = await projectOf(fields);
      const again = await readStamp(
        writeStamp(conversionContext(project), fields.zonePrefix === 'with', 'm'),
      );
      const point = { east: project.scale.site.east + 3000, north: project.scale.site.north - 4000 };
      expectNear(
        createGrid(again.project.grid.definition).toLocal(point),
        createGrid(project.grid.definition).toLocal(point),
        1e-7,
      );
    }),
    { numRuns: 60 },
  ),
);
