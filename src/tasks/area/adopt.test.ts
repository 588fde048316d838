import { beforeAll, expect, test } from 'vitest';
import { convert } from '../../../fixtures/convert';
import { draftOf, expectNear, expectWithin, geoid, projectOf, reportAssets } from '../../../fixtures/helpers';
import { pdfPages } from '../../../fixtures/pdf';
import { createGrid } from '../../core/planning/local-grid';
import { projectCode } from '../../project/code';
import { projectJson, toDocument } from '../../project/stored/document';
import { openDocument } from '../../project/stored/parse';
import { readStamp, writeStamp } from '../../project/stored/stamp';
import { createReport } from '../../report/report';
import { conversionContext } from '../data/context';
import { analyseLines } from '../lines/analyse';
import { adoption } from './adopt';
import { compareForDraft } from './analyse';

/** A made-up line of 40 km due east, which rises by 200 m. */
const LINE = `id;east;north;height\n${[-2, -1, 0, 1, 2].map((i) => `P${i + 2};${700000 + 10000 * i}.000;5510000.000;${460 + 50 * i}.000`).join('\n')}`;
const SITE = {
  east: '700000',
  north: '5510000',
  height: '460',
  geoidHeight: '47',
  areaSource: 'points',
  areaPoints: LINE,
};
const PLACED = { rotation: '30', offsetX: '1000', offsetY: '2000' };
const CENTROID = { east: 700000, north: 5510000 };

let comparison;
beforeAll(async () => void (comparison = await compareForDraft(draftOf(SITE), geoid)));

async function adopt(method, fields = {}, over = comparison) {
  const { draft, grid } = await projectOf({ ...SITE, ...fields });
  const change = adoption(
    draft,
    grid.definition,
    over,
    over.candidates.find((one) => one.method === method),
  );
  return { ...change, project: await projectOf({ ...draft.form, ...change.patch }) };
}

test('the best constant scale is the grid’s, and leaves the agreed scale and the row of the guide alone', async () => {
  const agreed = { agreedScale: '1.000012' };
  const { project, leavesAgreedScale } = await adopt('constant', agreed);
  // Midway between the ends: the point scales of `proj -V` times R / (R + h), with R = 6,381,600 m.
  const ends = [0.99999797 / (1 + 407 / 6381600), 1.00019452 / (1 + 607 / 6381600)];
  expectWithin(project.grid.definition.scale, (ends[0] + ends[1]) / 2, 1e-6);
  expect([project.scale.projectScale, leavesAgreedScale]).toEqual([1.000012, true]);
  const after = await compareForDraft(project.draft, geoid);
  expect(after.candidates.find(({ method }) => method === 'bfr').definition.scale).toBe(1.000012);
  expect((await adopt('bfr', project.form, after)).project.grid.definition.scale).toBe(1.000012);
});

test('it is warned of once the site has moved away from it', async () => {
  const { project } = await adopt('constant');
  expect(project.warnings).toEqual([]);
  expect((await projectOf({ ...project.form, east: '710000' })).warnings).toMatchObject([
    { field: 'constantScale' },
  ]);
});

test('it comes back from a project file and from a stamp, and the report does not call it agreed', async () => {
  const { project } = await adopt('constant', PLACED);
  const opened = await openDocument(projectJson(toDocument(project.draft, project)));
  expect(projectCode(await projectOf(opened.form))).toBe(projectCode(project));
  const stamp = await readStamp(writeStamp(conversionContext(project), false, 'm'));
  expect([stamp.code, stamp.project.scale.scaleSource === 'agreed']).toEqual([projectCode(project), false]);
  const text = (
    await pdfPages(await (await createReport(project, 'de', reportAssets())).content.arrayBuffer())
  ).join();
  expect(text).toContain('Bester konstanter Maßstab');
  expect(text).not.toContain('vereinbart');
});

test.each([
  ['an angle', PLACED],
  ['an angle in gon', { ...PLACED, rotation: '50', angleUnit: 'gon' }],
  ['an offset alone', { ...PLACED, rotation: '' }],
  [
    'a building axis',
    {
      ...PLACED,
      rotationSource: 'axis',
      axisStartEast: '700000',
      axisStartNorth: '5510000',
      axisEndEast: '700040',
      axisEndNorth: '5510030',
    },
  ],
])(
  'a projection keeps the axes and the origin that were set by %s, and gives them back',
  async (_, fields) => {
    const before = await projectOf({ ...SITE, ...fields });
    const { project, placement } = await adopt('tm', fields);
    expect(placement.kind).toBe('kept');
    const [old, own] = [before, project].map(({ grid }) => createGrid(grid.definition));
    expectNear(own.toLocal(CENTROID), { x: 1000, y: 2000 }, 1e-4);
    const near = { east: 700030, north: 5510040 };
    expectNear(own.toLocal(near), old.toLocal(near), 0.001);
    expect(projectCode((await adopt('bfr', project.form)).project)).toBe(projectCode(before));
  },
);

test('what cannot be kept is said', async () => {
  const kind = async (method, fields) => (await adopt(method, fields)).placement?.kind;
  expect(await kind('tm')).toBe('projected');
  expect(await kind('kristensen')).toBeUndefined();
  expect(await kind('tm', { ...PLACED, method: 'm1', gridPlacement: 'placed' })).toBe('dropped');
  expect(await kind('bfr', { ...PLACED, method: 'm1' })).toBe('restored');
});

const farIn = async (list, project, options = {}) =>
  (await convert(list, options, project)).remarks.filter(({ code }) => code.startsWith('far'));

test('the line that a grid was designed for draws no warning, in either direction, but a point off it does', async () => {
  const { project } = await adopt('tm', PLACED);
  expect(await farIn(LINE, project)).toEqual([]);
  const local = (await convert(LINE, {}, project)).text;
  expect(await farIn(local, project, { direction: 'to-map', axes: 'en' })).toEqual([]);
  expect(await farIn(`${LINE}\nX;700000.000;5530000.000;460.000`, project)).toMatchObject([
    { count: 1, line: 7 },
  ]);
  const drawing = (east) =>
    `0\nSECTION\n2\nENTITIES\n0\nPOINT\n10\n${east}\n20\n5510000\n0\nENDSEC\n0\nEOF\n`;
  expect(await farIn(drawing(719000), project)).toEqual([]);
  expect(await farIn(drawing(759000), project)).not.toEqual([]);
});

test('a parcel at the end of the line is not far from the site', async () => {
  const polygonPoints = 'A 719000.5 5510000.5 555.5\nB 719050.5 5510000.5 555.5\nC 719050.5 5510050.5 555.5';
  const { form } = (await adopt('tm', { lineTask: 'polygon', polygonPoints })).project;
  const remarks = async (fields) => (await analyseLines(draftOf(fields), geoid, false)).result.remarks;
  expect(await remarks(form)).toEqual([]);
  expect(await remarks({ ...form, gridArea: '' })).toMatchObject([{ code: 'polygonFar' }]);
});

test('the area counts for its own grid only', async () => {
  const { form } = (await adopt('tm')).project;
  expect(await farIn(LINE, await projectOf({ ...form, method: 'bfr' }))).toHaveLength(1);
  expect(await farIn(LINE, (await adopt('bfr', form)).project)).toHaveLength(1);
});

test('a projection whose area is not known holds where its distortion is small', async () => {
  const typed = { ...SITE, method: 'tm', gridLatitude: '49.7', gridLongitude: '11.77', gridScale: '1.00008' };
  // The scale of a transverse Mercator grows by x² / 2R²: 5 ppm at 20 km, and 44 ppm at 60 km.
  expect(await farIn(`${LINE}\nX;760000.000;5510000.000;460.000`, await projectOf(typed))).toMatchObject([
    { count: 1, line: 7 },
  ]);
});

test.each([
  [
    'de',
    /Gebiet.*Grenzwert überschritten.*erreicht die Verzerrung 8\d,\d.ppm.*Liste mit 5 Punkten.*360 bis 560.*Legende/s,
  ],
  ['en', /Area.*Beyond the limit.*reaches 8\d\.\d.ppm.*A list of 5 points.*360 to 560.*Legend/s],
])('the report in %s has the area with its distortion and its map', async (language, expected) => {
  const { content } = await createReport(await projectOf(SITE), language, reportAssets());
  expect((await pdfPages(await content.arrayBuffer()))[2]).toMatch(expected);
});
