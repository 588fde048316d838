// Damage to the entries of a ZIP, and to what its headers say of them (PKWARE's APPNOTE, 4.3).
import { unzipSync, zipSync } from 'fflate';
import { lieIn, mutated } from './bytes';

export const zipped = (parts, level = 1) => Buffer.from(zipSync(parts, { level, mtime: '2020-01-01T12:00' }));

/** By signature: the places of its two-byte and of its four-byte fields. */
const HEADERS = {
  'PK\x03\x04': [
    [6, 8, 26, 28],
    [14, 18, 22],
  ],
  'PK\x01\x02': [
    [8, 10, 28, 30, 32],
    [16, 20, 24, 42],
  ],
  'PK\x05\x06': [
    [8, 10, 20],
    [12, 16],
  ],
};

export const lyingHeader = lieIn((bytes) =>
  [...bytes.toString('latin1').matchAll(/PK[^]{2}/g)].flatMap(({ 0: signature, index }) =>
    (HEADERS[signature] ?? []).flatMap((places, i) => places.map((at) => [index + at, 2 + 2 * i])),
  ),
);

/** A sound archive with one damaged or missing entry. Entries whose names match `favoured` are hit more often. */
export function damagedInside(archive, random, mutations, favoured) {
  const parts = unzipSync(archive);
  const names = Object.keys(parts);
  const name = random.pick(random.chance(0.6) ? names.filter((each) => favoured.test(each)) : names);
  if (random.chance(0.03)) delete parts[name];
  else parts[name] = mutated(parts[name], random, mutations);
  return zipped(parts);
}
