/** A rectangle of the map as a picture. Its pixels count to the right and down; all is done in doubles. */
import type { LocalPoint, MapPoint } from '../../core/points';
import { boxOf, type Box } from './geometry';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface View extends Size {
  /** The map position in the middle: x is east, and y is north. */
  readonly centre: LocalPoint;
  /** Pixels per metre. */
  readonly scale: number;
  /** Radians by which the map is turned counter-clockwise. With 0, north is up. */
  readonly rotation: number;
}

export const SCALES = { min: 1e-5, max: 2e4 };

export const onPlan = ({ east, north }: MapPoint): LocalPoint => ({ x: east, y: north });
export const onMap = ({ x, y }: LocalPoint): MapPoint => ({ east: x, north: y });

export function toPixel({ centre, scale, rotation, width, height }: View, point: LocalPoint): LocalPoint {
  const [u, v] = [(point.x - centre.x) * scale, (point.y - centre.y) * scale];
  const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
  return { x: width / 2 + cos * u - sin * v, y: height / 2 - sin * u - cos * v };
}

export function fromPixel({ centre, scale, rotation, width, height }: View, pixel: LocalPoint): LocalPoint {
  const [u, v] = [(pixel.x - width / 2) / scale, (height / 2 - pixel.y) / scale];
  const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
  return { x: centre.x + cos * u + sin * v, y: centre.y - sin * u + cos * v };
}

export function cornersOf(view: View): LocalPoint[] {
  return [0, 1, 2, 3].map((i) => fromPixel(view, { x: (i & 1) * view.width, y: (i >> 1) * view.height }));
}

export const boxInView = (view: View): Box => boxOf(cornersOf(view));

export const isInView = ({ width, height }: Size, { x, y }: LocalPoint, margin = 0): boolean =>
  x >= margin && y >= margin && x <= width - margin && y <= height - margin;

/** The view that holds some points, with a margin in pixels, and shows no less than `least` metres. */
export function fitted(
  points: readonly LocalPoint[],
  size: Size,
  rotation: number,
  margin: number,
  least = 10,
): View {
  const { width, height } = size;
  const plain = { centre: points[0] ?? { x: 0, y: 0 }, scale: 1, rotation, width, height };
  const { minX, minY, maxX, maxY } = boxOf([plain.centre, ...points].map((point) => toPixel(plain, point)));
  const scale = Math.min(
    (width - 2 * margin) / Math.max(maxX - minX, least),
    (height - 2 * margin) / Math.max(maxY - minY, least),
  );
  const centre = fromPixel(plain, { x: (minX + maxX) / 2, y: (minY + maxY) / 2 });
  return { ...plain, centre, scale: Math.max(scale, SCALES.min) };
}

/** Zooms by a factor, and carries the place under one pixel to another. */
export function moved(view: View, from: LocalPoint, to: LocalPoint, factor = 1): View {
  const zoomed = { ...view, scale: Math.min(Math.max(view.scale * factor, SCALES.min), SCALES.max) };
  const [held, under] = [fromPixel(view, from), fromPixel(zoomed, to)];
  return { ...zoomed, centre: { x: view.centre.x + held.x - under.x, y: view.centre.y + held.y - under.y } };
}

/** The shares of the way from one pixel to another between which it is in the picture (Liang and Barsky). */
export function clipped(
  { width, height }: Size,
  x: number,
  y: number,
  dx: number,
  dy: number,
): [number, number] | null {
  const [left, right, top, foot] = [-x / dx, (width - x) / dx, -y / dy, (height - y) / dy];
  const from = Math.max(0, Math.min(left, right), Math.min(top, foot));
  const to = Math.min(1, Math.max(left, right), Math.max(top, foot));
  return from <= to ? [from, to] : null;
}
