import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../fixtures/cli';
import { drawing, records } from '../../../../fixtures/drawings';
import { rewritten } from '../../../../fixtures/rewrite';
import { python, testWithPython } from '../../../../fixtures/peers';
import { stampOf } from './read';

const folder = scratchFolder();
const STAMP = `7K3F-92QD ${'{"a":1.5} ^J \\U+00E4 %20 x=y; '.repeat(30)}end`;
const OTHER = 'AAAA-BBBB short';
const POINT = '0 POINT|10 1.0|20 2.0';
const stamped = async (content, stamp = STAMP) => (await rewritten(content, { stamp })).bytes;
const read = async (content) => {
  const { stamp } = (await rewritten(content)).info;
  expect(await stampOf(new Blob([content]))).toBe(stamp);
  return stamp;
};

const version = (name) => `9 $ACADVER|1 ${name}|9 $HANDSEED|5 FF`;
const ROOT = '0 DICTIONARY|5 C|330 0|100 AcDbDictionary|3 ACAD_GROUP|350 D';
const properties = (...used) =>
  `${ROOT}|3 DWGPROPS|350 E|0 XRECORD|5 E|1 DWGPROPS COOKIE|2 Title|${Array.from({ length: 10 }, (_, i) => `${300 + i} ${used[i] ?? '='}`).join('|')}|90 ${used.length}`;
const layers = (...entries) => ['0 TABLE|2 LAYER|70 1', ...entries, '0 ENDTAB'].join('|');
const OWN_PROPERTY = '9 $CUSTOMPROPERTYTAG|1 Sitegrid notes|9 $CUSTOMPROPERTY|1 mine';

test.each([
  ['no header', 'layer', {}],
  ['tables without layers', 'layer', { tables: '0 TABLE|2 LTYPE|70 0|0 ENDTAB' }],
  ['an empty table of layers', 'layer', { tables: layers() }],
  ['layers without layer 0', 'layer', { header: version('AC1009'), tables: layers('0 LAYER|2 A') }],
  ['extended data on layer 0', 'layer', { tables: layers('0 LAYER|2 0|1001 ACAD|1000 a|1001 B|1000 b') }],
  ['R2000 without objects', 'layer', { header: version('AC1015') }],
  ['R2000', 'record', { header: version('AC1015'), objects: ROOT }],
  ['R2000 with properties', 'record', { header: version('AC1015'), objects: properties('a=b=c') }],
  [
    'R2000 with no room',
    'layer',
    { header: version('AC1015'), objects: properties(...Array(9).fill('a=b')) },
  ],
  ['no $LASTSAVEDBY', undefined, { header: version('AC1018'), end: '\r\n' }],
  [
    'properties of its own',
    undefined,
    { header: `${version('AC1032')}|9 $LASTSAVEDBY|1 me|${OWN_PROPERTY}` },
  ],
])('a drawing with %s takes a stamp, and loses it without a trace', async (_, home, parts) => {
  const source = drawing(POINT, parts);
  expect(await read(source)).toBeUndefined();
  const { bytes, remarks, text } = await rewritten(source, { stamp: STAMP });
  expect(remarks).toEqual(home ? [{ code: 'stampInOldVersion', home }] : []);
  expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThan(255);
  expect(await read(bytes)).toBe(STAMP);
  const again = await stamped(bytes, OTHER);
  expect(await read(again)).toBe(OTHER);
  for (const file of [bytes, again]) expect((await rewritten(file)).text).toBe(source);
});

test('any printable text comes back', () =>
  fc.assert(
    fc.asyncProperty(fc.stringMatching(/^[ -~]{1,900}$/, { size: 'max' }), async (rest) => {
      const stamp = `7K3F-92QD ${rest}`;
      expect(await read(await stamped(drawing(POINT, { header: version('AC1032') }), stamp))).toBe(stamp);
    }),
  ));

const SAVE_AGAIN = `
import ezdxf, json, sys
doc = ezdxf.readfile(sys.argv[1])
audit = doc.audit()
doc.saveas(sys.argv[1])
shown = doc.header.custom_vars.get("Sitegrid")
if "DWGPROPS" in doc.rootdict: shown = doc.rootdict["DWGPROPS"].tags.get_first_value(300)
print(json.dumps({"faults": len(audit.errors) + len(audit.fixes), "shown": shown}))`;

async function expectSurvival(source, shown) {
  const path = join(folder, 'saved.dxf');
  writeFileSync(path, await stamped(source));
  expect(python(SAVE_AGAIN, path)).toEqual({ faults: 0, shown });
  expect(await read(readFileSync(path))).toBe(STAMP);
  writeFileSync(path, (await rewritten(readFileSync(path))).bytes);
  expect(readFileSync(path, 'latin1')).not.toMatch(/sitegrid|7K3F/i);
  expect(python(SAVE_AGAIN, path)).toEqual({ faults: 0, shown: null });
}

testWithPython.each([
  ['R12', 'asc', null],
  ['R12', 'bin', null],
  ['R2000', 'bin', 'Sitegrid=7K3F-92QD'],
  ['R2004', 'asc', '7K3F-92QD'],
  ['R2018', 'bin', '7K3F-92QD'],
])('the stamp of %s (%s) survives a save in ezdxf', async (release, form, shown) => {
  const path = join(folder, 'new.dxf');
  python(
    'import ezdxf, sys\nezdxf.new(sys.argv[1]).saveas(sys.argv[2], fmt=sys.argv[3])\nprint(0)',
    release,
    path,
    form,
  );
  const source = readFileSync(path);
  expect((await rewritten(await stamped(source))).bytes.equals((await rewritten(source)).bytes)).toBe(true);
  await expectSurvival(source, shown);
});

testWithPython.each([
  ['a header', {}, null],
  ['$LASTSAVEDBY', { header: version('AC1024') }, '7K3F-92QD'],
])('so does that of a file without %s', (_, parts, shown) => expectSurvival(drawing(POINT, parts), shown));

test.each([
  ['a part is missing', (text) => text.replace(/ {2}9\n\S+\n {2}1\nSitegrid 2\n(.*\n){4}/, '')],
  ['the code is renamed', (text) => text.replace('TAG\n  1\nSitegrid\n', 'TAG\n  1\nGrid\n')],
  ['the values are empty', (text) => text.replace(/(PROPERTY\n {2}1\n).*/g, '$1')],
  ['the values are gone', (text) => text.replace(/ {2}9\n\$CUSTOMPROPERTY\n.*\n.*\n/g, '')],
])('what is left where %s is still told, and removed', async (_, damage) => {
  const file = damage(String(await stamped(drawing(POINT, { header: version('AC1032') }))));
  expect(await read(file)).toMatch(/\S/);
  expect(await read(file)).not.toBe(STAMP);
  expect((await rewritten(file)).text).not.toContain('Sitegrid');
});

test('the record of R2000 gets a handle of its own', async () => {
  const found = records(String(await stamped(drawing(POINT, { header: version('AC1015'), objects: ROOT }))));
  expect(found[0][5]).toEqual([100]);
  expect(found.find(({ type }) => type === 'DICTIONARY')[350]).toEqual(['D', 'FF']);
  expect(found.find(({ type }) => type === 'XRECORD')[5]).toEqual(['FF']);
});

test('stampOf leaves the entities unread, and other files alone', async () => {
  const bytes = Buffer.from(drawing(`${POINT}|`.repeat(100_000) + POINT, { header: version('AC1032') }));
  let reach = 0;
  const fill = async (buffer, at) => void (reach = at + bytes.copy(buffer, 0, at));
  expect(await stampOf({ size: bytes.length, fill })).toBeUndefined();
  expect(reach).toBeLessThan(bytes.length / 5);
  expect(await stampOf(new Blob(['1,2,3']))).toBeUndefined();
});
