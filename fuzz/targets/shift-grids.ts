// NTv2 files, through which a list in Gauss-Krüger is converted.
import { fixture } from '../../fixtures/helpers';
import { ntv2 } from '../../fixtures/shift-grids';
import { lieIn, mutated } from '../mutate/bytes';
import { atMatch } from '../mutate/text';
import { attempt, checkContent, checkRemarks } from '../oracle';
import { converted } from './data-file';
import { once } from './seeds';

const shift = (latitude) => [-5 - latitude / 100, 3];
const GRIDS = [
  { name: 'ALL', south: 51, north: 53, west: 7, east: 9, step: 3600, shift },
  { name: 'PART', parent: 'ALL', south: 52, north: 53, west: 7, east: 8, step: 1800, shift },
];
const files = once(() => [ntv2(GRIDS), ntv2(GRIDS, { littleEndian: false })]);

const MUTATIONS = [
  lieIn(({ length }) => Array.from({ length: length / 16 }, (_, i) => [16 * i + 8, 8])),
  lieIn(({ length }) => Array.from({ length: length / 4 }, (_, i) => [4 * i, 4])),
  atMatch(/ALL |PART|NONE/g, (_, random) => random.pick(['ALL ', 'PART', 'NONE', '    '])),
];

const WAYS = [
  [fixture('points/refuse-gauss-krueger.csv'), { from: 'EPSG:31467' }],
  [fixture('points/clean.csv'), { direction: 'map-to-map', to: 'EPSG:31467' }],
];

export const shiftGridTarget = {
  quick: 400,
  make: async (random) => ({
    bytes: mutated(random.pick(await files()), random, MUTATIONS),
    way: random.pick(WAYS),
  }),
  async check({ bytes, way: [list, options] }) {
    const { result } = await attempt(
      () => converted(list, undefined, { ...options, shiftGrid: new Blob([bytes]) }),
      '',
    );
    if (result) {
      checkRemarks(result.report.remarks, '');
      checkContent(String(result.bytes), '');
    }
    return result !== undefined;
  },
};
