import { expect, test } from 'vitest';
import { refusalOf } from '../../../fixtures/helpers';
import { refuseForeign } from './foreign';

// So many lines that a search from each of them to the end would outlast the test.
test.each([
  ['ifc', '<a\n', '<ifcXML'],
  ['ifc', '\r', ' ISO-10303-21;'],
  ['wkt', '\n', ' PROJCS['],
  ['mesh', 'v 1 2 3\n', 'f 1 2 3'],
  ['mesh', 'VERSION .7\n', 'FIELDS x y z'],
  ['nikon', 'ST,1,,2,\n', 'SS,3'],
  ['observations', 'STN  1\n', 'SD  12'],
])('%s is known by a line behind very many of %j, and not without it', async (kind, line, telling) => {
  const lines = `1 2\n${line.repeat(5e5)}`;
  expect(() => refuseForeign(Buffer.from(lines))).not.toThrow();
  expect(await refusalOf(() => refuseForeign(Buffer.from(lines + telling)))).toEqual({
    code: 'foreignFile',
    kind,
  });
});
