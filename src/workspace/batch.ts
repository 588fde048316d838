/** What files that are converted together have to do with each other: their names, and their references. */
import { referenceKey } from '../formats/references';
import { DIRECTIONS, type DataDirection } from '../tasks/data/options';

/** What a result's name gets in each direction, such as `local`. */
export type Suffixes = Readonly<Record<DataDirection, string>>;

/** `code` is that of its grid, for a file that has no room for a stamp. */
export function resultName(name: string, suffix: string, code?: string): string {
  const [, stem = '', extension = ''] = /^(.+?)(\.[^.]*)?$/s.exec(name) ?? [];
  return `${stem}-${suffix}${code === undefined ? '' : `-${code}`}${extension}`;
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
