/** The first step of every file. Its arguments are plain, so that a caller can keep its result by them. */
import type { MapPoint } from '../../core/points';
import type { MapSystem } from '../../core/projections/map-system';
import type { CoordinateKind, Hints } from '../../formats/coordinates';
import type { Capabilities, FileInfo, FormatOptions, Listeners } from '../../formats/format';
import { formatOf } from '../../formats/registry';
import type { InputFile } from '../../text/bytes/stream';
import { placesOf } from '../site/places';
import { degreeHints, nearPlace } from './degrees';
import { hintsFor, type Anchor } from './frame';
import { plausibleHints } from './own-anchor';

/** Where the coordinates of a list are expected. */
export type Whereabouts =
  | { readonly at: 'site'; readonly anchor: Anchor; readonly wanted: CoordinateKind; readonly height: number }
  | { readonly at: 'degrees'; readonly anchor: MapPoint; readonly height: number }
  | { readonly at: 'system'; readonly system: MapSystem }
  /** In the given system, or in any that German surveys use. */
  | { readonly at: 'anyMap'; readonly system: MapSystem | undefined }
  | { readonly at: 'anyDegrees' };

export interface Inspection {
  readonly read: FormatOptions;
  readonly expected?: Whereabouts;
}

export type Inspect = (file: InputFile, inspection: Inspection, listeners: Listeners) => Promise<FileInfo>;

function hintsOf(expected: Whereabouts | undefined): Hints {
  switch (expected?.at) {
    case 'site':
      return hintsFor(expected.anchor, expected.wanted, expected.height);
    case 'degrees':
      return degreeHints(nearPlace(expected.anchor), expected.height);
    case 'system':
      return plausibleHints(expected.system);
    case 'anyMap':
      return { wanted: 'map', isMap: (a, b) => placesOf(expected.system, a, b, null).length > 0 };
    case 'anyDegrees':
      return { wanted: 'geographic', isMap: () => false };
    case undefined:
      return { wanted: 'map', isMap: () => false };
  }
}

/** Only lists are told of the site and of their result, so any other file is inspected once for all its uses. */
export function inspectionOf(
  { rows }: Capabilities,
  options: FormatOptions,
  expected?: Whereabouts,
): Inspection {
  const { unit, axes, sidecars, encoding, separator, mark, columns, sheet, toUnit, format, isComposed } =
    options;
  return rows
    ? { read: { unit, encoding, separator, mark, columns, sheet, toUnit, format, isComposed }, expected }
    : { read: { unit, axes, sidecars } };
}

export const inspectFile: Inspect = async (file, { read, expected }, listeners) =>
  (await formatOf(file)).inspect(file, read, hintsOf(expected), listeners);
