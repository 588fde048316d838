/** What a pointer means: a vertex, a straight edge or a closed line of a file. Distances are in metres. */
import type { LocalPoint } from '../../core/points';
import { roundTo } from '../../core/rounding';
import {
  CURVED,
  idOf,
  JOINED,
  layerNameOf,
  ON_ARC,
  RUN,
  runsIn,
  STATED,
  vertexOf,
  type Box,
  type Geometry,
} from './geometry';
import type { Layer } from './layer';

export interface Vertex extends LocalPoint {
  readonly id: string;
  /** That of its feature in the file; empty if it has none. */
  readonly layer: string;
  readonly height: number | null;
  /** As in `Layer`. */
  readonly prefix: number | null;
  /** For a place that the file does not state: whether it lies on a circular arc or on another curve. */
  readonly on?: 'arc' | 'curve';
}

export type Target = 'vertex' | 'edge' | 'ring';

export interface Snap {
  readonly kind: Target;
  /** One, the two ends, or the corners without the closing one. */
  readonly vertices: readonly Vertex[];
}

interface Found {
  readonly layer: Layer;
  readonly from: number;
  readonly to: number;
  readonly rank: number;
}

/** A survey point wins over the strokes of its own symbol, by this share of the reach. */
const HEAD_START = 0.5;

function vertexIn({ geometry, prefix }: Layer, index: number): Vertex {
  const [height = NaN, bits = 0] = [geometry.heights[index], geometry.bits[index]];
  return {
    ...vertexOf(geometry, index),
    id: idOf(geometry, index),
    layer: layerNameOf(geometry, index),
    // Heights are held in singles, which keep the millimetre.
    height: Number.isNaN(height) ? null : Number(height.toFixed(3)),
    ...(bits & STATED ? { prefix } : { prefix: null, on: bits & ON_ARC ? 'arc' : 'curve' }),
  };
}

/** To the stretch that ends at a vertex. */
function distanceToEdge({ xy }: Geometry, index: number, { x, y }: LocalPoint): number {
  const u = (xy[2 * index - 2] ?? NaN) - x;
  const v = (xy[2 * index - 1] ?? NaN) - y;
  const du = (xy[2 * index] ?? NaN) - x - u;
  const dv = (xy[2 * index + 1] ?? NaN) - y - v;
  const share = Math.min(1, Math.max(0, -(u * du + v * dv) / (du * du + dv * dv)));
  return Math.sqrt((u + share * du) ** 2 + (v + share * dv) ** 2);
}

/** Whether a vertex is in a box, or with `back` 2 the stretch before it may be. It spares most of them all else. */
function mayTouch(xy: Float64Array, index: number, back: number, box: Box): boolean {
  const x = xy[2 * index] ?? NaN;
  const fromX = xy[2 * index - back] ?? NaN;
  if ((x < box.minX && fromX < box.minX) || (x > box.maxX && fromX > box.maxX)) return false;
  const y = xy[2 * index + 1] ?? NaN;
  const fromY = xy[2 * index + 1 - back] ?? NaN;
  return !((y < box.minY && fromY < box.minY) || (y > box.maxY && fromY > box.maxY));
}

function candidates(geometry: Geometry, box: Box, isEdge: boolean): number[] {
  const { xy, bits } = geometry;
  const mask = isEdge ? STATED | JOINED | CURVED : STATED;
  const wanted = mask & ~CURVED;
  const found = [];
  for (const start of runsIn(geometry, box))
    for (let i = start, end = Math.min(start + RUN, bits.length); i < end; i++)
      if (((bits[i] ?? 0) & mask) === wanted && mayTouch(xy, i, isEdge ? 2 : 0, box)) found.push(i);
  return found;
}

function nearest(
  layers: readonly Layer[],
  at: LocalPoint,
  reach: number,
  isEdge: boolean,
): Found | undefined {
  const box = { minX: at.x - reach, minY: at.y - reach, maxX: at.x + reach, maxY: at.y + reach };
  let best: Found | undefined;
  for (const layer of layers) {
    const { geometry } = layer;
    for (const to of candidates(geometry, box, isEdge)) {
      const { x, y } = vertexOf(geometry, to);
      const distance = isEdge ? distanceToEdge(geometry, to, at) : Math.hypot(x - at.x, y - at.y);
      const standsAlone = !(((geometry.bits[to] ?? 0) | (geometry.bits[to + 1] ?? 0)) & JOINED);
      const rank = distance - (standsAlone ? HEAD_START * reach : 0);
      if (distance <= reach && rank < (best?.rank ?? Infinity))
        best = { layer, from: isEdge ? to - 1 : to, to, rank };
    }
  }
  return best;
}

/** Below 0 for a line in reach, and the nearer the lower; else the area of one round the place; else NaN. */
function rankOfRing(geometry: Geometry, from: number, to: number, at: LocalPoint, reach: number): number {
  const { xy, bits } = geometry;
  let [distance, area, corners, inside] = [Infinity, 0, 0, false];
  for (let i = from + 1; i <= to; i++) {
    const x0 = (xy[2 * i - 2] ?? NaN) - at.x;
    const y0 = (xy[2 * i - 1] ?? NaN) - at.y;
    const x1 = (xy[2 * i] ?? NaN) - at.x;
    const y1 = (xy[2 * i + 1] ?? NaN) - at.y;
    const twice = x0 * y1 - x1 * y0;
    if (y0 > 0 !== y1 > 0 && twice > 0 === y1 > y0) inside = !inside;
    area += twice / 2;
    if ((bits[i] ?? 0) & STATED) corners++;
    const apart = distanceToEdge(geometry, i, at);
    if (apart < distance) distance = apart;
  }
  if (corners < 2) return NaN;
  // Two parcels share their boundary, and then the side of the pointer decides.
  if (distance <= reach) return distance - (inside ? 3 : 2) * reach;
  return inside ? Math.abs(area) : NaN;
}

function nearestRing(layers: readonly Layer[], at: LocalPoint, reach: number): Found | undefined {
  let best: Found | undefined;
  for (const layer of layers) {
    const { xy, bits } = layer.geometry;
    for (let from = 0, to = 0; from < bits.length; from = ++to) {
      while ((bits[to + 1] ?? 0) & JOINED) to++;
      if (to - from < 3 || !((bits[from] ?? 0) & STATED)) continue;
      if (xy[2 * from] !== xy[2 * to] || xy[2 * from + 1] !== xy[2 * to + 1]) continue;
      const rank = rankOfRing(layer.geometry, from, to, at, reach);
      if (rank < (best?.rank ?? Infinity)) best = { layer, from, to: to - 1, rank };
    }
  }
  return best;
}

/** The first kind of target that is in reach. */
export function snap(
  layers: readonly Layer[],
  at: LocalPoint,
  reach: number,
  targets: readonly Target[],
): Snap | null {
  for (const kind of targets) {
    const found =
      kind === 'ring' ? nearestRing(layers, at, reach) : nearest(layers, at, reach, kind === 'edge');
    if (!found) continue;
    const { layer, from, to } = found;
    return {
      kind,
      vertices: Array.from({ length: to - from + 1 }, (_, i) => vertexIn(layer, from + i)),
    };
  }
  return null;
}

/** To the micrometre. Further digits are the round-off of CAD, and fewer would tilt an axis that is picked on a short edge. */
export function coordinatesOf({ x, y, prefix }: Vertex, zonePrefix: number): { east: number; north: number } {
  return { east: roundTo(x + (prefix ?? zonePrefix), 6), north: roundTo(y, 6) };
}
