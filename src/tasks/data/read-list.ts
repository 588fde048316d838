/** Reads a whole list into memory, for a fit, an area or a polygon. */
import { median } from '../../core/statistics';
import type { ListPoint, ListReading, PointList } from '../../formats/points/list';
import { checkReading, tallyOf } from '../../formats/points/tally';
import type { Remark } from '../../formats/remarks';
import { PER_METRE } from '../../formats/units';
import { Refusal } from '../../text/refusal';
import { withoutPrefix, type Frame, type FrameEvidence } from './frame';

export interface ReadList {
  /** In metres. x is east-like, and without a zone prefix. */
  readonly points: ListPoint[];
  readonly reading: ListReading;
  readonly remarks: readonly Remark[];
}

export interface ListUse {
  readonly limit: number;
  readonly usesHeights: boolean;
}

export async function readList(
  list: PointList,
  { limit, usesHeights }: ListUse,
  frameOf: (evidence: FrameEvidence) => Frame,
): Promise<ReadList> {
  checkReading(list, usesHeights);
  const { layout } = list;
  const perMetre = PER_METRE[layout.unit ?? 'm'];
  const rows: ListPoint[] = [];
  const tally = tallyOf(list);
  await list.walk({
    point(row, line) {
      if (rows.push({ ...row.details(), x: row.first / perMetre, y: row.second / perMetre, line }) > limit)
        throw new Refusal({ code: 'tooManyPoints', limit });
      return undefined;
    },
    broken: tally.broken,
    other: tally.other,
  });
  const remarks = tally.conclude(rows.length);
  const { order, prefix, ...frame } = frameOf({
    first: median(rows.map(({ x }) => x)),
    second: median(rows.map(({ y }) => y)),
    told: layout.order,
  });
  const ordered = rows.map((row) => (order === 'en' ? row : { ...row, x: row.y, y: row.x }));
  return {
    points: ordered.map((point) => ({ ...point, x: withoutPrefix(point.x, prefix) })),
    reading: { layout, order, count: rows.length, first: ordered[0] },
    remarks: [
      ...layout.remarks.filter(
        ({ code }) => code === 'ownUnit' || (usesHeights && code.startsWith('height')),
      ),
      ...(usesHeights && layout.ellipsoidal ? [{ code: 'ellipsoidalHeights' } as const] : []),
      ...frame.remarks,
      ...remarks,
    ],
  };
}
