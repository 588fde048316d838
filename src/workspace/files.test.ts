import { expect, test } from 'vitest';
import { lasFile, lazFile } from '../../fixtures/clouds';
import { convert } from '../../fixtures/convert';
import { drawing } from '../../fixtures/drawings';
import { projectOf } from '../../fixtures/helpers';
import { road } from '../../fixtures/landxml';
import { ifcModel } from '../../fixtures/models';
import { named, SITE, windowWith } from '../../fixtures/workspace';
import { answer, applyToAll, removeSource } from './answers';
import { shownCode } from './register';

const line = (east) => drawing(`0 LINE|10 ${east}|20 5789100|30 90|11 ${east + 100}|21 5789200|31 90`);
const LIST = 'Punkt;Ost;Nord;Höhe\n1;32420223,12;5789123,00;100\n2;32420123,12;5789223,00;100\n';
const HOST = drawing('0 POINT|10 420110|20 5789110|0 INSERT|2 REF|10 0|20 0', {
  blocks: '0 BLOCK|2 REF|70 4|10 0|20 0|1 a.dwg|0 ENDBLK',
});
const runs = (ran, step) => ran.filter(([name]) => name === step).map(([, file]) => file);

test('a further drawing converts no other again, unless that refers to it', async () => {
  const { drop, ran } = await windowWith([named('host.dxf', HOST), named('b.dxf', line(420100))]);
  await drop(named('c.dxf', line(420200)));
  expect(runs(ran, 'convert')).toEqual(['host.dxf', 'b.dxf', 'c.dxf']);
  await drop(named('a.dxf', line(420300)));
  expect(runs(ran, 'convert').slice(3)).toEqual(['host.dxf', 'a.dxf']);
});

test.each([
  ['a.dxf', line(32420100)],
  ['a.xml', road()],
  ['a.las', lasFile()],
  ['a.laz', lazFile()],
  ['a.ifc', ifcModel()],
])('%s is inspected once for its site, its plan and every conversion', async (name, content) => {
  const { workspace, rest, inspected, view } = await windowWith([named(name, content)], {});
  answer(workspace, view(0).source.id, { modelHeight: 100 });
  for (const fields of [SITE, { rotation: '30' }, { height: '200' }]) {
    workspace.setFields(fields);
    await rest();
    expect([view(0).result, view(0).layer]).toEqual([expect.anything(), expect.anything()]);
  }
  expect(inspected).toHaveLength(1);
});

test('a file on the map is not drawn again for another grid, and no file is converted again for another name', async () => {
  const { workspace, rest, ran } = await windowWith([named('a.dxf', line(420100))]);
  for (const fields of [{ rotation: '30' }, { project: 'Halle' }]) {
    workspace.setFields(fields);
    await rest();
  }
  expect([runs(ran, 'draw').length, runs(ran, 'convert').length]).toEqual([1, 2]);
});

test('no result is on offer between a change and its conversion, and the old one is freed first', async () => {
  const { workspace, rest, view, discarded, ran, files } = await windowWith([named('a.ifc', ifcModel())]);
  answer(workspace, view(0).source.id, { modelHeight: 100 });
  await rest();
  const old = view(0).result.content;
  workspace.setFields({ verticalCrs: 'EPSG:7837' });
  expect(view(0).result).toBeUndefined();
  const count = ran.length;
  files.ports.runner.discard = async (content) =>
    void discarded.push([content, runs(ran.slice(count), 'convert')]);
  await rest();
  expect(discarded).toEqual([[old, []]]);
  expect(await view(0).result.content.text()).toContain("'EPSG:7837'");
});

test('settings for all leave a file its own answers, and give a model none', async () => {
  const all = [
    named('a.csv', LIST),
    named('b.csv', LIST),
    named('c.dxf', line(420100)),
    named('d.ifc', ifcModel()),
  ];
  const { workspace, files, view, history } = await windowWith(all);
  const answers = () => JSON.parse(JSON.stringify(workspace.work.sources.map((source) => source.answers)));
  const give = (i, patch) => answer(workspace, view(i).source.id, patch);
  give(1, { from: 'EPSG:31467', axes: 'ne' });
  give(2, { unit: 'mm' });
  give(3, { modelHeight: 101 });
  const before = answers().slice(1);
  give(0, { direction: 'to-local', format: 'kof', from: 'EPSG:25833' });
  const step = history.record(() =>
    expect(applyToAll(workspace, view(0), files.views).map(({ parts }) => parts[0].name)).toEqual([
      'b.csv',
      'c.dxf',
    ]),
  );
  expect(answers().slice(1)).toEqual([
    { from: 'EPSG:31467', axes: 'ne', direction: 'to-local', format: 'kof' },
    { unit: 'mm', direction: 'to-local', from: 'EPSG:25833' },
    { modelHeight: 101 },
  ]);
  history.undo(step);
  expect(answers().slice(1)).toEqual(before);

  for (const format of ['gsi8', undefined]) {
    give(0, { format });
    applyToAll(workspace, view(0), files.views);
    expect(view(1).source.answers.format).toBe(format);
  }
});

test('"read as" outlasts a change of direction, and counts only where it has a use', async () => {
  const { workspace, rest, view } = await windowWith([
    named('a.csv', 'Punkt;Ost;Nord\n1;3420160,00;5791000,00\n'),
  ]);
  const systemsAfter = async (patch) => {
    answer(workspace, view(0).source.id, patch);
    await rest();
    return view(0).conversion.value.result?.report.systems.from;
  };
  expect(await systemsAfter({ from: 'EPSG:31467' })).toBe('EPSG:31467');
  expect(await systemsAfter({ direction: 'to-map' })).toBeUndefined();
  expect(await systemsAfter({ direction: 'to-local' })).toBe('EPSG:31467');
});

const stamped = await convert(line(420100), { stamp: true });

test.each([
  ['together, list first', [['list', 'plan']]],
  ['together, drawing first', [['plan', 'list']]],
  ['the list, then the drawing', [['list'], ['plan']]],
  ['the drawing, then the list', [['plan'], ['list']]],
])('a stamp holds whatever the order: %s', async (_, drops) => {
  const { workspace, drop, files } = await windowWith([], { project: 'Halle' });
  for (const names of drops)
    await drop(...names.map((name) => named(name, name === 'list' ? LIST : stamped.bytes)));
  expect([shownCode(workspace), workspace.work.inUse.code, workspace.draft.form.project]).toEqual([
    stamped.gridCode,
    stamped.gridCode,
    'Halle',
  ]);
  expect(files.views.map(({ conversion }) => conversion.value.result.report.gridCode)).toEqual([
    stamped.gridCode,
    stamped.gridCode,
  ]);
});

test('a grid that the user has touched does not give way to a stamp, which is asked about', async () => {
  const { workspace, drop, view } = await windowWith([named('list', LIST)], {});
  workspace.setFields({ rotation: '12' });
  await drop(named('plan', stamped.bytes));
  expect([workspace.draft.form.rotation, view(1).conversion.value.problem.code]).toEqual(['12', 'whichGrid']);
});

test('a removed file comes back with its answers and its bytes, and later changes stay', async () => {
  const { workspace, history, rest, view, browser } = await windowWith([
    named('a.csv', LIST),
    named('b.dxf', line(420100)),
  ]);
  const { id, parts } = view(0).source;
  answer(workspace, id, { format: 'kof' });
  const step = history.record(() => removeSource(workspace, id));
  workspace.setFields({ project: 'Halle' });
  await rest();
  expect(await browser.kept.getBytes(parts[0].sha256)).toBeUndefined();
  history.undo(step);
  await rest();
  expect([view(0).result.name, workspace.draft.form.project]).toEqual([
    expect.stringMatching(/^a-.*\.kof$/),
    'Halle',
  ]);
  expect(await (await browser.kept.getBytes(parts[0].sha256)).text()).toBe(LIST);
});

test('a world file takes its system from the prj beside it', async () => {
  const wkt =
    'PROJCS["ETRS89 / UTM zone 33N",GEOGCS["ETRS89"],PROJECTION["Transverse_Mercator"],UNIT["metre",1],AUTHORITY["EPSG","25833"]]';
  const world = '0.2\n0\n0\n-0.2\n290000\n5789000\n';
  const site = { ...SITE, east: '699000', north: '5789000' };
  const { files, view } = await windowWith(
    [named('DOP.PRJ', wkt), named('dop.tfw', world), named('other.prj', wkt)],
    site,
  );
  expect(files.views.map(({ source }) => source.parts.map(({ name }) => name))).toEqual([
    ['dop.tfw', 'DOP.PRJ'],
    ['other.prj'],
  ]);
  const named33 = await convert(world, { from: 'EPSG:25833' }, await projectOf(site));
  expect(await view(0).result.content.text()).toBe(named33.text);
});

test('results of one name are told apart', async () => {
  const { workspace, files, rest, view } = await windowWith([
    named('a.csv', LIST),
    named('A.txt', LIST),
    named('a-2.csv', LIST),
  ]);
  answer(workspace, view(1).source.id, { format: 'csv' });
  await rest();
  expect(files.views.map(({ result }) => result.name.replace(/-to-local.*\./, '.'))).toEqual([
    'a.csv',
    'A-3.csv',
    'a-2.csv',
  ]);
});
