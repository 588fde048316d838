/** Geoid heights from EGM96, bilinear in its 15′ grid. */
import type { GeoPoint } from '../points';
import { wrapDegrees } from './angles';
import { NODES_PER_DEGREE, TILE_BYTES, TILE_DEGREES, TILE_NODES, tileName } from './geoid-layout';

const CELLS = TILE_NODES - 1;

/** The geoid height in metres at a point. */
export type GeoidModel = (point: GeoPoint) => Promise<number>;

function tileEdge(degrees: number, limit: number): number {
  const edge = Math.floor((degrees + limit) / TILE_DEGREES) * TILE_DEGREES - limit;
  return Math.min(edge, limit - TILE_DEGREES);
}

function interpolate(tile: DataView, row: number, column: number): number {
  const r = Math.max(0, Math.min(Math.floor(row), CELLS - 1));
  const c = Math.max(0, Math.min(Math.floor(column), CELLS - 1));
  const alongRow = (at: number): number => {
    const left = tile.getInt16(2 * (at * TILE_NODES + c), true);
    const right = tile.getInt16(2 * (at * TILE_NODES + c + 1), true);
    return left + (column - c) * (right - left);
  };
  return (alongRow(r) + (row - r) * (alongRow(r + 1) - alongRow(r))) / 100;
}

/** `loadTile` is asked once per tile, and again after it has failed. */
export function createEgm96(loadTile: (name: string) => Promise<Uint8Array>): GeoidModel {
  const tiles = new Map<string, Promise<Uint8Array>>();

  return async ({ latitude, longitude }) => {
    const wrapped = wrapDegrees(longitude);
    const south = tileEdge(latitude, 90);
    const west = tileEdge(wrapped, 180);
    const name = tileName(south, west);
    const loading = tiles.get(name) ?? loadTile(name);
    tiles.set(name, loading);
    try {
      const bytes = await loading;
      if (bytes.length !== TILE_BYTES) throw new RangeError(`Geoid tile ${name} has ${bytes.length} bytes`);
      const tile = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      return interpolate(tile, (latitude - south) * NODES_PER_DEGREE, (wrapped - west) * NODES_PER_DEGREE);
    } catch (error) {
      tiles.delete(name);
      throw error;
    }
  };
}
