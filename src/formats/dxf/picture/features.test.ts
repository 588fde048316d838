import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../fixtures/cli';
import { drawing } from '../../../../fixtures/drawings';
import { python, testWithPython } from '../../../../fixtures/peers';
import { arcsOf, described, featuresOf, linesOf } from '../../../../fixtures/plan';
import { featureOfText } from '../../../tasks/plan/geometry';
import { Recorder } from '../../../tasks/plan/recorder';
import format from '../format';

const folder = scratchFolder();

async function drawn(content) {
  const [file, pen] = [new Blob([content]), new Recorder(1)];
  await format.draw(file, await format.inspect(file, {}, {}, {}), pen, {});
  return pen.finish();
}

const rowsOf = (features) =>
  featuresOf(features).map(({ x, layer, kind, attributes }) => [x, layer, kind, attributes]);

/** Prints each arc as ezdxf explodes it: its start, middle and end. A circle is its centre and radius. */
const PEER = `
import ezdxf, json, sys
from ezdxf.math import Vec3, arc_angle_span_deg
doc = ezdxf.new("R2010")
space = doc.modelspace()
def fill(layout, x, y, tilt):
    layout.add_arc((x, y), 3, 20, 250, dxfattribs=tilt)
    layout.add_circle((x + 10, y), 1.5, dxfattribs=tilt)
    layout.add_lwpolyline([(x, y + 9, 0.5), (x + 3, y + 9, 0), (x + 3, y + 12, -1.8)], format="xyb", close=True, dxfattribs=tilt)
    layout.add_polyline2d([(x, y + 19, -0.3), (x + 4, y + 20, 0)], format="xyb", dxfattribs=tilt)
    edges = layout.add_hatch(dxfattribs=tilt).paths.add_edge_path()
    edges.add_arc((x + 20, y), 3, 10, 100)
    edges.add_arc((x + 20, y), 2, 30, 140, ccw=False)
inner, outer = doc.blocks.new("inner", base_point=(1, 2)), doc.blocks.new("outer")
outer.add_blockref("inner", (4, 0), dxfattribs={"rotation": 40, "xscale": -1})
for i, side in enumerate([1, -1]):
    tilt = {"extrusion": (0, 0, side)}
    fill(inner, 50 * i, 0, tilt)
    fill(space, side * 420000, 5789000 + 50 * i, tilt)
    space.add_blockref("outer", (side * 420500, 5789000 + 500 * i), dxfattribs={**tilt, "rotation": 25, "xscale": 2, "yscale": 2})
doc.saveas(sys.argv[1])

arcs, circles = [], []
def visit(entities, place):
    for entity in entities:
        kind = entity.dxftype()
        def at(centre, radius, degrees):
            point = place(entity.ocs().to_wcs(Vec3(centre) + Vec3.from_deg_angle(degrees, radius)))
            return [point.x, point.y]
        def arc(centre, radius, start, end):
            arcs.append([at(centre, radius, start + share * arc_angle_span_deg(start, end)) for share in (0, 0.5, 1)])
        if kind == "INSERT": visit(entity.block(), lambda point: place(entity.matrix44().transform(point)))
        elif kind.endswith("POLYLINE"): visit(entity.virtual_entities(), place)
        elif kind == "ARC": arc(entity.dxf.center, entity.dxf.radius, entity.dxf.start_angle, entity.dxf.end_angle)
        elif kind == "CIRCLE": circles.append([at(entity.dxf.center, radius, 0) for radius in (0, entity.dxf.radius)])
        elif kind == "HATCH":
            for edge in entity.paths[0].edges: arc(edge.center, edge.radius, edge.start_angle, edge.end_angle)
visit(space, lambda point: point)
print(json.dumps({"arcs": arcs, "circles": circles}))`;

const distance = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

/** The middle lies beside that of the chord, by half its length times the tangent of a quarter of the sweep. */
function pointsOf({ from, to, sweep }) {
  const rise = Math.tan(sweep / 4) / 2;
  const middle = [(from.x + to.x) / 2 + rise * (to.y - from.y), (from.y + to.y) / 2 - rise * (to.x - from.x)];
  return [[from.x, from.y], middle, [to.x, to.y]];
}

testWithPython(
  'arcs and circles are ezdxf’s to 0.1 µm, also in hatches and in mirrored, turned blocks',
  async () => {
    const path = join(folder, 'arcs.dxf');
    const { arcs, circles } = python(PEER, path);
    const halves = circles.flatMap(([[x, y], edge]) => {
      const radius = distance([x, y], edge);
      return [radius, -radius].map((r) => [
        [x + r, y],
        [x, y + r],
        [x - r, y],
      ]);
    });
    const ours = arcsOf(await drawn(readFileSync(path))).map(pointsOf);
    const agree = (a, b) => a.every((point, i) => distance(point, b[i]) < 1e-7);
    const isDrawn = (arc) => ours.some((own) => agree(own, arc) || agree(own, arc.toReversed()));
    expect([arcs.length, halves.length, ours.length]).toEqual([36, 12, 48]);
    expect([...arcs, ...halves].filter((arc) => !isDrawn(arc))).toEqual([]);
  },
);

test('what is stretched into an ellipse is no arc', async () => {
  const blocks = '0 BLOCK|2 B|0 CIRCLE|10 0|20 0|40 1|0 ARC|10 5|20 0|40 1|50 0|51 180|0 ENDBLK';
  const features = await drawn(drawing('0 INSERT|2 B|10 0|20 0|41 2', { blocks }));
  expect([arcsOf(features), featuresOf(features).map(({ x }) => x)]).toEqual([[], [0, 12, 8]]);
});

test('an entity has its layer, as the table spells it, its type and its handle', async () => {
  const content = drawing(
    '0 LINE|5 A1|8 B\xd6SCHUNG|10 1|20 0|11 2|21 0|0 POINT|10 3|20 0|0 TEXT|5 A3|8 Text|10 4|20 0|40 1|1 a',
    { header: '9 $ACADVER|1 AC1015|9 $DWGCODEPAGE|3 ANSI_1252', tables: '0 LAYER|2 B\xf6schung|62 7' },
  );
  const features = await drawn(Buffer.from(content, 'latin1'));
  expect(rowsOf(features)).toEqual([
    [1, 'Böschung', 'LINE', 'handle=A1'],
    [2, 'Böschung', 'LINE', 'handle=A1'],
    [3, '0', 'POINT', ''],
  ]);
  expect(described(featureOfText(features, 0))).toMatchObject({ layer: 'Text', attributes: 'handle=A3' });
});

test('the parts of a block have the attributes of the nearest insert, and on layer 0 its layer', async () => {
  const blocks = [
    '0 BLOCK|2 Peg|0 POINT|5 1|8 0|10 1|20 0|0 POINT|8 Own|10 2|20 0|0 POINT|8 Off|10 3|20 0|0 ENDBLK',
    '0 BLOCK|2 Row|0 INSERT|5 2|2 Peg|10 10|20 0|0 ATTRIB|2 NR|1 8|0 SEQEND|0 POINT|10 20|20 0|0 ENDBLK',
  ].join('|');
  const entities =
    '0 INSERT|5 3|8 Pegs|2 Row|10 100|20 0|0 ATTRIB|2 NR|1 7|0 ATTRIB|2 ART|70 1|1 Stein|0 SEQEND';
  const features = await drawn(drawing(entities, { blocks, tables: '0 LAYER|2 Off|62 -1' }));
  const [outer, inner] = ['handle=3 block=Row NR=7 ART=Stein', 'handle=2 block=Peg NR=8'];
  expect(rowsOf(features)).toEqual([
    [100, 'Pegs', 'INSERT', outer],
    [110, 'Pegs', 'INSERT', inner],
    [111, 'Pegs', 'POINT', inner],
    [112, 'Own', 'POINT', inner],
    [120, 'Pegs', 'POINT', outer],
  ]);
});

test('the lines of a dimension are of its kind', async () => {
  const blocks = '0 BLOCK|2 *D1|0 LINE|10 1|20 0|11 2|21 0|0 ENDBLK';
  const [row] = rowsOf(await drawn(drawing('0 DIMENSION|5 D|8 Mass|2 *D1|10 0|20 0', { blocks })));
  expect(row).toEqual([1, 'Mass', 'DIMENSION', 'handle=D']);
});

test('faces are told from closed lines, and a mesh of rows and columns gives its cells', async () => {
  const vertices = ['0|20 0', '1|20 0', '2|20 0', '0|20 1', '1|20 1', '2|20 1'].map(
    (at) => `0 VERTEX|70 64|10 ${at}`,
  );
  const mesh = await drawn(drawing(`0 POLYLINE|70 16|71 2|72 3|${vertices.join('|')}|0 SEQEND`));
  expect(linesOf(mesh).map((line) => line.join(' '))).toEqual(['0,0 1,0 1,1 0,1 0,0', '1,0 2,0 2,1 1,1 1,0']);
  const others = await drawn(
    drawing('0 3DFACE|10 0|20 0|11 1|21 0|12 0|22 1|0 LWPOLYLINE|70 1|10 0|20 0|10 1|20 0|10 0|20 1'),
  );
  const kinds = [mesh, others].flatMap(featuresOf).map(({ kind, isFace }) => `${kind} ${isFace}`);
  expect([...new Set(kinds)]).toEqual(['POLYLINE true', '3DFACE true', 'LWPOLYLINE false']);
});

test('the elevation of a polyline is its height on the plan, and no part of the drawing’s mean height', async () => {
  const content = drawing(
    '0 POINT|10 1|20 1|30 100|0 LWPOLYLINE|38 40|10 2|20 2|0 POLYLINE|30 50|0 VERTEX|10 3|20 3|0 SEQEND',
  );
  expect([...(await drawn(content)).heights]).toEqual([100, 40, 50]);
  expect((await format.inspect(new Blob([content]), {}, {}, {})).whole.height).toBe(100);
});
