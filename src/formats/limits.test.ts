// Each limit refuses before the work is done. That shows in how little of the file is read, not in a clock.
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { lasFile, lazFile } from '../../fixtures/clouds';
import { counted, endless, withNumber } from '../../fixtures/endless';
import { epsg, refusalOf } from '../../fixtures/helpers';
import { fileHeader, gridHeader } from '../../fixtures/shift-grids';
import { pointRow, workbook } from '../../fixtures/workbooks';
import { openProjectFile } from '../project/stored/open';
import { listText } from '../tasks/lists/list-text';
import { openShiftGrid } from './ntv2/shift-grid';
import { formatOf } from './registry';

const info = async (file) =>
  (await formatOf(file)).inspect(file, {}, { wanted: 'map', isMap: () => true }, {});

async function expectRefusal(read, file, problem, megabytes) {
  expect(await refusalOf(() => read(file))).toMatchObject(problem);
  expect(file.read).toBeLessThan(megabytes * 1e6);
}

const ROW = '1,420180.455,5789201.317,100.5\n';
const DXF = '0\nSECTION\n2\nENTITIES\n0\nTEXT\n';
const IFC = 'ISO-10303-21;\nDATA;\n';

test.each([
  ['a list', ROW, 1000, info],
  ['a drawing', DXF, 1000, info],
  ['a model', IFC, 10_000, info],
  ['LandXML', '<LandXML>', 10_000, info],
  ['a cloud', 'LASF', 50_000, info],
  ['a workbook', 'PK\x03\x04', 50, info],
  ['a project file', '{', 5, openProjectFile],
  ['a report', '%PDF-', 50, openProjectFile],
])('%s that is too large is refused by its size', (_, head, megabytes, read) =>
  expectRefusal(read, endless(head, ' ', megabytes + 0.001), { code: 'tooLarge', megabytes }, 0.02),
);

test.each([
  ['a line of a list', ROW, 'x', { code: 'lineTooLong', line: 2 }, 2],
  ['a value of a drawing', `${DXF}1\n`, 'x', { code: 'brokenDrawing', cause: 'long', at: 7 }, 3],
  ['a value of a binary drawing', 'AutoCAD Binary DXF\r\n\x1a\0\0\0', 'x', { cause: 'long', at: 22 }, 3],
  ['a statement of a model', `${IFC}#1=IFCX(`, '1', { code: 'brokenModel', cause: 'long', at: 3 }, 258],
  ['the sites of a model', IFC, '#1=IFCSITE();\n', { code: 'brokenModel', cause: 'many' }, 2],
  ['a tag of LandXML', '<LandXML><a b="', 'x', { code: 'brokenLandXml', cause: 'long' }, 17],
  ['a comment of LandXML', '<LandXML><!--', 'x', { code: 'brokenLandXml', cause: 'long' }, 17],
  ['the nesting of LandXML', '<LandXML>', '<a>', { code: 'brokenLandXml', cause: 'deep' }, 0.3],
  ['the entities of XML', '<!DOCTYPE LandXML [', '<!ENTITY a "&a;&a;">', { code: 'xmlEntities' }, 0.3],
])('%s without end is refused at the limit', (_, head, filler, problem, megabytes) =>
  expectRefusal(info, endless(head, filler, 999), problem, megabytes),
);

test.each([
  ['controlMap', 2],
  ['areaPoints', 5],
])('a list without end is refused for the field %s', (field, megabytes) =>
  expectRefusal(
    (file) => listText(file, field, epsg(25832)),
    endless('', ROW, 999),
    { code: 'tooManyPoints' },
    megabytes,
  ),
);

/** Where the ZIP's directory states the unpacked size of the first entry. */
const sizeField = (zip) => zip.indexOf('PK\x01\x02') + 24;
const PADDING = Buffer.alloc(3e6, ' ');

test('a workbook that would unpack beyond the limit is refused by its directory', () => {
  const zip = workbook(pointRow(1) + PADDING);
  const file = counted(withNumber(zip, sizeField(zip), 'UInt32', 500e6));
  return expectRefusal(info, file, { code: 'tooLarge', megabytes: 500 }, 0.1);
});

test('a workbook that unpacks to more than it states is refused there', () => {
  const zip = workbook(pointRow(1) + PADDING);
  const file = counted(withNumber(zip, sizeField(zip), 'UInt32', 1000));
  return expectRefusal(info, file, { code: 'brokenWorkbook' }, 0.2);
});

test('a zipped model that would unpack beyond 4 GiB is refused by its directory', () => {
  const zip = Buffer.from(zipSync({ 'a.ifc': Buffer.from(IFC), b: PADDING }, { level: 0 }));
  const file = counted(withNumber(zip, sizeField(zip), 'UInt32', 2 ** 32 - 2));
  return expectRefusal(info, file, { code: 'modelArchive', cause: 'method' }, 0.1);
});

test('a directory that claims most of its archive is not read', () => {
  const zip = Buffer.from(zipSync({ 'a.ifc': Buffer.alloc(17e6) }, { level: 0 }));
  const lying = withNumber(withNumber(zip, zip.length - 10, 'UInt32', 17e6), zip.length - 6, 'UInt32', 0);
  return expectRefusal(info, counted(lying), { code: 'modelArchive', cause: 'broken' }, 0.1);
});

const [LAS, LAZ] = [lasFile({ minor: 4, format: 6 }), lazFile(3)];
const LAZ_COUNT = LAZ.readUInt32LE(LAZ.readUInt32LE(96)) + 4;

test.each([
  ['points', withNumber(LAS, 247, 'BigInt64', 2n ** 62n), { code: 'cloudCutOff' }],
  ['records', withNumber(LAS, 100, 'UInt32', 2 ** 32 - 1), { code: 'brokenCloud', cause: 'records' }],
  ['chunks', withNumber(LAZ, LAZ_COUNT, 'UInt32', 4e6), { code: 'brokenCloud', cause: 'chunks' }],
  ['packed points', withNumber(LAZ, 107, 'UInt32', 2 ** 32 - 1), { code: 'brokenCloud', cause: 'chunks' }],
])('a cloud that claims too many %s is refused by its header', (_, head, problem) =>
  expectRefusal(info, endless(head, '\0', 999), problem, 0.01),
);

const WORLD = { name: 'ALL', south: -80, north: 80, west: -170, east: 170, step: 36 };

test.each([
  ['sub-grids', fileHeader(2e9), 'header'],
  ['nodes', Buffer.concat([fileHeader(1), gridHeader(WORLD).bytes]), 'cut'],
])('a shift grid that claims too many %s is refused by its header', (_, head, cause) =>
  expectRefusal(openShiftGrid, endless(head, '\0', 999), { code: 'brokenShiftGrid', cause }, 0.001),
);
