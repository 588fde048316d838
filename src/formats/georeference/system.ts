/** The catalogue's system for one that a file states. */
import { findSystem, refusedSystem } from '../../core/projections/catalogue';
import { loadSystem } from '../../core/projections/load';
import type { StatedSystem } from './wkt';

/** Metres. The false origins of a system in feet and of its twin may differ by rounding. */
const SAME_ORIGIN = 0.0002;

/**
 * A compound system stands for its horizontal part. One in feet stands for its twin in metres, if the file's own
 * text shows that both have the same false origin. Any other code is passed on as it is.
 */
export async function usableSystem(id: string | undefined, text?: StatedSystem): Promise<string | undefined> {
  if (id === undefined || (await loadSystem(id))) return id;
  const { reason, instead } = refusedSystem(id) ?? {};
  const twin = findSystem(instead ?? '');
  if (reason === 'compound' && instead) return usableSystem(instead, text);
  if (reason !== 'feet' || !twin || !text?.falseOrigin) return id;
  const [east, north] = text.falseOrigin;
  return Math.hypot(east - twin.falseEasting, north - twin.falseNorthing) < SAME_ORIGIN ? twin.id : id;
}
