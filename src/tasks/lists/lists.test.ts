import { expect, test } from 'vitest';
import { draftOf, epsg, expectWithin, geoid, refusalOf } from '../../../fixtures/helpers';
import { seenLine } from '../../messages/lists/reading';
import { analyseArea } from '../area/analyse';
import { answersOf, editedFields, listFields } from './answers';
import { listText } from './list-text';
import { asCopied, withLists } from './seen';
import { siteOfField } from './site';

const EMPTY = { east: '', north: '', height: '' };
const columns = (height) => ({ id: 0, first: 1, second: 2, height, code: null });
const rows = (prefix, more = (i) => [`${120 + 10 * i}.50`]) =>
  [0, 1, 2]
    .map((i) => [`P${i}`, `${prefix}411${i}00.250`, `5655${i}00.250`, ...more(i)].join(';'))
    .join('\n');
const pairs = (text) => text.replace(/^P(\d);/gm, 'P$1;1$100.500;2$100.500;');
const site = (field, text, fields = {}) =>
  siteOfField(draftOf({ ...EMPTY, [field]: text, ...fields }), field);

test.each([
  ['areaPoints', rows('33')],
  ['polygonPoints', rows('33')],
  ['controlMap', rows('33')],
  ['controlPairs', pairs(rows('33'))],
])('%s with the prefix 33 gives an empty project its site', async (field, text) =>
  expect(await site(field, text)).toMatchObject({
    isSure: true,
    height: 130.5,
    places: [{ system: { id: 'EPSG:25833' }, east: 411100, north: 5655100, prefix: 33e6 }],
  }),
);

test('points without a prefix may lie in either zone, until the user names one', async () => {
  const ids = ({ isSure, places }) => [isSure, places.map(({ system }) => system.id)];
  const text = rows('');
  expect(ids(await site('areaPoints', text))).toEqual([false, ['EPSG:25832', 'EPSG:25833']]);
  expect(ids(await site('areaPoints', text, { areaSystem: 'EPSG:25833' }))).toEqual([true, ['EPSG:25833']]);
  expect(ids(await site('areaPoints', text, { systemSource: 'chosen' }))).toEqual([true, ['EPSG:25832']]);
  expect(ids(await site('areaPoints', rows('33'), { systemSource: 'chosen' }))).toEqual([
    false,
    ['EPSG:25833'],
  ]);
});

test('a project whose system is chosen keeps it for points that are named to be in another', async () => {
  const { places } = await site('areaPoints', rows(''), { systemSource: 'chosen', areaSystem: 'EPSG:25833' });
  // cs2cs EPSG:25833 EPSG:25832, rounded to 10 m.
  expect(places).toMatchObject([{ system: { id: 'EPSG:25832' }, east: 831670, north: 5665000 }]);
});

test('degrees give their UTM zone, and the old grid’s heights give no height', async () => {
  const degrees = 'id;lat;lon;H\n1;51.040001;13.730001;120.5\n2;51.050001;13.740001;121.5';
  expect((await site('areaPoints', degrees, { areaSystem: 'EPSG:4258' })).places).toMatchObject([
    { system: { id: 'EPSG:25833' }, degrees: { datums: [{ id: 'EPSG:4258' }] } },
  ]);
  const oldHeights = pairs(rows('33', () => [])).replace(/;33/g, ';10.25;33');
  expect((await site('controlPairs', oldHeights)).height).toBeNull();
});

test('answers stay with a list that is edited, and lapse with another', () => {
  const answers = { columns: columns(4) };
  const { form } = draftOf(listFields('areaPoints', rows('33'), answers));
  const after = (fields) => answersOf({ ...form, ...fields }, 'areaPoints');
  expect(after(editedFields(form, 'areaPoints', rows('33').replace('P0', 'Q0')))).toEqual(answers);
  expect(after(editedFields(form, 'areaPoints', rows('32')))).toEqual({});
  expect(after({ areaPoints: rows('32') })).toEqual({});
  for (const json of ['{', '{"columns":{"first":-1}}', 'null'])
    expect(after({ areaPointsRead: form.areaPointsRead.replace(/\n.*/, `\n${json}`) })).toEqual({});
});

/** A line due north, whose ends lie 99 m below and above its middle. */
const RAILWAY = `Nr;Ost;Nord;Gleis;SO\n${[-1, 0, 1].map((i) => `${i + 2};420123.120;${5789123 + 9000 * i}.000;${i + 2}.1;${100 + 99 * i}.000`).join('\n')}`;
const area = (answers) =>
  withLists((hear) =>
    analyseArea(
      draftOf({ areaSource: 'points', geoidHeight: '44', ...listFields('areaPoints', RAILWAY, answers) }),
      geoid,
      hear,
    ),
  );

test('an area says how its list was read, and is judged by the heights that the user names', async () => {
  const { value, lists } = await area({ columns: columns(4) });
  // 99 m of a radius of 6,383,605 m.
  expectWithin(value.findings.worstPpm, 15.51, 0.01);
  expect(value.findings.remarks).toEqual([]);
  expect(seenLine(lists[0], 'en')).toMatch(
    /columns 1 id, 2 east, 3 north, 5 height;.*; Metres, .*EPSG:25832/,
  );
});

test('an area without any height is warned of', async () =>
  expect((await area({ columns: columns(null) })).value.findings.remarks).toEqual([
    { code: 'flatArea', height: 100 },
  ]));

test('a list that is refused still tells its columns', async () => {
  const { problem, refused } = await area({ columns: { ...columns(4), second: 3 } });
  expect([problem.code, refused.field, refused.layout.titles[4]]).toEqual(['notOnMap', 'areaPoints', 'SO']);
});

test('a text file goes into its field as it is, and a drawing not at all', async () => {
  const bytes = Buffer.from('Nr;Ost;Nord;Höhe;Art\r\n1;420100,5;5789100,5;100,5;Tür\r\n', 'latin1');
  expect((await listText(new Blob([bytes]), 'areaPoints', epsg(25832))).text).toBe(
    'Nr;Ost;Nord;Höhe;Art\n1;420100,5;5789100,5;100,5;Tür\n',
  );
  const drawing = new Blob(['0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n']);
  expect((await refusalOf(() => listText(drawing, 'areaPoints', epsg(25832)))).code).toBe('foreignFile');
});

test('a list that is too long for that is copied out as it is answered, with its codes', async () => {
  const file = new Blob([RAILWAY, '\n'.repeat(1e6)]);
  const answers = { columns: { ...columns(4), code: 3 } };
  const { text } = await listText(file, 'polygonPoints', epsg(25832), { answers });
  expect(text.split('\n').slice(0, 2)).toEqual(['id\teast\tnorth\tz\tcode', '1\t420123.12\t5780123\t1\t1.1']);
});

test('of a list that was copied out, the axis order is shown as the site settles it', async () => {
  const file = new Blob(['1;5789100.25;420100.25;100.5\n2;5789200.25;420200.25;101.5', '\n'.repeat(1e6)]);
  const copied = await withLists((hear) =>
    listText(file, 'areaPoints', epsg(25832), { hear: (news) => hear('areaPoints', news) }),
  );
  const draft = draftOf({ areaSource: 'points', areaPoints: copied.value.text });
  const { lists } = await withLists((hear) => analyseArea(draft, geoid, hear));
  expect(seenLine(asCopied(copied.lists[0], lists[0]), 'en')).toMatch(
    /2 north, 3 east.*east 420.100\.25.*EPSG:25832/,
  );
});
