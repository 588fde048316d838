import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, sitegrid } from '../../fixtures/cli';
import { expectNear, expectWithin, fixture, geoid, reference } from '../../fixtures/helpers';
import { cs2cs, proj, testWithProj } from '../../fixtures/peers';

const scratch = scratchFolder();
const worst = JSON.parse(fixture('reference/areas/worst-ppm.json'));
const path = (name) => `fixtures/reference/areas/${name}.csv`;
const design = (name) => JSON.parse(sitegrid('design --zone 32 --json', path(name)).stdout).candidates;

test.each(Object.keys(worst))(
  'each family on %s is within a tenth and 0.2 ppm of a search with PROJ',
  (name) => {
    const candidates = design(name);
    const ppm = candidates.map(({ worstPpm }) => worstPpm);
    expect(ppm).toEqual(ppm.toSorted((a, b) => a - b));
    for (const [family, best] of Object.entries(worst[name])) {
      const { worstPpm } = candidates.find(
        ({ method }) => method === family.replace('best constant scale', 'constant'),
      );
      expectWithin(worstPpm, best, 0.1 * best + 0.2);
    }
  },
);

testWithProj.each(Object.keys(worst))(
  'PROJ finds the same distortion on %s from the exported strings',
  async (name) => {
    const points = reference(`areas/${name}.csv`);
    const positions = cs2cs(
      'EPSG:25832',
      'EPSG:4258',
      points.map(({ east, north }) => [east, north]),
    );
    const heights = await Promise.all(
      positions.map(
        async ([latitude, longitude], i) => points[i].height + (await geoid({ latitude, longitude })),
      ),
    );
    const candidates = design(name).filter((candidate) => candidate.proj);
    expect(candidates.length).toBeGreaterThanOrEqual(7);
    for (const candidate of candidates) {
      // The scale along the meridian, from 0.001° either side.
      const ends = proj(
        'proj',
        ['-f', '%.9f', ...candidate.proj.replace(' +type=crs', '').split(' ')],
        positions.flatMap(([latitude, longitude]) =>
          [-1e-3, 1e-3].map((step) => [longitude, latitude + step]),
        ),
      );
      const ppm = positions.map(([latitude], i) => {
        const w2 = 1 - 0.0066943800229 * Math.sin((latitude * Math.PI) / 180) ** 2;
        const [M, R] = [6335439.327084 / w2 ** 1.5, 6356752.31414 / w2];
        const scale =
          Math.hypot(ends[2 * i + 1][0] - ends[2 * i][0], ends[2 * i + 1][1] - ends[2 * i][1]) /
          ((M * 2e-3 * Math.PI) / 180);
        return Math.abs(1e6 * ((scale * R) / (R + heights[i]) - 1));
      });
      expectWithin(candidate.worstPpm, Math.max(...ppm), 0.001);
    }
  },
);

test('a saved design converts lists and drawings', () => {
  const project = join(scratch, 'area.sitegrid.json');
  expect(sitegrid('design --zone 32 --save', project, path('training-area')).status).toBe(0);
  expect(sitegrid('export --format proj-crs --project', project).stdout).toContain('+proj=tmerc');
  expect(
    JSON.parse(sitegrid('to-local --json --project', project, path('training-area')).stdout).points,
  ).toHaveLength(121);
  sitegrid('export --format dxf-map --project', project, '-o', join(scratch, 'a.dxf'));
  expect(sitegrid('to-local --project', project, join(scratch, 'a.dxf'))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Vertices are converted exactly'),
  });
});

test('a design for a line takes the zone from its prefix, keeps the placement, and holds along it', () => {
  const [line, project] = [join(scratch, 'line.csv'), join(scratch, 'line.sitegrid.json')];
  const rows = [-2, -1, 0, 1, 2].map(
    (i) => `P${i + 2},${33400000 + 10000 * i}.0,5700000.0,${200 + 20 * i}.0`,
  );
  writeFileSync(line, ['id,east,north,height', ...rows].join('\n'));
  const { stderr } = sitegrid('design --rotation 30 --offset-x 500 --adopt tm --save', project, line);
  expect(stderr).toMatch(/4 height.*Metres, .*EPSG:25833.*offset are kept/s);
  const converted = sitegrid('to-local --strict --json --project', project, line);
  expectNear(JSON.parse(converted.stdout).points[2], { x: 500, y: 0 }, 1e-4);
  expect(JSON.parse(readFileSync(project)).form.areaPoints.trim().split('\n')).toHaveLength(6);

  const end = join(scratch, 'end.csv');
  writeFileSync(end, `id,east,north,height\n${rows[4]}\nQ,33420050.0,5700050.0,240.0`);
  expect(
    sitegrid('export --format pdf --project', project, '--plan', end, '-o', join(scratch, 'line.pdf')).status,
  ).toBe(0);
});
