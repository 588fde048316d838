/**
 * The 15′ grid of EGM96 is cut into tiles of 20°, so that a site needs 13 kB of it.
 * A tile is 81 × 81 little-endian 16-bit centimetres, in rows from its south-west corner.
 */

export const TILE_DEGREES = 20;
export const NODES_PER_DEGREE = 4;
export const TILE_NODES = TILE_DEGREES * NODES_PER_DEGREE + 1;
export const TILE_BYTES = 2 * TILE_NODES ** 2;

/** The file name of the tile whose south-west corner is given. */
export function tileName(south: number, west: number): string {
  return `${south < 0 ? 's' : 'n'}${Math.abs(south)}${west < 0 ? 'w' : 'e'}${Math.abs(west)}.bin`;
}
