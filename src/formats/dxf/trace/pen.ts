/** What the tracer draws with. All is in the world coordinates of the entity's space: model space, or its block. */
import type { Vector } from '../../../core/vector';
import type { Lettering } from '../../pen';
import type { Axes } from '../geometry/axes';
import type { Curve, Stretch } from '../geometry/curve';
import type { Insert } from '../geometry/insert';

export interface EntityPen {
  /** It starts a line, is a POINT, or is a position that does not show, such as that of a text. */
  vertex(at: Vector, role: 'start' | 'dot' | 'unseen'): void;
  /** From the vertex before. It ends at a new one, which CAD may have fitted to a curve, or closes the figure. */
  line(stretch: Stretch, role: 'stated' | 'fitted' | 'closing'): void;
  curve(curve: Curve): void;
  /** The edge of an image, which hangs on the vertex `at`. */
  frame(at: Vector, corners: readonly Vector[]): void;
  insert(insert: Insert): void;
  /** The block that a dimension or a table looks like. */
  picture(insert: Insert): void;
  readonly details?: Details;
}

/**
 * What follows from the vertices, and only a picture needs. For a pen without this it is not even read, and a spline
 * is its control polygon, which encloses it.
 */
export interface Details {
  readonly reading: Reading;
  /** One line, whose rotation counts in the plane of the axes. Null stands for those of the world. */
  text(at: Vector, axes: Axes | null, label: Lettering): void;
  /** A face of a mesh, the line of a leader, or places on a spline. */
  path(points: readonly Vector[], role: 'face' | 'line' | 'curve'): void;
}

/** What the details of an entity must know of its drawing. */
export interface Reading {
  /** Turns the bytes of a value, one per character, into text. */
  readonly decode: (raw: string) => string;
  /** By the handle of their record. Both are in capitals. */
  readonly blockNames: ReadonlyMap<string, string>;
}
