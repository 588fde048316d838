/** What a program gives `convertFile` and gets back. It names no inner type, since all of it must keep working. */

/** What Node's `fs.promises.open` gives. It is read in pieces, and stays the caller's to close. */
export interface OpenFile {
  stat(): Promise<{ size: number; isFile(): boolean }>;
  read(buffer: Uint8Array, offset: number, length: number, position: number): Promise<{ bytesRead: number }>;
}

export type FileSource = Blob | OpenFile;

/** A `WritableStream` of bytes, of a browser or of Node. */
export interface ByteStream {
  getWriter(): {
    write(chunk: Uint8Array<ArrayBuffer>): Promise<void>;
    close(): Promise<void>;
    abort(reason?: unknown): Promise<void>;
  };
}

/** A site and its grid, as the command line's options give them. */
export interface SiteGrid {
  /** The map system, as `EPSG:N`. */
  readonly system: string;
  readonly east: number;
  readonly north: number;
  readonly height: number;
  /** In place of EGM96. */
  readonly geoidHeight?: number;
  /** An agreed scale, in place of the computed one. */
  readonly projectScale?: number;
  readonly method?: 'bfr' | 'shift-only' | 'm1' | 'kristensen' | 'kristensen-stereographic';
  /** The counter-clockwise turn of the data. */
  readonly rotation?: number;
  /** The centroid in the local grid. */
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** Whether map eastings are written with the zone prefix. By default as `east` is. */
  readonly zonePrefix?: boolean;
}

export interface ConversionOptions {
  readonly direction: 'to-local' | 'to-map' | 'to-system';
  /** A project file, a report or a stamped file. A stamped file goes `to-map` without this or `site`. */
  readonly project?: FileSource;
  readonly site?: SiteGrid;
  /** The map systems of the file and of the result, as `EPSG:N`, where they are not the site's. */
  readonly fromCrs?: string;
  readonly toCrs?: string;
  /** An NTv2 file for the datum shift, in place of BeTA2007. */
  readonly shiftGrid?: FileSource;
  /** The unit of the file, and that of the result if it is to be another. */
  readonly unit?: 'm' | 'cm' | 'mm';
  readonly toUnit?: 'm' | 'cm' | 'mm';
  /** False leaves the grid's stamp out of the result. */
  readonly stamp?: boolean;
  /** Convert a file that does not seem to belong to the site, or is stamped. */
  readonly force?: boolean;
  /** Fail on any warning. */
  readonly strict?: boolean;
  /** The height of an IFC model's zero. */
  readonly modelHeight?: number;

  /** Write a list in another format. */
  readonly format?: 'csv' | 'csv-de' | 'tsv' | 'txt' | 'pnezd' | 'penzd' | 'xlsx' | 'gsi8' | 'gsi16' | 'kof';
  /** Whether the east-like or the north-like coordinate comes first. */
  readonly axes?: 'en' | 'ne';
  /** These take the place of detection. Columns are counted from 1. */
  readonly encoding?: 'utf-8' | 'utf-16le' | 'utf-16be' | `windows-125${0 | 1 | 2 | 4 | 7}`;
  readonly separator?: '\t' | ';' | '|' | ',' | ', ' | ' ';
  readonly decimal?: '.' | ',';
  readonly columns?: {
    readonly id?: number;
    readonly first: number;
    readonly second: number;
    readonly height?: number;
    readonly code?: number;
  };
  readonly sheet?: string;
  /** Leave broken rows out, each with a warning. */
  readonly skipBroken?: boolean;
  /** Convert the further pairs of coordinates in each row too. */
  readonly allPairs?: boolean;
  /** Whether a local list has the axes and unit that a fitted grid was corrected from. */
  readonly oldAxes?: boolean;

  /** Of the texts. English by default. */
  readonly language?: 'de' | 'en';
  /** Gets the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
  readonly signal?: AbortSignal;
  /** Gives a file of the package's `dist/page`, such as `geoid/…`, where a bundler has moved the library away from it. */
  readonly loadAsset?: (path: string) => Promise<Uint8Array>;
}

export interface Conversion {
  /** What the file was. Later releases may know more kinds. */
  readonly kind: 'list' | 'drawing' | 'model' | 'landxml' | 'cloud' | 'world';
  /** The code of the grid that was used. */
  readonly gridCode: string;
  /** For people: how the file was read, and what was done. */
  readonly summary: string;
  /** What may make the result wrong, or was left in place. A clean file has none. */
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

/** The file or the project is refused. The message names the place and the cause. */
export class ConversionError extends Error {
  override readonly name = 'ConversionError';
}
