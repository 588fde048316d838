import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { convert } from '../../../fixtures/convert';
import { refusalOf } from '../../../fixtures/helpers';
import { ifcModel } from '../../../fixtures/models';
import { openProjectFile } from '../../project/stored/open';
import { outlinesOf, readModel } from './model';

const placed = (numbers) =>
  ifcModel({
    more: `#50=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#1);\n#51=IFCMAPCONVERSION(#10,#50,${numbers});\n`,
  });
const NUMBERS = '420100.,5789100.,90.,0.8,0.6,0.9996';
const lineOf = (start) =>
  1 +
  ifcModel({ unit: 'ft' })
    .split('\n')
    .findIndex((line) => line.startsWith(start));
const open = (content) => openProjectFile(new Blob([content]));

test.each([
  ['0.6', '0.6x'],
  ['0.9996', '0.99.96'],
  ['5789100.', '1.E999'],
])('a conversion whose %s has become %s makes no project', async (sound, damaged) => {
  expect((await open(placed(NUMBERS))).form.agreedScale).toBe('0.9996');
  expect(await refusalOf(() => open(placed(NUMBERS.replace(sound, damaged))))).toEqual({
    code: 'modelNotPlaced',
  });
});

test('nor does a zipped model with a changed digit, whatever follows its end', async () => {
  const model = Buffer.from(placed(NUMBERS) + ' '.repeat(1e5));
  const zip = Buffer.from(zipSync({ 'a.ifc': model }, { level: 0 }));
  expect((await open(zip)).form.east).toBe('420100');
  zip.write('420700', zip.indexOf('420100'));
  expect(await refusalOf(() => open(zip))).toEqual({ code: 'modelArchive', cause: 'broken' });
});

test.each([
  ['a site at infinity', /#12=.*/, '#12=IFCCARTESIANPOINT((0.,0.,1.E999));', { cause: 'reference', at: 15 }],
  ['a context without direction', '(#6,$,$)', '(#6,#23,$)', { cause: 'reference', at: 10 }],
  ['a unit of no size', '(0.3048)', '(1.E-300)', { cause: 'unit', at: 11 }],
  [
    'a number that cannot be counted on from',
    '#28=',
    '#9007199254740993=',
    { cause: 'syntax', at: lineOf('#28=') },
  ],
])('%s is refused', async (_, from, to, problem) => {
  const model = ifcModel({ unit: 'ft' }).replace(from, to);
  expect(await refusalOf(() => convert(model))).toEqual({ code: 'brokenModel', ...problem });
});

test('an elevation beyond all measure is none', async () => {
  const { codes } = await convert(ifcModel().replace('87.500000000', '1.E30'));
  expect(codes).toContain('modelHeightMissing');
});

test('a solid that is its own profile is drawn once', async () => {
  const text = ifcModel().replace('SOLID(#21,#24,#22', 'SOLID(#25,#24,#8');
  const objects = await outlinesOf(await readModel(new Blob([text])), 10, 60);
  const outlines = objects.map((object) => object.outlines);
  expect(outlines.flat(2).length).toBeLessThan(10);
});
