/** The middle of a file in its own coordinates, and its mean height. */
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import type { DataFormat, Survey } from '../../formats/format';
import { PER_METRE } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { Recorder } from './recorder';

interface Middle {
  readonly first: number;
  readonly second: number;
  /** Metres. */
  readonly height: number | null;
}

/**
 * The survey of a list has seen its first rows only, so the mean is taken of all that it draws. Points further than
 * `reach` from those rows, in the file's unit, do not count.
 */
export async function middleOf(
  file: InputFile,
  format: DataFormat,
  survey: Survey,
  reach: number,
): Promise<Middle | null> {
  const { middle, whole } = survey;
  if (!middle || whole) return middle && { ...middle, height: whole?.height ?? null };
  const pen = new Recorder(PER_METRE[survey.unit]);
  await format.draw(file, survey, { unit: survey.unit }, pen, {});
  const { xy, heights } = pen.finish();
  const sum = { first: 0, second: 0, count: 0, height: 0, heights: 0 };
  heights.forEach((height, i) => {
    const first = (xy[2 * i] ?? NaN) - middle.first;
    const second = (xy[2 * i + 1] ?? NaN) - middle.second;
    if (!(Math.abs(first) + Math.abs(second) <= reach)) return;
    sum.first += first;
    sum.second += second;
    sum.count++;
    if (!(height >= SITE_LIMITS.minHeight && height <= SITE_LIMITS.maxHeight)) return;
    sum.height += height;
    sum.heights++;
  });
  return {
    first: middle.first + sum.first / (sum.count || 1),
    second: middle.second + sum.second / (sum.count || 1),
    height: sum.heights > 0 ? sum.height / sum.heights : null,
  };
}
