/**
 * The order of the map's axes, where neither titles nor a place show it. Swapping them mirrors the fit just as swapping
 * the old grid's does, so the order that needs no change to the old grid is tried before that is doubted.
 */
import { handedness, robustFit } from '../../core/planning/fit-diagnosis';
import type { AxisOrder } from '../../formats/coordinates';
import type { Remark } from '../../formats/remarks';
import { fromOldAxes, type OldAxes } from '../../project/old-axes';
import type { Pairs } from './pairs';

function handOf({ pairs }: Pairs, axes: OldAxes['axes']): ReturnType<typeof handedness> {
  const points = pairs.map((pair) => ({ ...pair, ...fromOldAxes(pair, { axes, unit: 'm' }) }));
  const fit = robustFit(points);
  return fit ? handedness(points, fit) : 'unknown';
}

const saying = (pairs: Pairs, remark: Remark): Pairs => ({
  ...pairs,
  remarks: [remark, ...pairs.remarks.filter(({ code }) => code !== 'mapAxesAssumed')],
});

/** `read` reads the points, with the map's axes in the given order if there is one. */
export async function inFittingOrder(
  read: (order?: AxisOrder) => Promise<Pairs>,
  sourceAxes: OldAxes['axes'],
): Promise<Pairs> {
  const assumed = await read();
  if (!assumed.isOrderOpen) return assumed;
  const hand = handOf(assumed, sourceAxes);
  const wasNorthFirst = assumed.readings[1].order === 'ne';
  const pairs = hand === 'mirrored' ? await read(wasNorthFirst ? 'en' : 'ne') : assumed;
  const northFirst = pairs.readings[1].order === 'ne';
  if (sourceAxes !== 'given' && hand !== 'unknown')
    return saying(pairs, { code: 'mirroredTwice', northFirst });
  return saying(pairs, { code: hand === 'mirrored' ? 'mapAxesFitted' : 'mapAxesAssumed', northFirst });
}
