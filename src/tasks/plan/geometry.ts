/** The features of a file in typed arrays, so that millions of vertices cost no objects and cross to the page without a copy. */
import type { LocalPoint } from '../../core/points';
import type { Feature } from '../../formats/pen';
import { featureIn, layerIn, type FeatureTable } from './feature-table';
import { textIn } from './growing';

/** The bits of a vertex. One without `JOINED` and `DOT` begins a line, or is an unseen place to pick. */
export const JOINED = 1;
export const DOT = 2;
/** The file has a vertex here, as against a place on a curve. */
export const STATED = 4;
/** The stretch that ends here is a chord of a curve. */
export const CURVED = 8;
/** A place on a circular arc, between its ends. Each arc is drawn through at least one. */
export const ON_ARC = 16;
/** It begins a circle, which is two arcs of half a turn. The vertex before it is the centre. */
export const CIRCLE = 32;

/** So many vertices in a row share a box. */
export const RUN = 256;

export interface Texts {
  /** For each: x, y, size, turn, along and up, as in `Lettering`. */
  readonly places: Float64Array;
  readonly words: readonly string[];
  /** For each, the row of its feature. */
  readonly owners: Uint32Array;
}
export const TEXT_VALUES = 6;

/** The circular arcs, in the order of their vertices. */
export interface Arcs {
  /** For each, the vertex at which it starts and that at which it ends. Those between only draw it. */
  readonly ends: Uint32Array;
  /** Radians, positive from x to y. */
  readonly sweeps: Float64Array;
}

export interface Features {
  /** x and y of each vertex. */
  readonly xy: Float64Array;
  /** Metres; NaN if unknown. */
  readonly heights: Float32Array;
  readonly bits: Uint8Array;
  /** For each vertex, the row of its feature in `table`. */
  readonly owners: Uint32Array;
  /** The ids of all vertices as UTF-16, and where each ends. Both are empty if none has one. */
  readonly ids: Uint16Array;
  readonly idEnds: Uint32Array;
  readonly arcs: Arcs;
  readonly texts: Texts;
  readonly table: FeatureTable;
  /** Only one in so many lines and points was kept. */
  readonly stride: number;
}

/** In the site's map system, in metres and without a zone prefix: x is east, and y is north. */
export interface Geometry extends Features {
  /** Least x and y and greatest x and y of each run, with the vertex before it. */
  readonly boxes: Float64Array;
  /** The convex hull of all but the strays. */
  readonly hull: readonly LocalPoint[];
  /** How many of the file's vertices lie far from all the rest. */
  readonly strays: number;
}

export const vertexOf = ({ xy }: Pick<Features, 'xy'>, i: number): LocalPoint => ({
  x: xy[2 * i] ?? NaN,
  y: xy[2 * i + 1] ?? NaN,
});

export const idOf = ({ ids, idEnds }: Features, i: number): string =>
  ids.length > 0 ? textIn(ids, idEnds[i - 1], idEnds[i]) : '';

/** The feature that a vertex belongs to. A point's id is its first attribute, `id`. */
export function featureOf(features: Features, vertex: number): Required<Feature> {
  const feature = featureIn(features.table, features.owners[vertex] ?? 0);
  const value = idOf(features, vertex);
  return value === '' ? feature : { ...feature, attributes: [{ name: 'id', value }, ...feature.attributes] };
}

/** The layer alone, which is quick enough to ask of every vertex. */
export const layerNameOf = ({ table, owners }: Features, vertex: number): string =>
  layerIn(table, owners[vertex] ?? 0);

export const featureOfText = ({ table, texts }: Features, text: number): Required<Feature> =>
  featureIn(table, texts.owners[text] ?? 0);

export interface Arc {
  /** The vertex at its start, by which `featureOf` knows it. */
  readonly vertex: number;
  readonly from: LocalPoint;
  readonly to: LocalPoint;
  /** Radians, positive from x to y. */
  readonly sweep: number;
}

/** Counted from 0 up to the length of `arcs.sweeps`. */
export function arcOf(features: Features, arc: number): Arc {
  const { ends, sweeps } = features.arcs;
  const [vertex = -1, end = -1] = [ends[2 * arc], ends[2 * arc + 1]];
  return { vertex, from: vertexOf(features, vertex), to: vertexOf(features, end), sweep: sweeps[arc] ?? NaN };
}

/** All typed arrays, each with a buffer of its own, for a transfer between threads. */
export function buffersOf(features: Features | Geometry): ArrayBufferView[] {
  const { arcs, texts, table } = features;
  return [features, arcs, texts, table]
    .flatMap((part): unknown[] => Object.values(part))
    .filter((value) => ArrayBuffer.isView(value));
}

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
