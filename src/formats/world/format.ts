/**
 * World files (tfw, jgw, pgw and the like): six lines A, D, B, E, C, F, where the centre of the pixel in a column
 * and row lies at
 *
 *     x = A · column + B · row + C,   y = D · column + E · row + F
 *
 * A similarity carries over exactly. Any other transform is taken as it is at the upper left pixel, because the file
 * does not tell the size of its image. There is no place for a stamp.
 */
import { RADIANS_PER_DEGREE, sinCosDegrees } from '../../core/geodesy/angles';
import type { LocalPoint } from '../../core/points';
import { withinRegion } from '../../core/projections/projection';
import { readBytes, type InputFile } from '../../text/bytes/stream';
import { decode } from '../../text/encoding';
import { fixedNumber } from '../../text/numbers';
import { Refusal } from '../../text/refusal';
import type { FormatCode, Outcome, FileInfo } from '../format';
import { usableSystem } from '../georeference/system';
import type { Mover } from '../georeference/unit';
import { readWkt } from '../georeference/wkt';
import type { Remark } from '../remarks';
import { PER_METRE } from '../units';
import { WORLD_NUMBER } from './recognise';

interface PixelGrid {
  /** The step from one column to the next, and from one row to the next. */
  readonly across: LocalPoint;
  readonly down: LocalPoint;
  readonly corner: LocalPoint;
}

export interface WorldInfo extends FileInfo {
  readonly pixels: PixelGrid;
  readonly lineEnd: string;
}

export interface WorldOutcome extends Outcome {
  readonly kind: 'world';
  /** Of the result, in metres and counter-clockwise degrees. */
  readonly corner: LocalPoint;
  readonly pixel: { readonly width: number; readonly height: number };
  readonly turn: number;
}

/** The side in pixels of the image for which the error is stated, that of a usual orthophoto tile. */
const USUAL_SIDE = 10_000;
/** Pixels over which a step is measured. */
const BASE = 100;
/** The result has 14 decimals. */
const SMALLEST_PIXEL = 1e-9;
/** Of the angle between a pixel's sides. It is that of no round angle, at which rounding would decide. */
const LEAST_SINE = 0.55;
const MAX_PRJ_BYTES = 100_000;

const at = ({ across, down, corner }: PixelGrid, column: number, row: number): LocalPoint => ({
  x: corner.x + column * across.x + row * down.x,
  y: corner.y + column * across.y + row * down.y,
});

function movedPixels({ across, down, corner }: PixelGrid, { isSimilarity, apply, near }: Mover): PixelGrid {
  function step({ x, y }: LocalPoint): LocalPoint {
    if (isSimilarity) {
      const { factor, rotation } = near(corner.x, corner.y);
      const { sin, cos } = sinCosDegrees(rotation);
      return { x: factor * (cos * x - sin * y), y: factor * (sin * x + cos * y) };
    }
    const [from, to] = [
      apply(corner.x - BASE * x, corner.y - BASE * y),
      apply(corner.x + BASE * x, corner.y + BASE * y),
    ];
    return { x: (to.x - from.x) / (2 * BASE), y: (to.y - from.y) / (2 * BASE) };
  }
  return { across: step(across), down: step(down), corner: apply(corner.x, corner.y) };
}

function inRegion<T>({ corner }: PixelGrid, work: () => T): T {
  const result = withinRegion(work);
  if (result === undefined) throw new Refusal({ code: 'worldFileOutside', ...corner });
  return result;
}

/** The system of the image, from the `.prj` beside it. */
async function systemIn(prj: InputFile): Promise<Pick<FileInfo, 'system' | 'remarks'>> {
  const { horizontal } = readWkt(decode(await readBytes(prj, 0, MAX_PRJ_BYTES)));
  if (horizontal?.id !== undefined) return { system: await usableSystem(horizontal.id, horizontal) };
  return { remarks: [{ code: 'prjUnused', name: horizontal?.name ?? '' }] };
}

const worldFiles: FormatCode<WorldInfo, WorldOutcome> = {
  async inspect(file, { unit = 'm', sidecars }) {
    const text = decode(await readBytes(file));
    const values = (text.match(WORLD_NUMBER) ?? []).map((word) => Number(word.replace(',', '.')));
    const [a = 0, d = 0, b = 0, e = 0, c = 0, f = 0] = values;
    const [width, height] = [Math.hypot(a, d), Math.hypot(b, e)];
    // Pixels are nearly square. Six other numbers, such as a column of coordinates, make none.
    const isPixel =
      Math.abs(a * e - b * d) > LEAST_SINE * width * height && width < 100 * height && height < 100 * width;
    if (
      !isPixel ||
      Math.min(width, height) < SMALLEST_PIXEL ||
      !values.every((value) => Math.abs(value) < 1e15)
    )
      throw new Refusal({ code: 'flatWorldFile' });
    return {
      middle: { first: c, second: f },
      order: 'en',
      unit,
      ...(sidecars?.prj && (await systemIn(sidecars.prj))),
      whole: { count: 1, height: null },
      pixels: { across: { x: a, y: d }, down: { x: b, y: e }, corner: { x: c, y: f } },
      lineEnd: text.includes('\r') ? '\r\n' : '\n',
    };
  },

  async rewrite(_, { pixels, lineEnd }, __, job) {
    const mover = job.transform;
    const result = inRegion(pixels, () => movedPixels(pixels, mover));
    const { across, down, corner } = result;
    const steps = [across.x, across.y, down.x, down.y].map((value) => fixedNumber(value, 14));
    const lines = [...steps, fixedNumber(corner.x, 8), fixedNumber(corner.y, 8)];
    await job.sink(new TextEncoder().encode(lines.map((line) => line + lineEnd).join('')));

    const perMetre = PER_METRE[job.unit];
    const pixel = {
      width: Math.hypot(across.x, across.y) / perMetre,
      height: Math.hypot(down.x, down.y) / perMetre,
    };
    const turn = Math.atan2(across.y, across.x) / RADIANS_PER_DEGREE;
    const remarks: Remark[] = [{ code: 'worldFileUse', turned: Math.abs(turn) > 1e-9 }];
    if (!mover.isSimilarity) {
      // Coarse images are not 10,000 pixels wide, and no grid reaches so far.
      const side = Math.min(USUAL_SIDE, 10_000 / pixel.width);
      const far = at(pixels, side, side);
      const [truth, ours] = [inRegion(pixels, () => mover.apply(far.x, far.y)), at(result, side, side)];
      const distance = Math.hypot(truth.x - ours.x, truth.y - ours.y) / perMetre;
      if (distance > pixel.width / 10)
        remarks.push({
          code: 'worldFileBent',
          distance,
          reach: side * Math.hypot(pixel.width, pixel.height),
        });
    }
    const inMetres = { x: corner.x / perMetre, y: corner.y / perMetre };
    const summary = { key: 'worldFiles', entry: { parameters: lines.map(Number) } };
    return { kind: 'world', corner: inMetres, pixel, turn, remarks, summary };
  },

  draw(_, { pixels: { corner } }, pen) {
    pen.begin({ layer: '', kind: 'pixel' });
    return Promise.resolve(pen.point(corner.x, corner.y));
  },
};

export default worldFiles;
