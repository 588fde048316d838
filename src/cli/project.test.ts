import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { scratchFolder, sitegrid } from '../../fixtures/cli';
import { drawing } from '../../fixtures/drawings';
import { pdfPages } from '../../fixtures/pdf';
import { named, SITE, windowWith } from '../../fixtures/workspace';
import { toDocument } from '../project/stored/document';
import { answer } from '../workspace/answers';
import { workArchive } from '../workspace/archive';
import { gridRecord, note } from '../workspace/register';

const folder = scratchFolder();
const bytesOf = async (blob) => Buffer.from(await blob.arrayBuffer());
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const saved = (name, bytes) => (writeFileSync(join(folder, name), bytes), join(folder, name));

const inputs = [
  named('list.csv', 'Punkt;Ost;Nord\n1;420223,12;5789123,00\n'),
  named('plan.dxf', drawing('0 LINE|10 420100000|20 5789100000|11 420200000|21 5789200000')),
];
const { workspace, view, rest } = await windowWith(inputs, { ...SITE, project: 'Halle' });
const first = await bytesOf(view(0).result.content);
const old = gridRecord(workspace.draft, workspace.evaluation);
note(
  workspace,
  { kind: 'result', name: 'list-local.csv', size: first.length, sha256: sha256(first), localUnit: 'm' },
  old,
);
workspace.setFields({ offsetX: '0.4' });
answer(workspace, view(0).source.id, { format: 'kof' });
answer(workspace, view(1).source.id, { unit: 'mm' });
await rest();
const { code } = gridRecord(workspace.draft, workspace.evaluation);
const archive = await bytesOf(
  (await workArchive(toDocument(workspace.draft, workspace.evaluation), workspace.work, inputs)).content,
);
const zip = saved('Halle.zip', archive);

test('a saved project lists its files and its register', () => {
  expect(JSON.parse(sitegrid('project --json', zip).stdout)).toMatchObject({
    name: 'Halle',
    gridCode: code,
    files: [
      { name: 'list.csv', packed: true },
      { name: 'plan.dxf', packed: true },
    ],
    register: [{ kind: 'result', name: 'list-local.csv', sha256: sha256(first), gridCode: old.code }],
  });
  expect(sitegrid('project', zip).stdout).toContain(`${old.code} (no longer current)`);
});

test('its files are converted with their answers, as on the page', async () => {
  const out = join(folder, 'out');
  expect(sitegrid('project', zip, '-o', out).status).toBe(0);
  const names = [`list-local-${code}.kof`, 'plan-local.dxf'];
  expect(readdirSync(out)).toEqual(names);
  for (const [i, name] of names.entries())
    expect(readFileSync(join(out, name))).toEqual(await bytesOf(view(i).result.content));
});

test('its report shows its files', async () => {
  expect((await pdfPages(sitegrid('export --format pdf --project', zip).bytes)).join()).toMatch(
    /list\.csv.*plan\.dxf/,
  );
});

test('it opens when it was packed anew in a folder, and names a file that was altered', () => {
  const entries = Object.entries(unzipSync(archive)).map(([name, bytes]) => [
    `Halle/${name}`,
    name.endsWith('.csv') ? bytes.with(20, 57) : bytes,
  ]);
  const out = join(folder, 'altered');
  const { status, stderr } = sitegrid(
    'project',
    saved('again.zip', zipSync(Object.fromEntries(entries))),
    '-o',
    out,
  );
  expect([status, readdirSync(out)]).toEqual([1, ['plan-local.dxf']]);
  expect(stderr).toMatch(/Error: list\.csv: it is not in .*, or was altered/);
});

test('a list that left in a superseded grid is warned of', () => {
  const { stderr } = sitegrid('to-map --project', zip, saved('back.csv', first));
  expect(stderr).toContain(
    `By the register the file is in the grid ${old.code}, and the project has ${code}. The results lie up to 400.0 mm apart.`,
  );
});

test('no output replaces the ZIP, whether it is read or not', () => {
  const named = saved('plan-local.dxf', archive);
  for (const [result, message] of [
    [sitegrid('project', named, '-o', folder), 'plan-local.dxf would replace an input'],
    [sitegrid('export --format wkt2 --project', zip, '-o', zip), 'Halle.zip would replace an input'],
    [sitegrid('scale --project', named, '--save', zip), 'Halle.zip is no project file'],
  ])
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect([readFileSync(named), readFileSync(zip)]).toEqual([archive, archive]);
});
