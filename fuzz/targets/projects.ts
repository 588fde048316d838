// The grids that the cases are converted in, all at the site of the fixtures.
import { draftOf } from '../../fixtures/helpers';
import { requireProject } from '../../src/project/evaluate';

export const geoid = () => Promise.resolve(45);

const PLACED = { rotation: '30', offsetX: '100', offsetY: '200' };
const GRIDS = [
  { agreedScale: '0.999656067', ...PLACED },
  { method: 'kristensen', ...PLACED },
  { method: 'm1', pointPrefix: 'L', zonePrefix: 'with' },
];

export const PROJECTS = await Promise.all(GRIDS.map((fields) => requireProject(draftOf(fields), geoid)));

/** A similarity twice as often as each other. */
export const anyProject = (random) => random.pick([PROJECTS[0], ...PROJECTS]);
