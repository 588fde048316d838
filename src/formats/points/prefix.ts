/**
 * A list in its own layout gains or loses a prefix as bytes, in front of an id whose quotes and code page stay as
 * they are. A prefix that ended the cell would move every coordinate into the next column.
 */
import { startsLikeFormula } from '../../text/inert-text';
import { Refusal } from '../../text/refusal';
import { COMMENT } from './cells';
import type { ListLayout } from './list';

const ENDS_CELL = /[^ -~\p{L}]|[",;|]/u;
const BEYOND_ASCII = /[^ -~]/;
/** Between spaces, a word that ends in a colon or an equals sign is a label. */
const ENDS_WORD = /[ :=]/;

/** Refuses to make `id` of `old` where the list could not be read as before. */
export function checkPrefix(old: string, id: string, { format, separator, encoding }: ListLayout): void {
  if (id === old || (format === 'xlsx' && !COMMENT.test(id))) return;
  const prefix = (id.length > old.length ? id : old).slice(0, Math.abs(id.length - old.length));
  const hasSeparator = format === 'delimited' && separator?.startsWith(' ') === false;
  const takesLetters =
    (format === 'delimited' || format === 'fixed') &&
    (id.length < old.length || !encoding?.startsWith('windows'));
  if (
    ENDS_CELL.test(prefix) ||
    (BEYOND_ASCII.test(prefix) && !takesLetters) ||
    (ENDS_WORD.test(prefix) && !hasSeparator) ||
    (id.length > old.length && (COMMENT.test(id) || startsLikeFormula(id)))
  )
    throw new Refusal({ code: 'prefixUnfit', prefix });
}
