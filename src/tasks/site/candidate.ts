/** What a file tells of the site, for a project that has none: its map system, a round centroid and the mean height. */
import { findSystem } from '../../core/projections/catalogue';
import { loadSystem } from '../../core/projections/load';
import type { MapSystem } from '../../core/projections/map-system';
import type { FormatOptions } from '../../formats/format';
import { isPlaced } from '../../formats/ifc/stated';
import { PER_METRE, UNITS, type Unit } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { problemOf } from '../../text/refusal';
import type { Inspect } from '../data/inspect';
import { middleOf, siteHeight } from './middle';
import { degreePlaces, placesOf, type Place } from './places';

export interface SiteCandidate {
  /** Empty for a file that has no map coordinates. */
  readonly places: readonly Place[];
  /** Whether there is one place, and the file or the user has named its system. */
  readonly isSure: boolean;
  /** Null also for heights above the ellipsoid. */
  readonly height: number | null;
  readonly isEllipsoidal: boolean;
  /** The unit that the file must be read in, if that is not the usual one. */
  readonly unit?: Unit;
  /** Whether it names its grid: by a stamp, or as a georeferenced model. */
  readonly isStamped: boolean;
}

export interface SiteSearch {
  /** The form's map system, and whether the user has set it. */
  readonly system: MapSystem | undefined;
  readonly isChosen: boolean;
  readonly options?: FormatOptions;
}

/** Those in the system that the file or the user has named. With null for it, a zone prefix names one. */
export function namedPlaces(
  all: readonly Place[],
  wanted: MapSystem | null | undefined,
): Pick<SiteCandidate, 'places' | 'isSure'> {
  const named = all.filter(({ system, prefix }) => (wanted === null ? prefix > 0 : system.id === wanted?.id));
  return { places: named.length > 0 ? named : all, isSure: named.length === 1 };
}

async function inMetres(
  file: InputFile,
  search: SiteSearch,
  inspect?: Inspect,
  unit?: Unit,
): Promise<SiteCandidate> {
  const { system: own, isChosen, options = {} } = search;
  const found = await middleOf(
    file,
    { ...options, unit: options.unit ?? unit },
    { at: 'anyMap', system: own },
    inspect,
  );
  const { info, middle, order } = found;
  await loadSystem(info.system ?? '');
  const stated = findSystem(info.system ?? '');
  const placesIn = (given: Unit): Place[] =>
    middle && !info.model
      ? placesOf(stated ?? own, middle.first / PER_METRE[given], middle.second / PER_METRE[given], order)
      : [];
  const all = placesIn(info.unit);
  const other =
    all.length === 0 && !(unit ?? options.unit) && UNITS.find((given) => placesIn(given).length > 0);
  if (other) return inMetres(file, search, inspect, other);

  return {
    ...namedPlaces(all, stated ?? (isChosen ? own : null)),
    height: siteHeight(all.length > 0 ? found : { ...found, layout: undefined }),
    isEllipsoidal: all.length > 0 && found.layout?.ellipsoidal === true,
    unit,
    isStamped: info.stamp !== undefined || isPlaced(info.model?.conversion),
  };
}

/** Never sure, since no list names its datum. */
async function inDegrees(file: InputFile, search: SiteSearch, inspect?: Inspect): Promise<SiteCandidate> {
  const found = await middleOf(file, search.options ?? {}, { at: 'anyDegrees' }, inspect);
  const { middle, order, layout } = found;
  return {
    places: middle
      ? degreePlaces(search.isChosen ? search.system : undefined, middle.first, middle.second, order)
      : [],
    isSure: false,
    height: siteHeight(found),
    isEllipsoidal: layout?.ellipsoidal === true,
    isStamped: false,
  };
}

/** A list that can be read in several ways is refused with its readings, until the options choose one. */
export function siteCandidate(
  file: InputFile,
  search: SiteSearch,
  inspect?: Inspect,
): Promise<SiteCandidate> {
  return inMetres(file, search, inspect).catch((error: unknown) => {
    if (problemOf(error).code !== 'degrees') throw error;
    return inDegrees(file, search, inspect);
  });
}
