/** Tables as text, so that the page and the report show the same. */

/** A judgement is shown as an icon and a word. */
export type Cell = string | { readonly passes: boolean; readonly text: string };

export interface Column {
  readonly title: string;
  /** Figures line up on their decimal mark. */
  readonly kind: 'text' | 'figure';
}

export interface Table {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  readonly notes?: readonly string[];
}

export interface Fact {
  readonly label: string;
  readonly value: string;
}

export const textColumn = (title: string): Column => ({ title, kind: 'text' });
export const figureColumn = (title: string): Column => ({ title, kind: 'figure' });

/** What follows a figure's whole part: its decimal mark and decimals. */
export function fractionOf(cell: Cell | undefined): string {
  return typeof cell === 'string' ? (/[.,]\d+$/.exec(cell)?.[0] ?? '') : '';
}

export function longestFraction(cells: readonly (Cell | undefined)[]): string {
  return cells
    .map(fractionOf)
    .reduce((longest, fraction) => (fraction.length > longest.length ? fraction : longest), '');
}
