/** The middle of a file in its own coordinates, and its mean height (BFR guide, 3.1 and 3.2). Every centroid comes from here. */
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import type { FileInfo, FormatOptions } from '../../formats/format';
import type { Pen } from '../../formats/pen';
import type { ListLayout } from '../../formats/points/list';
import { formatOf, type DataFormat } from '../../formats/registry';
import { PER_METRE } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { METRES_PER_DEGREE } from '../data/degrees';
import { SAME_REGION } from '../data/frame';
import { inspectFile, inspectionOf, type Inspect, type Whereabouts } from '../data/inspect';

/** Metres. */
const STRAY = 3 * SAME_REGION;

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
async function meanOf(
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
    begin: () => undefined,
    point: add,
    moveTo: add,
    lineTo: add,
    arcTo: (first, second, _, height) => add(first, second, height),
    circle: (first, second, _, height) => add(first, second, height),
    via: (first, second) => add(first, second),
    close: () => undefined,
    text: () => undefined,
  };
  await format.draw(file, info, pen, {});
  return {
    first: middle.first + sum.first / (sum.count || 1),
    second: middle.second + sum.second / (sum.count || 1),
    height: sum.heights > 0 ? sum.height / sum.heights : null,
  };
}

export interface Located {
  readonly info: FileInfo;
  readonly middle: Middle | null;
  /** The axis order, if it is known. */
  readonly order: FileInfo['order'];
  /** Of a list. */
  readonly layout?: ListLayout;
}

export async function middleOf(
  file: InputFile,
  options: FormatOptions,
  expected: Whereabouts,
  inspect: Inspect = inspectFile,
): Promise<Located> {
  const format = await formatOf(file);
  const known: { layout?: ListLayout } = {};
  const inspection = inspectionOf(
    format.capabilities,
    { ...options, toUnit: undefined, format: undefined },
    expected,
  );
  const info = await inspect(file, inspection, { understood: (layout) => (known.layout = layout) });
  const reach = expected.at === 'anyDegrees' ? STRAY / METRES_PER_DEGREE : STRAY * PER_METRE[info.unit];
  const order = format.capabilities.rows ? (options.axes ?? info.order) : (info.order ?? 'en');
  return { info, middle: await meanOf(file, format, info, reach), order, ...known };
}

/**
 * Null also for heights above the ellipsoid, which would cost some 7 ppm of the scale. A conversion need not know which
 * column has the heights, but the site does.
 */
export function siteHeight({ middle, layout }: Located): number | null {
  if (layout?.readings) throw new Refusal({ code: 'readingUnclear', readings: layout.readings });
  return layout?.ellipsoidal ? null : (middle?.height ?? null);
}
