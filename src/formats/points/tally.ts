/** Counts the rows of a list that are no points, and refuses the list over its broken ones. */
import { Refusal } from '../../text/refusal';
import type { Remark } from '../remarks';
import type { BrokenRow, Fault } from './faults';
import type { OtherRow, PointList, Visitor } from './list';

const ROWS_TO_NAME = 10;
/** Fewer rows of text are a list's title and footer. */
const MOSTLY_FROM = 8;

export class Tally {
  readonly brokenRows: BrokenRow[] = [];
  private brokenCount = 0;
  private readonly others = {
    layout: { count: 0, line: 0 },
    text: { count: 0, line: 0 },
    commented: { count: 0, line: 0 },
    total: { count: 0, line: 0 },
    statistic: { count: 0, line: 0 },
    observation: { count: 0, line: 0 },
    record: { count: 0, line: 0 },
    otherTable: { count: 0, line: 0 },
    unknownTable: { count: 0, line: 0 },
  };

  /** `proven` if a format, titles or the user tell that this is a list, however much else it holds. */
  constructor(private readonly proven: boolean) {}

  readonly broken = (fault: Fault, line: number): undefined => {
    if (this.brokenCount++ < ROWS_TO_NAME) this.brokenRows.push({ line, fault });
  };

  readonly other = (kind: OtherRow, line: number): void => {
    if (this.others[kind].count++ === 0) this.others[kind].line = line;
  };

  /** What is to be said at the end, given the number of points read. */
  conclude(points: number, skipBroken = false): Remark[] {
    const {
      brokenRows: rows,
      brokenCount: count,
      others: { text, commented, total, statistic, observation, otherTable, unknownTable },
    } = this;
    const unread = count + text.count;
    if (text.count > count && unread >= MOSTLY_FROM && unread > 3 * points && points > 0 && !this.proven)
      throw new Refusal({ code: 'mostlyText', points, rows: points + unread });
    if (count > 0 && (!skipBroken || points === 0)) throw new Refusal({ code: 'brokenRows', rows, count });
    if (points === 0) throw new Refusal({ code: 'noPoints' });
    const remarks = [
      { code: 'skippedRows', count, line: rows[0]?.line ?? 0 },
      { code: 'commentedPoints', ...commented },
      { code: 'textRows', ...text },
      { code: 'totalRows', ...total },
      { code: 'statisticRows', ...statistic },
      { code: 'otherTables', ...otherTable },
      { code: 'unknownTables', ...unknownTable },
      { code: 'observationsKept', ...observation },
    ] as const;
    return remarks.filter((remark) => remark.count > 0);
  }
}

export const tallyOf = ({ layout }: PointList): Tally =>
  new Tally(layout.foundBy !== 'shape' && layout.foundBy !== 'site');

/** Refuses a list that can be read in two ways. */
export function checkReading(
  { layout: { readings, onlyHeightsDiffer } }: PointList,
  usesHeights: boolean,
): void {
  if (readings && (usesHeights || !onlyHeightsDiffer))
    throw new Refusal({ code: 'readingUnclear', readings });
}

/** The values in the first and the second coordinate column at the start of a list. */
export async function sampleOf(
  list: PointList,
  usesHeights: boolean,
): Promise<(readonly [number, number])[]> {
  checkReading(list, usesHeights);
  const sample: (readonly [number, number])[] = [];
  const tally = tallyOf(list);
  const visitor: Visitor = {
    point({ first, second }) {
      sample.push([first, second]);
      return undefined;
    },
    broken: tally.broken,
    other: tally.other,
  };
  await list.walk(visitor, { sample: true });
  tally.conclude(sample.length, true);
  return sample;
}
