// Damage to the tags, records and blocks of an ASCII drawing.
import { tags } from '../../fixtures/drawings';
import { atMatch, oddNumber, onText, repeated, shuffling, textMutations, WORDS } from './text';

const TAG = /^( *\d+\r?\n)(.*)(\r?\n)/gm;
const RECORD = /^ *0\r?\n[A-Z3].*\r?\n(?: *[1-9]\d*\r?\n.*\r?\n)*/gm;
const CODES = [
  0, 1, 2, 3, 5, 10, 11, 20, 30, 38, 40, 41, 42, 44, 50, 51, 70, 71, 72, 73, 90, 91, 92, 93, 100, 101, 210,
  230, 1001,
];
// prettier-ignore
const TEXTS = [
  '\\P', '\\H', `\\H${'9'.repeat(30)};`, '\\S1/0;', '{\\', '\\U+', '\\U+D800', '%%', '<>', '[]', '1E+999', "1'-", '^J', '*Model_Space',
];

const spelled = (text) =>
  tags(text)
    .map(([code, value]) => `${code.padStart(3)}\n${value}\n`)
    .join('');

/** Blocks that insert each other, in a chain or a ring, once or many times, and an insert of the first. */
const nestBlocks = onText((text, random) => {
  const depth = random.size(3000);
  const array = random.pick(['', '', '|70 2|44 1', '|70 32767|71 32767|44 1|45 1']);
  const turn = random.pick(['', '|50 17', '|41 1e100|42 1e100', '|41 2|42 0.5|50 1']);
  const [copies, isRing] = [random.pick([1, 1, 2, 3]), random.chance(0.3)];
  const insert = (i) => `0 INSERT|2 N${isRing ? i % depth : i}|10 1|20 0${array}${turn}|`;
  const shape = random.pick(['0 LINE|10 0|20 0|11 1|21 1|', '0 CIRCLE|10 0|20 0|40 900|', '']);
  const blocks = Array.from({ length: depth }, (_, i) =>
    spelled(`0 BLOCK|2 N${i}|${shape}${insert(i + 1).repeat(copies)}0 ENDBLK`),
  );
  return text
    .replace(/^BLOCKS\r?\n/m, (start) => start + blocks.join(''))
    .replace(/^ENTITIES\r?\n/m, (start) => start + spelled(`0 INSERT|2 N0|10 420100|20 5789100${array}`));
});

const sameCode = (all, code) => all.filter((tag) => tag[1] === code);

export const DXF_MUTATIONS = [
  ...textMutations(TEXTS),
  ...shuffling(TAG),
  ...shuffling(RECORD),
  ...Array(8).fill(
    atMatch(TAG, ([, code, value, end], random) => {
      const isNumber = value.trim() !== '' && !Number.isNaN(Number(value));
      const word = random.pick([...TEXTS, ...WORDS]);
      return (
        code +
        (isNumber ? oddNumber(value, random) : value + random.pick([word, repeated(word, random)])) +
        end
      );
    }),
  ),
  // Names and handles that lead elsewhere, or back; and records of another type.
  ...Array(3).fill(
    atMatch(TAG, ([, code, , end], random, all) => code + random.pick(sameCode(all, code))[2] + end),
  ),
  atMatch(TAG, ([, , value, end], random) => `${random.pick(CODES)}${end}${value}${end}`),
  atMatch(TAG, ([tag], random) => tag + spelled(`${random.pick(CODES)} ${oddNumber('1', random)}`)),
  (bytes, random) => (random.chance(0.2) ? nestBlocks(bytes, random) : bytes),
];
