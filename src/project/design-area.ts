/**
 * The area that an adopted grid was designed for. No grid's parameters show it, so the form notes it in one line: the
 * code of the grid before it is turned and shifted, a point, and how far the area reaches from there in 36 directions,
 * in steps of 100 m. That is a convex outline. It counts only for as long as the grid is still that one.
 */
import { gridCode } from '../core/planning/grid-code';
import type { GridDefinition } from '../core/planning/grid-definition';
import type { Site } from '../core/planning/project-scale';
import type { LocalPoint, MapPoint } from '../core/points';
import { extent } from '../core/statistics';
import { NEAR_SITE } from './read/coordinates';

const DIRECTIONS = Array.from({ length: 36 }, (_, i) => ({
  east: Math.cos((i * Math.PI) / 18),
  north: Math.sin((i * Math.PI) / 18),
}));
/** Metres. */
const STEP = 100;
/** Metres. What is built along a route lies beside the points that describe it. */
const MARGIN = 1000;

export interface DesignArea extends MapPoint {
  /** In steps. */
  readonly reaches: readonly number[];
}

const unplacedCode = ({ system }: Site, definition: GridDefinition): string =>
  gridCode(system, { ...definition, rotation: 0, offsetX: 0, offsetY: 0 });

const along = (direction: MapPoint, from: MapPoint, { east, north }: MapPoint): number =>
  (east - from.east) * direction.east + (north - from.north) * direction.north;

export function areaAround(site: MapPoint, points: readonly MapPoint[]): DesignArea {
  const from = { east: Math.round(site.east), north: Math.round(site.north) };
  const reaches = DIRECTIONS.map((direction) =>
    Math.ceil(extent(points.map((point) => along(direction, from, point))).max / STEP),
  );
  return { ...from, reaches };
}

export const designAreaText = (site: Site, definition: GridDefinition, area: DesignArea): string =>
  [unplacedCode(site, definition), area.east, area.north, ...area.reaches].join(' ');

/** Null if the text is of another grid, or there is none. */
export function designAreaOf(text: string, site: Site, definition: GridDefinition): DesignArea | null {
  const [code, ...rest] = text.split(' ');
  const [east = NaN, north = NaN, ...reaches] = rest.map(Number);
  const isWhole = reaches.length === DIRECTIONS.length && [east, north, ...reaches].every(Number.isFinite);
  return isWhole && code === unplacedCode(site, definition) ? { east, north, reaches } : null;
}

/** Whether it reaches where a conversion warns of points far from the centroid. */
export const reachesFar = ({ reaches }: DesignArea): boolean =>
  STEP * Math.max(...reaches) > NEAR_SITE + STEP;

export const isInArea = (area: DesignArea, point: MapPoint): boolean =>
  DIRECTIONS.every((direction, i) => along(direction, area, point) <= STEP * (area.reaches[i] ?? 0) + MARGIN);

/** Whether a corner of a file's outline on the map lies in the area, if there is one. */
export const reachesInto = ({ hull }: { hull: readonly LocalPoint[] }, area?: DesignArea | null): boolean =>
  !!area && hull.some(({ x, y }) => isInArea(area, { east: x, north: y }));
