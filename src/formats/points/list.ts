/** The one shape of every point list, whatever its format. */
import type { LocalPoint } from '../../core/points';
import type { Progress, Sink } from '../../text/bytes/stream';
import type { Encoding } from '../../text/encoding';
import type { DecimalMark } from '../../text/numbers';
import type { AxisOrder } from '../coordinates';
import type { Remark } from '../remarks';
import type { Transform } from '../transform';
import type { Unit } from '../units';
import { Audit } from './audit';
import type { Fault } from './faults';

export const SEPARATORS = ['\t', ';', '|', ',', ', ', ' ', '  '] as const;
/**
 * A space stands for any run of spaces and tabs. Two leave the single space between digits to the numbers, as a comma
 * with a space does the bare comma.
 */
export type Separator = (typeof SEPARATORS)[number];

/** Counted from 0. */
export interface Columns {
  readonly id: number | null;
  readonly first: number;
  readonly second: number;
  readonly height: number | null;
  readonly code: number | null;
}

export type ColumnPair = readonly [number, number];
export type Evidence = 'titles' | 'site' | 'shape' | 'choice';
export type Side = 'map' | 'local';
export type Measure = 'direction' | 'length' | 'size';

/** A column that is none of id, coordinates, height and code, or a code with numbers that may be a measure. */
export interface SpareColumn {
  readonly column: number;
  /** Blank without a header. */
  readonly title: string;
  /** `text` also for numbers that no conversion bears on. */
  readonly kind: 'height' | Measure | 'unknown' | 'text';
  /** Of its first rows, in metres. */
  readonly largest: number;
  /** Whether it names its own unit. */
  readonly hasUnit: boolean;
  readonly isCode: boolean;
}

/** A table below the first, with other titles or another unit. */
export interface FurtherTable {
  readonly line: number;
  readonly unit: Unit;
  /** Whether it is read as the first is. */
  readonly isAlike: boolean;
  readonly spare: readonly SpareColumn[];
}

export interface RivalReading {
  /** What chooses it. */
  readonly options: ListReadOptions;
  /** The first point on which the readings differ, in the file's axis order. */
  readonly line: number;
  readonly first: number;
  readonly second: number;
  readonly z: number | null;
}

/** What the user has set in place of detection. */
export interface ListReadOptions {
  readonly encoding?: Encoding;
  readonly separator?: Separator;
  readonly mark?: DecimalMark;
  readonly columns?: Columns;
  readonly sheet?: string;
  readonly unit?: Unit;
  readonly toUnit?: Unit;
}

/** How a list was understood. A key is absent where the format leaves no choice. */
export interface ListLayout extends ListReadOptions {
  readonly format: 'delimited' | 'fixed' | 'xlsx' | 'gsi8' | 'gsi16' | 'kof' | 'sdr' | 'reb' | 'grafbat';
  /** The header of each column, or else its first value. */
  readonly titles?: readonly string[];
  /** The first points, cell by cell. */
  readonly rows?: readonly (readonly string[])[];
  readonly hasHeader?: boolean;
  /** What showed the columns of the coordinates, and the system that their titles name. */
  readonly foundBy?: Evidence;
  readonly side?: Side;
  /** Every two neighbouring columns of numbers. */
  readonly neighbours?: readonly ColumnPair[];
  /** Further pairs of the same system, each in the axis order of the first. */
  readonly further?: readonly ColumnPair[];
  readonly spare?: readonly SpareColumn[];
  /** Whether letters beyond ASCII fit no Western text, so that only their bytes are sure. */
  readonly unknownCodePage?: boolean;
  readonly ellipsoidal?: boolean;
  readonly sheets?: readonly string[];
  /** The axis order, where the file itself tells it. x and y do not: half the world has x north. */
  readonly order: AxisOrder | null;
  readonly yFirst?: boolean;
  /** Whether the header is one that Sitegrid writes, with x east. */
  readonly hasOwnTitles?: boolean;
  /** Whether the file itself tells its unit. */
  readonly tellsUnit?: boolean;
  /** Whether its titles can be given one. */
  readonly takesUnit?: boolean;
  /** Where the list can be read in several ways, the likeliest of them. */
  readonly readings?: readonly RivalReading[];
  /** Whether those differ in their heights alone, which a copy of the file leaves as they are. */
  readonly onlyHeightsDiffer?: boolean;
  readonly remarks: readonly Remark[];
}

export interface PointDetails {
  readonly id: string;
  /** In metres. */
  readonly z: number | null;
  /** The height with its own digits and a decimal point, or whatever text stands in its place. */
  readonly height: string;
  readonly code: string;
}

/** x is the east-like coordinate. */
export interface ListPoint extends PointDetails {
  readonly line: number;
  readonly x: number;
  readonly y: number;
}

export interface Composer {
  point(point: ListPoint): void;
  flush(): Promise<void>;
  /** Tells what it had to change. */
  end(): Promise<Remark[]>;
}

export type Glance = Pick<PointDetails, 'id' | 'z' | 'code'>;

/** The row in hand. It is reused for the next, so that a million rows leave no garbage. */
export interface PointRow {
  readonly first: number;
  readonly second: number;
  details(): PointDetails;
  /** Where that alone is quicker. */
  id?(): string;
  /** What the plan needs of the details, where the row shows it at once. */
  glance?(): Glance | undefined;
}

/** It holds until the next row is visited. */
export interface Replacement {
  readonly first: number;
  readonly second: number;
  readonly id?: string;
}

/**
 * A row that is no point: layout, text, a point that is commented out, totals, the least, largest or mean coordinates, a
 * measurement, a record that its format accounts for, or a row of a table that has no coordinates by its titles, or has titles that are not known.
 */
export type OtherRow =
  | 'layout'
  | 'text'
  | 'commented'
  | 'total'
  | 'statistic'
  | 'observation'
  | 'record'
  | 'otherTable'
  | 'unknownTable';

/** Rows whose numbers have a remark of their own, and need no audit. */
export const NAMED_ANYWAY: readonly OtherRow[] = ['commented', 'statistic', 'record'];

/** Points on lines that follow each other, as first and second value in turn. */
export interface Run {
  /** That of the first. */
  readonly line: number;
  readonly count: number;
  readonly values: Float64Array;
}

export interface Visitor {
  /**
   * Where nothing but the coordinates is of interest from here on: what takes many points at once in place of
   * `point`. It replaces their values, and with NaN leaves a row out.
   */
  inRuns?(): ((run: Run) => void) | undefined;
  /** Without a replacement the row is left out of the copy, as is a broken one. */
  point(row: PointRow, line: number): Replacement | undefined;
  broken(fault: Fault, line: number): void;
  other(kind: OtherRow, line: number): void;
  /** Called after each piece of the file. */
  pause?(): Promise<void>;
}

/** What changes in a table besides its coordinates. */
export interface Changes {
  /** Moves the further pairs. Its values are in the axis order of the first pair. */
  readonly further?: (first: number, second: number) => readonly [number, number] | undefined;
  /** A new unit, for heights and titles. */
  readonly unit?: Unit;
  /** New titles of the east-like and north-like column, where the old ones would lie. */
  readonly axes?: { readonly east: string; readonly north: string; readonly order: AxisOrder };
  /** Decimals in place of the file's own. */
  readonly decimals?: number;
  readonly inDegrees?: boolean;
  /** Learns of a height that cannot be given a new unit, or can be none. */
  readonly oddHeight?: (text: string, line: number) => void;
}

export interface WalkOptions {
  /** Gets a copy of the file with the replacements in it. */
  readonly sink?: Sink;
  readonly progress?: Progress;
  /** Read the start of the file only. */
  readonly sample?: boolean;
  /** Is shown all that stays as it is. */
  readonly audit?: Audit;
  readonly changes?: Changes;
  readonly furtherTable?: (table: FurtherTable) => void;
  /** For a copy of a format that has positions besides its points. */
  readonly transform?: Transform;
  /** Learns of a record with positions that stay, or of one that named the old system and has become a comment. */
  readonly record?: (fate: 'left' | 'commented', kind: string, line: number) => void;
}

export interface PointList {
  readonly layout: ListLayout;
  walk(visitor: Visitor, options?: WalkOptions): Promise<void>;
}

export const SAMPLE_ROWS = 1000;

/** How a list was read, with its first point in metres. */
export interface ListReading {
  readonly layout: ListLayout;
  readonly order: AxisOrder;
  readonly count: number;
  readonly first?: PointDetails & LocalPoint;
}
