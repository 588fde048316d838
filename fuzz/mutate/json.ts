// Damage to the keys and values of JSON that has one on each line.
import { atMatch, NUMBERS, repeated, shuffling, textMutations, timesFor, WORDS } from './text';

const MEMBER = /"(\w{1,40})": ("[^"]*"|[^{[\s,]+)/g;
const VALUES = [
  'null',
  'true',
  '[]',
  '{}',
  '""',
  '{"__proto__": {"a": 1}}',
  '"EPSG:4326"',
  '"EPSG:31467"',
  '"custom"',
];

const valued = (make) => atMatch(MEMBER, ([, key], random, all) => `"${key}": ${make(random, all)}`);

export const JSON_MUTATIONS = [
  ...textMutations(['\\u0000', '\\ud800', '{', '[']),
  ...shuffling(/^ *"\w+": .*,\n/gm),
  ...Array(6).fill(valued((random) => JSON.stringify(random.pick(NUMBERS)))),
  ...Array(2).fill(valued((random, all) => random.pick(all)[2])),
  valued((random) => random.pick(VALUES)),
  valued((random) => JSON.stringify(repeated(random.pick(WORDS), random))),
  valued((random) => {
    const depth = timesFor('[]', random);
    return '['.repeat(depth) + ']'.repeat(depth);
  }),
  // Without its parameters a project is not held against them, and so whatever its form says goes on.
  ...Array(3).fill(atMatch(/"parameters": \{[^]*/g, () => '"parameters": null}')),
];
