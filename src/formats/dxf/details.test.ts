import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../fixtures/cli';
import { drawing, ofType, records, variable } from '../../../fixtures/drawings';
import { near, QUARTER, rewritten, similarity } from '../../../fixtures/rewrite';
import { python, testWithPython } from '../../../fixtures/peers';
import { Hull } from './geometry/hull';

const folder = scratchFolder();
const P = '10 1010|20 2000|30 0';
const turned = (entities, parts) => rewritten(drawing(entities, parts), { transform: QUARTER });
const flat = (text) => text.replace(/ *(\d+)\n(.*)\n/g, '$1 $2|');

test.each([
  ['its direction', '11 1|21 0|31 0|'],
  ['no direction', ''],
])('a table with %s gets one, in its own subclass', async (_, direction) => {
  const table = `0 ACAD_TABLE|100 AcDbEntity|100 AcDbBlockReference|2 *T1|${P}|100 AcDbTable|343 30|${direction}90 22|91 1|11 7|21 8`;
  const { text } = await turned(table);
  expect(flat(text)).toMatch(
    /30 0\|100 AcDbTable\|343 30\|11 0.0\|21 1.0\|31 0(.0)?\|90 22\|91 1\|11 7\|21 8\|/,
  );
});

/** Entities with as few codes as they can have, so that the rewrite has to add the rest. */
const SPARSE = [
  'POINT|100 AcDbPoint',
  'LINE|100 AcDbLine',
  `CIRCLE|100 AcDbCircle|40 1`,
  `ARC|100 AcDbCircle|${P}|40 1|100 AcDbArc`,
  `TEXT|100 AcDbText|${P}|1 a|100 AcDbText`,
  `ATTDEF|100 AcDbText|${P}|1 a|100 AcDbAttributeDefinition|2 TAG`,
  `MTEXT|100 AcDbMText|${P}|1 a`,
  `INSERT|100 AcDbBlockReference|2 B|${P}`,
  `SHAPE|100 AcDbShape|${P}|2 S`,
  `TOLERANCE|100 AcDbFcf|${P}|1 a`,
  `LEADER|100 AcDbLeader|76 1|${P}`,
  `PDFUNDERLAY|100 AcDbUnderlayReference|${P}`,
  'LWPOLYLINE|100 AcDbPolyline|90 1|10 1010|20 2000',
  'HATCH|100 AcDbHatch|91 0|75 1',
  `DIMENSION|100 AcDbDimension|${P}|70 32|100 AcDbAlignedDimension|13 1|23 2|14 3|24 4|100 AcDbRotatedDimension`,
  `DIMENSION|100 AcDbDimension|${P}|70 38|100 AcDbOrdinateDimension|13 1|23 2|14 3|24 4`,
  `ACAD_TABLE|100 AcDbBlockReference|2 *T1|${P}|100 AcDbTable|90 22|91 1`,
  'VIEWPORT|100 AcDbViewport|10 5|20 5|69 2|12 1010|22 2000|45 9',
];

/** For each subclass of each entity, the codes that were added and that ezdxf's definition of it lacks. */
const MISPLACED = `
import json, sys
from ezdxf.entities import factory
from ezdxf.lldxf.attributes import XType
from ezdxf.lldxf.tags import Tags, group_tags
def parts(name):
    for entity in group_tags(Tags.from_text(open(name).read())):
        for part in group_tags(entity, 100):
            yield entity[0].value, part[0].value, {tag.code for tag in part if tag.code < 1000}
def known(kind, subclass):
    # ezdxf does not define tables. The DXF reference gives them one direction, in AcDbTable.
    if kind == "ACAD_TABLE": return {11} if subclass == "AcDbTable" else set()
    # ezdxf defines all dimensions as one. The reference has the angle of a rotated one in AcDbAlignedDimension.
    if kind == "DIMENSION": return {"AcDbDimension": {51}, "AcDbAlignedDimension": {50}}.get(subclass, set())
    module = sys.modules[factory.cls(kind).__module__]
    found = [one for one in vars(module).values() if type(one).__name__ == "DefSubclass" and one.name == subclass]
    found += [one for one in vars(sys.modules["ezdxf.entities.text"]).values() if getattr(one, "name", 0) == subclass]
    found += [one for one in vars(sys.modules["ezdxf.entities.circle"]).values() if getattr(one, "name", 0) == subclass]
    return {attribute.code for one in found for attribute in one.attribs.values()}
added = [(kind, name, new - old) for (kind, name, old), (_, _, new) in zip(parts(sys.argv[1]), parts(sys.argv[2]))]
wrong = [[kind, name, sorted(codes - known(kind, name))] for kind, name, codes in added if codes and codes - known(kind, name)]
print(json.dumps({"kinds": len({kind for kind, _, codes in added if codes}), "wrong": wrong}))`;

testWithPython('a rewrite adds no code to a subclass that has none', async () => {
  const entity = (text, normal) => {
    const [type, first, ...rest] = text.split('|');
    return ['0 ' + type, '100 AcDbEntity', '8 0', first, ...normal, ...rest].join('|');
  };
  const tilts = [[], ['210 0.6|220 0|230 0.8']];
  const entities = SPARSE.flatMap((text) => tilts.map((normal) => entity(text, normal)));
  const source = drawing(`0 VIEWPORT|69 1|${entities.join('|')}`);
  const paths = ['sparse', 'filled'].map((name) => join(folder, `${name}.dxf`));
  writeFileSync(paths[0], source);
  writeFileSync(paths[1], (await rewritten(source, { transform: QUARTER, options: { toUnit: 'mm' } })).bytes);
  expect(python(MISPLACED, ...paths)).toEqual({ kinds: SPARSE.length - 1, wrong: [] });
});

test('the text of a multi-line attribute follows it, and that of a block’s template stays', async () => {
  const holder = (type, handle) => `0 ${type}|102 {ACAD_XDICTIONARY|360 ${handle}|102 }|${P}`;
  const record = (owner) =>
    `0 XRECORD|330 ${owner}|100 AcDbXrecord|70 2|40 1|2 NOTE|1 Embedded Object|${P}|40 2|1 a`;
  const { text } = await turned(`0 INSERT|66 1|2 B|${P}|${holder('ATTRIB', 'A1')}|0 SEQEND`, {
    blocks: `0 BLOCK|2 B|${holder('ATTDEF', 'A2')}|0 ENDBLK`,
    objects: `${record('A1')}|${record('A2')}`,
  });
  const [attribute, template] = ofType(text, 'XRECORD');
  expect(attribute).toMatchObject(near({ 10: [0], 20: [10.1], 11: [0], 21: [1], 40: [1, 2.02] }));
  expect(template).toMatchObject({ 10: [1010], 40: [1, 2] });
});

test.each([
  ['flat', '0 CIRCLE|10 0|20 0|30 0|40 3', [1.01], []],
  ['flat, with a flat block in it', '0 INSERT|2 FLAT|10 1|20 1', [1.01], []],
  ['raised', '0 LINE|10 0|20 0|11 0|21 0|31 4', undefined, ['uniformBlocks']],
  ['thick', '0 CIRCLE|39 2|10 0|20 0|40 3', undefined, ['uniformBlocks']],
  ['a solid', '0 3DSOLID', undefined, ['uniformBlocks']],
])('a uniform block that is %s', async (_, contents, scaleZ, expected) => {
  const { text, codes } = await turned(`0 INSERT|2 Tree|${P}`, {
    tables: '0 BLOCK_RECORD|2 TREE|281 1',
    blocks: `0 BLOCK|2 TREE|${contents}|0 ENDBLK|0 BLOCK|2 FLAT|0 POINT|10 0|20 0|0 ENDBLK`,
  });
  expect(ofType(text, 'INSERT').at(-1)[43]).toEqual(scaleZ);
  expect(codes).toEqual(expected);
});

test.each([92, 160])(
  'a preview of the size in code %i is dropped, but not that of an entity that stays',
  async (code) => {
    const preview = `100 AcDbEntity|${code} 4|310 AABB|310 CCDD`;
    const { text } = await turned(
      `0 MULTILEADER|${preview}|100 AcDbMLeader|300 CONTEXT_DATA{|${P}|92 7|301 }|0 WALL|${preview}`,
    );
    expect(flat(text)).toContain('0 MULTILEADER|100 AcDbEntity|100 AcDbMLeader|');
    expect(flat(text)).toContain(`92 7|301 }|0 WALL|${preview}`);
  },
);

test.each([
  ['the first, with another id', '69 2|12 148|22 105', '69 1|12 1010|22 2000', [false, true]],
  ['not the first, with the id 1', '69 2|12 1010|22 2000', '69 1|12 148|22 105', [true, false]],
  ['the first, never opened', '69 0|12 0|22 0', '69 0|12 148|22 105', [false, true]],
])('a sheet’s own viewport stays where it is %s', async (_, first, second, changed) => {
  const viewport = (view) => `0 VIEWPORT|67 1|10 148|20 105|40 297|41 210|45 210|${view}`;
  const { text } = await turned(`0 POINT|${P}|${viewport(first)}|${viewport(second)}`);
  expect(ofType(text, 'VIEWPORT').map((one) => 51 in one)).toEqual(changed);
});

test('a UCS moves wherever it is kept, and the world’s own stays', async () => {
  const { text, codes } = await turned(`0 POINT|${P}`, {
    header: `9 $UCSORG|${P}|9 $UCSXDIR|10 0.8|20 0.6|9 $UCSYDIR|10 -0.6|20 0.8`,
    tables: `0 UCS|2 AXES|${P}|11 0.8|21 0.6|12 -0.6|22 0.8|0 VIEW|2 V|110 1010|120 2000|111 1|121 0|112 0|122 1|0 VPORT|2 *Active|110 0|120 0|111 1|121 0|112 0|122 1`,
  });
  expect(records(text)[0]).toMatchObject(near({ 10: [0, -0.6, -0.8], 20: [10.1, 0.8, -0.6] }));
  expect(ofType(text, 'UCS')[0]).toMatchObject(
    near({ 10: [0], 20: [10.1], 11: [-0.6], 21: [0.8], 12: [-0.8] }),
  );
  expect(ofType(text, 'VIEW')[0]).toMatchObject(near({ 120: [10.1], 111: [0], 121: [1] }));
  expect(ofType(text, 'VPORT')[0]).toMatchObject({ 110: [0], 120: [0], 111: [1], 121: [0] });
  expect(codes).toEqual(['ucs']);
});

test.each(['ACDB_HATCHSCALECONTEXTDATA_CLASS', 'ACDB_MTEXTOBJECTCONTEXTDATA_CLASS'])(
  '%s is warned of',
  async (type) => {
    expect((await turned(`0 POINT|${P}`, { objects: `0 ${type}` })).codes).toEqual(['annotative']);
  },
);

const BOXES = '9 $EXTMIN|10 0|20 0|9 $EXTMAX|10 1|20 1|9 $LIMMIN|10 0|20 0|9 $LIMMAX|10 420|20 297';
const boxOf = (text, name) => [...variable(text, `${name}MIN`), ...variable(text, `${name}MAX`)];

test('extents and limits are the same after eight turns of 45°', async () => {
  let text = drawing('0 LINE|10 10|20 20|11 110|21 25', { header: BOXES });
  for (let i = 0; i < 8; i++) ({ text } = await rewritten(text, { transform: similarity({ rotation: 45 }) }));
  expect({ 0: boxOf(text, '$EXT'), 1: boxOf(text, '$LIM') }).toEqual(
    near({ 0: [10, 20, 110, 25], 1: [0, 0, 420, 297] }),
  );
});

testWithPython.each([
  'add_arc((5, 5), 30, 20, 200)',
  'add_arc((5, 5), 30, 20, 100, dxfattribs={"extrusion": (0, 0, -1)})',
  'add_ellipse((5, 5), (30, 10), 0.4, 1, 5)',
  'add_lwpolyline([(0, 0, 0.8), (30, 0, 0), (30, 5, -2)], "xyb", close=True)',
  'add_polyline2d([(0, 0, 0.8), (30, 0, 0)], "xyb", dxfattribs={"extrusion": (0, 0, -1)})',
  'add_hatch().paths.add_edge_path().add_arc((5, 5), 30, 20, 100, ccw=False)',
  'add_hatch().paths.add_edge_path().add_ellipse((5, 5), (30, 10), 0.4, 20, 130)',
  'add_ellipse((5, 5), (30, 10), 0.4, 0, 6.2831853072).dxf.end_param = 6.2831853072',
  'add_blockref("OUTER", (7, 8), {"rotation": 20, "xscale": -2, "yscale": 2}).grid((2, 3), (15, 25))',
])('the extents are those that ezdxf finds for %s', async (entity) => {
  const path = join(folder, 'extents.dxf');
  python(
    `import ezdxf, sys
doc = ezdxf.new()
doc.blocks.new("OUTER", (1, 1)).add_blockref("INNER", (10, 0), {"rotation": 30})
doc.blocks.new("INNER").add_circle((4, 0), 3)
space = doc.modelspace()
space.${entity}
space.dxf.extmin, space.dxf.extmax = (1, 1, 0), (2, 2, 0)
doc.saveas(sys.argv[1])
print(0)`,
    path,
  );
  writeFileSync(
    path,
    (await rewritten(readFileSync(path), { transform: similarity({ rotation: 33, toX: 500 }) })).bytes,
  );
  const worst = python(
    `import ezdxf, sys
from ezdxf import bbox
doc = ezdxf.readfile(sys.argv[1])
box, layout = bbox.extents(doc.modelspace()), doc.modelspace().dxf
print(max(a.distance(b) for a, b in zip([box.extmin, box.extmax] * 2, [doc.header["$EXTMIN"], doc.header["$EXTMAX"], layout.extmin, layout.extmax])))`,
    path,
  );
  expect(worst).toBeLessThan(0.03);
});

test('the extents of a tilted arc are those of the ellipse that shows from above', async () => {
  const half = '0 LWPOLYLINE|10 0|20 0|42 1|10 30|20 0|210 0|220 -0.6|230 0.8';
  const { text } = await rewritten(drawing(half, { header: BOXES }));
  expect(boxOf(text, '$EXT')).toEqual([0, -0.8 * 15, 30, 0].map((value) => expect.closeTo(value, 2)));
});

test('a hull reaches as far as its points in any direction', () => {
  const point = fc.record({ x: fc.integer({ min: -30, max: 30 }), y: fc.integer({ min: -30, max: 30 }) });
  fc.assert(
    fc.property(fc.array(point, { minLength: 1, maxLength: 400, size: 'max' }), point, (points, way) => {
      const hull = new Hull();
      for (const one of points) hull.add(one);
      const reach = (all) => Math.max(...all.map(({ x, y }) => x * way.x + y * way.y + 0));
      expect(reach(hull.corners())).toBe(reach(points));
    }),
  );
});
