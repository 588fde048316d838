/** Finds ids that stand more than once. An instrument keeps one point of each name. */
import type { Remark } from '../remarks';
import type { PointRow } from './list';

/** Longer lists are clouds, whose ids nobody looks up. To keep them all would take more time than their conversion. */
const IDS_TO_CHECK = 10_000;
const IDS_TO_NAME = 5;
/** In the list's unit. */
const SAME_PLACE = 5e-4;

interface Doubled {
  count: number;
  readonly ids: { id: string; line: number; before: number }[];
}

export class DoubledIds {
  private readonly rows = new Map<string, number>();
  /** The line and the coordinates of each id's first row. */
  private readonly places: number[] = [];
  private readonly apart: Doubled = { count: 0, ids: [] };
  private readonly together: Doubled = { count: 0, ids: [] };
  private left: number;

  constructor(private readonly hasIds: boolean) {
    this.left = hasIds ? IDS_TO_CHECK : 0;
  }

  get isDone(): boolean {
    return this.left === 0;
  }

  see(row: PointRow, line: number): void {
    if (this.left === 0) return;
    this.left--;
    const id = row.id?.() ?? row.details().id;
    if (id === '') return;
    const { rows, places } = this;
    const at = rows.get(id);
    if (at === undefined) {
      rows.set(id, places.length);
      places.push(line, row.first, row.second);
      return;
    }
    const [before = 0, first = NaN, second = NaN] = places.slice(at, at + 3);
    const found =
      Math.hypot(row.first - first, row.second - second) > SAME_PLACE ? this.apart : this.together;
    if (found.count++ < IDS_TO_NAME) found.ids.push({ id, line, before });
  }

  remarks(points: number): Remark[] {
    const remarks = [
      this.apart.count > 0 && ({ code: 'doubledIds', ...this.apart } as const),
      this.together.count > 0 && ({ code: 'repeatedPoints', ...this.together } as const),
      this.hasIds && points > IDS_TO_CHECK && ({ code: 'idsUnchecked', checked: IDS_TO_CHECK } as const),
    ];
    return remarks.filter((remark) => remark !== false);
  }
}
