/** One side of the control points: those in the old grid, or those on the map. */
import type { ListReadOptions, PointList, RivalReading } from '../../formats/points/list';
import { problemOf, Refusal } from '../../text/refusal';
import type { Frame, FrameEvidence } from '../data/frame';
import { readList, type ListUse, type ReadList } from '../data/read-list';
import type { ListAnswers } from '../lists/answers';
import type { ControlSide } from '../lists/seen';

export const MAX_CONTROL_POINTS = 10_000;

/** The options for one side's own list. */
export const sideAnswers = (answers: ListAnswers, side: ControlSide): ListReadOptions => ({
  ...answers,
  columns: answers[`${side}Columns`] ?? answers.columns,
});

/** The same readings, each chosen by options that leave the other side alone. */
export const rivalsOf = (side: ControlSide, readings: readonly RivalReading[]): RivalReading[] =>
  readings.map(({ options: { columns, ...options }, ...reading }) => ({
    ...reading,
    options: { ...options, ...(columns && { [`${side}Columns`]: columns }) },
  }));

/** A fit needs no heights. So where they are in doubt it goes on without them, and asks. */
export async function readControlList(
  list: PointList,
  side: ControlSide,
  frameOf: (evidence: FrameEvidence) => Frame,
  { axes, hear }: Pick<ListUse, 'axes' | 'hear'>,
): Promise<ReadList> {
  const { readings, columns } = list.layout;
  const layout =
    readings && columns ? { ...list.layout, columns: { ...columns, height: null } } : list.layout;
  const kind = side === 'source' ? ({ kind: 'local' } as const) : {};
  hear?.({ side, layout, ...kind });
  const read = await readList(
    list,
    { limit: MAX_CONTROL_POINTS, usesHeights: false, hasPartner: true, axes },
    frameOf,
  ).catch((error: unknown) => {
    const problem = problemOf(error);
    throw problem.code === 'readingUnclear'
      ? new Refusal({ ...problem, readings: rivalsOf(side, problem.readings) })
      : error;
  });
  const { first } = read.reading;
  const none = { z: null, height: '' };
  const sure: ReadList = readings
    ? {
        points: read.points.map((point) => ({ ...point, ...none })),
        reading: { ...read.reading, layout, first: first && { ...first, ...none } },
        remarks: [...read.remarks, { code: 'heightsUnclear', side, readings: rivalsOf(side, readings) }],
      }
    : read;
  hear?.({ side, reading: sure.reading });
  return sure;
}
