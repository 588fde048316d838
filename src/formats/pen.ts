/**
 * What a format draws the plan with. Coordinates are the file's own, in its unit and axis order, as `FileInfo.middle`
 * gives them: a pick on the plan takes them as they are. A height is in the same unit, and absent or NaN if unknown.
 */
export interface Pen {
  /** A point that stands alone. */
  point(first: number, second: number, height?: number, id?: string): void;
  /** Begins a line at a vertex. If none follows, it is an unseen place to pick, such as the centre of a circle. */
  moveTo(first: number, second: number, height?: number): void;
  lineTo(first: number, second: number, height?: number): void;
  /** A circular arc to a vertex. `sweep` is its angle in radians, positive from the first axis to the second. */
  arcTo(first: number, second: number, sweep: number, height?: number): void;
  /** A place on a curve that the file does not state, and that cannot be picked. With `begins` it begins a line. */
  via(first: number, second: number, begins?: boolean): void;
  /** Ends the line in hand at its first vertex, straight or by an arc. */
  close(sweep?: number): void;
  text(first: number, second: number, label: Lettering): void;
}

export interface Lettering {
  readonly text: string;
  /** The height of its capitals in the file's unit. With 0 it has no size of its own. */
  readonly size: number;
  /** Radians, from the first axis to the second. */
  readonly rotation: number;
  /** Where the position lies in the text: from 0 at its left to 1 at its right, and from its foot to its top. */
  readonly along: number;
  readonly up: number;
}
