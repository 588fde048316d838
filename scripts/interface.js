// All that a built Sitegrid offers to programs, one fact a line. At each release,
//   node scripts/interface.js [CHECKOUT]
// writes that to fixtures/interfaces/<version>.txt, and a test holds every later build against it.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ROOT } from './prepare.js';

const SITE = '--zone 32 --east 420123.12 --north 5789123 --height 100';
const stored = (method) => `--project fixtures/stored/0.1.0/${method}.sitegrid.json`;
const LINE = ['--from', '420000 5789000 100', '--to', '421000 5790000 120'];

/** Calls whose JSON is recorded. One that a release refuses adds nothing to its record. */
const CALLS = {
  scale: [`scale ${SITE} --dimension 60`],
  'scale kristensen': [`scale ${stored('kristensen')}`],
  'scale oblique-mercator': [`scale ${stored('oblique-mercator')}`],
  'scale composite': [`scale ${stored('composite')}`],
  'to-local list': [`to-local ${SITE} fixtures/points/clean.csv`],
  'to-local lists': [`to-local ${SITE} fixtures/points/clean.csv fixtures/points/pnezd.csv`],
  'to-local drawing': [`to-local ${SITE} fixtures/interfaces/plan.dxf`],
  'to-local curved': [`to-local ${SITE} --method kristensen fixtures/interfaces/plan.dxf`],
  'to-map list': [`to-map ${SITE} fixtures/points/expected-local.csv`],
  ...Object.fromEntries(
    ['xml', 'las', 'ifc'].map((kind) => [
      `to-map ${kind}`,
      [`to-map ${stored('bfr')} fixtures/stored/0.2.0/bfr.${kind}`],
    ]),
  ),
  'to-local world': [`to-local ${SITE} fixtures/interfaces/photo.tfw`],
  'to-system list': [`to-system ${SITE} --to-crs EPSG:25833 fixtures/points/clean.csv`],
  fit: ['fit fixtures/reference/dtu-ballerup.csv'],
  design: ['design --zone 32 fixtures/reference/areas/training-area.csv'],
  line: [`line ${SITE} --routes`, ...LINE],
  point: [`point ${stored('bfr')} --latitude 52 --longitude 8`],
  systems: ['systems Lambert-93'],
  'export helmert-json': [`export ${SITE} --format helmert-json`],
};

/** The path and type of every value. */
function shapeOf(value, path) {
  if (value === null || value === undefined) return [path];
  if (typeof value !== 'object') return [path, `${path} ${typeof value}`];
  if (Array.isArray(value)) return [path, ...value.flatMap((item) => shapeOf(item, `${path}[]`))];
  return [path, ...Object.entries(value).flatMap(([key, item]) => shapeOf(item, `${path}.${key}`))];
}

function commandFacts(checkout) {
  const call = (words, ...more) =>
    spawnSync(process.execPath, [join(checkout, 'bin/sitegrid.js'), ...words.split(' '), ...more], {
      cwd: ROOT,
      encoding: 'utf8',
    });
  const commands = Array.from(
    call('--help').stdout.matchAll(/^ {2}([a-z-]+) \[options\]/gm),
    ([, name]) => name,
  );
  const flags = commands.flatMap((command) =>
    call(`${command} --help`)
      .stdout.split(/\n {2}(?=-)/)
      .slice(1)
      .flatMap((entry) => {
        const [, names, argument = ''] = /^((?:-\w, )?--[a-z-]+)( <)?/.exec(entry);
        const choices = /\(choices:([^]*?)(default|\))/.exec(entry)?.[1].match(/"[^"]*"/g) ?? [];
        return names
          .split(', ')
          .flatMap((flag) =>
            [argument && ' VALUE', ...choices.map((choice) => ` ${JSON.parse(choice)}`)].map(
              (rest) => `flag ${command} ${flag}${rest}`,
            ),
          );
      }),
  );
  const exported = /is none of (.*)\./.exec(call(`export ${SITE} --format ?`).stderr)[1].split(', ');
  const keys = Object.entries(CALLS).flatMap(([name, [words, ...more]]) => {
    const { status, stdout } = call(words, ...more, ...(words.startsWith('export') ? [] : ['--json']));
    return status === 0 ? shapeOf(JSON.parse(stdout), `json ${name}: `) : [];
  });
  return [...flags, ...exported.map((name) => `flag export --format ${name}`), ...keys];
}

async function libraryFacts(checkout) {
  const library = await import(pathToFileURL(join(checkout, 'dist/lib/index.js')));
  const declared = readFileSync(join(checkout, 'dist/lib/index.d.ts'), 'utf8').matchAll(
    /^export (?:type )?\{([^}]*)\}/gm,
  );
  const system = library.findSystem('EPSG:25832');
  const site = { system, east: 420123.12, north: 5789123, height: 100 };
  const definition = library.defineGrid('kristensen', site, 0.9996);
  const points = [
    [0, 0],
    [100, 0],
    [0, 100],
  ].map(([x, y]) => ({ id: 'A', x, y, east: 5e5 + x, north: 5e6 + 1.001 * y }));
  const fit = library.fitHelmert(points);
  const results = {
    findSystem: system,
    projectionOf: library.projectionOf(system),
    factorsAt: library.projectionOf(system).factorsAt({ latitude: 52, longitude: 8 }),
    siteScales: library.siteScales(site, 44),
    assess: library.assess(0.9996),
    defineGrid: definition,
    createGrid: library.createGrid(definition),
    fitHelmert: fit,
    residualOf: library.residualOf(fit, points[0]),
  };
  return [
    ...Object.entries(library).map(([name, value]) => `export ${name} ${typeof value}`),
    ...Array.from(declared).flatMap(([, names]) =>
      names.match(/\w+(?=\s*(,|$))/g).map((name) => `declared ${name}`),
    ),
    ...Object.entries(results).flatMap(([name, value]) => shapeOf(value, `result ${name}: `)),
    ...library.MAP_SYSTEMS.map(({ id }) => `system ${id}`),
  ];
}

export async function interfaceOf(checkout) {
  const commands = commandFacts(checkout);
  const pages = readdirSync(join(checkout, 'dist/page')).filter((name) => name.endsWith('.html'));
  const facts = new Set([
    ...commands,
    ...(await libraryFacts(checkout)),
    ...pages.map((name) => `page ${name}`),
  ]);
  return Array.from(facts, (fact) => fact.trim()).sort();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const checkout = resolve(process.argv[2] ?? ROOT);
  const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  writeFileSync(
    join(ROOT, `fixtures/interfaces/${version}.txt`),
    `${(await interfaceOf(checkout)).join('\n')}\n`,
  );
}
