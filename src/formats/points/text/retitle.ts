/** Changes the text of a cell whose code page may be unknown. */
import type { ByteWriter } from '../../../text/bytes/byte-writer';
import type { Line, Ranges } from './lines';

/** Runs of letters beyond ASCII. They are as many in the bytes as in any reading of them. */
const FOREIGN = /[^\0-~]+/g;

/**
 * Copies the line from `done` up to a cell, writes the new text, and returns where the cell ended. Only ASCII changes,
 * so every other letter of the new text keeps its bytes.
 */
export function retitle(
  { bytes }: Line,
  { starts, ends }: Ranges,
  { column, value, old }: { column: number; value: string; old: string },
  done: number,
  out: ByteWriter,
): number {
  if (value === old) return done;
  const [start = done, end = done] = [starts[column], ends[column]];
  out.copy(bytes, done, start);
  const isQuoted = bytes[start - 1] === 34;
  let at = start;
  for (const [i, plain] of value.split(FOREIGN).entries()) {
    if (i > 0) {
      while (at < end && (bytes[at] ?? 0) < 127) at++;
      const from = at;
      while (at < end && (bytes[at] ?? 0) >= 127) at++;
      out.copy(bytes, from, at);
    }
    out.text(isQuoted ? plain.replaceAll('"', '""') : plain);
  }
  return end;
}
