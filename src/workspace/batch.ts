/** What files that are converted together have to do with each other: their names, and their references. */
import { referenceKey } from '../formats/references';
import { marksText, type NameMarks } from '../tasks/data/file-name';
import { DIRECTIONS, type DataDirection } from '../tasks/data/options';
import type { DataReport } from '../tasks/data/report';

/** What a result's name gets in each direction, such as `local`. */
export type Suffixes = Readonly<Record<DataDirection, string>>;

/** `marks` are for a file that has no room for a stamp. */
export function resultName(name: string, suffix: string, marks: NameMarks = {}): string {
  const [, stem = '', extension = ''] = /^(.+?)(\.[^.]*)?$/s.exec(name) ?? [];
  return `${stem}-${suffix}${marksText(marks)}${extension}`;
}

/** What the name of a list must tell. On the map its numbers show the axis order. */
export function marksOf({ direction, gridCode, written, units }: DataReport): NameMarks {
  if (!written) return {};
  return {
    code: direction === 'to-local' ? gridCode : undefined,
    order:
      !written.tellsOrder && (direction === 'to-local' || direction === 'unmoved')
        ? written.order
        : undefined,
    unit: written.tellsUnit ? undefined : units.to,
  };
}

export const inEachDirection = (
  nameIn: (direction: DataDirection) => string,
): Record<DataDirection, string> =>
  Object.fromEntries(DIRECTIONS.map((direction) => [direction, nameIn(direction)])) as Record<
    DataDirection,
    string
  >;

/** Those of the others that a file refers to. No other bears on its conversion. */
export function referredTo<T extends { readonly name: string }>(
  references: readonly string[] | undefined,
  others: readonly T[],
): T[] {
  return others.filter(({ name }) => references?.includes(referenceKey(name)));
}
