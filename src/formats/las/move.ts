/**
 * Moves the x and y of point records. A coordinate is a 32-bit integer times a scale plus an offset, so the result
 * needs a scale and offsets of its own, and those need its extent: each block is first measured, later written.
 */
import { sinCosDegrees } from '../../core/geodesy/angles';
import { withinRegion } from '../../core/projections/projection';
import { Refusal } from '../../text/refusal';
import type { Mover } from '../georeference/unit';
import { viewOf, type Header } from './header';

/** The result's integers: (value − offset) / scale, rounded. */
export interface Lattice {
  readonly scale: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

/** Metres. Rounding costs half of it at most. */
const COARSEST = 0.001;
const INTEGER_RANGE = 2 ** 31 - 2;
/** By point format: where the direction of the waveform's line lies. */
const WAVE_DIRECTION: Partial<Record<number, number>> = { 4: 45, 5: 51, 9: 47, 10: 55 };

export class CloudMove {
  /** Of all that was measured: x and y in the result, z as the file's integers. */
  readonly extent = {
    minX: Infinity,
    maxX: -Infinity,
    minY: Infinity,
    maxY: -Infinity,
    minZ: Infinity,
    maxZ: -Infinity,
  };
  /** The points of the block in hand, x and y in turn. */
  moved = new Float64Array(0);
  private measured = 0;
  /** From the file's integers to the result, for a similarity; and its turn. */
  private readonly affine: Float64Array;
  private readonly turn: { readonly a: number; readonly b: number };

  constructor(
    private readonly header: Header,
    private readonly mover: Mover,
    middle: { readonly x: number; readonly y: number },
  ) {
    const near = withinRegion(() => mover.near(middle.x, middle.y));
    if (!near) throw new Refusal({ code: 'cloudOutside', point: null });
    const { fromX, fromY, toX, toY, factor, rotation } = near;
    const { sin, cos } = sinCosDegrees(rotation);
    const [a, b] = [factor * cos, factor * sin];
    const [[scaleX, scaleY], [u, v]] = [header.scale, [header.offset[0] - fromX, header.offset[1] - fromY]];
    this.affine = Float64Array.of(
      a * scaleX,
      -b * scaleY,
      toX + a * u - b * v,
      b * scaleX,
      a * scaleY,
      toY + b * u + a * v,
    );
    this.turn = { a, b };
  }

  measure(block: Uint8Array): void {
    const count = this.move(block);
    const { moved, extent } = this;
    const [view, length] = [viewOf(block), this.header.pointLength];
    let { minX, maxX, minY, maxY, minZ, maxZ } = extent;
    for (let i = 0; i < count; i++) {
      const x = moved[2 * i] ?? 0;
      const y = moved[2 * i + 1] ?? 0;
      const z = view.getInt32(i * length + 8, true);
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
      if (z < minZ) minZ = z;
      if (z > maxZ) maxZ = z;
    }
    Object.assign(extent, { minX, maxX, minY, maxY, minZ, maxZ });
    this.measured += count;
  }

  /** As fine as the file's own where the extent allows, and never coarser than a millimetre. */
  lattice(ownScale: number, metres: number): Lattice {
    const { minX, maxX, minY, maxY } = this.extent;
    const coarsest = 10 ** Math.floor(Math.log10(COARSEST / metres) + 1e-9);
    const span = Math.max(maxX - minX, maxY - minY);
    // Powers of ten, and offsets that are whole thousands where they can be, keep coordinates round.
    for (
      let power = Math.floor(Math.log10(Math.min(ownScale, coarsest)) + 1e-9);
      10 ** power < 2 * coarsest;
      power++
    ) {
      const scale = Number(`1e${power}`);
      for (const round of [1000, 1]) {
        const [offsetX, offsetY] = [minX + maxX, minY + maxY].map(
          (sum) => Math.round(sum / 2 / round) * round + 0,
        );
        if ((span + round) / 2 / scale < INTEGER_RANGE)
          return { scale, offsetX: offsetX ?? 0, offsetY: offsetY ?? 0 };
      }
    }
    throw new Refusal({ code: 'cloudTooWide', distance: span * metres });
  }

  write(block: Uint8Array, { scale, offsetX, offsetY }: Lattice): void {
    const count = this.move(block);
    const { moved } = this;
    const [view, length, perUnit] = [viewOf(block), this.header.pointLength, 1 / scale];
    for (let i = 0; i < count; i++) {
      view.setInt32(i * length, integerOf(moved[2 * i] ?? 0, offsetX, perUnit), true);
      view.setInt32(i * length + 4, integerOf(moved[2 * i + 1] ?? 0, offsetY, perUnit), true);
    }
    const wave = WAVE_DIRECTION[this.header.pointFormat];
    if (wave === undefined) return;
    const { a, b } = this.turn;
    for (let at = wave; at < block.length; at += length) {
      const [x, y] = [view.getFloat32(at, true), view.getFloat32(at + 4, true)];
      view.setFloat32(at, a * x - b * y, true);
      view.setFloat32(at + 4, b * x + a * y, true);
    }
  }

  private move(block: Uint8Array): number {
    const [view, length] = [viewOf(block), this.header.pointLength];
    const count = block.length / length;
    if (this.moved.length < 2 * count) this.moved = new Float64Array(2 * count);
    if (this.mover.isSimilarity) moveAffine(view, length, count, this.affine, this.moved);
    else this.moveEach(view, count);
    return count;
  }

  private moveEach(view: DataView, count: number): void {
    const { moved, mover } = this;
    const { pointLength, scale, offset } = this.header;
    let i = 0;
    try {
      for (; i < count; i++) {
        const { x, y } = mover.apply(
          view.getInt32(i * pointLength, true) * scale[0] + offset[0],
          view.getInt32(i * pointLength + 4, true) * scale[1] + offset[1],
        );
        moved[2 * i] = x;
        moved[2 * i + 1] = y;
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new Refusal({ code: 'cloudOutside', point: this.measured + i + 1 });
    }
  }
}

export const integerOf = (value: number, offset: number, perUnit: number): number =>
  Math.floor((value - offset) * perUnit + 0.5);

function moveAffine(
  view: DataView,
  length: number,
  count: number,
  affine: Float64Array,
  moved: Float64Array,
): void {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = affine;
  for (let i = 0; i < count; i++) {
    const x = view.getInt32(i * length, true);
    const y = view.getInt32(i * length + 4, true);
    moved[2 * i] = a * x + b * y + c;
    moved[2 * i + 1] = d * x + e * y + f;
  }
}
