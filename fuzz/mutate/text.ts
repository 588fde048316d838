// Damage to any text: its numbers, words and lines.
import { MOST_BYTES } from './bytes';

// prettier-ignore
export const NUMBERS = [
  '0', '-0', '-1', '1', '2', '0.5', '0.', '.', '-', '', '1e-7', '1e-300', '5e-324', '360', '32767', '65536', '99999999',
  '2147483648', '-2147483649', '9007199254740993', '1e9', '9e14', '1e15', '1e19', '1e21', '1e150', '1e308', '-1e308',
  '1e999', '-1e999', 'NaN', 'INF', 'Infinity', '0x10', '1,5', '1.2.3', '1e', '--1', '9'.repeat(25), '9'.repeat(400),
  `0.${'0'.repeat(400)}1`, `1.${'3'.repeat(30)}`,
];

// prettier-ignore
export const WORDS = [
  '"', "'", '\\', '\r', '\n', '\r\n', '\0', '\t', ' ', ',', ';', '|', '#', '/', '=', '(', ')', '[', ']', '{', '}', '<', '>',
  '&', '%', '*', '$&', '.', '-', '0', '1 ', 'a', '\xb0', '\xc3', '\xff\xfe', '\xef\xbb\xbf', '\xe2\x80\xae',
  '__proto__', 'constructor', 'toString',
];

/** Makes a mutation of a function on text, which has a letter for each byte. */
export const onText = (change) => (bytes, random) =>
  Buffer.from(change(bytes.toString('latin1'), random), 'latin1');

/** Replaces one match of a pattern. `replace` gets it, the choices, and all matches. */
export const atMatch = (pattern, replace) =>
  onText((text, random) => {
    const all = [...text.matchAll(pattern)];
    const match = random.pick(all);
    if (!match) return text;
    return (
      text.slice(0, match.index) + replace(match, random, all) + text.slice(match.index + match[0].length)
    );
  });

/** Mostly a few times, and now and then up to the most that a case may have. */
export const timesFor = (text, random) =>
  random.chance(0.1) ? Math.ceil(MOST_BYTES / (text.length + 1) / random.size(4)) : 1 + random.size(40);

export const repeated = (text, random) =>
  text.length > MOST_BYTES / 40 ? text : text.repeat(timesFor(text, random));

/** Drops, doubles, repeats, swaps and replaces the parts that a pattern finds: lines, records or elements. */
export const shuffling = (pattern) => [
  atMatch(pattern, () => ''),
  atMatch(pattern, ([part], random) => (random.chance(0.6) ? part + part : repeated(part, random))),
  atMatch(pattern, ([part], random, all) => random.pick(all)[0] + random.pick(['', part])),
  onText((text, random) => {
    const all = [...text.matchAll(pattern)];
    const [a, b] = [random.pick(all), random.pick(all)].sort((p, q) => p?.index - q?.index);
    if (a === b) return text;
    const between = text.slice(a.index + a[0].length, b.index);
    return text.slice(0, a.index) + b[0] + between + a[0] + text.slice(b.index + b[0].length);
  }),
];

const NUMBER = /-?\d+(?:[.,]\d*)?(?:e[+-]?\d+)?/gi;

export const oddNumber = (old, random) =>
  random.chance(0.75)
    ? random.pick(NUMBERS)
    : String(parseFloat(old) * random.pick([-1, 1e3, 1e-3, 1.1, 1e6]));

const inserting = (words) =>
  onText((text, random) => {
    const [at, word] = [random.below(text.length + 1), random.pick(words)];
    return text.slice(0, at) + (random.chance(0.6) ? word : repeated(word, random)) + text.slice(at);
  });

/** One letter very many times, and perhaps another behind: where a pattern backtracks, this takes for ever. */
const stretch = atMatch(/\d+|[A-Za-z]+|[^]/g, ([token], random) => {
  const letter = random.pick([token.at(-1), token.at(-1), ' ']);
  return token + letter.repeat(MOST_BYTES / 4) + random.pick(['', 'x', '.1x']);
});

/** With the words that mean something in a format. */
export const textMutations = (words = []) => [
  ...Array(3).fill(atMatch(NUMBER, ([old], random) => oddNumber(old, random))),
  ...shuffling(/(?<![^\n])[^\n]*\n/g),
  stretch,
  inserting(WORDS),
  inserting([...words, ...WORDS.slice(0, 3)]),
  atMatch(/[A-Za-z_]\w*/g, (_, random, all) =>
    random.pick([random.pick(all)[0], random.pick([...words, ...WORDS])]),
  ),
  atMatch(/[^]{1,6}/g, ([piece], random) => repeated(piece.slice(random.below(piece.length)), random)),
];
