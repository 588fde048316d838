import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { geoid, projectOf, refusalOf } from '../../../fixtures/helpers';
import { evaluate } from '../evaluate';
import { projectJson, toDocument } from './document';
import { LINK_MARK } from './document';
import { fromFragment, toFragment } from './link';
import { openProjectFile } from './open';
import { openDocument } from './parse';

const project = await projectOf({ project: 'Größe "A"\n</script>', rotation: '30', offsetX: '100' });
const document = toDocument(project.draft, project);
const json = projectJson(document);
const open = (content) => openProjectFile(new Blob([content]));

test.each([
  ['as written', json],
  ['with a byte-order mark and CRLF', `\ufeff${json.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(json, 'latin1')],
])('a project file opens %s', async (_, content) => {
  expect((await open(content)).form).toEqual(project.form);
});

test('another geoid model moves no coordinate, until the site changes', async () => {
  const draft = await open(json);
  const newModel = async (point) => (await geoid(point)) + 1.5;
  const { grid, issues } = await evaluate(draft, newModel);
  expect(grid.definition).toEqual(project.grid.definition);
  expect(issues).toMatchObject([{ problem: { code: 'scaleKept', stored: 0.999655787 } }]);
  expect(
    (await evaluate({ ...draft, form: { ...draft.form, rotation: '5' } }, newModel)).scale.scaleSource,
  ).toBe('stored');
  expect(
    (await evaluate({ ...draft, form: { ...draft.form, height: '101' } }, newModel)).scale.scaleSource,
  ).toBe('computed');
});

test.each([
  ['', { code: 'emptyFile' }],
  ['id,east,north', { code: 'notAProject' }],
  ['{"name":"x"}', { code: 'notAProject' }],
  [json.replace('"version": 2,', '"version": 2'), { code: 'brokenJson', line: 4 }],
  [json.replace('"version": 2', '"version": 4'), { code: 'newerProject', version: 4 }],
  [json.replace('"height": "100"', '"height": 100'), { code: 'brokenProject', path: 'form.height' }],
  [json.replace('"offsetY": ""', '"ofsetY": ""'), { code: 'brokenProject', path: 'form.ofsetY' }],
  [json.replace('"rotation": 30', '"rotation": 31'), { code: 'contradictoryProject', key: 'rotation' }],
  [json.replace('"east": "420123.12"', '"east": "420124"'), { code: 'contradictoryProject', key: 'east' }],
  [' '.repeat(5_000_001), { code: 'tooLarge', megabytes: 5 }],
])('damaged file %# is refused by name', async (content, problem) => {
  expect(await refusalOf(() => open(content))).toEqual(problem);
});

test('a link opens, also with a full stop behind it; a changed or cut one does not', async () => {
  const fragment = await toFragment(document);
  expect((await openDocument(await fromFragment(`${fragment}.`))).form).toEqual(project.form);
  const changed = fragment.slice(0, 200) + (fragment[200] === 'A' ? 'B' : 'A') + fragment.slice(201);
  for (const broken of [changed, fragment.slice(0, -4), LINK_MARK])
    expect((await refusalOf(() => fromFragment(broken))).code).toBe('brokenLink');
});

test('a link that unpacks past the limit is refused', async () => {
  const fragment = LINK_MARK + deflateSync(Buffer.alloc(2e7)).toString('base64url');
  expect((await refusalOf(() => fromFragment(fragment))).code).toBe('tooLarge');
});
