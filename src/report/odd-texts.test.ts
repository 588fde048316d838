// Names from a project or a file stay text in every export, in the plan, the report and the record.
import { unzipSync } from 'fflate';
import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { convert } from '../../fixtures/convert';
import { drawing } from '../../fixtures/drawings';
import { projectOf, reportAssets } from '../../fixtures/helpers';
import { wrap } from '../../fixtures/landxml';
import { asXml, ODD_TEXTS, onOneLine, quoted } from '../../fixtures/odd-texts';
import { pdfPages } from '../../fixtures/pdf';
import { layerOf } from '../../fixtures/plan';
import { readByWebIfc } from '../../fixtures/web-ifc';
import { HEADER_FIELDS } from '../project/fields/scale';
import { openProjectFile } from '../project/stored/open';
import { EXPORT_IDS } from '../tasks/grid/files';
import { PROGRAMS } from '../tasks/grid/programs';
import { figureLayers } from '../tasks/plan/thin';
import { exportFile, handOver } from './hand-over';
import { createPackage } from './package';
import { createRecord } from './record';
import { createReport } from './report';

const named = (name, fields) =>
  projectOf({
    ...Object.fromEntries(HEADER_FIELDS.map((field) => [field, name])),
    pointPrefix: name,
    ...fields,
  });

/** Each format's own syntax for a text, by its specification. What is left without them is what a program acts on. */
const TEXTS = [
  [/^scr/, /^;.*/gm],
  [/^(wkt2|prj)$/, /"[^"\r\n]*"/g],
  [/^ifc/, /'(?:[ -&(-[\]-~]|''|\\\\|\\X2\\[\dA-F]+\\X0\\)*'/g],
  [/^dxf/, /(?<=^ {2}1\r\n)[\w .-]*$/gm],
];
const acted = (id, text) => text?.replace(TEXTS.find(([ids]) => ids.test(id))?.[1] ?? /^$/, '');

test.each(EXPORT_IDS)('no name changes what a program does with the export %s', async (id) => {
  const written = async (name, method) => acted(id, exportFile(await named(name, { method }), id, 'en').text);
  const plain = { m1: await written('Hall', 'm1'), m2: await written('Hall', 'm2') };
  expect(plain.m1 ?? plain.m2).toMatch(/\d{5}/);
  for (const name of ODD_TEXTS)
    for (const method of ['m1', 'm2']) expect(await written(name, method), name).toBe(plain[method]);
});

test('web-ifc reads each name as it was typed', async () => {
  for (const name of ODD_TEXTS) {
    const { IFCPROJECT } = readByWebIfc(exportFile(await named(name), 'ifc', 'en').text, 'IFCPROJECT');
    expect(IFCPROJECT[0].Name.value).toBe(onOneLine(name));
  }
});

test.each(PROGRAMS)(
  'a name adds no line to the sheet for %s, and no syntax to its commands',
  async (program) => {
    const lines = ({ sheet }) => sheet.text.split(/\r\n|[\r\n\x85\u2028]/).length;
    const syntax = ({ commands }) => commands.map(({ text }) => text.replace(/[\p{L}\d-]+/gu, 'a'));
    const plain = handOver(await named('Hall', { method: 'm1' }), program, 'en');
    for (const name of ODD_TEXTS) {
      const odd = handOver(await named(name, { method: 'm1' }), program, 'en');
      expect([lines(odd), syntax(odd)], name).toEqual([lines(plain), syntax(plain)]);
    }
  },
);

const ALL = ODD_TEXTS.join(' ');
const unspaced = (text) => text.replace(/[\s\x85]/g, '');

/** pdf.js finds each name on a page, and nothing to run or to follow. */
async function expectPrinted({ content }, names) {
  const text = unspaced((await pdfPages(await content.arrayBuffer())).join(''));
  for (const name of names) expect(text).toContain(unspaced(name));
  const pdf = await getDocumentProxy(new Uint8Array(await content.arrayBuffer()));
  expect([await pdf.getJSActions(), await pdf.getOpenAction()]).toEqual([null, null]);
  for (let page = 1; page <= pdf.numPages; page++)
    expect(await (await pdf.getPage(page)).getAnnotations()).toEqual([]);
}

test('the report prints the names of the project, and gives them back', async () => {
  const report = await createReport(await named(ALL), 'en', reportAssets());
  await expectPrinted(report, ODD_TEXTS);
  expect((await openProjectFile(report.content)).form.project).toBe(ALL);
});

test('no name leads a file of the package out of its folder', async () => {
  const { name, content } = await createPackage(await named(`../${ALL}`), 'en', reportAssets());
  const names = Object.keys(unzipSync(new Uint8Array(await content.arrayBuffer())));
  expect(names.length).toBeGreaterThan(PROGRAMS.length);
  for (const each of [name, ...names]) expect(each).toMatch(/^(\w+\/)?\w[\w-]*(\.\w+)+$/);
});

const rows = (row) => ODD_TEXTS.map((text, i) => row(text, 420260, 5789010 + 20 * i));
const inDrawing = (text) => onOneLine(text).replace('|', '');
const FILES = {
  list: `id,east,north\n${rows((text, x, y) => `${quoted(text)},${x},${y}`).join('\n')}`,
  drawing: drawing(rows((text, x, y) => `0 TEXT|10 ${x}|20 ${y}|40 5|1 ${inDrawing(text)}`).join('|')),
  landxml: wrap(
    `<CgPoints>${rows((text, x, y) => `<CgPoint name="${asXml(text)}">${y} ${x}</CgPoint>`).join('')}</CgPoints>`,
  ),
};

test.each(Object.keys(FILES))('the plan shows the names in a %s, and the name of the file', async (kind) => {
  const { geometry } = await layerOf(FILES[kind]);
  // A label with a letter that the font lacks is left out.
  const names =
    kind === 'drawing' ? ODD_TEXTS.map(inDrawing) : ODD_TEXTS.filter((text) => !text.includes('\x85'));
  // Two far points keep the names clear of the frame.
  const frame = await layerOf('A,420000,5788900\nB,420500,5789400');
  const layers = figureLayers([
    { name: '<b>$(a)\n)Tj.csv', geometry },
    { name: 'frame', ...frame },
  ]);
  const report = await createReport(await projectOf(), 'en', { ...reportAssets(), layers });
  await expectPrinted(report, [...names, '<b>$(a))Tj.csv']);
});

test.each([
  ['the name of a file', (text) => [text, 'P,420100,5789100'], (text) => text],
  ['an id', (text) => ['a.csv', `id,east,north\n${quoted(text)},420100,5789100`], (text) => text],
  [
    'a layer',
    (text) => ['a.dxf', drawing(`0 POINT|10 420100|20 5789100|0 3DSOLID|8 ${inDrawing(text)}`)],
    inDrawing,
  ],
])('the record prints %s', async (_, fileOf, shown) => {
  const entries = [];
  for (const [name, content] of ODD_TEXTS.map(fileOf)) {
    const source = { name, size: 1, sha256: '0' };
    entries.push({ source, result: source, report: await convert(content) });
  }
  const record = await createRecord(await projectOf(), entries, 'de', reportAssets().fonts);
  await expectPrinted(record, ODD_TEXTS.map(shown));
});

test.each(['drawing', 'landxml'])('a converted %s keeps each byte of its names', async (kind) => {
  const names = (text) => text.match(kind === 'drawing' ? /(?<=^ {2}1\n).*/gm : /(?<=<CgPoint name=")[^"]*/g);
  expect(names((await convert(FILES[kind])).text)).toEqual(
    ODD_TEXTS.map(kind === 'drawing' ? inDrawing : asXml),
  );
});
