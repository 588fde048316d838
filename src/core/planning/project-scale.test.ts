import { expect, test } from 'vitest';
import { epsg, expectNearOnEarth, expectWithin, geoid, reference } from '../../../fixtures/helpers';
import { siteScales } from './project-scale';

test.each(reference('sites.csv'))('zone $zone, E $east, N $north agrees with GeographicLib', (row) => {
  const scales = siteScales({ ...row, system: epsg(25800 + row.zone) }, row.geoidHeight);
  expectWithin(scales.heightScale, row.heightScale, 1e-11);
  expectWithin(scales.projectionScale, row.projectionScale, 1e-11);
  expect(scales.projectScale.toString()).toBe(Number(row.projectScale.toFixed(9)).toString());
  expectWithin(scales.convergence, row.convergence, 1e-9);
  expectNearOnEarth(scales, row, 2e-6);
});

test("the guide's example", async () => {
  const site = { system: epsg(25832), east: 420123.12, north: 5789123, height: 100 };
  expect(siteScales(site, 42.106).projectScale).toBe(0.999656067);
  expect(siteScales(site, await geoid(siteScales(site, 0))).projectScale).toBe(0.999655787);
});
