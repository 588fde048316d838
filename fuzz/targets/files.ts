// The targets of the data formats.
import { asBinary } from '../../fixtures/whole-drawing';
import { COMPOSED_FORMATS } from '../../src/formats/points/options';
import { openProjectFile } from '../../src/project/stored/open';
import { lieIn, mutated } from '../mutate/bytes';
import { DXF_MUTATIONS } from '../mutate/dxf';
import { STEP_MUTATIONS } from '../mutate/step';
import { shuffling, textMutations } from '../mutate/text';
import { XML_MUTATIONS } from '../mutate/xml';
import { damagedInside, lyingHeader, zipped } from '../mutate/zip';
import { attempt, checkSealed } from '../oracle';
import { caseOf, checkDataFile, converted, textOf } from './data-file';
import * as seeds from './seeds';

export const LIST_MUTATIONS = [
  ...textMutations([
    'Summe',
    'east',
    'north',
    'x',
    'mm',
    'Höhe',
    '32U ',
    ' m',
    '"\n"',
    'R=',
    '81..10+',
    ' 05 ',
  ]),
  ...shuffling(/(?<![^;,\t \n])[^;,\t \n]+[;,\t ]/g),
];

const LIST_OPTIONS = [
  { skipBroken: true },
  { skipBroken: true, force: true, allPairs: true },
  { from: 'EPSG:4258' },
  { from: 'EPSG:31467' },
  ...Object.keys(COMPOSED_FORMATS).map((format) => ({ format, skipBroken: true })),
];

const BATCH = [{ batch: [{ name: 'other.dxf', result: 'other-local.dxf' }] }];

/** Places and widths of the numbers in a LAS header, and of the length of its first record (LAS 1.4 R15). */
const LAS_FIELDS = [
  ...[24, 25, 104].map((at) => [at, 1]),
  ...[6, 94, 105, 247, 255, 395].map((at) => [at, 2]),
  ...[96, 100, 107, 243].map((at) => [at, 4]),
  ...[...Array.from({ length: 14 }, (_, i) => 131 + 8 * i), 247].map((at) => [at, 8]),
];

/** LASzip's record, the place of the chunk table, and its count. */
function lazFields(bytes) {
  const table = bytes.length >= 329 ? bytes.readUInt32LE(321) : 0;
  return [
    [281, 2],
    [293, 4],
    [313, 2],
    [317, 2],
    [321, 8],
    [table + 4, 4],
    [table + 8, 4],
    [table + 12, 1],
  ];
}

const fileTarget = (quick, files, damage, options = []) => ({
  quick,
  make: async (random) => caseOf(damage(random.pick(await files()), random), random, options),
  check: checkDataFile,
});

const by = (mutations) => (seed, random) => mutated(seed, random, mutations);

/** An archive that is damaged from outside. If it is read at all, it must read as it did. */
const sealedTarget = (quick, files, read) => ({
  quick,
  async make(random) {
    const intact = random.pick(await files());
    return {
      ...caseOf(mutated(intact, random, random.pick([[], [lyingHeader]])), random),
      intact,
      source: textOf(intact),
    };
  },
  async check(input) {
    const hasResult = await checkDataFile(input);
    const { result } = await attempt(() => read(input.bytes), input.source);
    if (result) checkSealed(result, await read(input.intact).catch(() => 'a refusal'));
    return hasResult;
  },
});

function binaryDamage(seed, random) {
  const text = random.chance(0.6) ? mutated(seed, random, DXF_MUTATIONS) : undefined;
  const bytes = asBinary((text ?? seed).toString('latin1'), random.chance(0.3));
  return text ? bytes : mutated(bytes, random);
}

function landXmlDamage(seed, random) {
  const bytes = mutated(seed, random, XML_MUTATIONS);
  return random.chance(0.05) ? Buffer.from(`\ufeff${bytes}`, 'utf16le') : bytes;
}

export const fileTargets = {
  list: fileTarget(200, seeds.lists, by(LIST_MUTATIONS), LIST_OPTIONS),
  xlsx: fileTarget(
    60,
    seeds.workbooks,
    (seed, random) => damagedInside(seed, random, XML_MUTATIONS, /worksheet/),
    LIST_OPTIONS,
  ),
  'xlsx-zip': sealedTarget(80, seeds.workbooks, async (bytes) => (await converted(bytes)).report.preview),
  dxf: fileTarget(150, seeds.drawings, by(DXF_MUTATIONS), BATCH),
  'dxf-binary': fileTarget(60, seeds.drawings, binaryDamage, BATCH),
  ifc: fileTarget(120, seeds.models, by(STEP_MUTATIONS), Array(5).fill({})),
  'ifc-in-zip': fileTarget(15, seeds.models, (seed, random) =>
    zipped({ 'a.ifc': mutated(seed, random, STEP_MUTATIONS) }),
  ),
  'ifc-zip': sealedTarget(80, seeds.zippedModels, (bytes) => openProjectFile(new Blob([bytes]))),
  landxml: fileTarget(200, seeds.landXmls, landXmlDamage),
  las: fileTarget(200, seeds.clouds, by([lieIn(() => LAS_FIELDS)])),
  laz: fileTarget(40, seeds.packedClouds, by([lieIn(() => LAS_FIELDS), lieIn(lazFields)])),
  world: fileTarget(80, seeds.worldFiles, by(textMutations())),
  wkt: fileTarget(80, seeds.wkts, (seed, random) =>
    seeds.cloudWith(mutated(seed, random, textMutations(['A[', 'UNIT["ft",1],', '""']))),
  ),
};
