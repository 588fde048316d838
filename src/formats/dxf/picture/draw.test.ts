import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { drawing } from '../../../../fixtures/drawings';
import { python, testWithPython } from '../../../../fixtures/peers';
import { distanceToLines, dotsOf, linesOf, statedOf, textsOf } from '../../../../fixtures/plan';
import { Recorder } from '../../../tasks/plan/recorder';
import { dialectOf } from '../tokenizer';
import { drawDrawing } from './draw';
import { plainLines } from '../trace/texts';

async function drawn(content, codePage = 'utf-8') {
  const [file, pen] = [new Blob([content]), new Recorder(1)];
  const dialect = dialectOf(new Uint8Array(await file.slice(0, 4096).arrayBuffer()));
  await drawDrawing(file, pen, { dialect, header: { codePage }, perMetre: 1 });
  return pen.finish();
}

/** Writes a drawing, and prints its lines as ezdxf flattens them. Blocks are placed by ezdxf's matrices. */
const PEER = `
import ezdxf, json, sys
from ezdxf import path
from ezdxf.math import Vec2
from ezdxf.render import MeshBuilder
from ezdxf.render.mleader import ConnectionSide
doc = ezdxf.new("R2010")
space = doc.modelspace()
inner = doc.blocks.new("inner", base_point=(1, 2))
inner.add_arc((1, 2), 3, 20, 250)
inner.add_circle((5, 2), 1)
outer = doc.blocks.new("outer")
outer.add_blockref("inner", (4, 0), dxfattribs={"rotation": 40, "xscale": -1})
outer.add_lwpolyline([(0, 0, 0.5), (3, 0, 0), (3, 3, -0.8)], format="xyb", close=True)
for i, normal in enumerate([(0, 0, 1), (0, 0, -1), (0.3, -0.4, 0.8)]):
    tilt, y = {"extrusion": normal}, 300 * i
    space.add_arc((10, y, 2), 6, 300, 100, dxfattribs=tilt)
    space.add_circle((30, y, 2), 5, dxfattribs=tilt)
    space.add_lwpolyline([(40, y, 1), (48, y, 0), (48, y + 9, -0.3)], format="xyb", close=True, dxfattribs={**tilt, "elevation": 4})
    space.add_polyline2d([(60, y, -0.6), (68, y, 0), (68, y + 9, 0.2)], format="xyb", close=True, dxfattribs={**tilt, "elevation": (0, 0, 4)})
    space.add_solid([(80, y), (85, y), (80, y + 4), (86, y + 5)], dxfattribs=tilt)
    space.add_blockref("outer", (100, y, 3), dxfattribs={**tilt, "rotation": 25})
    space.add_blockref("outer", (130, y), dxfattribs={**tilt, "xscale": 2, "yscale": -0.7})
    edges = space.add_hatch(dxfattribs=tilt).paths.add_edge_path()
    edges.add_line((163, y), (160, y + 3))
    edges.add_arc((160, y), 3, 0, 90, ccw=False)
    space.add_hatch(dxfattribs=tilt).paths.add_polyline_path([(170, y, 0.4), (175, y, 0), (175, y + 4, 0)])
    space.add_hatch(dxfattribs=tilt).paths.add_edge_path().add_ellipse((190, y), (4, 2), 0.5, 0, 360)
space.add_blockref("inner", (0, 100), dxfattribs={"rotation": 10}).grid((2, 3), (15, 25))
space.add_ellipse((0, 200), (8, 3), 0.4, 0.5, 4)
space.add_ellipse((30, 200), (8, 3), 0.4, 0.5, 4, dxfattribs={"extrusion": (0, 0, -1)})
space.add_rational_spline([(50, 200), (51, 201), (52, 200), (53, 201), (54, 200)], [1, 1.5, 1, 0.8, 1])
space.add_polyline3d([(70, 200, 1), (75, 203, 2), (77, 200, 3)], close=True)
space.add_3dface([(80, 200, 1), (85, 200, 2), (85, 205, 3), (80, 204, 1)])
space.add_line((90, 200, 1), (95, 207, 2), dxfattribs={"extrusion": (0, 0, -1)})
space.add_polyface().append_faces([[(100, 200, 0), (104, 200, 0), (104, 204, 1)], [(104, 200, 0), (108, 201, 0), (104, 204, 1)]])
for side, y in [(ConnectionSide.left, 1000), (ConnectionSide.right, 1050)]:
    note = space.add_multileader_mtext()
    note.set_content("Schacht", char_height=2)
    note.set_arrow_properties(size=1e-6)
    note.add_leader_line(side, [Vec2(0, y), Vec2(5, y + 9)])
    note.add_leader_line(side, [Vec2(9, y - 4)])
    note.build(Vec2(20, y + 12), rotation=20)
symbol = space.add_multileader_block()
symbol.set_content("outer", scale=1.5)
symbol.set_arrow_properties(size=1e-6)
symbol.add_leader_line(ConnectionSide.left, [Vec2(60, 1000)])
symbol.build(Vec2(90, 1010), rotation=30)
photo = doc.add_image_def("photo.png", (40, 20))
space.add_image(photo, (120, 1000), (8, 4), rotation=15)
space.add_image(photo, (140, 1000), (8, 4), rotation=15).set_boundary_path([(2, 3), (30, 1), (20, 15)])
space.add_image(photo, (160, 1000), (8, 4)).set_boundary_path([(2, 3), (30, 12)])
doc.layout().add_line((-500, -500), (500, 500))
doc.saveas(sys.argv[1], fmt=sys.argv[2])

def lines(entities):
    for entity in entities:
        kind = entity.dxftype()
        if kind == "INSERT":
            for one in entity.multi_insert() if entity.mcount > 1 else [entity]:
                for line in lines(one.block()):
                    yield list(one.matrix44().transform_vertices(line))
        elif kind == "MULTILEADER":
            yield from lines(part for part in entity.virtual_entities() if part.dxftype() != "MTEXT")
        elif kind == "IMAGE":
            yield entity.boundary_path_wcs()
        elif kind == "HATCH":
            for boundary in path.from_hatch(entity):
                yield list(boundary.flattening(0.001))
        elif kind == "POLYLINE" and entity.is_poly_face_mesh:
            for face in MeshBuilder.from_polyface(entity).faces_as_vertices():
                yield [*face, face[0]]
        elif kind == "SPLINE":
            yield list(entity.flattening(0.001))
        else:
            yield list(path.make_path(entity).flattening(0.001))
print(json.dumps([[[v.x, v.y] for v in line] for line in lines(space)]))`;

testWithPython.each(['asc', 'bin'])(
  'lines, arcs, hatches, nested blocks, multileaders and image frames lie within 12 mm of ezdxf’s, in %s',
  async (kind) => {
    const folder = mkdtempSync(join(tmpdir(), 'sitegrid-picture-'));
    const theirs = python(PEER, join(folder, 'a.dxf'), kind);
    const ours = linesOf(await drawn(readFileSync(join(folder, 'a.dxf')))).filter((line) => line.length > 1);
    rmSync(folder, { recursive: true });
    // Chords depart by 5 mm, and by twice that in the block that is stretched.
    const astray = (lines, others) => lines.flat().filter((point) => distanceToLines(point, others) > 0.012);
    expect(theirs.length).toBeGreaterThan(60);
    expect([astray(theirs, ours), astray(ours, theirs)]).toEqual([[], []]);
  },
  30_000,
);

test('the centre of a circle and the base of a block can be picked, and no place on a curve', async () => {
  const blocks = '0 BLOCK|2 B|10 0|20 0|0 CIRCLE|10 1|20 0|40 1|0 ENDBLK';
  const strokes = await drawn(
    drawing('0 INSERT|2 B|10 50|20 60|0 LWPOLYLINE|10 0|20 0|42 1|10 2|20 0', { blocks }),
  );
  expect(statedOf(strokes)).toEqual([
    [50, 60],
    [51, 60],
    [0, 0],
    [2, 0],
  ]);
});

test('layers that are off or frozen, and unseen entities, are left out', async () => {
  const tables = '0 LAYER|2 Off|70 0|62 -7|0 LAYER|2 Frozen|70 1|62 7|0 LAYER|2 On|70 0|62 7';
  const points =
    '0 POINT|8 OFF|10 1|20 1|0 POINT|8 Frozen|10 2|20 2|0 POINT|8 On|10 3|20 3|0 POINT|8 On|60 1|10 4|20 4';
  expect(dotsOf(await drawn(drawing(points, { tables })))).toEqual([[3, 3]]);
});

test('a block that holds itself is drawn once', async () => {
  const blocks = '0 BLOCK|2 B|10 0|20 0|0 POINT|10 1|20 0|0 INSERT|2 b|10 5|20 0|0 ENDBLK';
  expect(dotsOf(await drawn(drawing('0 INSERT|2 B|10 10|20 0', { blocks })))).toEqual([[11, 0]]);
});

test('texts are decoded, and stand at the point that aligns them', async () => {
  const text = '0 TEXT|10 1|20 2|40 0.5|1 B\xf6schung 45%%d \\U+00DF|50 90|72 2|73 3|11 7|21 8';
  const [found] = textsOf(await drawn(Buffer.from(drawing(text), 'latin1'), 'windows-1252'));
  expect(found).toEqual({
    text: 'Böschung 45° ß',
    x: 7,
    y: 8,
    size: 0.5,
    rotation: Math.PI / 2,
    along: 1,
    up: 1,
  });
});

test('a multileader’s text stands at its own point, whatever its lines hold', async () => {
  const context = '300 CONTEXT_DATA{|10 1|20 1|41 2.5|290 1|304 KD 101,25|12 30|22 40|13 0|23 1|171 3|296 0';
  const branch = '302 LEADER{|290 1|10 9|20 9|11 1|21 0|40 2|304 LEADER_LINE{|10 5|20 5|305 }|303 }';
  expect(textsOf(await drawn(drawing(`0 MULTILEADER|${context}|${branch}|301 }|171 1|41 8`)))).toEqual([
    { text: 'KD 101,25', x: 30, y: 40, size: 2.5, rotation: Math.PI / 2, along: 1, up: 1 },
  ]);
});

test.each([
  ['11 0|21 1|91 1', [12, 24]],
  ['91 1|11 0|21 1', [14, 18]],
])('a table shows its block, turned by its own direction and not by a cell’s: %s', async (tags, [x, y]) => {
  const blocks = '0 BLOCK|2 *T1|10 0|20 0|0 POINT|10 4|20 -2|0 ENDBLK';
  const table = `0 ACAD_TABLE|100 AcDbBlockReference|2 *T1|10 10|20 20|100 AcDbTable|${tags}`;
  expect(dotsOf(await drawn(drawing(table, { blocks })))).toEqual([
    [expect.closeTo(x, 9), expect.closeTo(y, 9)],
  ]);
});

test('an MTEXT loses its formatting, and keeps its lines', () => {
  expect(plainLines('{\\fArial|b1;\\H2.5x;Halle}\\~1\\P\\LOK\\l 1\\S1#2; \\{a\\\\b\\}')).toEqual([
    'Halle 1',
    'OK 11/2 {a\\b}',
  ]);
});
