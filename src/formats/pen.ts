/**
 * What a format draws its features with. Coordinates are the file's own, in its unit and axis order, as
 * `FileInfo.middle` gives them: a pick on the plan takes them as they are. A height is in the same unit, and absent or
 * NaN if unknown. Circles and circular arcs are given as such, never as chords.
 */
export interface Pen {
  /** All that is drawn from here to the next call belongs to this feature, which must not change meanwhile. */
  begin(feature: Feature): void;
  /** A point that stands alone. Points that differ in nothing but their ids may share one `begin`. */
  point(first: number, second: number, height?: number, id?: string): void;
  /** Begins a line at a vertex. If none follows, it is an unseen place to pick, such as where a block is inserted. */
  moveTo(first: number, second: number, height?: number): void;
  lineTo(first: number, second: number, height?: number): void;
  /** An arc to a vertex. `sweep` is its angle in radians, positive from the first axis to the second, and less than a turn. */
  arcTo(first: number, second: number, sweep: number, height?: number): void;
  /** A whole circle round a vertex. It ends the line in hand. */
  circle(first: number, second: number, radius: number, height?: number): void;
  /** A place on another curve, which the file does not state and which cannot be picked. With `begins` it begins a line. */
  via(first: number, second: number, begins?: boolean): void;
  /** Ends the line in hand at its first vertex, straight or by an arc. */
  close(sweep?: number): void;
  text(first: number, second: number, label: Lettering): void;
}

/** What a file says of a thing besides its geometry. */
export interface Feature {
  /** Empty where the format has no layers. */
  readonly layer: string;
  /** The format's own word: a DXF entity's type, an IFC class, a LandXML element. */
  readonly kind: string;
  /** Whether each of its lines goes round a piece of a surface, such as a triangle of the terrain. */
  readonly isFace?: boolean;
  /** A name may recur. Features that are given the same array share it, which costs no room. */
  readonly attributes?: readonly Attribute[];
}

export interface Attribute {
  readonly name: string;
  readonly value: string;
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
