/** One point in full: its coordinates of every kind, the three mappings, and normal gravity. */
import { wrapDegrees } from '../../core/geodesy/angles';
import { toCartesian } from '../../core/geodesy/cartesian';
import { ELLIPSOIDS } from '../../core/geodesy/ellipsoid';
import { GRS80_CONSTANTS, levelEllipsoid } from '../../core/geodesy/level-ellipsoid';
import { ellipsoidalHeight, type Station } from '../../core/planning/line';
import type { GeoPoint } from '../../core/points';
import { classifyEasting, isPlausible } from '../../core/projections/eastings';
import { isInRegion, type MapSystem } from '../../core/projections/map-system';
import { compareMappings, exactProjectionOf, type Mappings } from '../../core/projections/mappings';
import { withinRegion } from '../../core/projections/projection';
import type { Vector } from '../../core/vector';
import type { Remark } from '../../formats/remarks';
import { eastingProblem } from '../../project/read/coordinates';
import type { FormReader } from '../../project/read/reader';
import { HEIGHT } from '../../project/read/scale';
import { readStation, readTypedPair, type Locator } from './stations';

export interface PointResult {
  readonly task: 'point';
  readonly station: Station;
  readonly system: MapSystem;
  readonly geoidSource: Locator['geoidSource'];
  readonly ellipsoidalHeight: number;
  readonly cartesian: Vector;
  readonly mappings: Mappings;
  /** Of GRS80 at the normal height, in m/s², on whatever datum the point is given. */
  readonly normalGravity: number;
  /** The loss of potential, in m²/s², for which the normal height stands. */
  readonly geopotentialNumber: number;
  readonly zonePrefix: number;
  readonly remarks: readonly Remark[];
}

/** Degrees from the meridian, and what a coordinate rounded to millimetres may add. */
const REACH = 90 + 1e-7;

const isInReach = ({ centralMeridian }: MapSystem, { longitude }: GeoPoint): boolean =>
  Math.abs(wrapDegrees(longitude - centralMeridian)) <= REACH;

/** Unlike the end of a line, the point may lie far out. So what looks like a slip is taken as typed, with a warning. */
function readFarOnMap(reader: FormReader, system: MapSystem): GeoPoint | undefined {
  const typed = readTypedPair(reader, 'from');
  if (!typed) return undefined;
  const easting = classifyEasting(system, typed.east);
  const east = 'east' in easting ? easting.east : typed.east;
  const position = withinRegion(() => exactProjectionOf(system).inverse({ east, north: typed.north }));
  const found = position && isInReach(system, position) ? position : undefined;

  const level = found ? 'warning' : 'error';
  if (!isPlausible(system, typed) && isPlausible(system, { east: typed.north, north: typed.east }))
    reader.report(level, 'fromEast', { code: 'swapped' }, reader.swapFix('fromEast', 'fromNorth'));
  else if ('system' in easting) reader.report(level, 'fromEast', eastingProblem(system, east, easting));
  else if (!found && (position || 'east' in easting)) reader.fail('fromNorth', { code: 'beyondPole' });
  else if (!found) reader.fail('fromEast', { code: 'outOfReach' });
  return found;
}

async function locate(reader: FormReader, locator: Locator): Promise<Station | undefined> {
  if (reader.form.lineCoordinates !== 'map') return readStation(reader, 'from', locator);
  const position = readFarOnMap(reader, locator.system);
  const height = reader.optional('fromHeight', HEIGHT, locator.height);
  return position && height !== undefined ? locator.geographic(position, height) : undefined;
}

export async function readPoint(
  reader: FormReader,
  locator: Locator,
  zonePrefix: number,
): Promise<PointResult | null> {
  const { system } = locator;
  const kind = reader.form.lineCoordinates;
  const station = await locate(reader, locator);
  if (!station) return null;
  const { latitude, longitude, height } = station;
  const field = ({ map: 'fromNorth', local: 'fromY', geographic: 'fromLongitude' } as const)[kind];
  if (!isInReach(system, station)) {
    reader.fail(field, { code: 'beyondQuadrant', meridian: system.centralMeridian });
    return null;
  }
  if (system.method && !withinRegion(() => exactProjectionOf(system).forward(station))) {
    reader.fail(field, { code: 'outOfReach' });
    return null;
  }
  if (!station.map || !isInRegion(system, station))
    reader.report('warning', field, { code: 'pointOutside', latitude, longitude });

  const level = levelEllipsoid(GRS80_CONSTANTS);
  return {
    task: 'point',
    station,
    system,
    geoidSource: locator.geoidSource,
    ellipsoidalHeight: ellipsoidalHeight(station),
    cartesian: toCartesian(ELLIPSOIDS[system.datum.ellipsoid], station, ellipsoidalHeight(station)),
    mappings: compareMappings(system, station),
    normalGravity: level.gravityAt(latitude, height),
    geopotentialNumber: level.surfacePotential - level.potentialAt(latitude, height),
    zonePrefix: station.map ? zonePrefix : 0,
    remarks: reader.isEmpty('fromHeight') ? [{ code: 'heightTaken', height }] : [],
  };
}
