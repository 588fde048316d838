/** Finds systems by words of their name, area and countries, by code, or by a place at which they are valid. */
import { sinCosDegrees } from '../../geodesy/angles';
import type { GeoPoint } from '../../points';
import { MAP_SYSTEMS, type RefusedSystem } from '../catalogue';
import { isWithin } from '../map-system';
import { widthOf } from './systems';
import { GEOGRAPHIC, PROJECTED, REFUSED, type Area, type Row } from './tables';
import { countryOf, isFormOf, namesCountry, synonymsOf, wordsOf } from './words';

export interface SystemQuery {
  readonly text: string;
  /** Only systems whose area holds this place, which lies in this country if that is known. */
  readonly place?: GeoPoint & { readonly country?: string };
  /** Whether systems count that serve for data alone: geographic ones, and Soldner's. */
  readonly forData: boolean;
  /** Only projected systems on the datum with this code. */
  readonly datum?: number;
}

const CASSINI = '9806';
const BUILT_IN = new Set(MAP_SYSTEMS.map(({ id }) => id));
/** An area with more countries than this is a continent's or the world's. */
const FEW_COUNTRIES = 3;

/** Whoever names one of their countries means these as a rule, and not UTM or an older system. */
const NATIONAL = new Set([2056, 2154, 2157, 3006, 3067, 23700, 27700, 28992]);
/** Users add these to any name, while few names have them. */
const FILLERS = ['grid', 'system', 'koordinaten', 'coordinates'];

interface Entry {
  readonly row: Row;
  /** Those of the dataset's name, in their order. */
  readonly ownWords: readonly string[];
  readonly nameWords: readonly string[];
  readonly placeWords: readonly string[];
  readonly countryWords: readonly string[];
}

const ENTRIES: readonly Entry[] = [...PROJECTED.values(), ...GEOGRAPHIC.values()].map((row) => {
  const kind = GEOGRAPHIC.has(row.id)
    ? 'Breite Länge Grad geographisch latitude longitude degrees geographic'
    : '';
  const ownWords = wordsOf(row.name);
  const countryWords = row.area.countries.flatMap((code) => countryOf(code).words);
  return {
    row,
    ownWords,
    nameWords: [...ownWords, ...synonymsOf(row.name), ...wordsOf(kind)],
    // The degrees in an area's name would be taken for zone numbers.
    placeWords: [...wordsOf(row.area.name.replace(/\d/g, '')), ...countryWords],
    countryWords,
  };
});

/** A compound of position and height, such as DB_REF2016, is found as its system of position. */
function compoundsOf(entries: readonly Entry[]): Entry[] {
  const byId = new Map(entries.map((entry) => [entry.row.id, entry]));
  return [...REFUSED.values()].flatMap(({ name, reason, instead }) => {
    const entry = reason === 'compound' ? byId.get(instead ?? '') : undefined;
    return entry ? { ...entry, nameWords: [...entry.nameWords, ...wordsOf(name)] } : [];
  });
}

const sizeOf = (area: Area): number =>
  widthOf(area) * (area.north - area.south) * sinCosDegrees((area.north + area.south) / 2).cos;

/** A number must be whole, while a word may be begun. */
const has = (words: readonly string[], word: string): boolean =>
  /\d/.test(word) ? words.includes(word) : words.some((other) => other.startsWith(word));

function holds({ row, nameWords, placeWords, countryWords }: Entry, word: string): boolean {
  return (
    word === String(row.epsg) ||
    has(nameWords, word) ||
    has(placeWords, word) ||
    countryWords.some((own) => isFormOf(own, word))
  );
}

/** Whether `zone 3` was typed, and the system has its 3 elsewhere. */
function isOtherZone({ ownWords }: Entry, words: readonly string[]): boolean {
  const zoneIn = (all: readonly string[]): string | undefined =>
    all.find((word, i) => all[i - 1] === 'zone' && /\d/.test(word));
  return zoneIn(words) !== undefined && zoneIn(words) !== zoneIn(ownWords);
}

/** Lower comes first: the country's own systems, those in common use, modern datums, and then the closest fit. */
function rankOf(entry: Entry, words: readonly string[], place: SystemQuery['place']): number[] {
  const { row, ownWords, nameWords, placeWords } = entry;
  const { countries } = row.area;
  const national = countries.length > 0 && countries.length <= FEW_COUNTRIES;
  const abroad = place?.country !== undefined && countries.length > 0 && !countries.includes(place.country);
  const common = (BUILT_IN.has(row.id) && row.datum.epsg !== 4326) || row.epsg === 4258;
  const isInNamedCountry = countries.some((code) => namesCountry(words, countryOf(code)));
  return [
    Number(words.length !== 1 || words[0] !== String(row.epsg)),
    Number(abroad),
    Number(ownWords.join() !== words.join()),
    // Switzerland is also a county of Indiana.
    Number(!isInNamedCountry),
    Number(isOtherZone(entry, words)),
    words.filter((word) => !nameWords.includes(word) && !placeWords.includes(word)).length,
    Number(!(isInNamedCountry && NATIONAL.has(row.epsg))),
    common && row.datum.epsg !== 4258 ? 1 : common ? 0 : national ? 1 : BUILT_IN.has(row.id) ? 2 : 3,
    Number(!BUILT_IN.has(row.id)),
    Number(GEOGRAPHIC.has(row.id)),
    Number(!row.datum.geocentric),
    place ? sizeOf(row.area) : 0,
    row.epsg,
  ];
}

/** The looser readings count only where the words as they stand find nothing. No word of a name is ever passed over. */
function matching(entries: readonly Entry[], words: readonly string[]): Entry[] {
  const among = (all: readonly Entry[], wanted: readonly string[]): Entry[] =>
    all.filter((entry) => wanted.every((word) => holds(entry, word)));
  const found = among(entries, words);
  const telling = words.filter((word) => !FILLERS.includes(word));
  if (found.length > 0 || telling.length === 0) return found;
  const loose = among(entries, telling);
  return loose.length > 0 ? loose : among(compoundsOf(entries), telling);
}

export interface SystemMatches {
  /** Best first. */
  readonly rows: readonly Row[];
  /** The system that the text names by its code, if that one is not on offer. */
  readonly refused: RefusedSystem | null;
}

export function searchCatalogue({ text, place, forData, datum }: SystemQuery): SystemMatches {
  const words = wordsOf(text).filter((word) => word !== 'epsg');
  if (words.length === 0 && !place) return { rows: [], refused: null };
  const offered = ENTRIES.filter(({ row }) => forData || !(GEOGRAPHIC.has(row.id) || row.rest[2] === CASSINI))
    .filter(({ row }) => datum === undefined || (row.datum.epsg === datum && !GEOGRAPHIC.has(row.id)))
    .filter(({ row }) => !place || isWithin(row.area, place));
  const rows = matching(offered, words)
    .map((entry) => ({ row: entry.row, rank: rankOf(entry, words, place) }))
    .sort((a, b) => a.rank.map((value, i) => value - (b.rank[i] ?? 0)).find((gap) => gap !== 0) ?? 0)
    .map(({ row }) => row);
  const id = `EPSG:${words.join(' ')}`;
  return { rows: [...new Set(rows)], refused: BUILT_IN.has(id) ? null : (REFUSED.get(id) ?? null) };
}
