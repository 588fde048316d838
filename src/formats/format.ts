/** The one shape of every file format. A format knows bytes and coordinates, but no site, project or wording. */
import type { LocalPoint } from '../core/points';
import type { InputFile, Progress, Sink } from '../text/bytes/stream';
import type { Pen } from './pen';
import type { Remark } from './remarks';
import type { Transform } from './transform';
import type { Unit } from './units';

/** Whether the first coordinate is the east-like or the north-like one. */
export type AxisOrder = 'en' | 'ne';

export type CoordinateKind = 'map' | 'local' | 'geographic';

/** What the user has set. A format adds its own options here. */
export interface FormatOptions {
  /** The unit of the file, and that of the result if it is to be another. */
  readonly unit?: Unit;
  readonly toUnit?: Unit;
  /** The other files that are converted with this one. */
  readonly batch?: readonly BatchFile[];
}

export interface BatchFile {
  readonly name: string;
  /** The name of its result. */
  readonly result: string;
  /** Asked only where a drawing refers to it. Null means refused. Without this, it is taken to go the same way. */
  readonly resolve?: () => Promise<ResolvedReference | null>;
}

/** How a file of the batch is converted. */
export interface ResolvedReference extends Pick<RewriteJob, 'transform' | 'unit'> {
  readonly info: FileInfo;
  /** The name of its result, if that is known only now. */
  readonly result?: string;
}

/** Who listens to the work. A format adds its own listeners here. */
export interface Listeners {
  readonly progress?: Progress;
}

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

/** Where the judge treats formats differently. */
export interface Capabilities {
  /** Rows of named points: either axis may come first, and they can be written in another format. */
  readonly rows: boolean;
  /** What becomes of data that lie in another system, or seem converted already. */
  readonly misfit: 'refuse' | 'warn';
  /** Whether it can only be shifted, turned and scaled. */
  readonly similarityOnly: boolean;
  /** Whether it states its own unit, which the result keeps. */
  readonly keepsUnit?: boolean;
}

export interface FileInfo {
  /** The middle of the data, as the file writes a point. Null if nothing has a position. */
  readonly middle: { readonly first: number; readonly second: number } | null;
  /** Half the diagonal of the data's extent, in the file's unit. */
  readonly reach?: number;
  /** The axis order, where the file or its format tells it. */
  readonly order: AxisOrder | null;
  /** Whether titles put y before x, as surveyors do who mean east before north. */
  readonly yFirst?: boolean;
  /** The unit that the file is read in. */
  readonly unit: Unit;
  /** Another unit that the file seems to be in, where the user has named none. */
  readonly likelyUnit?: Unit;
  /** The unit of the result, where the format leaves no choice. */
  readonly resultUnit?: Unit;
  /** The map system that the file states, as `EPSG:N`. */
  readonly system?: string;
  /** The stamp that the file carries, as it stands there. */
  readonly stamp?: string;
  /** What is to be said about the way it was read. */
  readonly remarks?: readonly Remark[];
  /** Where the survey has read the whole file: its items, and their mean height in metres. */
  readonly whole?: { readonly count: number; readonly height: number | null };
}

export interface RewriteJob extends Listeners {
  readonly sink: Sink;
  readonly transform: Transform;
  readonly order: AxisOrder;
  readonly from: CoordinateKind;
  readonly to: CoordinateKind;
  /** The unit of the result. The transform leads there; heights and other lengths are the format's to convert. */
  readonly unit: Unit;
  /** The map system of the result; absent for the local grid. */
  readonly system?: { readonly id: string; readonly name: string; readonly wkt: string };
  /** Printable ASCII to leave in the file where it has room. Any stamp that it carried goes, with or without a new one. */
  readonly stamp?: string;
  /** Gives a point's name in the result, where names change. */
  readonly rename?: (id: string) => string;
}

export interface Sample {
  readonly source: LocalPoint;
  readonly result: LocalPoint;
}

export interface Outcome {
  readonly kind: string;
  readonly remarks: readonly Remark[];
  /** One point of the file before and after, in metres. */
  readonly sample?: Sample;
  /** For programs: an entry in the list under `key`. */
  readonly summary?: { readonly key: string; readonly entry: object };
}

export interface DataFormat<S extends FileInfo = FileInfo, O extends Outcome = Outcome> {
  readonly capabilities: Capabilities;
  /** Where the data lie, and how the file is to be read. */
  inspect(file: InputFile, options: FormatOptions, hints: Hints, listeners: Listeners): Promise<S>;
  /** The stamp alone, where that is quicker than a survey. */
  stampOf?(file: InputFile): Promise<string | undefined>;
  /** Writes the file with its coordinates moved, and tells what was moved and what was left. */
  rewrite(file: InputFile, info: S, options: FormatOptions, job: RewriteJob): Promise<O>;
  /**
   * Draws what the file holds, for the plan. The pen thins out what is too much, so a format draws all that it can
   * read quickly.
   */
  draw(file: InputFile, info: S, options: FormatOptions, pen: Pen, listeners: Listeners): Promise<void>;
}
