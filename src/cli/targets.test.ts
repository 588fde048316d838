import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { SAMPLE_SITE, scratchFolder } from '../../fixtures/cli';
import { testLong } from '../../fixtures/tiers';

const own = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const LIST = 'id,east,north,z\n1,420123.120,5789123.000,100.5\n';
// The centroid gets the offset.
const RESULT = '1,100.0000,200.0000,100.5\n';
const FILES = {
  'a.csv': LIST,
  'b.csv': LIST,
  'sub/a.csv': LIST,
  'area.csv': `${LIST}2,420623.120,5789123.000,101\n3,420123.120,5789623.000,102\n`,
  'pairs.csv':
    'id,x,y,east,north\n1,0,0,420100,5789100\n2,100,0,420199.966,5789100\n3,0,100,420100,5789199.966\n',
  'photo.jgw': '0.2\n0\n0\n-0.2\n420100\n5789200\n',
  'notes.json': '{ "format": "notes" }',
  'locked.csv': 'kept',
};
const scratch = scratchFolder();

/** A folder of files and links, in which `run` takes a line of the shell. */
function prepared() {
  const folder = mkdtempSync(join(scratch, 'case-'));
  const at = (name) => join(folder, name);
  mkdirSync(at('sub'));
  mkdirSync(at('shut'), { mode: 0o555 });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(at(name), text);
  copyFileSync(own('fixtures/stored/0.1.0/bfr.sitegrid.json'), at('site.json'));
  copyFileSync(own('public/shift/BETA2007.gsb'), at('grid.gsb'));
  chmodSync(at('locked.csv'), 0o444);
  linkSync(at('a.csv'), at('hard.csv'));
  for (const [link, target] of [
    ['soft.csv', 'a.csv'],
    ['here', '.'],
    ['ahead.pdf', 'new.csv'],
  ])
    symlinkSync(target, at(link));
  const run = (line) =>
    spawnSync('sh', ['-c', `sitegrid() { "$NODE" "$BIN" "$@"; }; ${line}`], {
      cwd: folder,
      env: { ...process.env, NODE: process.execPath, BIN: own('bin/sitegrid.js'), SITE: SAMPLE_SITE },
      encoding: 'utf8',
      timeout: 50_000,
    });
  const contents = (path = folder) =>
    readdirSync(path, { withFileTypes: true }).map((entry) => {
      const inner = join(path, entry.name);
      return [
        entry.name,
        entry.isDirectory() ? contents(inner) : entry.isFile() && readFileSync(inner, 'latin1'),
      ];
    });
  return { at, run, contents, text: (name) => readFileSync(at(name), 'latin1') };
}

function expectRefused(line, message) {
  const { run, contents } = prepared();
  const before = contents();
  expect(run(`sitegrid ${line}`)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(contents()).toEqual(before);
}

function expectFullDisk(line) {
  expect(prepared().run(`sitegrid ${line} > /dev/full`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Error: standard output: the disk is full (ENOSPC)'),
  });
}

describe.skipIf(process.platform !== 'linux')('outputs', () => {
  test.each([
    ['fit pairs.csv --zone 32 --height 100 --save pairs.csv', 'pairs.csv would replace an input.'],
    ['to-local --project site.json a.csv -o site.json', 'would replace an input'],
    ['to-local $SITE -o out/ --record a.csv b.csv', 'a.csv is no record'],
    ['to-local $SITE a.csv -o hard.csv', 'hard.csv would replace an input (a.csv)'],
    ['to-local $SITE a.csv -o locked.csv', 'write-protected'],
  ])('%s is refused, and changes nothing', expectRefused);

  testLong.each([
    ['export $SITE --format pdf --plan a.csv -o a.csv', 'would replace an input'],
    ['export --project site.json --format wkt2 -o here/site.json', 'would replace an input'],
    ['scale --project site.json --height 120 --save site.json', 'would replace an input'],
    ['design --zone 32 area.csv --adopt bfr --save area.csv', 'would replace an input'],
    ['to-local $SITE a.csv -o soft.csv', 'would replace an input'],
    ['to-local $SITE soft.csv -o sub/../a.csv', 'would replace an input'],
    ['to-local $SITE /dev/stdin -o a.csv < a.csv', 'would replace an input (/dev/stdin)'],
    ['to-local $SITE a.csv --shift-grid grid.gsb -o grid.gsb', 'would replace an input'],
    ['to-local $SITE sub/a.csv photo.jgw -o here', 'would replace an input'],
    ['to-local $SITE a.csv >> a.csv', 'redirected into the input a.csv'],
    ['to-local $SITE a.csv -o /dev/stdout >> a.csv', 'would replace an input'],
    ['fit pairs.csv >> pairs.csv', 'redirected into the input pairs.csv'],
    ['to-local $SITE b.csv a.csv sub/a.csv -o out', 'another output of this call (-o out/a.csv)'],
    ['to-local $SITE a.csv -o new.csv --record ahead.pdf', 'another output of this call'],
    ['to-local $SITE a.csv -o out/deep/ --record out', 'out is a folder'],
    ['to-local $SITE a.csv --record /dev/stdout', 'another output of this call (standard output)'],
    ['scale $SITE --save site.json >> site.json', 'another output of this call (standard output)'],
    ['scale $SITE --save notes.json', 'notes.json is no project file'],
    ['scale $SITE --save a.csv --lang de', 'a.csv ist keine Projektdatei'],
    ['scale $SITE --save shut/site.json', 'shut is write-protected'],
    ['to-local $SITE a.csv -o shut/out/', 'shut is write-protected'],
    ['to-local $SITE -o a.csv area.csv b.csv', 'a.csv is a file, not a folder'],
    ['export $SITE --format wkt2 -o out/', 'out/ is a folder'],
  ])('%s is refused, and changes nothing', expectRefused);

  test('-o says when it has replaced a file, which is no warning, and keeps its link and its mode', () => {
    const { at, run, text } = prepared();
    chmodSync(at('a.csv'), 0o600);
    expect(run('sitegrid to-local $SITE b.csv -o new.csv').stderr).not.toContain('replaced');
    expect(run('sitegrid to-local $SITE b.csv -o soft.csv --strict')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('soft.csv: replaced the file that was there.'),
    });
    expect(text('a.csv')).toContain(RESULT);
    expect([lstatSync(at('soft.csv')).isSymbolicLink(), lstatSync(at('a.csv')).mode & 0o777]).toEqual([
      true,
      0o600,
    ]);
  });

  testLong('--save replaces a project file or an empty one, and --record a record but no report', () => {
    const { run, text } = prepared();
    const saved = run(
      ': > empty; for f in site.json empty; do sitegrid scale $SITE --name Neu --save $f; done',
    );
    expect([saved.status, text('site.json'), text('empty')]).toEqual([
      0,
      ...Array(2).fill(expect.stringContaining('"Neu"')),
    ]);

    const record = (more) => run(`sitegrid to-local $SITE a.csv -o out/ --record ${more}`);
    expect(record('out/record.pdf --lang de --name Halle').status).toBe(0);
    expect(record('out/record.pdf')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('record.pdf: replaced'),
    });
    run('sitegrid export $SITE --format pdf -o report.pdf');
    const report = text('report.pdf');
    expect([record('report.pdf').stderr, text('report.pdf')]).toEqual([
      expect.stringContaining('is no record'),
      report,
    ]);
  });

  testLong('/dev/stdout appends where the shell does, and /dev/null takes all', () => {
    const { run, text } = prepared();
    expect(run('sitegrid to-local $SITE a.csv -o /dev/stdout >> b.csv').status).toBe(0);
    expect([text('b.csv').startsWith(LIST), text('b.csv').endsWith(RESULT)]).toEqual([true, true]);
    expect(run('sitegrid to-local $SITE a.csv -o /dev/null --record /dev/null').status).toBe(0);
  });

  testLong('a log that standard error is appended to is not replaced', () => {
    const { run, text } = prepared();
    expect(run('sitegrid to-local $SITE a.csv -o /dev/stderr 2>> b.csv').status).toBe(1);
    expect(text('b.csv')).toContain(`${LIST}Error: -o: /dev/stderr would replace another output`);
  });

  test('a full disk behind standard output is an error', () => expectFullDisk('fit pairs.csv --json'));

  testLong.each([
    'scale $SITE',
    'export $SITE --format wkt2',
    'to-local $SITE a.csv',
    'to-local $SITE a.csv --json',
    'project site.json',
    'design --zone 32 area.csv',
    'line --zone 32 --from "420100 5789100 100" --to "420200 5789100 100"',
    'point --zone 32 --latitude 52 --longitude 8',
    'systems lv95',
    'systems lv95 --json',
    'serve --port 0',
    '--version',
    'fit --help',
  ])('so it is for %s', expectFullDisk);

  testLong('so is a write that is cut short, while a slow reader and one that leaves early are none', () => {
    const { run } = prepared();
    expect(run('trap "" XFSZ; ulimit -f 1; sitegrid systems utm > cut.txt')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('EFBIG'),
    });
    const whole = run('sitegrid systems utm --json').stdout;
    expect(whole.length).toBeGreaterThan(1 << 16);
    expect(run('sitegrid systems utm --json | (sleep 2; cat)').stdout).toBe(whole);
    expect(run('(sitegrid systems utm --json; echo "exit $?" >&2) | head -n 1').stderr).toBe('exit 0\n');
  });
});
