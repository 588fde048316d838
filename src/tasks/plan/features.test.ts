import { expect, test } from 'vitest';
import { drawing } from '../../../fixtures/drawings';
import { expectNear } from '../../../fixtures/helpers';
import { wrap } from '../../../fixtures/landxml';
import { ifcModel } from '../../../fixtures/models';
import { arcsOf, described, featuresOf, layerOf } from '../../../fixtures/plan';
import { buffersOf, featureOf, featureOfText } from './geometry';
import { geometryOf } from './layer';
import { Recorder } from './recorder';
import { snap } from './snap';
import { thinned } from './thin';

const { PI } = Math;
const at = (x, y) => ({ x: 420000 + x, y: 5789000 + y });

/** Each has a number, which is its x, its layer and its attribute. One in three is an arc, a circle or a point. */
function numbered(pen, count) {
  for (let i = 0; i < count; i++) {
    pen.begin({ layer: `L${i}`, kind: 'K', attributes: [{ name: 'n', value: `${i}` }] });
    if (i % 3 === 0) pen.point(i, 0, NaN, `P${i}`);
    else if (i % 3 === 1) pen.circle(i, 0, 0.25);
    else {
      pen.moveTo(i, 0);
      pen.arcTo(i, 0.5, -1 - i / 1000);
    }
  }
  pen.text(0, 0, { text: 'last', size: 100, rotation: 0, along: 0, up: 0 });
  return pen.finish();
}

function expectNumbered(features) {
  const kept = featuresOf(features).filter(({ y }) => y === 0);
  expect(kept.map(({ layer, attributes }) => [layer, attributes])).toEqual(
    kept.map(({ x }) => [`L${x}`, x % 3 === 0 ? `id=P${x} n=${x}` : `n=${x}`]),
  );
  const arcs = arcsOf(features).map(({ vertex, from, to, sweep }) => [
    featureOf(features, vertex).layer,
    [from.x, from.y, to.x, to.y, sweep],
  ]);
  const numbers = [
    ...new Set(Array.from(features.bits, (_, i) => Number(featureOf(features, i).layer.slice(1)))),
  ];
  const expected = (i) =>
    [[], [0.25, -0.25].map((r) => [i + r, 0, i - r, 0, PI]), [[i, 0, i, 0.5, -1 - i / 1000]]][i % 3];
  expect(arcs).toEqual(numbers.flatMap((i) => expected(i).map((arc) => [`L${i}`, arc])));
  return numbers;
}

test('a full pen keeps the layer, the attributes and the arcs of all that stays', () => {
  const features = numbered(new Recorder(1, 500), 300);
  expect(features.stride).toBe(8);
  expect(expectNumbered(features)).toEqual(Array.from({ length: 38 }, (_, i) => 8 * i));
  expect(featureOfText(features, 0).layer).toBe('L299');
});

test('so does the thinning for a sheet of paper', () => {
  const geometry = geometryOf(numbered(new Recorder(1), 300), { x: 0, y: 0 });
  const sheet = [
    { x: 99.5, y: -1 },
    { x: 199.4, y: 600 },
  ];
  const thin = thinned(geometry, sheet, 10_000);
  expect(thin.bits.length).toBeLessThan(geometry.bits.length / 4);
  expect(expectNumbered(thin)).toEqual(Array.from({ length: 100 }, (_, i) => 100 + i));
  expect(featureOfText(thin, 0).layer).toBe('L299');
});

test('all typed arrays cross to another thread without a copy', () => {
  const geometry = geometryOf(numbered(new Recorder(1), 9), { x: 0, y: 0 });
  const sent = structuredClone(geometry, { transfer: buffersOf(geometry).map(({ buffer }) => buffer) });
  const bytesIn = (value) =>
    ArrayBuffer.isView(value)
      ? value.byteLength
      : Object.values(value).reduce((sum, part) => sum + (part instanceof Object ? bytesIn(part) : 0), 0);
  expect(bytesIn(geometry)).toBe(0);
  expect(expectNumbered(sent)).toHaveLength(9);
});

test('the arc of a local drawing is placed by the grid, and the pointer finds its layer', async () => {
  const content = drawing('0 ARC|8 Achse|10 100|20 200|40 50|50 0|51 90');
  const layer = await layerOf(content, {
    agreedScale: '0.9996',
    rotation: '90',
    offsetX: '100',
    offsetY: '200',
  });
  const [{ from, to, sweep }] = arcsOf(layer.geometry);
  // Local y runs east, and x south.
  expectNear(from, at(123.12, 123 - 49.98), 1e-7);
  expectNear(to, at(123.12 + 49.98, 123), 1e-7);
  expect(sweep).toBeCloseTo(PI / 2, 12);
  expect(snap([layer], to, 1, ['vertex']).vertices).toMatchObject([{ layer: 'Achse' }]);
});

const place = (name, x, y) => `<${name}>${at(x, y).y} ${at(x, y).x}</${name}>`;
const curve = (x, y) => `${place('Start', 10, 0)}${place('Center', 0, 0)}${place('End', x, y)}`;

test('LandXML has north first, and its arcs turn the right way on the map', async () => {
  const curves = `<Curve name="C1" rot="cw">${curve(0, -10)}</Curve><Curve rot="ccw" length="62.83">${curve(10, 0)}</Curve>`;
  const { geometry } = await layerOf(
    wrap(`<Alignment name="Straße"><CoordGeom>${curves}</CoordGeom></Alignment>`),
  );
  const [quarter, ...halves] = arcsOf(geometry);
  expect(quarter).toMatchObject({ from: at(10, 0), to: at(0, -10), sweep: expect.closeTo(-PI / 2, 12) });
  expect(halves.map(({ from }) => from)).toEqual([at(0, 10), at(0, -10)]);
  expect(described(featureOf(geometry, quarter.vertex))).toEqual({
    layer: 'Straße',
    kind: 'Curve',
    isFace: false,
    attributes: 'name=C1',
  });
});

test('LandXML’s points, break lines and faces lie on the layer of their group or surface', async () => {
  const corners = ['5789000 420000 1', '5789000 420010 1', '5789010 420000 1'];
  const { geometry } = await layerOf(
    wrap(`<CgPoints name="Netz"><CgPoint name="7" code="A&amp;B">${corners[0]}</CgPoint></CgPoints>
<Surface name="DGM"><Breakline name="Kante"><PntList3D>${corners.join(' ')}</PntList3D></Breakline><Definition>
<Pnts>${corners.map((corner, i) => `<P id="${i}">${corner}</P>`).join('')}</Pnts><Faces><F>0 1 2</F></Faces></Definition></Surface>`),
  );
  const found = featuresOf(geometry).map(({ layer, kind, isFace, attributes }) =>
    [layer, kind, isFace, attributes].join(),
  );
  expect([...new Set(found)]).toEqual([
    'Netz,CgPoint,false,id=7 name=7 code=A&B',
    'DGM,Breakline,false,name=Kante',
    'DGM,P,false,',
    'DGM,F,true,',
  ]);
});

test('an object of a model has its class, GlobalId and name', async () => {
  const model = ifcModel();
  const [, id, name] = /IFCSLAB\('([^']+)',[^,]+,'([^']+)'/.exec(model);
  expect(featuresOf((await layerOf(model)).geometry).at(-1)).toMatchObject({
    kind: 'IFCSLAB',
    attributes: `GlobalId=${id} Name=${name}`,
  });
});

const CODES = ['BAUM', 'Böschung oben', '', 'KD 2', 'ZAUN', 'ZAUN', 'M'];

test.each([
  ['last', 'Nr;Ost;Nord;Höhe;Code\n', (id, place, code) => [id, ...place, code].join(';')],
  ['in front', 'Nr;Code;Ost;Nord;Höhe\n', (id, place, code) => [id, code, ...place].join(';')],
  [
    'between others',
    'Nr;Ost;Nord;Höhe;Tag;Code;Wer\n',
    (id, place, code) => [id, ...place, 'Mo', ` ${code} `, 'X'].join(';'),
  ],
  ['after spaces', '', (id, place, code) => [id, ...place, code].join(' ')],
  [
    'in fixed columns',
    '',
    (id, place, code) => `${[id, ...place].map((cell) => cell.padStart(14)).join('')}  ${code}`,
  ],
])('each point of a long list has its id and its code, which stands %s', async (_, head, row) => {
  const rows = Array.from({ length: 2500 }, (_, i) => [`P${i}`, CODES[i % 7]]);
  const placeOf = (i) => [`${420000 + (i % 97)}.125`, `${5789000 + (i % 89)}.375`, '101.50'];
  const { geometry } = await layerOf(
    head + rows.map(([id, code], i) => `${row(id, placeOf(i), code)}\n`).join(''),
  );
  expect(featuresOf(geometry).map(({ attributes }) => attributes)).toEqual(
    rows.map(([id, code]) => (code ? `id=${id} code=${code}` : `id=${id}`)),
  );
});
