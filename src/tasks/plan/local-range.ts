/** Where the files on the map lie in the grid. A file counts with all its layers, whether it is shown or not. */
import type { LocalGrid } from '../../core/planning/grid-shape';
import type { MapPoint } from '../../core/points';
import { withinRegion } from '../../core/projections/projection';
import { reachesInto, type DesignArea } from '../../project/design-area';
import { distanceFromSite } from './apart';
import type { Extent } from './extent';
import { boxOf, type Box } from './geometry';
import type { Layer } from './layer';
import { isNegative, localBox } from './picks';

/** Why nothing can be said of a file, or of a part of it. */
export type Unchecked = 'unread' | 'local' | 'apart' | NonNullable<Extent['gap']>;

export interface LocalRange {
  /** Round all that was checked; null if that is nothing. */
  readonly box: Box | null;
  /** The names of the files that reach below zero in x or y. */
  readonly negative: readonly string[];
  readonly unchecked: readonly { readonly name: string; readonly why: Unchecked }[];
}

interface Placed {
  readonly name: string;
  readonly layer?: Layer;
  readonly designArea?: DesignArea | null;
}

function place(
  { layer, designArea }: Placed,
  site: MapPoint,
  grid: LocalGrid,
): { box?: Box; why: Unchecked | null } {
  if (!layer) return { why: 'unread' };
  // Its coordinates are its own, and no shift of the grid changes them.
  if (layer.isLocal) return { why: 'local' };
  const { extent } = layer;
  if (extent.hull.length === 0) return { why: extent.gap };
  const box =
    (reachesInto(extent, designArea) || distanceFromSite(extent, site) === null) &&
    withinRegion(() => localBox(extent.hull, grid));
  return box ? { box, why: extent.gap } : { why: 'apart' };
}

export function localRange(files: readonly Placed[], site: MapPoint, grid: LocalGrid): LocalRange {
  const placed = files.map((file) => ({ name: file.name, ...place(file, site, grid) }));
  const corners = placed.flatMap(({ box }) =>
    box
      ? [
          { x: box.minX, y: box.minY },
          { x: box.maxX, y: box.maxY },
        ]
      : [],
  );
  return {
    box: corners.length > 0 ? boxOf(corners) : null,
    negative: placed.flatMap(({ name, box }) =>
      box && isNegative(Math.min(box.minX, box.minY)) ? name : [],
    ),
    unchecked: placed.flatMap(({ name, why }) => (why ? { name, why } : [])),
  };
}
