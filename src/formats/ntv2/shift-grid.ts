/**
 * A datum shift from an NTv2 file: bilinear in the finest sub-grid that holds the point, and back by iteration, to 1 µm.
 * Degrees, longitudes east. A point for which the file has no values is a RangeError.
 */
import type { GeoPoint } from '../../core/points';
import type { InputFile } from '../../text/bytes/stream';
import { readHeaders, type GridDatum, type SubGrid } from './headers';
import { openNodes, STRIP_CELLS } from './nodes';

export interface ShiftGrid {
  readonly from: GridDatum;
  readonly to: GridDatum;
  readonly forward: (point: GeoPoint) => GeoPoint;
  readonly inverse: (point: GeoPoint) => GeoPoint;
}

export class OutsideShiftGrid extends RangeError {}

/** In cells: a point on the edge is inside, whatever the round-off. */
const EDGE = 1e-6;
const MAX_STEPS = 10;
const CLOSE_DEGREES = 1e-11;
/** Where the way back looks for its first guess if the point itself is outside: up to some 700 m round it. */
const NEIGHBOURS = [0.002, 0.006].flatMap((step) =>
  [-step, 0, step].flatMap((north) => [-step, 0, step].map((east) => ({ north, east }))),
);

function gridAt(grids: readonly SubGrid[], north: number, west: number): SubGrid | undefined {
  for (const grid of grids) {
    const row = (north - grid.south) / grid.latitudeStep;
    const column = (west - grid.east) / grid.longitudeStep;
    if (row >= -EDGE && row <= grid.rows - 1 + EDGE && column >= -EDGE && column <= grid.columns - 1 + EDGE)
      return grid;
  }
  return undefined;
}

function finestAt(grids: readonly SubGrid[], north: number, west: number): SubGrid | undefined {
  let finest;
  for (let grid = gridAt(grids, north, west); grid; grid = gridAt(grid.children, north, west)) finest = grid;
  return finest;
}

/** A file on disk must stay open for as long as points are shifted. */
export async function openShiftGrid(file: InputFile): Promise<ShiftGrid> {
  const headers = await readHeaders(file);
  const { grids, unitsPerDegree, from, to } = headers;
  const stripAt = await openNodes(file, headers);

  /** The shift in degrees, or undefined. */
  function shiftAt(latitude: number, longitude: number): GeoPoint | undefined {
    const north = latitude * unitsPerDegree;
    let west = -longitude * unitsPerDegree;
    // A grid may reach across the date line.
    const grid =
      finestAt(grids, north, west) ??
      finestAt(grids, north, (west -= Math.sign(west) * 360 * unitsPerDegree));
    if (!grid) return undefined;
    const y = (north - grid.south) / grid.latitudeStep;
    const x = (west - grid.east) / grid.longitudeStep;
    const row = Math.min(y | 0, grid.rows - 2);
    const column = Math.min(x | 0, grid.columns - 2);
    const along = column % STRIP_CELLS;
    const lower = stripAt(grid, row, column - along);
    const upper = stripAt(grid, row + 1, column - along);
    const northward = bilinear(lower, upper, 2 * along, x - column, y - row);
    if (Number.isNaN(northward)) return undefined;
    const westward = bilinear(lower, upper, 2 * along + 1, x - column, y - row);
    return { latitude: northward / unitsPerDegree, longitude: -westward / unitsPerDegree };
  }

  function outside({ latitude, longitude }: GeoPoint): never {
    throw new OutsideShiftGrid(`${latitude}°, ${longitude}° is outside the shift grid`);
  }

  function forward(point: GeoPoint): GeoPoint {
    const shift = shiftAt(point.latitude, point.longitude) ?? outside(point);
    return { latitude: point.latitude + shift.latitude, longitude: point.longitude + shift.longitude };
  }

  /** The grid is laid out in the first datum, so a point just outside it may come from inside. */
  function shiftNear({ latitude, longitude }: GeoPoint): GeoPoint | undefined {
    return NEIGHBOURS.map(({ north, east }) => shiftAt(latitude + north, longitude + east)).find(Boolean);
  }

  function inverse(point: GeoPoint): GeoPoint {
    const { latitude, longitude } = point;
    let shift = shiftAt(latitude, longitude) ?? shiftNear(point) ?? outside(point);
    for (let i = 0; i < MAX_STEPS; i++) {
      const next = shiftAt(latitude - shift.latitude, longitude - shift.longitude) ?? outside(point);
      const change = Math.abs(next.latitude - shift.latitude) + Math.abs(next.longitude - shift.longitude);
      shift = next;
      if (change < CLOSE_DEGREES)
        return { latitude: latitude - shift.latitude, longitude: longitude - shift.longitude };
    }
    // Where a sub-grid does not join its parent smoothly, a thin band has no point that leads to it.
    return outside(point);
  }

  return { from, to, forward, inverse };
}

function bilinear(lower: Float32Array, upper: Float32Array, i: number, u: number, v: number): number {
  const a = lower[i] ?? NaN;
  const b = lower[i + 2] ?? NaN;
  const c = upper[i] ?? NaN;
  const d = upper[i + 2] ?? NaN;
  return a + (b - a) * u + (c - a) * v + (a - b - c + d) * u * v;
}
