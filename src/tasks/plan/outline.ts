/** The convex hull of a file's features. A sample gives a box inside it, which spares most vertices all other tests. */
import type { LocalPoint } from '../../core/points';
import { Hull } from '../../formats/dxf/geometry/hull';
import { boxOf, STATED, TEXT_VALUES, type Box, type Features, type Geometry } from './geometry';

const SAMPLE = 4096;
/** Of the hull's own box, about its middle. */
const SHARES = [0.98, 0.94, 0.85, 0.7, 0.6, 0.48, 0.3];

function boxWithin(hull: Hull): Box {
  const { minX, minY, maxX, maxY } = boxOf(hull.corners());
  for (const share of SHARES) {
    const [dx, dy] = [((1 - share) * (maxX - minX)) / 2, ((1 - share) * (maxY - minY)) / 2];
    const box = { minX: minX + dx, minY: minY + dy, maxX: maxX - dx, maxY: maxY - dy };
    if ([box.minX, box.maxX].every((x) => hull.covers(x, box.minY, 0) && hull.covers(x, box.maxY, 0)))
      return box;
  }
  return boxOf([]);
}

/** What lies further than `reach` from the middle, along both axes together, is a stray. */
export function outlineOf(
  { xy, bits, texts }: Features,
  middle: LocalPoint,
  reach: number,
): Pick<Geometry, 'hull' | 'strays'> {
  const hull = new Hull();
  /** False for a stray. */
  const include = (values: Float64Array, at: number): boolean => {
    const x = values[at] ?? NaN;
    const y = values[at + 1] ?? NaN;
    const isNear = Math.abs(x - middle.x) + Math.abs(y - middle.y) <= reach;
    if (isNear && !hull.covers(x, y, 0)) hull.add({ x, y });
    return isNear;
  };
  const step = Math.floor(bits.length / SAMPLE);
  for (let i = 0; step > 1 && i < bits.length; i += step) include(xy, 2 * i);
  const { minX, minY, maxX, maxY } = boxWithin(hull);
  let strays = 0;
  for (let i = 0; i < bits.length; i++) {
    const x = xy[2 * i] ?? NaN;
    const y = xy[2 * i + 1] ?? NaN;
    if (x > minX && x < maxX && y > minY && y < maxY) continue;
    if (!include(xy, 2 * i) && (bits[i] ?? 0) & STATED) strays++;
  }
  for (let i = 0; i < texts.places.length; i += TEXT_VALUES) include(texts.places, i);
  return { hull: hull.corners(), strays };
}
