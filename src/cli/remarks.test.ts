import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLE_SITE, scratchFolder, sitegrid } from '../../fixtures/cli';
import { lazFile } from '../../fixtures/clouds';
import { drawing } from '../../fixtures/drawings';

const folder = scratchFolder();

function said(name, content, options = '') {
  writeFileSync(join(folder, name), content);
  const { stderr } = sitegrid(
    `to-local ${SAMPLE_SITE}${options}`,
    join(folder, name),
    '-o',
    mkdtempSync(join(folder, 'out-')),
  );
  return stderr
    .replaceAll(`${join(folder, name)}: `, '')
    .trimEnd()
    .split('\n');
}

const line = (prefix = '') => `0 LINE|10 ${prefix}420100|20 5789100|11 ${prefix}420200|21 5789200`;

test('a clean file gets one line', () => {
  expect(said('clean.dxf', drawing(line()))).toEqual(['moved 1 LINE']);
  expect(said('clean.laz', lazFile())).toEqual(['Moved: 300 points (LAZ → LAS)']);
});

test('what was not moved is listed under one warning', () => {
  expect(said('solids.dxf', drawing(`${line()}|0 3DSOLID|5 2A|8 Tank|0 3DSOLID|5 2B|8 Tank`))).toEqual([
    'moved 1 LINE',
    expect.stringMatching(/^Warning: Entities that were not moved: 2/),
    '  Not moved: 3DSOLID, Layer Tank, Handle 2A',
    '  Not moved: 3DSOLID, Layer Tank, Handle 2B',
  ]);
});

test.each([
  ['32', ' --no-zone-prefix', '--zone-prefix'],
  ['', ' --zone-prefix', '--no-zone-prefix'],
])('eastings with the prefix "%s" under%s are told the option that helps', (prefix, given, helps) => {
  expect(said('prefix.dxf', drawing(line(prefix)), given)[1]).toContain(`(${helps})`);
  expect(said('prefix.dxf', drawing(line(prefix)), ` ${helps}`)).toEqual(['moved 1 LINE']);
});

test('a model without a site is told how to name one, and that works', () => {
  const model = 'fixtures/stored/0.2.0/bfr.ifc';
  const refused = sitegrid('to-map', model);
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining(`--project ${model}`)]);
  expect(sitegrid('to-map', model, '--project', model).stderr).toContain('agrees with the grid');
});
