/** Where on earth the middle of a file may lie, and in which map system. */
import { wrapDegrees } from '../../core/geodesy/angles';
import type { GeoPoint, MapPoint } from '../../core/points';
import { findZone, nearestZone } from '../../core/projections/catalogue';
import { classifyEasting } from '../../core/projections/eastings';
import { isInRegion, isWithin, zonePrefixOf, type MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { projectionOf } from '../../core/projections/system-projection';
import type { AxisOrder } from '../../formats/coordinates';
import { DHDN_KIN, ETRS89, WGS84 } from '../data/datum-match';

/** Metres. This near the middle, the project scale is the same to 0.05 ppm. */
const ROUND = 10;
const BRANDENBURG_PREFIX = 3e6;

/** One way to read the file's coordinates. The centroid is without a prefix. */
export interface Place extends MapPoint, GeoPoint {
  readonly system: MapSystem;
  /** The zone prefix that the file's eastings carry, or 0. */
  readonly prefix: number;
  /** For a list in latitude and longitude. */
  readonly degrees?: {
    readonly axes: AxisOrder;
    /** Those that it may be in, which no list tells. */
    readonly datums: readonly { readonly id: string; readonly name: string }[];
  };
}

const rounded = ({ east, north }: MapPoint): MapPoint => ({
  east: ROUND * Math.round(east / ROUND),
  north: ROUND * Math.round(north / ROUND),
});

function placeIn(system: MapSystem | undefined, east: number, north: number): Place[] {
  const easting = system && classifyEasting(system, east);
  if (!system || !easting || !('east' in easting) || Math.max(Math.abs(east), Math.abs(north)) < 1e4)
    return [];
  const point = rounded({ east: easting.east, north });
  const position = withinRegion(() => projectionOf(system).inverse(point));
  if (!position || !isInRegion(system, position)) return [];
  const { latitude, longitude } = position;
  return [
    { ...point, latitude, longitude, system, prefix: easting.kind === 'prefixed' ? zonePrefixOf(system) : 0 },
  ];
}

/** The systems of German surveys that an easting of this size may be in, and the one that the form has. */
function likelyPlaces(own: MapSystem | undefined, east: number, north: number): Place[] {
  const lead = Math.floor(east / 1e6);
  const utm = (zone: number): MapSystem | undefined => findZone('etrs89-utm', zone);
  const places = [
    ...placeIn(own, east, north),
    ...(lead === 0 ? [32, 33] : [lead]).flatMap((zone) => placeIn(utm(zone), east, north)),
    ...placeIn(findZone('gauss-krueger', lead), east, north),
    ...(lead === 3 ? placeIn(utm(33), east - BRANDENBURG_PREFIX, north).filter(isInBrandenburg) : []),
  ];
  return places.filter(({ system }, i) => places.findIndex((other) => other.system.id === system.id) === i);
}

const isInBrandenburg = ({ latitude, longitude }: GeoPoint): boolean =>
  latitude > 51.3 && latitude < 53.6 && longitude > 11.2 && longitude < 14.8;

/** The order that the file tells counts, unless only the other makes sense. */
export function placesOf(
  own: MapSystem | undefined,
  first: number,
  second: number,
  told: AxisOrder | null,
): Place[] {
  const found = { en: likelyPlaces(own, first, second), ne: likelyPlaces(own, second, first) };
  return told && found[told].length > 0 ? found[told] : [...found.en, ...found.ne];
}

/** Europe, without the coast of Africa that the systems' own region takes in. */
const ETRS89_AREA = { south: 35.7, north: 84.5, west: -16, east: 40 };
/** Degrees from its central meridian within which a chosen system is kept. */
const ZONE_REACH = 6;

function systemAt(chosen: MapSystem | undefined, position: GeoPoint): MapSystem | undefined {
  const isNear = ({ method, centralMeridian }: MapSystem): boolean =>
    method !== undefined || Math.abs(wrapDegrees(position.longitude - centralMeridian)) <= ZONE_REACH;
  if (chosen && isInRegion(chosen, position) && isNear(chosen)) return chosen;
  const any = findZone(isWithin(ETRS89_AREA, position) ? 'etrs89-utm' : 'wgs84-utm-north', 32);
  const zone = any && nearestZone(any, position);
  return zone && isInRegion(zone, position) ? zone : undefined;
}

/** The system's own, and those that Sitegrid can join to it without a file. */
function datumsOf({ datum: { epsg, name } }: MapSystem, position: GeoPoint): { id: string; name: string }[] {
  const names = new Map(epsg === null ? [] : [[epsg, name]]);
  const isJoined =
    epsg === WGS84 ? isWithin(ETRS89_AREA, position) : [ETRS89, ...DHDN_KIN].includes(epsg ?? 0);
  if (isJoined) names.set(ETRS89, 'ETRS89').set(WGS84, 'WGS 84');
  return [...names].map(([code, known]) => ({ id: `EPSG:${code}`, name: known }));
}

/**
 * In the chosen system if they lie there, and else in their UTM zone. The datum is left out of account, since a
 * centroid need only lie about the middle.
 */
export function degreePlaces(
  chosen: MapSystem | undefined,
  first: number,
  second: number,
  told: AxisOrder | null,
): Place[] {
  const placeBy = (axes: AxisOrder): Place[] => {
    const [latitude, longitude] = axes === 'ne' ? [first, second] : [second, first];
    const position = { latitude, longitude: wrapDegrees(longitude) };
    const system = Math.abs(longitude) <= 360 ? systemAt(chosen, position) : undefined;
    const point = system && withinRegion(() => projectionOf(system).forward(position));
    if (!point) return [];
    return [
      {
        ...rounded(point),
        ...position,
        system,
        prefix: 0,
        degrees: { axes, datums: datumsOf(system, position) },
      },
    ];
  };
  return told && placeBy(told).length > 0 ? placeBy(told) : [...placeBy('ne'), ...placeBy('en')];
}
