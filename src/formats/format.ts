/** The one shape of every file format. A format knows bytes and coordinates, but no site, project or wording. */
import type { LocalPoint } from '../core/points';
import type { InputFile, Progress, Sink } from '../text/bytes/stream';
import type { AxisOrder, CoordinateKind, Hints } from './coordinates';
import type { ModelGeoreference } from './ifc/georeference';
import type { Model } from './ifc/model';
import type { Pen } from './pen';
import type { Composer, ListLayout, ListReadOptions } from './points/list';
import type { ComposedFormat } from './points/options';
import type { Remark } from './remarks';
import type { Transform } from './transform';
import type { Unit } from './units';

/** What a format is and can do. Its code is loaded when a file needs it. */
export interface Declaration<Code extends FormatCode = FormatCode> {
  /** By a file's first bytes, never by its name. */
  readonly recognises: (head: Uint8Array) => boolean;
  /** The size limit, where it is not the usual one. */
  readonly megabytes?: number;
  readonly capabilities: Capabilities;
  /** The extensions of the further parts that a file may have beside it, under its own name. */
  readonly sidecars?: readonly string[];
  /** What a result is called, where it cannot keep the name of its file. */
  readonly resultName?: (name: string, options: Pick<FormatOptions, 'format'>) => string;
  readonly load: () => Promise<{ readonly default: Code }>;
}

/** Where the tasks treat formats differently. */
export interface Capabilities {
  /** Rows of named points: they are found with hints, either axis may come first, and they can change format. */
  readonly rows: boolean;
  /** What becomes of data that lie in another system, or seem converted already. */
  readonly misfit: 'refuse' | 'warn';
  /** Whether it can only be shifted, turned and scaled. */
  readonly similarityOnly: boolean;
  /** Whether it states its own unit, which the result keeps. */
  readonly keepsUnit?: boolean;
  /** Whether it is placed on the map as a whole, while its coordinates stay. */
  readonly placed?: boolean;
}

/** All that an inspection is told, unless the format has rows. */
export interface InspectOptions {
  readonly unit?: Unit;
  /** The order of the coordinates, where the file has it otherwise than its format says. */
  readonly axes?: AxisOrder;
  /** The file's further parts, by their extension in small letters. */
  readonly sidecars?: Readonly<Partial<Record<string, InputFile>>>;
}

export interface FormatOptions extends InspectOptions, ListReadOptions {
  /** The format that a list is written in, if not its own. */
  readonly format?: ComposedFormat;
  /** Whether a list's points go to the job's composer, in place of a copy of the file. */
  readonly isComposed?: boolean;
  readonly skipBroken?: boolean;
  /** Convert the further pairs of coordinates in each row too. */
  readonly allPairs?: boolean;
  /** The other files that are converted with this one. */
  readonly batch?: readonly Reference[];
}

/** Another file of the batch, which this one may refer to. */
export interface Reference {
  readonly name: string;
  /** The name of its result. */
  readonly result: string;
  /** Asked only where a file refers to it. Null means refused. Without this, it is taken to go the same way. */
  readonly resolve?: () => Promise<ResolvedReference | null>;
}

/** How a file of the batch is converted. */
export interface ResolvedReference extends Pick<RewriteJob, 'transform' | 'unit'> {
  readonly info: FileInfo;
  /** The name of its result, if that is known only now. */
  readonly result?: string;
}

/** Who listens to the work. */
export interface Listeners {
  readonly progress?: Progress;
  /** Learns how a list was understood, also if it is then refused. */
  readonly understood?: (layout: ListLayout) => void;
}

/** How far a place lies from the site, read as map and as local coordinates. Metres, east-like first. */
export type SiteDistances = (x: number, y: number) => { readonly asMap: number; readonly asLocal: number };

/** What an inspection has found. It is used for every later step, so none of them may change it. */
export interface FileInfo {
  /** The middle of the data, as the file writes a point. Null if nothing has a position. */
  readonly middle: { readonly first: number; readonly second: number } | null;
  /** Where some of a list's first rows lie at the site on the map and some do not: the middle of each kind. */
  readonly mixed?: Readonly<Record<'map' | 'other', NonNullable<FileInfo['middle']>>>;
  /** Half the diagonal of the data's extent, in the file's unit. */
  readonly reach?: number;
  /** Places whose hull holds all positions, also those that are not drawn. Strays are among them. As the file writes a point. */
  readonly outline?: readonly LocalPoint[];
  /** Whether only a sample of its points is drawn. */
  readonly isSampled?: boolean;
  /** The axis order, where the file or its format tells it. */
  readonly order: AxisOrder | null;
  /** Whether titles put y before x, as surveyors do who mean east before north. */
  readonly yFirst?: boolean;
  /** The unit that the file is read in. */
  readonly unit: Unit;
  /** Whether a list itself tells that. */
  readonly tellsUnit?: boolean;
  /** Another unit that the file seems to be in, where the user has named none. */
  readonly likelyUnit?: (distances: SiteDistances) => Unit | undefined;
  /** The unit of the result, where the format leaves no choice. */
  readonly resultUnit?: Unit;
  /** The map system that the file states, as `EPSG:N`. */
  readonly system?: string;
  /** The stamp that the file carries, as it stands there. */
  readonly stamp?: string;
  /** The `referenceKey` of each file that it refers to. Their conversion bears on its own. */
  readonly references?: readonly string[];
  /** What is to be said about the way it was read. */
  readonly remarks?: readonly Remark[];
  /** Where the inspection has read the whole file: its items, and their mean height in metres. */
  readonly whole?: { readonly count: number; readonly height: number | null };
  /** Of a format that is placed as a whole. */
  readonly model?: Model;
}

export interface RewriteJob extends Listeners {
  readonly sink: Sink;
  /** Takes a list's points in place of the sink. */
  readonly composer?: Composer;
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
  /** For a format that is placed as a whole. */
  readonly placement?: ModelGeoreference;
}

export interface Sample {
  readonly source: LocalPoint;
  readonly result: LocalPoint;
  /** The point's name, if it has one. */
  readonly id?: string;
}

/** How a list was written, and whether it says so itself. */
export interface Written {
  readonly order: AxisOrder;
  readonly tellsOrder: boolean;
  readonly tellsUnit: boolean;
  /** What a reader may not be able to tell. */
  readonly read: ListReadOptions;
}

export interface Outcome {
  readonly kind: string;
  readonly remarks: readonly Remark[];
  /** One point of the file before and after, in metres. */
  readonly sample?: Sample;
  readonly written?: Written;
  /** For programs: an entry in the list under `key`. */
  readonly summary?: { readonly key: string; readonly entry: object };
}

export interface FormatCode<I extends FileInfo = FileInfo, O extends Outcome = Outcome> {
  /** Where the data lie, and how the file is to be read. Only a format with rows gets hints that tell anything. */
  inspect(file: InputFile, options: FormatOptions, hints: Hints, listeners: Listeners): Promise<I>;
  /** The stamp alone, where that is quicker than an inspection. */
  stampOf?(file: InputFile): Promise<string | undefined>;
  /** Writes the file with its coordinates moved, and tells what was moved and what was left. */
  rewrite(file: InputFile, info: I, options: FormatOptions, job: RewriteJob): Promise<O>;
  /** Draws what the file holds. The pen thins out what is too much, so a format draws all that it can read quickly. */
  draw(file: InputFile, info: I, pen: Pen, listeners: Listeners): Promise<void>;
}
