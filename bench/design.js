// The design of projections, and conversion into a designed one beside proj4 and PROJ's cct.
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import proj4 from 'proj4';
import { createGrid } from '../dist/lib/index.js';
import { ROOT } from '../scripts/prepare.js';
import { folder, measure, scatter, writePieces } from './process.js';
import { percentile, report } from './report.js';

/** 20 km of hills on a slope. */
function terrain(i) {
  const [u, v] = scatter(i).map((value, axis) => 5 * (value - [420000, 5789000][axis]));
  return `${i} ${(700000 + u).toFixed(2)} ${(5510000 + v).toFixed(2)} ${(450 + 0.008 * u - 0.004 * v + 25 * Math.sin(u / 1700) * Math.cos(v / 2300)).toFixed(2)}\n`;
}
const design = (count) => [
  process.execPath,
  join(ROOT, 'bin/sitegrid.js'),
  'design',
  '--zone',
  '32',
  '--json',
  writePieces('area.txt', count, terrain),
];

const [program, ...words] = design(1000);
const { grid, proj } = JSON.parse(execFileSync(program, words)).candidates.find(
  ({ method }) => method === 'tm',
);
report('Design for 1,000 points, all families, whole process', measure([program, ...words]).seconds, 's', {
  atMost: 1,
});
report('Design for 100,000 points', measure(design(1e5), 1).seconds, 's');

const UTM = '+proj=utm +zone=32 +ellps=GRS80';
const points = Array.from({ length: 1e6 }, (_, i) => terrain(i).split(' ').slice(1, 3).map(Number));
function time(convert) {
  const runs = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const sum = points.reduce((total, point) => total + convert(point), 0);
    return { seconds: (performance.now() - start) / 1000, sum };
  });
  return {
    seconds: percentile(
      runs.map(({ seconds }) => seconds),
      0.5,
    ),
    mean: runs[0].sum / points.length,
  };
}

const { toLocal } = createGrid(grid);
const { forward } = proj4(UTM, proj);
const ours = time(([east, north]) => toLocal({ east, north }).x);
const theirs = time((point) => forward(point)[0]);
const pipeline = `+proj=pipeline +step +inv ${UTM} +step ${proj.replace(' +type=crs', '')}`.split(' ');
const cct = measure(
  [
    'cct',
    '-c',
    '2,3,4',
    '-t',
    '0',
    '-o',
    join(folder, 'result'),
    ...pipeline,
    writePieces('area.txt', 1e6, terrain),
  ],
  1,
);

report('1,000,000 points to a designed projection: Sitegrid', ours.seconds, 's');
report('  proj4, in memory too', theirs.seconds, 's');
report('  times as fast', theirs.seconds / ours.seconds, '', { atLeast: 2 });
report('  mean difference in x', 1e6 * Math.abs(ours.mean - theirs.mean), 'µm', { atMost: 1 });
report('  cct, with reading and writing text', cct.seconds, 's');
