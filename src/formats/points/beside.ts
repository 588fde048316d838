/** What a list holds beside its points, and what that is worth once they have moved. */
import type { LocalPoint } from '../../core/points';
import { withinRegion } from '../../core/projections/projection';
import type { RewriteJob } from '../format';
import type { Remark } from '../remarks';
import { PER_METRE, type Unit } from '../units';
import type { FurtherTable, ListLayout, SpareColumn, WalkOptions } from './list';

/** Degrees and metres by which a number must be off to be worth a warning. */
const [LEAST_TURN, LEAST_LENGTH] = [5e-5, 5e-4];
const MAX_COLUMNS = 200;
const MAX_KINDS = 10;

type Named = Pick<SpareColumn, 'column' | 'title'>;

const named = (columns: readonly SpareColumn[]): Named[] => [
  ...new Map(columns.map(({ column, title }) => [title || column, { column, title }])).values(),
];

export class Beside {
  private readonly spare: SpareColumn[];
  private readonly unit: Unit;
  private readonly tables = { code: 'furtherTables' as const, count: 0, line: 0, unit: 'm' as Unit };
  private readonly left = { code: 'recordsLeft' as const, count: 0, line: 0, kinds: [] as string[] };
  private readonly heights = { code: 'oddHeights' as const, count: 0, line: 0, text: '' };
  private systemLine: number | undefined;

  constructor({ spare = [], unit = 'm' }: ListLayout) {
    this.spare = [...spare];
    this.unit = unit;
  }

  readonly table = ({ line, unit, isAlike, spare }: FurtherTable): void => {
    if (this.spare.length < MAX_COLUMNS) this.spare.push(...spare);
    if (!isAlike && this.tables.count++ === 0) Object.assign(this.tables, { line, unit });
  };

  readonly record: WalkOptions['record'] = (fate, kind, line) => {
    const { left } = this;
    if (fate === 'commented') this.systemLine ??= line;
    else if (left.count++ === 0) left.line = line;
    if (fate === 'left' && !left.kinds.includes(kind) && left.kinds.length < MAX_KINDS) left.kinds.push(kind);
  };

  readonly oddHeight = (text: string, line: number): void => {
    if (this.heights.count++ === 0) Object.assign(this.heights, { line, text });
  };

  private of(kind: SpareColumn['kind']): SpareColumn[] {
    return this.spare.filter((column) => column.kind === kind);
  }

  /** `at` is one of the points, in metres. Between degrees and metres, only the change of unit can be told. */
  inCopy({ transform, from, to, unit }: RewriteJob, at: LocalPoint | undefined): Remark[] {
    const [before, after] = [PER_METRE[this.unit], PER_METRE[unit]];
    const move =
      at && ![from, to].includes('geographic')
        ? withinRegion(() => transform.near(at.x * before, at.y * before))
        : undefined;
    const [rotation, stretch] = [move?.rotation ?? 0, move ? (move.factor * before) / after - 1 : 0];
    const stretched = this.of('length').filter(({ largest }) => largest * Math.abs(stretch) > LEAST_LENGTH);
    const length = Math.max(0, ...stretched.map(({ largest }) => largest));
    const measures = [...this.of('length'), ...this.of('size'), ...this.of('unknown')];
    const stale = before === after ? [] : measures.filter(({ hasUnit, largest }) => !hasUnit && largest > 0);
    const unknown = this.of('unknown').filter((column) => !stale.includes(column) && !column.isCode);
    const columns = [
      {
        code: 'directionsKept',
        columns: named(!move || Math.abs(rotation) > LEAST_TURN ? this.of('direction') : []),
        rotation: move ? rotation : null,
      },
      { code: 'lengthsKept', columns: named(stretched), length, change: length * stretch },
      { code: 'unitKept', columns: named(stale), from: this.unit, to: unit },
      { code: 'unknownKept', columns: named(unknown) },
    ] as const;
    return [
      ...columns.filter((remark) => remark.columns.length > 0),
      ...[this.heights, this.tables, this.left].filter(({ count }) => count > 0),
      ...(this.systemLine === undefined ? [] : [{ code: 'systemCommented', line: this.systemLine } as const]),
    ];
  }

  inOtherFormat(): Remark[] {
    const columns = named(this.spare.filter(({ isCode }) => !isCode));
    return [
      ...[this.heights, this.tables].filter(({ count }) => count > 0),
      ...(columns.length > 0 ? [{ code: 'notCarried', columns } as const] : []),
    ];
  }
}
