/** What a format is given to move its coordinates by. x is east-like; units and zone prefix are those of the files. */
import type { LocalPoint } from '../core/points';

/** to + factor · e^(i·rotation) · (p − from), in the units of the files and degrees. */
export interface FileSimilarity {
  readonly fromX: number;
  readonly fromY: number;
  readonly toX: number;
  readonly toY: number;
  readonly factor: number;
  readonly rotation: number;
}

export interface Transform {
  /** Whether it only shifts, turns and scales, so that any one `near` is the whole of it. */
  readonly isSimilarity: boolean;
  /** Throws a RangeError outside the region where it holds. */
  readonly apply: (x: number, y: number) => LocalPoint;
  /** Scale and turn at a point, for radii, texts and blocks. For a similarity it is the same everywhere. */
  readonly near: (x: number, y: number) => FileSimilarity;
  /** `apply` for a point that stands alone in a row: it is held against the site and the others first. */
  readonly place: (x: number, y: number, line: number) => LocalPoint | Misplaced;
}

export type Misplaced =
  { readonly code: 'outsideGrid' | 'outsideShift' } | { readonly code: 'stray'; readonly distance: number };
