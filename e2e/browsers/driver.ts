/** What a scenario needs of a browser. Clicks and keys are the browser's own input, not events made by a script. */
export interface Driver<Handle = unknown> {
  open(url: string): Promise<void>;
  /** Runs a function in the page. It must stand alone, and its result must be JSON. */
  evaluate<T>(script: (...values: never[]) => T, ...values: unknown[]): Promise<Awaited<T>>;
  /** The same, for a function that returns an element or null. */
  element(script: (...values: never[]) => Element | null, ...values: unknown[]): Promise<Handle | null>;
  /** In CSS pixels from the corner of the viewport. */
  point(x: number, y: number, click: boolean): Promise<void>;
  type(field: Handle, text: string): Promise<void>;
  upload(input: Handle, path: string): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

export interface Surroundings {
  /** An empty folder for the browser's profile and caches. */
  readonly home: string;
  readonly downloads: string;
  /** The port on 127.0.0.1 that takes every request for another host. */
  readonly proxy: number;
  readonly width: number;
  readonly height: number;
}

export type Launch = (surroundings: Surroundings) => Promise<Driver>;
