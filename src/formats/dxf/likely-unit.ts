/**
 * Whether a drawing that is read in metres seems to be in another unit. `$INSUNITS` alone proves nothing, since the
 * templates of CAD say millimetres whatever is drawn; the extent must agree.
 */
import type { Hints } from '../coordinates';
import { PER_METRE, UNITS, type Unit } from '../units';
import { boxRound, centreOf, sizeOf } from './geometry/spread';
import type { Findings } from './inspect';

export const UNIT_CODES: Record<Unit, number> = { mm: 4, cm: 5, m: 6 };

/** No plan of a building is smaller, and no map of one site much larger. */
const SMALLEST_METRES = 5;
const LARGEST_METRES = 100_000;

/** As in UTM or Gauss-Krüger, with or without a zone in front. */
const looksLikeMap = (x: number, y: number): boolean =>
  x < 61e6 && x % 1e6 > 160e3 && x % 1e6 < 840e3 && y > 1e5 && y < 1e7;

export function likelyUnit(
  { header, box, hull, strays, entities }: Findings,
  isMap: Hints['isMap'],
): Unit | undefined {
  const unit = UNITS.find((one) => UNIT_CODES[one] === header.unit);
  if (!unit || unit === 'm' || !box) return undefined;
  const { x, y } = centreOf(box);
  const perMetre = PER_METRE[unit];
  if (isMap(x, y) || (looksLikeMap(x, y) && sizeOf(box) < LARGEST_METRES)) return undefined;
  if (isMap(x / perMetre, y / perMetre)) return unit;
  // Read as metres, the corners of a large building are so far apart that they count as strays.
  const whole = strays > entities / 2 ? (boxRound(hull) ?? box) : box;
  return sizeOf(whole) >= SMALLEST_METRES * perMetre ? unit : undefined;
}
