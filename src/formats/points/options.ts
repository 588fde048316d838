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

/** Whether a list in this format, or without one in that of pasted text, can go to the clipboard. */
export const isText = (format: ComposedFormat | undefined): boolean => format !== 'xlsx';
