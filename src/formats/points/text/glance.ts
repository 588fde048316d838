/** The id, the height and the code of a plain row, straight from its bytes. The careful way takes ten times as long. */
import { parseDecimal } from '../../../text/bytes/decimal';
import { latin1 } from '../../../text/bytes/latin1';
import type { Columns, Glance } from '../list';
import type { Line } from './lines';
import type { PlainRowShape } from './plain-row';
import type { Splitter } from './splitter';

const SPACE = 32;
const TILDE = 126;
/** Beyond these lie the values that stand for no height. */
const [LOWEST, HIGHEST] = [-900, 9000];

/**
 * With `hasTail` it is all the words from its column on. Undefined where a gap in fixed columns may have moved it.
 * The splitter has found the first `known` cells.
 */
function codeAt(
  line: Line,
  splitter: Splitter,
  code: number,
  known: number,
  hasTail: boolean,
): string | undefined {
  if (code < known) return splitter.plainCell(line, code);
  const { slots } = splitter.cutting;
  splitter.split(line, hasTail || slots ? undefined : code + 1, known);
  if (slots && splitter.count !== slots.length && !(hasTail && code === known)) return undefined;
  let text = code < splitter.count ? splitter.plainCell(line, code) : '';
  for (let i = code + 1; hasTail && i < splitter.count; i++) text += ` ${splitter.plainCell(line, i)}`;
  return text;
}

/** Undefined unless the id is ASCII, and the height is a decimal that follows the coordinates. */
export function glanceAt(
  line: Line,
  { separator, mark, first, second }: PlainRowShape,
  splitter: Splitter,
  columns: Columns,
  hasTail: boolean,
): Glance | undefined {
  const { bytes, end } = line;
  const { starts, ends } = splitter;
  let last = Math.max(first, second);
  if ((columns.id ?? 0) > last || (columns.height ?? last + 1) !== last + 1) return undefined;
  const idStart = starts[columns.id ?? -1] ?? 0;
  const idEnd = ends[columns.id ?? -1] ?? 0;
  for (let at = idStart; at < idEnd; at++) if ((bytes[at] ?? 0) > TILDE) return undefined;
  const id = latin1(bytes, idStart, idEnd);

  let z = null;
  if (columns.height !== null) {
    let from = (ends[last] ?? end) + 1;
    while (from < end && bytes[from] === SPACE) from++;
    let to = from;
    let isDecimal = false;
    for (; to < end && bytes[to] !== separator; to++) isDecimal ||= bytes[to] === mark;
    z = parseDecimal(bytes, from, to, mark);
    if (!(isDecimal && z > LOWEST && z < HIGHEST)) return undefined;
    starts[++last] = from;
    ends[last] = to;
  }
  const code = columns.code === null ? '' : codeAt(line, splitter, columns.code, last + 1, hasTail);
  return code === undefined ? undefined : { id, z, code };
}
