/** Cells that carry their own titles: `X 1.0 Y 2.0`, `R=420150.25`, `E: 420150.25`. */
import { latin1 } from '../../../text/bytes/latin1';
import { decodePiece } from '../../../text/encoding';
import { isAngle, isNumber } from '../cells';
import { isAxis, titleOf } from '../titles';
import type { Line, Ranges } from './lines';

const MARKED = /^([^\s\d=:+-][^=:]{0,23}?) ?[=:] */;
const BARE = /^([A-Za-z]{1,10}) +(?=[+-]?\d)|^([EHNRXYZ])(?=[+-]?\d+[.,]\d)/;
export const LABELLED_NUMBER =
  /(?:^|[\s,;|])(?:\p{L}[\p{L} .[\]()]{0,23}[=:]|\p{L}{1,10} |[EHNRXYZ]) *[+-]?\d/gu;

function namesMeasure(label: string): boolean {
  const title = titleOf(label);
  return isAxis(title) || title?.role === 'height';
}

function remove(ranges: Ranges, cell: number): void {
  ranges.starts.splice(cell, 1);
  ranges.ends.splice(cell, 1);
  ranges.count--;
}

/** Narrows each cell to its value, and returns its label. Between spaces a label may be a word of its own. */
export function takeLabels({ bytes }: Line, ranges: Ranges, spaced: boolean): string[] {
  const { starts, ends } = ranges;
  const raw = (cell: number): string => (cell < ranges.count ? latin1(bytes, starts[cell], ends[cell]) : '');
  const labels: string[] = [];
  for (let cell = 0; cell < ranges.count; cell++) {
    const [text, next] = [raw(cell), raw(cell + 1)];
    const label = (length: number): string =>
      decodePiece(bytes.subarray(starts[cell], (starts[cell] ?? 0) + length));
    if (
      spaced &&
      (/^[=:]$/.test(next) || (isNumber(next) && !/[\d=:]/.test(text) && namesMeasure(label(text.length))))
    ) {
      labels[cell] = label(text.length);
      remove(ranges, cell);
      if (!isNumber(next)) remove(ranges, cell);
      continue;
    }
    const marked = MARKED.exec(text);
    const found = marked ?? BARE.exec(text);
    const name = label((found?.[1] ?? found?.[2] ?? '').length);
    labels[cell] = found && (marked || namesMeasure(name)) ? name : '';
    if (!found || labels[cell] === '') continue;
    starts[cell] = (starts[cell] ?? 0) + found[0].length;
    if (spaced && found[0] === text && next !== '' && !MARKED.test(next)) remove(ranges, cell);
  }
  return labels;
}

/** Between spaces, `52° 14' 49.4" N` is one cell. */
export function joinAngles({ bytes, start, end }: Line, ranges: Ranges): void {
  if (!bytes.subarray(start, end).includes(0xb0)) return;
  const { starts, ends } = ranges;
  for (let cell = 0; cell < ranges.count - 1;) {
    const text = (last: number): string => decodePiece(bytes.subarray(starts[cell], ends[last]));
    if (
      /°/.test(text(cell)) &&
      /[°'′"″]$/.test(text(cell)) &&
      /['′"″NSEOW]$/.test(text(cell + 1)) &&
      isAngle(text(cell + 1))
    ) {
      starts[cell + 1] = starts[cell] ?? 0;
      remove(ranges, cell);
    } else cell++;
  }
}

/** Between spaces, `5 789 201,317` is one cell where wider gaps part the columns. */
export function joinGroups({ bytes }: Line, ranges: Ranges): void {
  const { starts, ends } = ranges;
  for (let cell = 0; cell < ranges.count - 1;) {
    if (
      /^[+-]?[1-9]\d{0,2}( \d{3})+([.,]\d+)?$/.test(
        latin1(bytes, starts[cell], Math.min((starts[cell] ?? 0) + 40, ends[cell + 1] ?? 0)),
      )
    ) {
      starts[cell + 1] = starts[cell] ?? 0;
      remove(ranges, cell);
    } else cell++;
  }
}
