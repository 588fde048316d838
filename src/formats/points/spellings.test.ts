import fc from 'fast-check';
import { expect } from 'vitest';
import { projectOf } from '../../../fixtures/helpers';
import { spelledLists } from '../../../fixtures/spellings';
import { convertFile } from '../../tasks/data/data-file';
import { problemOf } from '../../text/refusal';
import { conversionContext } from '../../tasks/data/context';
import { testLong } from '../../../fixtures/tiers';

const CASES = 3000;
const project = await projectOf({ method: 'shift-only' });
const fileOf = (bytes) => ({
  size: bytes.length,
  fill: async (buffer, position) => void bytes.copy(buffer, 0, position),
});
const nothing = () => Promise.resolve();

testLong(
  'of thousands of lists in ordinary spellings none is misread, and at most 2 % are asked about',
  async () => {
    const [misread, asked] = [[], []];
    for (const { text, toMap, points, isOpen } of fc.sample(spelledLists, {
      numRuns: CASES,
      unbiased: true,
    })) {
      const composer = { point: () => undefined, flush: nothing };
      const options = { direction: toMap ? 'to-map' : 'to-local' };
      const outcome = await convertFile(fileOf(Buffer.from(text)), conversionContext(project), options, {
        sink: nothing,
        composer,
      }).catch(problemOf);
      if (outcome.code) {
        if (outcome.code !== 'readingUnclear' || !isOpen)
          (outcome.code === 'readingUnclear' ? asked : misread).push(
            `${JSON.stringify(outcome).slice(0, 200)}\n${text}`,
          );
        continue;
      }
      // Centimetres are divided by 100, which may change the last bit.
      const read = outcome.preview.map(({ source: { x, y }, z }) => ({
        x: +x.toFixed(10),
        y: +y.toFixed(10),
        z,
      }));
      const at = [...points, 0].findIndex((_, i) => JSON.stringify(read[i]) !== JSON.stringify(points[i]));
      if (at >= 0) misread.push(`${JSON.stringify(read[at])} for ${JSON.stringify(points[at])}\n${text}`);
    }
    expect(misread.length, misread[0]).toBe(0);
    expect(asked.length / CASES, asked[0]).toBeLessThanOrEqual(0.02);
  },
  240_000,
);
