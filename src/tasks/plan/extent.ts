/** How far a file reaches with all that it holds, whether or not the plan shows it. */
import type { LocalPoint } from '../../core/points';
import { Hull } from '../../formats/dxf/geometry/hull';
import type { FileInfo } from '../../formats/format';
import type { Geometry } from './geometry';

export interface Extent {
  /** In the site's map system, as `Geometry.hull`. */
  readonly hull: readonly LocalPoint[];
  /** What it leaves out: points far from the rest, or all but a sample. Null if it is round everything. */
  readonly gap: 'strays' | 'sample' | null;
}

/** `move` leads from the file's coordinates to the site's, and gives null for a stray. */
export function extentOf(
  { hull: shown, strays, stride }: Geometry,
  { outline, isSampled = false }: FileInfo,
  move: (point: LocalPoint) => LocalPoint | null,
): Extent {
  const hull = new Hull();
  const moved = outline?.map(move) ?? [];
  for (const corner of [...shown, ...moved]) if (corner) hull.add(corner);
  const isSample = !outline && (isSampled || stride > 1);
  return {
    hull: hull.corners(),
    gap: strays > 0 || moved.includes(null) ? 'strays' : isSample ? 'sample' : null,
  };
}
