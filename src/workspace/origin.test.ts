import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, projectOf } from '../../fixtures/helpers';
import { run } from '../../fixtures/lists';
import { named, SITE, windowWith } from '../../fixtures/workspace';
import { COMPOSED_FORMATS } from '../formats/points/options';
import { suffixText } from '../messages/data/suffixes';
import { marksIn } from '../tasks/data/file-name';
import { checksumOf } from '../text/checksum';
import { answer } from './answers';
import { marksOf, resultName } from './batch';
import { wayBack, withProvenance, withRegister } from './origin';
import { duplicate, removeProject } from './projects';
import { gridRecord, note } from './register';
import { parseWork } from './stored';
import { newWork } from './work';

const project = await projectOf({ rotation: '30', offsetX: '100', offsetY: '200' });
const grid = gridRecord(project.draft, project);

/** Each writes rows of id, east, north and height. */
const LAYOUTS = {
  titled: (rows) => ['Nr;Ost;Nord;Höhe', ...rows.map((row) => row.join(';'))],
  northFirst: (rows) => ['Nr;Nord;Ost;Höhe', ...rows.map(([id, e, n, z]) => [id, n, e, z].join(';'))],
  swappedTitles: (rows) => ['Nr;Nord;Ost;Höhe', ...rows.map((row) => row.join(';'))],
  surveyorsX: (rows) => ['id,x,y,z,code', ...rows.map(([id, e, n, z]) => [id, n, e, z, 'GP'].join())],
  yFirst: (rows) => ['Nr Y X Z', ...rows.map((row) => row.join(' '))],
  bare: (rows) => rows.map((row) => row.join(' ')),
  pnezd: (rows) => rows.map(([id, e, n, z]) => [id, n, e, z, 'GP'].join()),
};

const trips = fc.record({
  layout: fc.constantFrom(...Object.keys(LAYOUTS)),
  output: fc.constantFrom(
    {},
    { toUnit: 'cm' },
    { toUnit: 'mm' },
    ...Object.keys(COMPOSED_FORMATS).map((format) => ({ format })),
  ),
  by: fc.constantFrom('name', 'register'),
  language: fc.constantFrom('de', 'en'),
  points: fc.array(fc.tuple(between(419_800, 420_400), between(5_788_800, 5_789_400), between(95, 105)), {
    minLength: 2,
    maxLength: 6,
  }),
});

/** The options with which a result comes back: known by its name alone, or by the register alone. */
async function optionsFor(report, by, language) {
  const name = resultName('a.csv', suffixText[language][report.direction], marksOf(report));
  if (by === 'name') return { name, ask: true };
  const sha256 = await checksumOf(new Blob([report.bytes]));
  const issued = {
    kind: 'result',
    name,
    size: 1,
    sha256,
    id: 'a',
    date: '2026-01-01T12:00:00Z',
    grid,
    ...wayBack(report, {}),
  };
  return {
    ...withRegister({}, [newWork({ register: [issued] })], { name: 'renamed.csv', sha256 }),
    ask: true,
  };
}

function expectPoints({ preview, warnings }, rows) {
  expect(warnings.filter((code) => code !== 'northFirstKept')).toEqual([]);
  expect(preview.map(({ id, z }) => [id, z])).toEqual(rows.map(([id, , , z]) => [id, Number(z)]));
  // GSI and KOF round each coordinate to a millimetre.
  for (const [i, { x, y }] of preview.entries())
    expect(Math.hypot(x - rows[i][1], y - rows[i][2])).toBeLessThan(0.00072);
}

test('every format and option comes back with the same points, and with no question or warning', () =>
  fc.assert(
    fc.asyncProperty(trips, async ({ layout, output, by, language, points }) => {
      const rows = points.map((point, i) => [
        `P${i + 1}`,
        ...point.map((value, k) => (value + 0.137 * i * (k + 1)).toFixed(3)),
      ]);
      const there = await run(`${LAYOUTS[layout](rows).join('\r\n')}\r\n`, output, project);
      // GSI-8 has no room for map coordinates.
      const format = output.format === 'gsi8' ? 'gsi16' : undefined;
      const back = await run(there.bytes, { ...(await optionsFor(there, by, language)), format }, project);
      expectPoints(back, rows);
      // The result on the map is read as well, and so is a local one that has only changed its format.
      const again = await run(back.bytes, await optionsFor(back, by, language), project);
      expect([
        again.direction,
        again.count,
        again.warnings.filter((code) => code !== 'northFirstKept'),
      ]).toEqual(['to-local', rows.length, []]);
      const saved = await run(
        there.bytes,
        { ...(await optionsFor(there, by, language)), direction: 'unmoved', format: 'pnezd' },
        project,
      );
      expectPoints(await run(saved.bytes, await optionsFor(saved, by, language), project), rows);
    }),
    { numRuns: 150 },
  ));

test('a local list made from degrees tells its axes', async () => {
  const there = await run('Nr;Breite;Länge\n1;52,24705;7,83039', { from: 'EPSG:4258' }, project);
  const back = await run(there.bytes, { to: 'EPSG:4258', format: 'csv' }, project);
  expect(back.preview[0]).toMatchObject({ x: expect.closeTo(7.83039, 8), y: expect.closeTo(52.24705, 8) });
  expect(back.warnings).toEqual([]);
});

test('a list that only looks like one of Sitegrid’s is not trusted with its axis order', async () => {
  expect((await run('id,x,y,z,code\r\n1,10.5000,20.5000,1.5,\r\n')).warnings).toEqual([]);
  expect(
    (
      await run('id,x,y,east,north\r\n1,10.500000,20.500000,420110.500000,5789120.500000\r\n', {
        direction: 'to-map',
      })
    ).warnings,
  ).toEqual([]);
  for (const text of ['id,x,y,z,code\n1,10.5000,20.5000,1.5,\n', 'id,x,y,z,code\r\n1,10.500,20.500,1.5,\r\n'])
    expect((await run(text)).warnings).toEqual(['axesAssumed']);
});

test.each([
  ['a-lokal-7K3F-92QD-NE-mm (2).csv', { code: '7K3F-92QD', order: 'ne', unit: 'mm' }],
  ['Pfähle_7K3F-92QD_rev2.txt', { code: '7K3F-92QD' }],
  ['a-local-7K3F-92QD-NE-map.csv', {}],
  ['a-local-7K3F-92QD-EN-Karte-lokal-ABCD-EFGH.csv', { code: 'ABCD-EFGH' }],
  ['a-local-7K3F-92QD-NE-reformatted-EN.csv', { code: '7K3F-92QD', order: 'en' }],
  ['survey PNEZD.csv', { order: 'ne' }],
  ...['Aufmaß 2024-2025.csv', 'WEST-2026.csv', 'local-2024-2025.csv', 'Halle-NE.csv'].map((name) => [
    name,
    {},
  ]),
])('%s tells %j', (name, marks) => expect(marksIn(name)).toEqual(marks));

test('the code of a grid that is not known is asked about, or warned of; on the map it tells nothing', async () => {
  const [local, name] = ['Nr;Ost;Nord\n1;10,5;20,5', 'a-local-7K3F-92QD.csv'];
  await expect(run(local, { name, ask: true })).rejects.toMatchObject({
    problem: { code: 'whichGrid', stamped: '7K3F-92QD', isUnknown: true },
  });
  expect((await run(local, { name })).warnings).toEqual(['otherGrid']);
  expect((await run('Nr;Ost;Nord\n1;420110,5;5789120,5', { name, ask: true })).codes).toEqual([]);
});

/** A project that has given out a list in cm, north first, and has then turned its grid by 0.01°. */
async function afterHandOut() {
  const window = await windowWith([named('a.csv', '1;5789123,000;421623,120\n2;5789123,000;420123,120')]);
  const { workspace, files } = window;
  answer(workspace, workspace.work.sources[0].id, { toUnit: 'cm' });
  const [{ result, conversion }] = await files.settled('convert');
  const leaving = {
    kind: 'result',
    name: result.name,
    size: result.content.size,
    sha256: await checksumOf(result.content),
  };
  note(
    workspace,
    { ...leaving, ...wayBack(conversion.value.result.report, {}) },
    gridRecord(workspace.draft, workspace.evaluation),
  );
  workspace.setFields({ rotation: '0.01' });
  return { ...window, result };
}

const outcomeOf = async (files) => (await files.settled('convert')).at(-1).conversion.value;

test.each(['its bytes', 'its name'])(
  'a list that is known by %s keeps its grid when the register is gone',
  async (by) => {
    const { workspace, files, result } = await afterHandOut();
    const content = by === 'its name' ? new Blob([result.content, '\n']) : result.content;
    const [id] = await files.add([{ name: by === 'its name' ? result.name : 'b.csv', content }]);
    // 1500 m from the centroid, 0.01° is 261.8 mm.
    expect((await outcomeOf(files)).problem).toMatchObject({
      code: 'whichGrid',
      distance: expect.closeTo(0.2618, 3),
    });
    answer(workspace, id, { grid: 'stamp' });

    const original = workspace.work;
    const saved = {
      format: 'sitegrid-project',
      version: 3,
      writtenBy: '0.2.0',
      decimalMark: '.',
      form: { ...SITE, rotation: '0.01' },
      parameters: null,
    };
    const file = parseWork(
      JSON.stringify({ ...saved, sources: withProvenance(original.sources, workspace.projects) }),
    );
    duplicate(workspace, original, {});
    await removeProject(workspace, original.id);
    const copy = workspace.work;
    for (const work of [copy, file]) {
      workspace.open(work);
      if (work === file) await workspace.remove(copy.id);
      expect((await outcomeOf(files)).result.report.preview[0]).toMatchObject({
        x: expect.closeTo(421623.12, 3),
        y: expect.closeTo(5789123, 3),
      });
    }
  },
);

test('the project’s grid is accepted for that grid alone', async () => {
  const { workspace, files, result } = await afterHandOut();
  const [id] = await files.add([result]);
  answer(workspace, id, { grid: 'project', forGrid: (await outcomeOf(files)).problem.own });
  expect((await outcomeOf(files)).problem).toBeUndefined();
  workspace.setFields({ rotation: '30' });
  expect((await outcomeOf(files)).problem.code).toBe('whichGrid');
});
