/**
 * Circular arcs in an outline, each given by a point on it between its ends. An arc becomes many short sides, so that
 * it is measured on every surface as the rest is. They are bent outwards until they hold the arc's area exactly, and
 * their length is within 1 mm of its own.
 */
import type { LocalPoint } from '../../core/points';
import type { ListPoint } from '../../formats/points/list';

/** The codes of a point on a circular arc, and of one on a curve for which chords stand. No field code is like them. */
export const [ARC_CODE, CURVE_CODE] = ['(arc)', '(curve)'];

/** Metres. Sides that each turn by θ miss an arc's length L by L θ² / 24. */
const LENGTH_ERROR = 1e-4;
/** Radians. Below this the area's formula loses its digits, and the two chords are as good. */
const LEAST_SWEEP = 1e-6;
const FEWEST_SIDES = 4;
/** Of all arcs together. */
const MOST_SIDES = 20_000;

/** Empty where the three lie in a line. */
function placesOnArc(from: LocalPoint, on: LocalPoint, to: LocalPoint, most: number): LocalPoint[] {
  const [ax, ay, bx, by] = [on.x - from.x, on.y - from.y, to.x - on.x, to.y - on.y];
  const sweep = 2 * Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  const half = Math.sin(sweep / 2);
  if (Math.abs(half) < LEAST_SWEEP) return [];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = (Math.hypot(dx, dy) * sweep) / (2 * half);
  const wanted = Math.ceil(Math.abs(sweep) * Math.sqrt(length / (24 * LENGTH_ERROR)));
  const count = Math.max(FEWEST_SIDES, Math.min(wanted, most));
  const swell = (sweep - Math.sin(sweep)) / (count * Math.sin(sweep / count) - Math.sin(sweep));
  return Array.from({ length: count - 1 }, (_, i) => {
    const part = (sweep * (i + 1)) / count;
    const reach = Math.sin(part / 2) / half;
    const [along, across] = [
      reach * Math.cos((part - sweep) / 2),
      swell * reach * Math.sin((part - sweep) / 2),
    ];
    return { x: from.x + along * dx - across * dy, y: from.y + across * dx + along * dy };
  });
}

export interface Rounded {
  /** The places within an arc bear the name of its start. */
  readonly points: readonly (ListPoint & { readonly isCorner: boolean })[];
  readonly arcs: number;
  /** Whether chords stand for a curve. */
  readonly hasChords: boolean;
}

/** A point that is marked next to another such gives no arc, and stays a corner. */
export function withArcs(given: readonly ListPoint[], isPlane: boolean): Rounded {
  const most = Math.floor(MOST_SIDES / given.filter(({ code }) => code === ARC_CODE).length);
  const found = { arcs: 0, hasChords: false };
  const points = given.flatMap((point, i) => {
    const [from = point, to = point] = [given.at(i - 1), given[(i + 1) % given.length]];
    if (point.code !== ARC_CODE && point.code !== CURVE_CODE) return { ...point, isCorner: true };
    if (!isPlane || point.code === CURVE_CODE || from.code === ARC_CODE || to.code === ARC_CODE) {
      found.hasChords = true;
      return { ...point, isCorner: false };
    }
    found.arcs++;
    const places = placesOnArc(from, point, to, most);
    return (places.length > 0 ? places : [point]).map(({ x, y }, k, all) => {
      const z =
        from.z === null || to.z === null ? point.z : from.z + ((to.z - from.z) * (k + 1)) / (all.length + 1);
      return { ...point, x, y, z, id: from.id, isCorner: false };
    });
  });
  return { points, ...found };
}
