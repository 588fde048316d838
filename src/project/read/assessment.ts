import { DEFAULT_SHARE, type AssessmentOptions } from '../../core/planning/tolerances';
import { roundTo } from '../../core/rounding';
import { readings, tidy } from '../../text/numbers';
import type { FormReader } from './reader';

const LENGTH = { min: 0.001, max: 100_000, unit: 'm' };
const MAX_OWN_LENGTHS = 20;

export function readAssessmentOptions(reader: FormReader): AssessmentOptions | undefined {
  const longestDimension = reader.optional('longestDimension', LENGTH, null);
  const percent = readShare(reader);
  const ownLengths = readOwnLengths(reader);
  if (longestDimension === undefined || percent === undefined || !ownLengths) return undefined;
  return { longestDimension, share: percent / 100, ownLengths };
}

function readShare(reader: FormReader): number | undefined {
  const value = readings(reader.form.share)[0]?.value ?? 0;
  if (value >= 0.01 && value < 1) {
    return reader.fail(
      'share',
      { code: 'shareIsFraction', value },
      reader.valueFix('share', roundTo(100 * value, 6), '%'),
    );
  }
  return reader.optional('share', { min: 1, max: 100, unit: '%' }, 100 * DEFAULT_SHARE);
}

/** As the one in `1 200`. More than two digits in front of it would pass the longest length. */
const GROUPING_SPACE = /(?<=(?:^| )[1-9]\d?) (?=\d{3}(?!\d))/g;

const ascends = (parts: readonly string[]): boolean =>
  parts
    .map((part) => readings(part)[0]?.value ?? NaN)
    .every((value, i, values) => value > (values[i - 1] ?? 0));

/** Spaces group thousands, unless there are several lengths in any case, which ascend as they stand: `10 25 100`. */
function partedBySpaces(text: string): string[] {
  const apart = text.split(/ (?!0\d\d)/);
  const grouped = text.replace(GROUPING_SPACE, "'").split(/ (?!0\d\d)/);
  return grouped.length > 1 && ascends(apart) ? apart : grouped.map((part) => part.replace("'", ' '));
}

/** Semicolons part the lengths. Without any, so do units, spaces, or commas that cannot be decimal marks. */
function readOwnLengths(reader: FormReader): number[] | undefined {
  const text = tidy(reader.form.ownLengths);
  const isParted = text.includes(';');
  const runs = isParted ? text.replace(/ ?m\b/g, '').split(';') : text.split(/ ?m\b,? ?|, (?!0\d\d)/);
  const pieces = isParted
    ? runs
    : runs
        .flatMap(partedBySpaces)
        .flatMap((piece) => (readings(piece).length > 0 ? piece : piece.split(',')));
  const parts = pieces.filter((part) => part.trim() !== '');
  if (parts.length > MAX_OWN_LENGTHS)
    return reader.fail('ownLengths', { code: 'tooManyLengths', max: MAX_OWN_LENGTHS });

  const lengths: number[] = [];
  for (const part of parts) {
    const length = reader.number('ownLengths', LENGTH, part);
    if (length === undefined) return undefined;
    lengths.push(length);
  }
  if (!isParted && runs.some((run) => run.replace(/ 0\d\d/g, '000').search(GROUPING_SPACE) >= 0))
    reader.report('note', 'ownLengths', { code: 'lengthsRead', values: lengths });
  return lengths;
}
