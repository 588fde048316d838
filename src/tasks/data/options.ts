/** What the user may set for the conversion of a file. */
import type { FormatOptions } from '../../formats/format';
import type { Unit } from '../../formats/units';
import type { Draft } from '../../project/evaluate';
import type { InputFile } from '../../text/bytes/stream';

/** `unmoved` only changes the format of a list. */
export const DIRECTIONS = ['to-local', 'to-map', 'map-to-map', 'unmoved'] as const;
export type DataDirection = (typeof DIRECTIONS)[number];

export interface DataOptions extends FormatOptions {
  /** Told from the coordinates if absent. */
  readonly direction?: DataDirection;
  /** The map systems of the file and of the result, by id, where they are not the project's. */
  readonly from?: string;
  readonly to?: string;
  /** Convert although the coordinates do not seem to belong to the site. */
  readonly force?: boolean;
  /** Where the user can answer: refuse with a question about unit, system or grid, in place of a warning. */
  readonly ask?: boolean;
  /** An NTv2 file for the datum shift, in place of BeTA2007. */
  readonly shiftGrid?: InputFile;
  /** False leaves the stamp out. */
  readonly stamp?: boolean;
  /** Which grid holds where the file's stamp names another than the project. */
  readonly grid?: 'stamp' | 'project';
  /** The code of the project's grid for which `project` was answered. For another, it is asked again. */
  readonly forGrid?: string;
  /** That of the file. A list's may tell its grid, axis order and unit. */
  readonly name?: string;
  /** The grid that a register knows this very file to lie in, or knows by the code in its name. It stands in for a stamp. */
  readonly origin?: {
    readonly draft: Draft;
    readonly code: string;
    readonly unit?: Unit;
    readonly by: 'register' | 'name';
  };
  /** Whether a list has the axes and unit of the old grid that the project's was corrected from. */
  readonly oldAxes?: boolean;
  /** The height of a model's zero, in metres. With `ask` none is taken unasked. */
  readonly modelHeight?: number | 'ask';
}
