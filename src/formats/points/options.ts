/** What the user may set for a point list, and who may listen to its conversion. */
import type { Composer, ListLayout, ListReadOptions } from './list';

/** The formats that a list can be written in, each with its file extension. */
export const COMPOSED_FORMATS = {
  csv: 'csv',
  'csv-de': 'csv',
  tsv: 'tsv',
  txt: 'txt',
  pnezd: 'csv',
  penzd: 'csv',
  xlsx: 'xlsx',
  gsi8: 'gsi',
  gsi16: 'gsi',
  kof: 'kof',
} as const;

export type ComposedFormat = keyof typeof COMPOSED_FORMATS;

declare module '../format' {
  interface FormatOptions extends ListReadOptions {
    readonly format?: ComposedFormat;
    readonly skipBroken?: boolean;
    /** Convert the further pairs of coordinates in each row too. */
    readonly allPairs?: boolean;
  }

  interface Listeners {
    /** Takes the points in place of a copy of the file. */
    readonly composer?: Composer;
    /** Learns how the list was understood, also if it is then refused. */
    readonly understood?: (layout: ListLayout) => void;
  }
}
