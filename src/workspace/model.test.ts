// Random sequences of what users do, in two windows on one storage, held against a plain model of what must remain.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lasFile } from '../../fixtures/clouds';
import { drawing } from '../../fixtures/drawings';
import { geoid } from '../../fixtures/helpers';
import { road } from '../../fixtures/landxml';
import { ifcModel } from '../../fixtures/models';
import { loadBuiltIn } from '../../fixtures/shift-grids';
import { IS_FULL } from '../../fixtures/tiers';
import { Browser, named, SITE } from '../../fixtures/workspace';
import { requireProject } from '../project/evaluate';
import { CHOICES, EMPTY_FORM, isSameForm, NUMBER_FIELDS, TEXT_FIELDS } from '../project/form';
import { conversionContext } from '../tasks/data/context';
import { convertFile } from '../tasks/data/data-file';
import { DIRECTIONS } from '../tasks/data/options';
import { resolveReference } from '../tasks/data/reference';
import { drawLayer, planLayer } from '../tasks/plan/layer';
import { blobSink } from '../text/bytes/stream';
import { answer, inForce, removeSource } from './answers';
import { duplicate } from './projects';
import { parseWork } from './stored';

const FILES = {
  'map.csv': 'Punkt;Ost;Nord;Höhe\n1;420223,120;5789123,000;100\n2;420123,120;5789223,000;100\n',
  'local.csv': 'Punkt;Ost;Nord\nA1;10,000;20,000\nA2;11,000;20,000\n',
  'site.dxf': drawing('0 LINE|10 420100|20 5789100|11 420200|21 5789200'),
  'host.dxf': drawing('0 POINT|10 420110|20 5789110|0 INSERT|2 REF|10 0|20 0', {
    blocks: '0 BLOCK|2 REF|70 4|10 0|20 0|1 site.dwg|0 ENDBLK',
  }),
  'hall.ifc': ifcModel(),
  'road.xml': road(),
  'scan.las': lasFile(),
  'dop.tfw': '0.2\n0\n0\n-0.2\n420123.12\n5789123\n',
};

const ANSWERS = {
  direction: DIRECTIONS,
  from: ['EPSG:25833'],
  to: ['EPSG:25833'],
  toUnit: ['mm'],
  unit: ['m', 'cm'],
  format: ['gsi16'],
  axes: ['ne'],
  stamp: [false],
  force: [true],
  modelHeight: [101, 520],
};

/** Those that bear on a conversion come more often, and with values that keep the project complete. */
const TELLING = {
  height: ['90', '520'],
  east: ['420100', '420500'],
  rotation: ['30', ''],
  offsetX: ['100', '0.4'],
  agreedScale: ['0.9996', ''],
  geoidHeight: ['44', ''],
  method: ['bfr', 'm1', 'kristensen'],
  pointPrefix: ['L', ''],
  zonePrefix: ['with', 'without'],
  verticalCrs: ['EPSG:7837', 'EPSG:5783', ''],
  project: ['A', 'B'],
};
const ANY = {
  ...Object.fromEntries([...TEXT_FIELDS, ...NUMBER_FIELDS].map((field) => [field, ['1', EMPTY_FORM[field]]])),
  ...CHOICES,
};

const pairs = (table, ...more) =>
  fc.constantFrom(
    ...Object.entries(table).flatMap(([key, values]) => [...values, ...more].map((value) => [key, value])),
  );
const act = (weight, kind, value = fc.constant(null)) => ({
  weight,
  // Without `rests`, the next action comes while this one's work is under way.
  arbitrary: fc.record({
    kind: fc.constant(kind),
    value,
    window: fc.nat(1),
    index: fc.nat(5),
    rests: fc.nat(3).map(Boolean),
  }),
});
const ACTION = fc.oneof(
  act(6, 'add', fc.constantFrom(...Object.keys(FILES))),
  act(1, 'remove'),
  act(6, 'answer', pairs(ANSWERS, undefined)),
  act(6, 'field', pairs(TELLING)),
  act(1, 'field', pairs(ANY)),
  act(2, 'clash', fc.boolean()),
  act(1, 'new'),
  act(1, 'duplicate'),
  act(2, 'switch'),
  act(1, 'delete'),
  act(2, 'reload'),
  act(1, 'full', fc.boolean()),
);

const sha256 = (content) => createHash('sha256').update(content).digest('hex');
/** A model's result has the time and new ids in it. */
const digest = async (blob) =>
  sha256(
    Buffer.from(await blob.arrayBuffer())
      .toString('latin1')
      .replace(/'[\w$]{22}'|\d{4}-\d\d-\d\dT[\d:]+/g, ''),
  );

/** What the model knows of a project. */
const essence = ({ draft, sources }) => ({
  form: draft.form,
  sources: sources.map(({ id, parts: [{ name }], answers }) => ({
    id,
    name,
    answers: JSON.parse(JSON.stringify(answers)),
  })),
});

/** A project in which nothing was done need not be kept. */
function expectKept(projects, model) {
  const isWork = ([, { form, sources }]) => sources.length > 0 || !isSameForm(form, EMPTY_FORM);
  expect(new Map(projects.map((work) => [work.id, essence(work)]).filter(isWork))).toEqual(
    new Map([...model].filter(isWork)),
  );
}

const optionsOf = ({ answers }) => ({
  modelHeight: 'ask',
  ...JSON.parse(JSON.stringify(inForce(answers))),
  ask: true,
});

/** With no workspace, cache or stored byte in between. */
async function expectFresh({ workspace, files }, counts) {
  const project = await requireProject(workspace.draft, geoid).catch(() => undefined);
  const blobOf = ({ name }) => new Blob([FILES[name]]);
  for (const view of files.views) {
    if (!project || view.missing) {
      expect(view.result).toBeUndefined();
      continue;
    }
    const [context, tools, { write, blob }] = [conversionContext(project), { loadBuiltIn }, blobSink()];
    const results = Object.fromEntries(DIRECTIONS.map((direction) => [direction, `site-${direction}.dxf`]));
    const batch = files.views
      .filter(({ name }) => name === 'site.dxf')
      .map((other) => ({
        name: other.name,
        resolve: async () =>
          other.missing
            ? null
            : resolveReference(blobOf(other), context, optionsOf(other.source), tools, results),
      }));
    const fresh = await convertFile(
      blobOf(view),
      context,
      { ...optionsOf(view.source), batch },
      { ...tools, sink: write },
    ).catch((error) => error);
    expect(view.conversion.value.problem).toEqual(fresh.problem);
    if (view.result) {
      expect(await digest(view.result.content)).toBe(await digest(blob()));
      expect(view.conversion.value.result.report.remarks).toEqual(fresh.remarks);
      counts.results++;
    }
    const layer = await planLayer(blobOf(view), context, optionsOf(view.source), tools)
      .then((plan) => drawLayer(blobOf(view), plan, {}, tools))
      .catch(() => undefined);
    expect(view.layer && sha256(view.layer.geometry.xy)).toEqual(layer && sha256(layer.geometry.xy));
  }
}

async function run(actions, counts) {
  const browser = new Browser();
  const shown = (window) => (window.files.need('convert'), window.files.need('draw'), window);
  const windows = [shown(await browser.open())];
  windows[0].workspace.setFields(SITE);
  await browser.rest();
  windows.push(shown(await browser.open(windows[0].workspace.work.id)));
  /** By id: what each project must hold. */
  const model = new Map([[windows[0].workspace.work.id, essence(windows[0].workspace.work)]]);
  const projectOf = ({ work }) =>
    model.get(work.id) ?? model.set(work.id, { form: EMPTY_FORM, sources: [] }).get(work.id);
  const setFields = (workspace, fields) => {
    projectOf(workspace).form = { ...projectOf(workspace).form, ...fields };
    workspace.setFields(fields);
  };
  /** Files that changed hands while nothing could be stored, or whose window closed at once. They may be asked for again. */
  const unstored = new Set();
  let last = 0;

  for (const { kind, value, index, rests, ...action } of actions) {
    // While the storage is full the windows cannot learn of each other, so one of them goes on alone.
    const at = browser.isFull ? last : action.window;
    if (at !== last) await browser.rest();
    last = at;
    const { workspace, files } = windows[at];
    const source = workspace.work.sources[index % workspace.work.sources.length];
    const other = workspace.projects[index % workspace.projects.length];
    if (kind === 'add') {
      const [id] = await files.add([named(value, FILES[value])]);
      if (!projectOf(workspace).sources.some((own) => own.id === id))
        projectOf(workspace).sources.push({ id, name: value, answers: {} });
      if (browser.isFull || !rests) unstored.add(value);
    } else if (kind === 'remove' && source) {
      projectOf(workspace).sources = projectOf(workspace).sources.filter(({ id }) => id !== source.id);
      removeSource(workspace, source.id);
    } else if (kind === 'answer' && source) {
      projectOf(workspace).sources.find(({ id }) => id === source.id).answers[value[0]] = value[1];
      answer(workspace, source.id, { [value[0]]: value[1] });
    } else if (kind === 'field') {
      setFields(workspace, { [value[0]]: value[1] });
    } else if (kind === 'clash' && !browser.isFull && model.has(workspace.work.id)) {
      // Both windows type before either hears of the other: into one field, or into two.
      const second = windows[1 - at].workspace;
      await browser.rest();
      second.open(workspace.work);
      await browser.rest();
      const [before, text] = [structuredClone(projectOf(workspace)), `${counts.clashes++}`];
      browser.isDeaf = true;
      setFields(workspace, { office: `first ${text}` });
      await browser.rest();
      browser.isDeaf = false;
      const typed = { [value ? 'office' : 'property']: `second ${text}` };
      second.setFields(typed);
      await browser.rest();
      expect(second.work.id !== workspace.work.id).toBe(value);
      if (value) model.set(second.work.id, before);
      projectOf(second).form = { ...projectOf(second).form, ...typed };
    } else if (kind === 'new') {
      workspace.open();
      setFields(workspace, SITE);
    } else if (kind === 'duplicate' && other) {
      duplicate(workspace, other, {});
      model.set(workspace.work.id, structuredClone(projectOf({ work: other })));
    } else if (kind === 'switch') {
      workspace.open(other);
    } else if (kind === 'delete' && other) {
      await browser.rest();
      if (browser.isFull) for (const { name } of projectOf({ work: other }).sources) unstored.add(name);
      model.delete(other.id);
      await workspace.remove(other.id);
    } else if (kind === 'reload') {
      windows[at] = shown(await browser.reload(windows[at]));
    } else if (kind === 'full') {
      await browser.rest();
      browser.isFull = value;
      await workspace.shelf.flush();
    }
    if (!rests) continue;

    await browser.rest();
    for (const window of browser.isFull ? [windows[at]] : windows) {
      expectKept(window.workspace.projects, model);
      expect(window.files.views.map(({ source: { id } }) => id)).toEqual(
        model.get(window.workspace.work.id)?.sources.map(({ id }) => id) ?? [],
      );
      for (const { missing } of window.files.views)
        if (missing) expect([...unstored]).toContain(missing.name);
      await expectFresh(window, counts);
    }
  }

  // In the end the storage alone has it all, and no bytes that nobody needs.
  browser.isFull = false;
  await browser.rest();
  for (const window of windows) browser.close(window);
  await browser.open();
  await browser.rest();
  const stored = await Promise.all((await browser.kept.ids()).map(browser.kept.get));
  expectKept(
    stored.map(({ id, json }) => ({ ...parseWork(json), id })),
    model,
  );
  for (const [name, content] of Object.entries(FILES)) {
    const isNeeded = [...model.values()].some(({ sources }) => sources.some((own) => own.name === name));
    if (!isNeeded || !unstored.has(name))
      expect((await browser.kept.getBytes(sha256(content))) !== undefined, name).toBe(isNeeded);
  }
}

test('after any sequence of actions every result on offer is fresh, and no project or answer is lost', async () => {
  const numRuns = Number(process.env.SITEGRID_RUNS ?? (IS_FULL ? 150 : 12));
  const counts = { results: 0, clashes: 0 };
  await fc.assert(
    fc.asyncProperty(fc.array(ACTION, { minLength: 1, maxLength: 40, size: 'max' }), (actions) =>
      run(actions, counts),
    ),
    { numRuns },
  );
  expect(counts.results).toBeGreaterThan(3 * numRuns);
  expect(counts.clashes).toBeGreaterThan(0);
}, 1_800_000);
