/** A file's geometry, thinned for a sheet of paper: large things stay, and of small ones one in each place. */
import type { LocalPoint } from '../../core/points';
import { boxOf, DOT, idOf, JOINED, runBoxes, TEXT_VALUES, type Box, type Geometry } from './geometry';
import { MAX_DOTS } from './lettering';
import { Recorder } from './recorder';

/** The steps across the sheet that can be told apart. */
const RESOLUTION = 2500;
/** A thing that spans so many places is large. */
const LARGE = 5;
const MAX_TEXTS = 2000;

/** Null if more than `limit` vertices are left. `small` is the size of a place, in metres. */
function generalise(
  geometry: Geometry,
  box: Box,
  fine: number,
  small: number,
  limit: number,
): Recorder | null {
  const { xy, bits } = geometry;
  const pen = new Recorder(1);
  const taken = new Set<number>();
  const tolerance = Math.max(fine, small / 8);
  let [count, dots] = [0, 0];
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
    if (isDot) pen.point(x, y, NaN, dots++ < MAX_DOTS ? idOf(geometry, from) : '');
    else pen.via(x, y, true);
    count += 2;
    for (let i = from + 1, last = from; i <= to; i++) {
      const u = xy[2 * i] ?? NaN;
      const v = xy[2 * i + 1] ?? NaN;
      if (i < to && Math.abs(u - (xy[2 * last] ?? NaN)) + Math.abs(v - (xy[2 * last + 1] ?? NaN)) < tolerance)
        continue;
      pen.via(u, v);
      last = i;
      count++;
    }
    if (count > limit) return null;
  }
  return pen;
}

/** `sheet` are the points that the figure is to show. The result has at most `limit` vertices. */
export function thinned(geometry: Geometry, sheet: readonly LocalPoint[], limit: number): Geometry {
  const box = boxOf(sheet);
  const extent = Math.max(box.maxX - box.minX, box.maxY - box.minY, 1);
  const fine = extent / RESOLUTION;
  let pen = null;
  for (let small = fine; !pen && small < 1000 * extent; small *= 1.5)
    pen = generalise(geometry, box, fine, small, limit);
  pen ??= new Recorder(1);

  const { places, words } = geometry.texts;
  const sizeOf = (i: number): number => places[i * TEXT_VALUES + 2] || extent;
  const legible = [...words.keys()].filter((i) => sizeOf(i) > 2 * fine).sort((a, b) => sizeOf(b) - sizeOf(a));
  for (const i of legible.slice(0, MAX_TEXTS)) {
    const [x = NaN, y = NaN, size = 0, rotation = 0, along = 0, up = 0] = places.subarray(
      i * TEXT_VALUES,
      (i + 1) * TEXT_VALUES,
    );
    pen.text(x, y, { text: words[i] ?? '', size, rotation, along, up });
  }
  const strokes = pen.finish();
  return { ...strokes, boxes: runBoxes(strokes.xy), hull: geometry.hull, strays: 0 };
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
