import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asciiDialect } from './ascii';
import { walkRecords } from './tokenizer';

/** Every tag with its text and number, or the problem that ends the walk. */
async function tagsOf(text, dialect) {
  const tags = [];
  const visit = (record) => {
    for (let i = 0; i < record.count; i++) {
      const number = dialect.number(record, i);
      tags.push([record.code(i), record.raw(i), Number.isFinite(number) && record.number(i)]);
    }
  };
  await walkRecords(new Blob([text]), dialect, { visit }).catch(({ problem }) =>
    tags.splice(0, Infinity, problem),
  );
  return tags;
}

test('the quick way through the tags finds what the careful way does', async () => {
  const code = fc.constantFrom('10', ' 20', '  8', '40 ', '1', '  0', '70', '1040', '010');
  const value = fc.oneof(
    fc.stringMatching(/^ ?-?\d{0,11}\.?\d{0,18}$/),
    fc.constantFrom('', '1e3', '+5', '1.5 ', '1.5\r2', 'LINE', 'Süd'),
  );
  const tag = fc.tuple(code, value, fc.constantFrom('\n', '\r\n'));
  const tail = fc.constantFrom(
    '0\nENDSEC\n0\nEOF\n',
    '0\nENDSEC\n0\nEOF',
    '0\nENDSEC\n0\nEOF\n',
    '10\n1.5',
    '10\n',
    'x\n1\n',
    '12345\n1\n',
  );
  const quick = asciiDialect(0, '\n');
  let whole = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(tag, { maxLength: 30 }), tail, async (tags, end) => {
      const text = `0\nSECTION\n2\nENTITIES\n${tags.map(([a, b, lineEnd]) => a + lineEnd + b + lineEnd).join('')}${end}`;
      const careful = await tagsOf(text, { ...quick, scanPlain: undefined });
      if (careful.length > 1) whole++;
      expect(await tagsOf(text, quick)).toEqual(careful);
    }),
    { numRuns: 500 },
  );
  expect(whole).toBeGreaterThan(100);
});
