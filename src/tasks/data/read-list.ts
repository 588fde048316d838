/** Reads a whole list into memory, for a fit, an area or a polygon. */
import { median } from '../../core/statistics';
import type { AxisOrder } from '../../formats/coordinates';
import type { ListPoint, ListReading, PointList } from '../../formats/points/list';
import { checkReading, tallyOf } from '../../formats/points/tally';
import type { Remark } from '../../formats/remarks';
import { PER_METRE } from '../../formats/units';
import { Refusal } from '../../text/refusal';
import type { Hear } from '../lists/seen';
import { withoutPrefix, type Frame, type FrameEvidence } from './frame';

export interface ReadPoint extends ListPoint {
  /** The two coordinates as the list states them. */
  readonly first: number;
  readonly second: number;
}

export interface ReadList {
  /** In metres. x is east-like, and without a zone prefix. */
  readonly points: ReadPoint[];
  readonly reading: ListReading;
  readonly remarks: readonly Remark[];
}

export interface ListUse {
  readonly limit: number;
  readonly usesHeights: boolean;
  /** Whether a further pair in its rows is read too, as the other side of control points. */
  readonly hasPartner?: boolean;
  /** The axis order that the user has set. */
  readonly axes?: AxisOrder;
  readonly hear?: Hear;
}

export async function readList(
  list: PointList,
  { limit, usesHeights, hasPartner, axes, hear }: ListUse,
  frameOf: (evidence: FrameEvidence) => Frame,
): Promise<ReadList> {
  const { layout } = list;
  hear?.({ layout });
  checkReading(list, usesHeights);
  const perMetre = PER_METRE[layout.unit ?? 'm'];
  const rows: ReadPoint[] = [];
  const tally = tallyOf(list);
  await list.walk({
    point(row, line) {
      const { first, second } = row;
      const point = { ...row.details(), first, second, x: first / perMetre, y: second / perMetre, line };
      if (rows.push(point) > limit) throw new Refusal({ code: 'tooManyPoints', limit });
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
    axes,
  });
  const ordered = rows.map((row) => (order === 'en' ? row : { ...row, x: row.y, y: row.x }));
  const reading = { layout, order, count: rows.length, first: ordered[0] };
  hear?.({ reading });
  return {
    points: ordered.map((point) => ({ ...point, x: withoutPrefix(point.x, prefix) })),
    reading,
    remarks: [
      ...layout.remarks.filter(
        ({ code }) => code === 'ownUnit' || (usesHeights && code.startsWith('height')),
      ),
      ...(usesHeights && layout.ellipsoidal ? [{ code: 'ellipsoidalHeights' } as const] : []),
      ...(layout.further?.length && !hasPartner
        ? [{ code: 'pairsLeftOut', pairs: layout.further } as const]
        : []),
      ...frame.remarks,
      ...remarks,
    ],
  };
}
