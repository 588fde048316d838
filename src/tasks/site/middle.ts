/** The middle of a file in its own coordinates, and its mean height. */
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import type { DataFormat, FileInfo } from '../../formats/format';
import type { Pen } from '../../formats/pen';
import { PER_METRE } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';

interface Middle {
  readonly first: number;
  readonly second: number;
  /** Metres. */
  readonly height: number | null;
}

/**
 * The inspection of a list has seen its first rows only, so the mean is taken of all that it draws. Points further than
 * `reach` from those rows, in the file's unit, do not count.
 */
export async function middleOf(
  file: InputFile,
  format: DataFormat,
  info: FileInfo,
  reach: number,
): Promise<Middle | null> {
  const { middle, whole } = info;
  if (!middle || whole) return middle && { ...middle, height: whole?.height ?? null };
  const perMetre = PER_METRE[info.unit];
  const sum = { first: 0, second: 0, count: 0, height: 0, heights: 0 };
  const add = (first: number, second: number, height = NaN): void => {
    if (!(Math.abs(first - middle.first) + Math.abs(second - middle.second) <= reach)) return;
    sum.first += first - middle.first;
    sum.second += second - middle.second;
    sum.count++;
    const metres = height / perMetre;
    // Files write 0 or −9999 for a height that is not known.
    if (metres === 0 || !(metres >= SITE_LIMITS.minHeight && metres <= SITE_LIMITS.maxHeight)) return;
    sum.height += metres;
    sum.heights++;
  };
  const pen: Pen = {
    point: add,
    moveTo: add,
    lineTo: add,
    arcTo: (first, second, _, height) => add(first, second, height),
    via: (first, second) => add(first, second),
    close: () => undefined,
    text: () => undefined,
  };
  await format.draw(file, info, { unit: info.unit }, pen, {});
  return {
    first: middle.first + sum.first / (sum.count || 1),
    second: middle.second + sum.second / (sum.count || 1),
    height: sum.heights > 0 ? sum.height / sum.heights : null,
  };
}
