/**
 * Lines and points straight into pixels. A canvas takes seconds over a million strokes and cannot be interrupted;
 * this takes some tens of milliseconds, and pauses whenever its caller wants a frame.
 */
import { DOT, JOINED, RUN, runsIn, type Geometry } from './geometry';
import { boxInView, clipped, type Size, type View } from './view';

/** So much work, in vertices or pixels, lies between two pauses. */
const WORK = 20_000;

export interface Raster extends Size {
  /** Red, green, blue and alpha, from the lowest byte up. */
  readonly pixels: Uint32Array;
}

export interface Ink {
  /** As in the pixels, without alpha. */
  readonly colour: number;
  /** Of a line, in pixels. */
  readonly width: number;
}

/** Each pixel is covered as far as the line overlaps it. Returns the number of steps. */
function stroke(
  raster: Raster,
  { colour, width }: Ink,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): number {
  const { pixels } = raster;
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const start = steep ? y0 : x0;
  const end = steep ? y1 : x1;
  const slope = start === end ? 0 : (steep ? x1 - x0 : y1 - y0) / (end - start);
  const half = (width / 2) * Math.sqrt(1 + slope * slope);
  const step = steep ? raster.width : 1;
  const sideStep = steep ? 1 : raster.width;
  const sideEnd = steep ? raster.width : raster.height;
  const first = Math.max(0, Math.floor(Math.min(start, end)));
  const last = Math.min((steep ? raster.height : raster.width) - 1, Math.floor(Math.max(start, end)));
  for (let along = first; along <= last; along++) {
    const middle = (steep ? x0 : y0) + (along + 0.5 - start) * slope;
    const to = Math.min(middle + half, sideEnd);
    for (let across = Math.max(0, Math.floor(middle - half)); across < to; across++) {
      const alpha = (255 * (Math.min(across + 1, to) - Math.max(across, middle - half))) | 0;
      const at = along * step + across * sideStep;
      if (alpha >= (pixels[at] ?? 0) >>> 24) pixels[at] = (alpha << 24) | colour;
    }
  }
  return last - first;
}

function strokeClipped(raster: Raster, ink: Ink, x: number, y: number, toX: number, toY: number): number {
  const { width, height } = raster;
  if ((x < 0 && toX < 0) || (y < 0 && toY < 0) || (x > width && toX > width) || (y > height && toY > height))
    return 0;
  const dx = toX - x;
  const dy = toY - y;
  if (Math.abs(dx) + Math.abs(dy) < 64) return stroke(raster, ink, x, y, toX, toY);
  const [from, to] = clipped(raster, x, y, dx, dy) ?? [];
  return from === undefined || to === undefined
    ? 0
    : stroke(raster, ink, x + from * dx, y + from * dy, x + to * dx, y + to * dy);
}

/** Returns the work that it took. */
function drawRun(raster: Raster, { xy, bits }: Geometry, view: View, ink: Ink, start: number): number {
  const { width, height, pixels } = raster;
  const { x: east, y: north } = view.centre;
  const sin = (Math.sin(view.rotation) * view.scale * width) / view.width;
  const cos = (Math.cos(view.rotation) * view.scale * width) / view.width;
  const speck = Math.max(1, Math.round(ink.width));
  const end = Math.min(start + RUN, bits.length);
  let work = RUN;
  let fromX = NaN;
  let fromY = NaN;
  for (let i = Math.max(0, start - 1); i < end; i++) {
    const u = (xy[2 * i] ?? NaN) - east;
    const v = (xy[2 * i + 1] ?? NaN) - north;
    const x = width / 2 + cos * u - sin * v;
    const y = height / 2 - sin * u - cos * v;
    const own = bits[i] ?? 0;
    if (own & JOINED && i >= start) {
      // Steps of less than a pixel are taken together.
      if (Math.abs(x - fromX) + Math.abs(y - fromY) < 1.5 && i + 1 < end && (bits[i + 1] ?? 0) & JOINED)
        continue;
      work += strokeClipped(raster, ink, fromX, fromY, x, y);
    } else if (own & DOT && x >= 0 && y >= 0 && x <= width - speck && y <= height - speck) {
      for (let row = 0; row < speck; row++)
        for (let column = 0; column < speck; column++)
          pixels[((y | 0) + row) * width + (x | 0) + column] = 0xff000000 | ink.colour;
    }
    fromX = x;
    fromY = y;
  }
  return work;
}

/** The raster may have more pixels than the view, as on a fine screen. */
export function* rasterise(
  raster: Raster,
  geometry: Geometry,
  view: View,
  ink: Ink,
): Generator<undefined, void> {
  let work = 0;
  for (const start of runsIn(geometry, boxInView(view))) {
    work += drawRun(raster, geometry, view, ink, start);
    if (work < WORK) continue;
    work = 0;
    yield;
  }
}
