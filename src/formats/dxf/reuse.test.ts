import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { drawing } from '../../../fixtures/drawings';
import { QUARTER, similarity } from '../../../fixtures/rewrite';
import { wholeDrawing } from '../../../fixtures/whole-drawing';
import { Recorder } from '../../tasks/plan/recorder';
import { blobSink } from '../../text/bytes/stream';
import format from './format';

const P = '10 420100|20 5789100';
const CHILD = new Blob([drawing(`0 LINE|${P}|11 420130|21 5789140`)]);
/** Model space stands among the blocks, in front of two that hold each other. */
const TANGLED = drawing('', {
  blocks: [
    `*Model_Space|0 POINT|${P}|0 INSERT|2 A|${P}|0 INSERT|2 B|${P}`,
    'A|0 LINE|10 0|20 0|11 300|21 0|0 INSERT|2 B|10 100|20 0',
    'B|0 LINE|10 0|20 0|11 0|21 500|0 INSERT|2 A|10 0|20 100',
  ]
    .map((block) => `0 BLOCK|2 ${block}|0 ENDBLK`)
    .join('|'),
});
const JOBS = [
  { transform: { ...QUARTER, isSimilarity: false }, unit: 'm', stamp: 'first' },
  { transform: similarity({ fromX: 420000, fromY: 5789000, factor: 1000.4, rotation: -31 }), unit: 'mm' },
];

const inspected = (file) => format.inspect(file, {}, { wanted: 'map', isMap: () => false }, {});

async function rewritten(file, { info, child }, job) {
  const { write, blob } = blobSink();
  const batch = [{ name: 'other.dxf', result: 'moved.dxf', resolve: async () => ({ ...job, info: child }) }];
  const outcome = await format.rewrite(file, info, { batch }, { ...job, sink: write, order: 'en' });
  return { outcome, text: await blob().text() };
}

async function drawn(file, { info }) {
  const pen = new Recorder(1);
  await format.draw(file, info, pen, {});
  return pen.finish();
}

test.each([
  ['dimensions, blocks and references', wholeDrawing(), ['dimensionTexts', 'referencesConverted']],
  ['blocks that follow their inserts', TANGLED, ['worstGap']],
])('one inspection serves any rewrites and drawings, and stays as it is: %s', async (_, content, remarks) => {
  const file = new Blob([content]);
  const fresh = async () => ({ info: await inspected(file), child: await inspected(CHILD) });
  const shared = await fresh();
  const state = () => inspect(shared, { depth: null, maxArrayLength: null, maxStringLength: null });
  const before = state();
  const codes = [];
  for (const job of [...JOBS, ...JOBS]) {
    const result = await rewritten(file, shared, job);
    expect(result).toEqual(await rewritten(file, await fresh(), job));
    expect(await drawn(file, shared)).toEqual(await drawn(file, await fresh()));
    codes.push(...result.outcome.remarks.map(({ code }) => code));
  }
  expect(codes).toEqual(expect.arrayContaining(remarks));
  expect(state()).toBe(before);
});
