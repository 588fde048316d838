/** Draws the points of a list, each with its id and `code`. Rows that are broken are left to the conversion, which names them. */
import type { Progress } from '../../text/bytes/stream';
import type { Pen } from '../pen';
import { SAMPLE_ROWS, type Glance, type PointList, type PointRow } from './list';

const CHECK_EVERY = 100;

const nothing = (): undefined => undefined;

export function drawList(list: PointList, pen: Pen, progress?: Progress): Promise<void> {
  // Where two columns could be the heights, the plan takes neither.
  const withHeights = !list.layout.readings;
  let [count, isTrusted] = [0, true];
  let codeInHand: string | undefined;

  /** A glance knows nothing of units or of ids in several words, so it counts only while it agrees. */
  function read(row: PointRow): Glance {
    const glance = isTrusted ? row.glance?.() : undefined;
    if (glance && count++ >= SAMPLE_ROWS && count % CHECK_EVERY !== 0) return glance;
    const details = row.details();
    if (glance && (glance.id !== details.id || glance.z !== details.z || glance.code !== details.code))
      isTrusted = false;
    return details;
  }

  function point(row: PointRow): undefined {
    const { id, z, code } = read(row);
    if (code !== codeInHand)
      pen.begin({ layer: '', kind: 'point', attributes: code === '' ? [] : [{ name: 'code', value: code }] });
    codeInHand = code;
    pen.point(row.first, row.second, withHeights ? (z ?? NaN) : NaN, id);
  }

  return list.walk({ point, broken: nothing, other: nothing }, { progress });
}
