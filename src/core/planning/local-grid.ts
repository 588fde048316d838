import { gridBearing, type LocalPoint, type MapPoint } from '../points';
import { similarityGrid, type Similarity } from './similarity';

export const GRID_METHODS = ['bfr', 'shift-only', 'm1'] as const;
export type GridMethod = (typeof GRID_METHODS)[number];

/** All that defines a grid. Plain data: it is what the report prints and the project file stores. */
export interface GridDefinition extends Similarity {
  readonly method: GridMethod;
}

/** The one shape of every local grid. Heights are no part of it: they are never scaled. */
export interface LocalGrid {
  readonly toLocal: (point: MapPoint) => LocalPoint;
  readonly toMap: (point: LocalPoint) => MapPoint;
  /** Local length over map length. */
  readonly scaleAt: (point: MapPoint) => number;
}

export interface Placement {
  readonly rotation: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

export const NO_PLACEMENT: Placement = { rotation: 0, offsetX: 0, offsetY: 0 };

/**
 * `bfr` follows the BFR guide, 3.6 to 3.8, and `shift-only` leaves out its scaling.
 * `m1` is Haakonsen's (2008): it scales about the centroid and leaves that in place, so it takes no placement.
 */
export function defineGrid(
  method: GridMethod,
  centroid: MapPoint,
  projectScale: number,
  placement = NO_PLACEMENT,
): GridDefinition {
  const { rotation, offsetX, offsetY } =
    method === 'm1' ? { rotation: 0, offsetX: centroid.east, offsetY: centroid.north } : placement;
  const scale = method === 'shift-only' ? 1 : projectScale;
  return {
    method,
    originEast: centroid.east,
    originNorth: centroid.north,
    scale,
    rotation,
    offsetX,
    offsetY,
  };
}

export function createGrid(definition: GridDefinition): LocalGrid {
  return similarityGrid(definition);
}

export interface CheckPoint extends MapPoint, LocalPoint {
  readonly id: string;
}

/** The centroid and the points 1 km east and north of it, where a wrong scale, sign or axis order shows. */
export function checkPoints(definition: GridDefinition, { east, north }: MapPoint): CheckPoint[] {
  const { toLocal } = createGrid(definition);
  const points = [
    { east, north },
    { east: east + 1000, north },
    { east, north: north + 1000 },
  ];
  return points.map((point, i) => ({ id: `K${i + 1}`, ...point, ...toLocal(point) }));
}

export function bearingOfXAxis(definition: GridDefinition, at: MapPoint): number {
  const { toLocal, toMap } = createGrid(definition);
  const { x, y } = toLocal(at);
  return gridBearing(toMap({ x: x - 10, y }), toMap({ x: x + 10, y }));
}

/** The grid as a similarity, or null where it is none. */
export function similarityOf(definition: GridDefinition): Similarity | null {
  return definition;
}
