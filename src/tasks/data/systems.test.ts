import { expect, test } from 'vitest';
import { draftOf, geoid, projectOf, refusalOf } from '../../../fixtures/helpers';
import { loadSystem } from '../../core/projections/load';
import { isWarning } from '../../messages/remarks';
import { evaluate } from '../../project/evaluate';
import { blobSink } from '../../text/bytes/stream';
import { convertFile } from './data-file';
import { fileCentroid } from '../site/centroid';
import { conversionContext } from './context';

const BARE = '1,420180.455,5789201.317,101.254\n2,420100.000,5789100.000,100.000\n';
const PREFIXED = BARE.replaceAll(',420', ',32420');

async function converted(text, options, fields = {}) {
  const { write, blob } = blobSink();
  const { remarks } = await convertFile(
    new Blob([text]),
    conversionContext(await projectOf(fields)),
    options,
    { sink: write },
  );
  expect(remarks.filter(isWarning).filter(({ code }) => code !== 'northFirstKept')).toEqual([]);
  return blob().text();
}

const numbers = (text) => text.trim().split(/[,\n]/).map(Number);

test.each(['EPSG:4647', 'EPSG:5652'])('a list in %s has its prefix read and written', async (id) => {
  const direction = 'map-to-map';
  expect(numbers(await converted(PREFIXED, { direction, from: id }))).toEqual(numbers(BARE));
  for (const zonePrefix of ['with', 'without'])
    expect(numbers(await converted(BARE, { direction, to: id }, { zonePrefix }))).toEqual(numbers(PREFIXED));
  expect(await converted(PREFIXED, { from: id })).toBe(await converted(BARE, {}));
});

test('a list without the prefix that its code promises is named for what it is', async () => {
  expect(await refusalOf(() => converted(BARE, { from: 'EPSG:4647' }))).toMatchObject({
    code: 'otherSystem',
    system: 'EPSG:25832',
  });
});

test('a site may lie in a system with the prefix built in', async () => {
  const site = { system: 'EPSG:4647', east: '32420123.12' };
  expect((await projectOf(site)).scale.projectScale).toBe(0.999655787);
  expect(await converted(PREFIXED, {}, site)).toBe(await converted(BARE, {}));
  const offered = async (east) => (await evaluate(draftOf({ ...site, east }), geoid)).issues[0].fixes[0].id;
  expect([await offered('420123.12'), await offered('33420123.12')]).toEqual(['EPSG:25832', 'EPSG:5650']);
});

const VIENNA = { system: 'EPSG:31256', systemSource: 'chosen', east: '2800', north: '341000', height: '170' };
const POINTS = [
  [2810.123, 341020.456, 170.215],
  [2900.517, 341500.254, 175.102],
  [2650.548, 341100.259, 178.131],
];

test.each([
  ['id, east, north, height', (id, e, n, h) => [id, e, n, h]],
  ['id, north, east, height', (id, e, n, h) => [id, n, e, h]],
  ['large ids, north first', (id, e, n, h) => [id + 3000, n, e, h]],
  ['id, north, east', (id, e, n) => [id, n, e]],
  ['east, north, height', (_, e, n, h) => [e, n, h]],
  ['north, east, height', (_, e, n, h) => [n, e, h]],
])('neither id nor height is taken for a Viennese easting: %s', async (_, row) => {
  const text = POINTS.map((point, i) => `${row(i + 1, ...point).join(',')}\n`).join('');
  const [first] = (await converted(text, { direction: 'to-local' }, VIENNA)).split('\n');
  // The scale is within 30 ppm of 1, so the first point moves by the centroid to a millimetre.
  expect(
    first
      .split(',')
      .map(Number)
      .sort((a, b) => a - b),
  ).toEqual(
    row(1, 10.123, 20.456, 170.215)
      .sort((a, b) => a - b)
      .map((value) => expect.closeTo(value, 2)),
  );
});

test('with no site yet, a Viennese list gives its centroid, or a question where its height could be a northing', async () => {
  const system = await loadSystem(VIENNA.system);
  const centroidOf = (rows) =>
    fileCentroid(new Blob([rows.map((row, i) => `${i + 1},${row.join()}\n`).join('')]), system);
  expect(await centroidOf(POINTS)).toMatchObject({
    east: expect.closeTo(2787.063, 2),
    north: expect.closeTo(341206.99, 2),
  });
  const problem = await refusalOf(() =>
    centroidOf(POINTS.map(([east, north, height]) => [north, east, height])),
  );
  expect(problem).toMatchObject({
    code: 'readingUnclear',
    readings: [{ first: 341020.456, second: 2810.123 }, {}],
  });
});
