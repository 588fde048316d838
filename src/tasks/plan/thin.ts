/** A file's geometry, thinned for a sheet of paper: large things stay, and of small ones one in each place. */
import type { LocalPoint } from '../../core/points';
import { boxOf, DOT, JOINED, ON_ARC, runBoxes, TEXT_VALUES, type Box, type Geometry } from './geometry';
import { selection } from './selection';

/** The steps across the sheet that can be told apart. */
const RESOLUTION = 2500;
/** A thing that spans so many places is large. */
const LARGE = 5;
const MAX_TEXTS = 2000;

const apart = ({ xy }: Geometry, i: number, j: number): number =>
  Math.abs((xy[2 * i] ?? NaN) - (xy[2 * j] ?? NaN)) +
  Math.abs((xy[2 * i + 1] ?? NaN) - (xy[2 * j + 1] ?? NaN));

/** Whether a vertex is an end of an arc whose ends lie at least `least` apart. */
function endsArc(geometry: Geometry, vertex: number, least: number): boolean {
  return [-1, 1].some((step) => {
    let other = vertex + step;
    while ((geometry.bits[other] ?? 0) & ON_ARC) other += step;
    return other !== vertex + step && apart(geometry, vertex, other) >= least;
  });
}

/** The vertices that stay, or null if they are more than `limit`. `small` is the size of a place, in metres. */
function generalise(
  geometry: Geometry,
  box: Box,
  fine: number,
  small: number,
  limit: number,
): number[] | null {
  const { xy, bits } = geometry;
  const kept = [];
  const taken = new Set<number>();
  const tolerance = Math.max(fine, small / 8);
  let count = 0;
  for (let from = 0, to = 0; from < bits.length; from = ++to) {
    const x = xy[2 * from] ?? NaN;
    const y = xy[2 * from + 1] ?? NaN;
    let size = 0;
    while ((bits[to + 1] ?? 0) & JOINED) {
      to++;
      size = Math.max(size, Math.abs((xy[2 * to] ?? NaN) - x), Math.abs((xy[2 * to + 1] ?? NaN) - y));
    }
    const isDot = ((bits[from] ?? 0) & DOT) !== 0;
    const isNear =
      x >= box.minX - size && x <= box.maxX + size && y >= box.minY - size && y <= box.maxY + size;
    if (!isNear || (to === from && !isDot)) continue;
    if (size < LARGE * small) {
      const half = from + ((to - from + 1) >> 1);
      const column = Math.floor(((x + (xy[2 * half] ?? NaN)) / 2 - box.minX) / small);
      const cell =
        Math.floor(((y + (xy[2 * half + 1] ?? NaN)) / 2 - box.minY) / small) * 4 * RESOLUTION + column;
      if (taken.size === taken.add(2 * cell + Number(isDot)).size) continue;
    }
    kept.push(from);
    count += 2;
    for (let i = from + 1, last = from; i <= to; i++) {
      const isClose = i < to && apart(geometry, i, last) < tolerance;
      if (isClose && ((bits[i] ?? 0) & ON_ARC || !endsArc(geometry, i, tolerance))) continue;
      kept.push(i);
      last = i;
      count++;
    }
    if (count > limit) return null;
  }
  return kept;
}

/** `sheet` are the points that the figure is to show. The result has at most `limit` vertices. */
export function thinned(geometry: Geometry, sheet: readonly LocalPoint[], limit: number): Geometry {
  const box = boxOf(sheet);
  const extent = Math.max(box.maxX - box.minX, box.maxY - box.minY, 1);
  const fine = extent / RESOLUTION;
  let vertices = null;
  for (let small = fine; !vertices && small < 1000 * extent; small *= 1.5)
    vertices = generalise(geometry, box, fine, small, limit);

  const { places, words } = geometry.texts;
  const sizeOf = (i: number): number => places[i * TEXT_VALUES + 2] || extent;
  const legible = [...words.keys()].filter((i) => sizeOf(i) > 2 * fine).sort((a, b) => sizeOf(b) - sizeOf(a));
  const features = selection(geometry, vertices ?? [], legible.slice(0, MAX_TEXTS));
  return { ...features, boxes: runBoxes(features.xy), hull: geometry.hull, strays: 0 };
}

/** A file as the report shows it. */
export interface FigureLayer {
  readonly name: string;
  readonly geometry: Geometry;
}

/** In all files together. */
const MAX_VERTICES = 60_000;

export function figureLayers(layers: readonly FigureLayer[]): FigureLayer[] {
  const sheet = layers.flatMap(({ geometry }) => geometry.hull);
  return layers.map(({ name, geometry }) => ({
    name,
    geometry: thinned(geometry, sheet, MAX_VERTICES / layers.length),
  }));
}
