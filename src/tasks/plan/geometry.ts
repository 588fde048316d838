/** What a file shows on the plan, in typed arrays, so that millions of vertices cost no objects. */
import type { LocalPoint } from '../../core/points';

/** The bits of a vertex. One without `JOINED` and `DOT` begins a line, or is an unseen place to pick. */
export const JOINED = 1;
export const DOT = 2;
/** The file has a vertex here, as against a place on a curve. */
export const STATED = 4;
/** The stretch that ends here is a chord of a curve. */
export const CURVED = 8;
/** A place on a circular arc. Each such arc has at least one. */
export const ON_ARC = 16;

/** So many vertices in a row share a box. */
export const RUN = 256;

export interface Texts {
  /** For each: x, y, size, turn, along and up, as in `Lettering`. */
  readonly places: Float64Array;
  readonly words: readonly string[];
}
export const TEXT_VALUES = 6;

export interface Strokes {
  /** x and y of each vertex. */
  readonly xy: Float64Array;
  /** Metres; NaN if unknown. */
  readonly heights: Float32Array;
  readonly bits: Uint8Array;
  /** The ids of all vertices in one string, and where each ends. Both are empty if none has one. */
  readonly ids: string;
  readonly idEnds: Uint32Array;
  readonly texts: Texts;
  /** Only one in so many lines and points was kept. */
  readonly stride: number;
}

/** In the site's map system, in metres and without a zone prefix: x is east, and y is north. */
export interface Geometry extends Strokes {
  /** Least x and y and greatest x and y of each run, with the vertex before it. */
  readonly boxes: Float64Array;
  /** The convex hull of all but the strays. */
  readonly hull: readonly LocalPoint[];
  /** How many of the file's vertices lie far from all the rest. */
  readonly strays: number;
}

export const vertexOf = ({ xy }: Pick<Strokes, 'xy'>, i: number): LocalPoint => ({
  x: xy[2 * i] ?? NaN,
  y: xy[2 * i + 1] ?? NaN,
});

export const idOf = ({ ids, idEnds }: Strokes, i: number): string =>
  ids.slice(idEnds[i - 1] ?? 0, idEnds[i] ?? 0);

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export function boxOf(points: readonly LocalPoint[]): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    [box.minX, box.maxX] = [Math.min(box.minX, x), Math.max(box.maxX, x)];
    [box.minY, box.maxY] = [Math.min(box.minY, y), Math.max(box.maxY, y)];
  }
  return box;
}

export function runBoxes(xy: Float64Array): Float64Array {
  const boxes = new Float64Array(4 * Math.ceil(xy.length / 2 / RUN));
  for (let run = 0; 4 * run < boxes.length; run++) {
    let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
    const end = Math.min(xy.length, 2 * RUN * (run + 1));
    for (let i = Math.max(0, 2 * RUN * run - 2); i < end; i += 2) {
      const x = xy[i] ?? NaN;
      const y = xy[i + 1] ?? NaN;
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    boxes.set([minX, minY, maxX, maxY], 4 * run);
  }
  return boxes;
}

/** The first vertex of each run that may touch a box. */
export function runsIn({ boxes }: Geometry, { minX, minY, maxX, maxY }: Box): number[] {
  const starts = [];
  for (let i = 0; i < boxes.length; i += 4)
    if (
      (boxes[i] ?? 0) <= maxX &&
      (boxes[i + 1] ?? 0) <= maxY &&
      (boxes[i + 2] ?? 0) >= minX &&
      (boxes[i + 3] ?? 0) >= minY
    )
      starts.push((i / 4) * RUN);
  return starts;
}
