/** What a file tells of the site, for a project that has none: its map system, a round centroid and the mean height. */
import { findSystem } from '../../core/projections/catalogue';
import { loadSystem } from '../../core/projections/load';
import type { MapSystem } from '../../core/projections/map-system';
import type { DataFormat, FormatOptions, Hints, FileInfo } from '../../formats/format';
import { isPlaced } from '../../formats/ifc/stated';
import type { ListLayout } from '../../formats/points/list';
import { formatOf } from '../../formats/registry';
import { PER_METRE, UNITS, type Unit } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { problemOf, Refusal } from '../../text/refusal';
import { METRES_PER_DEGREE } from '../data/degrees';
import { SAME_REGION } from '../data/frame';
import { middleOf } from './middle';
import { degreePlaces, placesOf, type Place } from './places';

/** Metres. */
const STRAY = 3 * SAME_REGION;

export interface SiteCandidate {
  /** Empty for a file that has no map coordinates. */
  readonly places: readonly Place[];
  /** Whether there is one place, and the file or the user has named its system. */
  readonly isSure: boolean;
  /** Null also for heights above the ellipsoid, which would cost some 7 ppm of the scale. */
  readonly height: number | null;
  readonly isEllipsoidal: boolean;
  /** The unit that the file must be read in, if that is not the usual one. */
  readonly unit?: Unit;
  /** Whether it names its grid: by a stamp, or as a georeferenced model. */
  readonly isStamped: boolean;
}

type Found = SiteCandidate & { readonly info?: FileInfo };

interface Search {
  readonly file: InputFile;
  readonly format: DataFormat;
  readonly own: MapSystem | undefined;
  readonly isChosen: boolean;
  readonly options: FormatOptions;
}

async function infoOf(
  { file, format, options }: Search,
  hints: Hints,
): Promise<{ info: FileInfo; layout?: ListLayout }> {
  const known: { layout?: ListLayout } = {};
  const info = await format.inspect(file, options, hints, {
    understood: (layout) => (known.layout = layout),
  });
  return { info, ...known };
}

/** A conversion need not know which column has the heights, but the site does. */
function heightOf(
  mean: number | null | undefined,
  layout: ListLayout | undefined,
): Pick<SiteCandidate, 'height' | 'isEllipsoidal'> {
  if (layout?.readings) throw new Refusal({ code: 'readingUnclear', readings: layout.readings });
  const isEllipsoidal = layout?.ellipsoidal === true;
  return { height: isEllipsoidal ? null : (mean ?? null), isEllipsoidal };
}

async function inMetres(search: Search, unit?: Unit): Promise<Found> {
  const { file, format, own, isChosen, options } = search;
  const isMap = (a: number, b: number): boolean => placesOf(own, a, b, null).length > 0;
  const { info, layout } = await infoOf(
    { ...search, options: { unit, ...options } },
    { wanted: 'map', isMap },
  );
  const middle = await middleOf(file, format, info, STRAY * PER_METRE[info.unit]);
  const order = format.capabilities.rows ? info.order : (info.order ?? 'en');
  await loadSystem(info.system ?? '');
  const stated = findSystem(info.system ?? '');
  const placesIn = (given: Unit): Place[] =>
    middle && !info.model
      ? placesOf(stated ?? own, middle.first / PER_METRE[given], middle.second / PER_METRE[given], order)
      : [];
  const all = placesIn(info.unit);
  const other =
    all.length === 0 && !(unit ?? options.unit) && UNITS.find((given) => placesIn(given).length > 0);
  if (other) return inMetres(search, other);

  const named = all.filter(({ system, prefix }) =>
    stated || isChosen ? system.id === (stated ?? own)?.id : prefix > 0,
  );
  return {
    places: named.length > 0 ? named : all,
    isSure: named.length === 1,
    ...heightOf(middle?.height, all.length > 0 ? layout : undefined),
    unit,
    // It may be used again where the site would not have changed it: the order is told, and the unit is the usual one.
    info:
      all.length > 0 && !(unit ?? options.unit) && !format.capabilities.rows && info.order === 'en'
        ? info
        : undefined,
    isStamped: info.stamp !== undefined || isPlaced(info.model?.conversion),
  };
}

/** Never sure, since no list names its datum. */
async function inDegrees(search: Search): Promise<Found> {
  const { file, format, own, isChosen } = search;
  const { info, layout } = await infoOf(search, { wanted: 'geographic', isMap: () => false });
  const middle = await middleOf(file, format, info, STRAY / METRES_PER_DEGREE);
  const places = middle
    ? degreePlaces(isChosen ? own : undefined, middle.first, middle.second, info.order)
    : [];
  return { places, isSure: false, ...heightOf(middle?.height, layout), isStamped: false };
}

/**
 * `own` is the form's system, and `isChosen` whether the user has set it. A list that can be read in several ways is
 * refused with its readings, until `options` choose one.
 */
export async function siteCandidate(
  file: InputFile,
  own: MapSystem | undefined,
  isChosen: boolean,
  options: FormatOptions = {},
): Promise<Found> {
  const search = { file, format: await formatOf(file), own, isChosen, options };
  return inMetres(search).catch((error: unknown) => {
    if (problemOf(error).code !== 'degrees') throw error;
    return inDegrees(search);
  });
}
