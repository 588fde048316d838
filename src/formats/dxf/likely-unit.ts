/**
 * Whether a drawing that is read in metres seems to be in another unit. `$INSUNITS` alone proves nothing, since the
 * templates of CAD say millimetres whatever is drawn; the extent must agree.
 */
import type { SiteDistances } from '../format';
import { PER_METRE, UNITS, type Unit } from '../units';
import { boxRound, centreOf, sizeOf } from './geometry/spread';
import type { Findings } from './inspect';

export const UNIT_CODES: Record<Unit, number> = { mm: 4, cm: 5, m: 6 };
/** Also of R12, which has no `$INSUNITS`. */
const UNITLESS = 0;

/** No plan of a building is smaller, and no map of one site much larger. */
const SMALLEST_METRES = 5;
const LARGEST_METRES = 100_000;
/** How far from the centroid the data of a site may lie, and how far its buildings do as a rule. */
const SITE_METRES = 10_000;
const BUILDING_METRES = 2000;

/** As in UTM or Gauss-Krüger outside the tropics, with or without a zone in front. */
const looksLikeMap = (x: number, y: number): boolean =>
  x < 61e6 && x % 1e6 > 160e3 && x % 1e6 < 840e3 && y > 1e6 && y < 1e7;

export function likelyUnit(
  { header, box, hull, strays, entities }: Findings,
  distances: SiteDistances,
): Unit | undefined {
  const isStated = header.unit !== UNITLESS;
  const unit = isStated ? UNITS.find((one) => UNIT_CODES[one] === header.unit) : 'mm';
  if (!unit || unit === 'm' || !box) return undefined;
  const { x, y } = centreOf(box);
  const perMetre = PER_METRE[unit];
  const [inMetres, inUnit] = [distances(x, y), distances(x / perMetre, y / perMetre)];
  if (inMetres.asMap <= SITE_METRES + sizeOf(box) / 2) return undefined;
  if (isStated && inUnit.asMap <= SITE_METRES) return unit;
  // Millimetres of a building may have the digits of map coordinates. Then they put it right on the site.
  if (looksLikeMap(x, y) && sizeOf(box) < LARGEST_METRES && inUnit.asLocal > BUILDING_METRES)
    return undefined;
  // Without a word from the file, only the place speaks for millimetres.
  if (!isStated && (inMetres.asLocal <= SITE_METRES || inUnit.asLocal > BUILDING_METRES)) return undefined;
  // Read as metres, the corners of a large building are so far apart that they count as strays.
  const whole = strays > entities / 2 ? (boxRound(hull) ?? box) : box;
  return sizeOf(whole) >= SMALLEST_METRES * perMetre ? unit : undefined;
}
