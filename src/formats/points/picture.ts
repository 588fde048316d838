/** Draws the points of a list, each with its id and `code`. Rows that are broken are left to the conversion, which names them. */
import type { Progress } from '../../text/bytes/stream';
import type { Feature, Pen } from '../pen';
import { SAMPLE_ROWS, type Glance, type PointList, type PointRow } from './list';

const CHECK_EVERY = 100;
/** Points with the same code share a feature. A list with more codes than this has remarks in their place. */
const MAX_CODES = 2000;

const nothing = (): undefined => undefined;

export function drawList(list: PointList, pen: Pen, progress?: Progress): Promise<void> {
  // Where two columns could be the heights, the plan takes neither.
  const withHeights = !list.layout.readings;
  let [count, isTrusted] = [0, true];
  let codeInHand: string | undefined;
  const features = new Map<string, Feature>();

  function featureOf(code: string): Feature {
    const known = features.get(code);
    if (known) return known;
    const feature = {
      layer: '',
      kind: 'point',
      attributes: code === '' ? [] : [{ name: 'code', value: code }],
    };
    if (features.size < MAX_CODES) features.set(code, feature);
    return feature;
  }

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
    if (code !== codeInHand) pen.begin(featureOf((codeInHand = code)));
    pen.point(row.first, row.second, withHeights ? (z ?? NaN) : NaN, id);
  }

  return list.walk({ point, broken: nothing, other: nothing }, { progress });
}
