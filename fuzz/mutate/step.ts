// Damage to the statements, references and lists of an IFC file.
import { atMatch, onText, repeated, shuffling, textMutations, timesFor } from './text';

const STATEMENT = /^#(\d+) *= *(\w+)(.*;\r?\n)/gm;
const VALUE = /(?<=[(,])(?:#\d+|'[^']*'|\.\w+\.|[$*]|[-\d.E]+|\([^()]*\))(?=[,)])/g;
// prettier-ignore
const WORDS = ['$', '*', '()', '(())', "''", '#0', '#', '(0.,0.,0.)', '(0.,0.)', '/*', '*/', "\\S\\'", '\\X2\\D800\\X0\\', '\\X4\\FFFFFFFF\\X0\\', '\\X2\\0\\X0\\', 'ENDSEC;', 'DATA;'];

const anyEntity = (text, random) => `#${random.pick([...text.matchAll(STATEMENT)])?.[1]}`;

/** A reference that leads to another entity, to its own, or to one of its own many times. */
const redirect = atMatch(/(?<!^)#\d+/gm, ({ 0: old, index, input }, random) => {
  const own = /^#\d+/.exec(input.slice(input.lastIndexOf('\n', index) + 1))?.[0] ?? old;
  const target = random.pick([own, old, anyEntity(input, random), anyEntity(input, random)]);
  return random.chance(0.7) ? target : `(${repeated(`${target},`, random)}${target})`;
});

/** Copies of an entity, each of which refers to the next where the entity had its first reference. */
const chain = onText((text, random) => {
  const [line, id, type, rest] = random.pick([...text.matchAll(STATEMENT)]) ?? [];
  if (!line) return text;
  const count = line.length > 1000 ? 1 : timesFor(line, random);
  const link = (i) =>
    `#${i === 0 ? id : 9e5 + i}=${type}${i < count ? rest.replace(/#\d+/, `#${9e5 + i + 1}`) : rest}`;
  return text.replace(line, () => Array.from({ length: count + 1 }, (_, i) => link(i)).join(''));
});

export const STEP_MUTATIONS = [
  ...textMutations(WORDS),
  ...shuffling(VALUE),
  ...Array(4).fill(redirect),
  ...Array(2).fill(atMatch(VALUE, (_, random) => random.pick(WORDS))),
  chain,
  atMatch(STATEMENT, ([, id, , rest], random, all) => `#${id}=${random.pick(all)[2]}${rest}`),
  atMatch(VALUE, ([value], random) => {
    const depth = timesFor('()', random);
    return '('.repeat(depth) + value + ')'.repeat(depth);
  }),
];
