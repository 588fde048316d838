/** What a file's numbers may be, and what helps to tell. */

/** Whether the first coordinate is the east-like or the north-like one. */
export type AxisOrder = 'en' | 'ne';

export type CoordinateKind = 'map' | 'local' | 'geographic';

/** What helps to find the coordinates among other numbers. */
export interface Hints {
  /** Which pair to take from a table that has both. */
  readonly wanted: CoordinateKind;
  /** Whether two values, in either order, are map coordinates of the site. */
  readonly isMap: (a: number, b: number) => boolean;
  /** Whether they are its latitude and longitude. */
  readonly isDegrees?: (a: number, b: number) => boolean;
  /** The site's height. */
  readonly height?: number;
  /** Whether the list is of no use without heights. */
  readonly needsHeights?: boolean;
  /** Columns that hold another pair, which is read apart. */
  readonly taken?: readonly number[];
}
