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

/** With `hasTail` it is all the words from its column on. Undefined where a gap in fixed columns may have moved it. */
function codeAt(
  line: Line,
  splitter: Splitter,
  { code, second, height }: Columns,
  hasTail: boolean,
): string | undefined {
  if (code === null) return '';
  const { slots } = splitter.cutting;
  splitter.split(line, hasTail || slots ? undefined : code + 1);
  const follows = hasTail && code === (height ?? second) + 1;
  if (slots && splitter.count !== slots.length && !follows) return undefined;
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
  const last = Math.max(first, second);
  if ((columns.id ?? 0) > last || (columns.height ?? last + 1) !== last + 1) return undefined;
  const idStart = starts[columns.id ?? -1] ?? 0;
  const idEnd = ends[columns.id ?? -1] ?? 0;
  for (let at = idStart; at < idEnd; at++) if ((bytes[at] ?? 0) > TILDE) return undefined;
  const id = latin1(bytes, idStart, idEnd);
  const code = codeAt(line, splitter, columns, hasTail);
  if (code === undefined) return undefined;
  if (columns.height === null) return { id, z: null, code };

  let from = (ends[last] ?? end) + 1;
  while (from < end && bytes[from] === SPACE) from++;
  let to = from;
  let isDecimal = false;
  for (; to < end && bytes[to] !== separator; to++) isDecimal ||= bytes[to] === mark;
  const z = parseDecimal(bytes, from, to, mark);
  return isDecimal && z > LOWEST && z < HIGHEST ? { id, z, code } : undefined;
}
