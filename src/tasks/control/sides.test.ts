/** Made-up control points: a rectangle of 200 by 150 m whose map coordinates are the local ones plus a shift. */
import { expect, test } from 'vitest';
import { draftOf, epsg, expectWithin, geoid, refusalOf } from '../../../fixtures/helpers';
import { listFields } from '../lists/answers';
import { listText, pairsText } from '../lists/list-text';
import { analyseControl } from './analyse-draft';
import { switched } from './switches';

const CORNERS = [
  [1000, 2000],
  [1200, 2000],
  [1200, 2150],
  [1000, 2150],
  [1080, 2060],
].map(([x, y], i) => ({
  id: String(i + 1),
  x: x.toFixed(3),
  y: y.toFixed(3),
  east: (419100 + x).toFixed(3),
  north: (5787100 + y).toFixed(3),
  z: (10 + i / 4).toFixed(2),
  height: (100 + i / 4).toFixed(2),
  number: String(701 + i),
}));
const NO_SITE = { east: '', north: '', height: '' };
const table = (keys, header = '', points = CORNERS, gap = ';') =>
  [
    ...(header ? [header] : []),
    ...points.map((point) =>
      keys
        .split(' ')
        .map((key) => point[key])
        .join(gap),
    ),
  ].join('\n');
const fit = (fields) => analyseControl(draftOf(fields), geoid);
const codes = ({ remarks }) => remarks.map(({ code }) => code);
const offIn = async (fields) =>
  (await fit(fields)).points.filter(({ used }) => !used).map(({ x, y }) => [x, y]);

test.each([
  ['id x y number east north', ''],
  ['id number x y east north', ''],
  ['id east north number x y', ''],
  ['id x y number east north', 'Nr;x;y;Nr;Ost;Nord'],
  ['id x y number east north', 'Pkt alt;x;y;Pkt neu;Ost;Nord'],
  ['id x y number east north', 'Nr;x;y;AP;Ost;Nord'],
  ['id x y east north number', 'Nr;x;y;Ost;Nord;Punktnummer ALKIS'],
])('in “%s” under “%s” the second number is no height, and nothing is asked', async (keys, header) => {
  for (const gap of header ? [';'] : [';', ' ']) {
    const result = await fit({ controlPairs: table(keys, header, CORNERS, gap) });
    expect([result.meanHeight, codes(result)]).toEqual([null, []]);
    expectWithin(result.fit.tx, 419100, 1e-6);
  }
});

test.each([
  ['id x y east north number', '', 703],
  ['id x y east north height', 'Nr;x;y;Ost;Nord;SO', 100.5],
])('in “%s” under “%s” the last column is a height only if the user says so', async (keys, header, mean) => {
  const text = table(keys, header);
  const asked = await fit({ controlPairs: text });
  expect(asked).toMatchObject({ meanHeight: null, remarks: [{ code: 'heightsUnclear', side: 'map' }] });
  const answers = asked.remarks[0].readings.map(({ options }) => listFields('controlPairs', text, options));
  const answered = await Promise.all(answers.map(fit));
  expect(answered.map((result) => [result.meanHeight, codes(result)])).toEqual([
    [mean, []],
    [null, []],
  ]);
});

test('nor is a second number a height in a list of its own', async () => {
  const lists = { controlLocal: table('id x y'), controlMap: table('id east north number') };
  expect((await fit({ controlSource: 'lists', ...lists })).meanHeight).toBeNull();
});

test.each([
  ['id x y z east north height', 'id;local x;local y;local z;east;north;height'],
  ['id x y z east north height', 'Nr;x;y;z;Ost;Nord;Höhe'],
  ['id x y z east north height', ''],
  ['id east north height x y z', ''],
  ['id east north height x y z', 'Nr;Ost;Nord;H;x;y;z'],
  ['id x y east north z height', 'Nr;x;y;Ost;Nord;Höhe lokal;Höhe NHN'],
  ['id x y z number east north height', ''],
])('in “%s” under “%s” the old heights are 90 m lower', async (keys, header) => {
  const result = await fit({ controlPairs: table(keys, header) });
  expect(result).toMatchObject({ meanHeight: 100.5, remarks: [{ code: 'heightsDiffer', median: -90 }] });
  expect((await fit({ controlPairs: pairsText(result.points) })).heights.median).toBe(-90);
});

test('heights are compared in two lists and in millimetres, and equal ones draw no warning', async () => {
  const controlMap = table('id east north height');
  const inMillimetres = CORNERS.map(({ id, x, y, z }) => ({ id, x: 1000 * x, y: 1000 * y, z: 1000 * z }));
  const lists = { controlSource: 'lists', controlMap };
  const small = await fit({
    ...lists,
    controlLocal: table('id x y z', 'id;x;y;z', inMillimetres),
    controlUnit: 'mm',
  });
  expect(small.heights.median).toBe(-90);
  const same = await fit({ ...lists, controlLocal: table('id x y height') });
  expect([same.heights.median, codes(same)]).toEqual([0, []]);
  const flat = await fit({
    ...lists,
    controlLocal: table(
      'id x y z',
      'id;x;y;z',
      CORNERS.map((p) => ({ ...p, z: 0 })),
    ),
  });
  expect([flat.heights, codes(flat)]).toEqual([null, []]);
});

test('the old grid’s heights do not stand in for the site’s', async () => {
  const result = await fit({ ...NO_SITE, controlPairs: table('id x y z east north') });
  expect(result).toMatchObject({ meanHeight: null, comparison: null });
});

test('a fit says what the project lacks of a grid', async () => {
  const lacks = async (fields) => (await fit(fields)).lacks.map(({ field }) => field);
  const [bare, high] = [table('id x y east north'), table('id x y east north height')];
  expect(await lacks({ controlPairs: bare })).toEqual([]);
  expect(await lacks({ controlPairs: bare, height: '' })).toEqual(['height']);
  expect(await lacks({ ...NO_SITE, controlPairs: bare, systemSource: 'chosen' })).toEqual(['height']);
  expect(await lacks({ ...NO_SITE, controlPairs: high, systemSource: 'chosen' })).toEqual([]);
  expect(await lacks({ ...NO_SITE, controlPairs: high })).toEqual(['east', 'north']);
});

const [first, second, third, ...rest] = CORNERS;
const ADDED = { id: '9', x: '1010.000', y: '2010.000', east: '420110.000', north: '5789110.000' };

test.each([
  ['no ids', 'x y east north', (point) => point],
  ['ids', 'id x y east north', (point) => point],
  ['one id for all', 'id x y east north', (point) => ({ ...point, id: 'FP' })],
])('with %s a switch follows its point when rows come, go and move', async (_, keys, named) => {
  const text = (points) => table(keys, '', points.map(named));
  const { points } = await fit({ controlPairs: text(CORNERS) });
  const controlOff = switched(points, '', [points[2].key]);
  for (const rows of [[ADDED, ...CORNERS], CORNERS.slice(1), CORNERS.toReversed()])
    expect(await offIn({ controlPairs: text(rows), controlOff })).toEqual([[1200, 2150]]);
  expect(await offIn({ controlPairs: text([first, second, ...rest]), controlOff })).toEqual([]);
});

test('a point that is corrected stays off by its name, but its second measurement does not take its place', async () => {
  const text = (points) => table('id x y east north', '', points);
  const wrong = { ...third, east: '420300.400' };
  const offAt = async (rows, row) => {
    const { points } = await fit({ controlPairs: text(rows) });
    return switched(points, '', [points[row].key]);
  };
  const controlPairs = text(CORNERS);
  expect(await offIn({ controlPairs, controlOff: await offAt([first, second, wrong], 2) })).toHaveLength(1);
  expect(await offIn({ controlPairs, controlOff: await offAt([wrong, ...CORNERS], 0) })).toEqual([]);
});

test('an older project’s row number is tied to its point', async () => {
  const { points } = await fit({ controlPairs: table('x y east north'), controlOff: '3' });
  const controlPairs = table('x y east north', '', CORNERS.slice(1));
  expect(await offIn({ controlPairs, controlOff: switched(points, '3') })).toEqual([[1200, 2150]]);
});

test('a point that the file has switched off can be switched on, also in a list that is copied out', async () => {
  const flagged = CORNERS.map((point, i) => ({ ...point, flag: i === 1 ? 0 : 1 }));
  const text = table('east north x y flag', 'mapX,mapY,sourceX,sourceY,enable', flagged, ',');
  const long = await listText(new Blob([text, '\n'.repeat(1e6)]), 'controlPairs', epsg(25832));
  expect(long.isVerbatim).toBe(false);
  for (const controlPairs of [text, long.text]) {
    const { points } = await fit({ controlPairs });
    expect(await offIn({ controlPairs })).toEqual([[1200, 2000]]);
    expect(await offIn({ controlPairs, controlOff: switched(points, '', ['2'], true) })).toEqual([]);
  }
});

test('where both orders lie in the system, the one that fits is taken and said', async () => {
  const british = { ...NO_SITE, system: 'EPSG:27700', systemSource: 'chosen' };
  const points = CORNERS.map((point) => ({ ...point, east: 450000 + +point.x, north: 204000 + +point.y }));
  const text = (keys) => table(keys, 'id;x1;y1;x2;y2', points);
  const turned = await fit({ ...british, controlPairs: text('id x y north east') });
  expect(turned.remarks).toEqual([{ code: 'mapAxesFitted', northFirst: true }]);
  expectWithin(turned.fit.tx, 450000, 1e-6);
  const told = await fit({
    ...british,
    ...listFields('controlPairs', text('id x y north east'), { axes: 'en' }),
  });
  expect(codes(told)).toEqual(['leftHanded']);
});

test('where the site shows the map’s order, a mirror image is the old grid’s', async () =>
  expect(codes(await fit({ controlPairs: table('id y x east north') }))).toEqual(['leftHanded']));

test('the columns of both sides can be named', async () => {
  const text = table('id z height x y east north', 'a;b;c;d;e;f;g');
  const columns = (at, height) => ({ id: 0, first: at, second: at + 1, height, code: null });
  const result = await fit(
    listFields('controlPairs', text, { sourceColumns: columns(3, 1), mapColumns: columns(5, 2) }),
  );
  expect(result.heights.median).toBe(-90);
  expectWithin(result.fit.ty, 5787100, 1e-6);
});

test('a question on one of two lists is answered for that list alone', async () => {
  const controlLocal = '1;1.000;2.000\n2;1.200;2.000\n3;1.200;2.150';
  const lists = { controlSource: 'lists', controlLocal, controlMap: table('id east north') };
  const { readings } = await refusalOf(() => fit(lists));
  const { options } = readings.find((reading) => reading.first === 1000);
  const result = await fit({ ...lists, ...listFields('controlLocal', controlLocal, options) });
  expectWithin(result.fit.tx, 419100, 1e-6);
});
