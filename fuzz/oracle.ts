// What must hold for any input: a result or a refusal, in words that a person can read.
import { LANGUAGES } from '../src/messages/language';
import { refusalText } from '../src/messages/refusals';
import { remarkText } from '../src/messages/remarks';
import { problemOf } from '../src/text/refusal';

export class Finding extends Error {
  constructor(kind, message) {
    super(message);
    this.kind = kind;
  }
}

const NONSENSE = /undefined|NaN|Infinity|\[object |\[native code/g;

/** How often a text has a word, in any case and in UTF-16 too. */
const countOf = (word, text) => text.replaceAll('\0', '').toLowerCase().split(word.toLowerCase()).length - 1;

/** Words may quote what the file says, through the facts that they are made from. */
export function checkWords(what, words, facts, source) {
  const text = typeof words === 'string' ? words : JSON.stringify(words);
  for (const { 0: word, index } of text.matchAll(NONSENSE))
    if (countOf(word, source) === 0 || !JSON.stringify(facts).includes(word))
      throw new Finding('wording', `${what}: ${text.slice(Math.max(0, index - 120), index + 60)}`);
}

/** A result has no more of such words than its source. */
export function checkContent(result, source) {
  for (const word of new Set(result.match(NONSENSE)))
    if (countOf(word, result) > countOf(word, source)) throw new Finding('result', `it has a new "${word}"`);
}

export function checkRemarks(remarks, source) {
  for (const remark of remarks)
    for (const language of LANGUAGES) checkWords(remark.code, remarkText(remark, language), remark, source);
}

/** Gives `{ result }` or `{ problem }`. An exception that is no refusal of the input is thrown on. */
export async function attempt(work, source) {
  try {
    return { result: await work() };
  } catch (error) {
    const problem = problemOf(error);
    if (problem.code === 'failed') throw error;
    const texts = LANGUAGES.map((language) => refusalText(problem, language));
    if (new Set([...texts, '']).size <= LANGUAGES.length)
      throw new Finding('wording', `${problem.code} is not worded in each language`);
    for (const text of texts) checkWords(problem.code, text, problem, source);
    return { problem };
  }
}

/** Where a checksum guards the content, damage from outside may refuse the file but never change what is read. */
export function checkSealed(read, intact) {
  const [a, b] = [JSON.stringify(read), JSON.stringify(intact)];
  if (a === b) return;
  const at = Math.max(0, [...a].findIndex((letter, i) => letter !== b[i]) - 40);
  throw new Finding(
    'result',
    `damage went unnoticed: ${a.slice(at, at + 80)} in place of ${b.slice(at, at + 80)}`,
  );
}
