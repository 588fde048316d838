/** Points in map, local or geographic coordinates, each worked out in the other two. */
import type { GeoidModel } from '../../core/geodesy/geoid';
import type { Station } from '../../core/planning/line';
import { createGrid } from '../../core/planning/local-grid';
import { SITE_LIMITS } from '../../core/planning/scale-limits';
import type { GeoPoint, LocalPoint, MapPoint } from '../../core/points';
import { classifyEasting, isPlausible, meridianDistance } from '../../core/projections/eastings';
import { isUtm, zonePrefixOf, type MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { projectionOf } from '../../core/projections/system-projection';
import { roundTo } from '../../core/rounding';
import type { DesignArea } from '../../project/design-area';
import type { Evaluation } from '../../project/evaluate';
import { eastingProblem, holdsPair, readCoordinate, readLocalPoint } from '../../project/read/coordinates';
import { FormReader } from '../../project/read/reader';
import { HEIGHT, type ScaleResult } from '../../project/read/scale';
import { parseAngle, splitGeographic } from '../../text/coordinates';

export interface Locator {
  readonly system: MapSystem;
  /** The project's centroid, if it has one. */
  readonly site?: MapPoint & GeoPoint;
  /** The area that its grid was designed for, if it was. */
  readonly designArea?: DesignArea | null;
  /** The height of a point that is given none: the site's, or else 0. */
  readonly height: number;
  readonly geoidSource: ScaleResult['geoidSource'];
  readonly geographic: (point: GeoPoint, height: number) => Promise<Station>;
  /** Undefined beyond the reach of the projection. */
  readonly map: (point: MapPoint, height: number) => Promise<Station | undefined>;
  readonly local: (point: LocalPoint, height: number) => Promise<Station | undefined>;
}

export function createLocator(
  system: MapSystem,
  { scale, grid }: Pick<Evaluation, 'scale' | 'grid'>,
  geoid: GeoidModel,
  enteredGeoid: number | null,
): Locator {
  const projection = projectionOf(system);
  const own = grid && createGrid(grid.definition);

  async function station(
    { latitude, longitude }: GeoPoint,
    onMap: MapPoint | undefined,
    height: number,
    given?: LocalPoint,
  ): Promise<Station> {
    const map = onMap && meridianDistance(system, onMap.east) <= SITE_LIMITS.meridianLimit ? onMap : null;
    const geoidHeight = enteredGeoid ?? (system.datum.geocentric ? await geoid({ latitude, longitude }) : 0);
    return {
      latitude,
      longitude,
      height,
      geoidHeight,
      map,
      local: given ?? (map && withinRegion(() => own?.toLocal(map))) ?? null,
    };
  }

  async function fromMap(
    point: MapPoint | undefined,
    height: number,
    given?: LocalPoint,
  ): Promise<Station | undefined> {
    const position = point && withinRegion(() => projection.inverse(point));
    return position && station(position, point, height, given);
  }

  return {
    system,
    site: scale ? { ...scale.site, latitude: scale.latitude, longitude: scale.longitude } : undefined,
    height: scale?.site.height ?? 0,
    geoidSource: enteredGeoid !== null ? 'entered' : system.datum.geocentric ? 'egm96' : 'none',
    geographic: (point, height) =>
      station(
        point,
        withinRegion(() => projection.forward(point)),
        height,
      ),
    map: fromMap,
    local: (point, height) =>
      fromMap(
        withinRegion(() => own?.toMap(point)),
        height,
        point,
      ),
  };
}

export type End = 'from' | 'to';

/** Map coordinates as they stand in the fields, with a zone prefix if they have one. */
export function readTypedPair(reader: FormReader, end: End): MapPoint | undefined {
  const fields = [`${end}East`, `${end}North`] as const;
  if (holdsPair(reader, fields, `${end}Height`)) return undefined;
  const [east, north] = fields.map((field) =>
    readCoordinate(reader, field, (value) => Math.abs(value) > 1e4),
  );
  return east === undefined || north === undefined ? undefined : { east, north };
}

/** Until the user has chosen a system, the zone prefix of a typed point sets the zone, as that of a centroid does. */
export function zoneOfStart(reader: FormReader, system: MapSystem): MapSystem {
  const { form, mark } = reader;
  const isTyped = ['two-points', 'direct', 'point'].includes(form.lineTask) && form.lineCoordinates === 'map';
  if (!isTyped || form.systemSource !== 'automatic' || !isUtm(system)) return system;
  const typed = readTypedPair(new FormReader(form, mark), 'from');
  const easting = typed && classifyEasting(system, typed.east);
  if (easting?.kind !== 'other-zone') return system;
  const bare = (typed?.east ?? 0) - zonePrefixOf(easting.system);
  reader.report('note', 'fromEast', {
    code: 'prefixRead',
    zone: easting.system.zone ?? 0,
    east: roundTo(bare, 7),
  });
  return easting.system;
}

function readOnMap(reader: FormReader, end: End, system: MapSystem): MapPoint | undefined {
  const fields = [`${end}East`, `${end}North`] as const;
  const pair = readTypedPair(reader, end);
  if (!pair) return undefined;
  const { east: typed, north } = pair;
  const fits = isPlausible(system, { east: typed, north });
  if (!fits && isPlausible(system, { east: north, north: typed }))
    return reader.fail(fields[0], { code: 'swapped' }, reader.swapFix(...fields));
  const easting = classifyEasting(system, typed);
  if (!('east' in easting)) return reader.fail(fields[0], eastingProblem(system, typed, easting));
  const point = { east: easting.east, north };
  const position = withinRegion(() => projectionOf(system).inverse(point));
  if (!fits && position) reader.report('warning', fields[1], { code: 'pointOutside', ...position });
  return point;
}

function readGeographic(reader: FormReader, end: End): GeoPoint | undefined {
  const [first, second] = [`${end}Latitude`, `${end}Longitude`] as const;
  const pair = parseAngle(reader.form[first]) ? undefined : splitGeographic(reader.form[first]);
  if (pair)
    return reader.fail(
      first,
      { code: 'pair' },
      { kind: 'split', patch: { [first]: pair.latitude, [second]: pair.longitude } },
    );
  const [latitude, longitude] = [reader.angle(first, 'latitude'), reader.angle(second, 'longitude')];
  return latitude === undefined || longitude === undefined ? undefined : { latitude, longitude };
}

export async function readStation(
  reader: FormReader,
  end: End,
  locator: Locator,
  fallbackHeight = locator.height,
): Promise<Station | undefined> {
  const kind = reader.form.lineCoordinates;
  const point =
    kind === 'map'
      ? readOnMap(reader, end, locator.system)
      : kind === 'local'
        ? readLocalPoint(reader, [`${end}X`, `${end}Y`])
        : readGeographic(reader, end);
  const height = reader.optional(`${end}Height`, HEIGHT, fallbackHeight);
  if (!point || height === undefined) return undefined;
  if ('latitude' in point) {
    const { datum } = locator.system;
    if (end === 'from' && !datum.geocentric)
      reader.report('warning', 'fromLatitude', { code: 'noDatumShift', datum: datum.name });
    return locator.geographic(point, height);
  }
  const station = 'x' in point ? await locator.local(point, height) : await locator.map(point, height);
  return station ?? reader.fail(kind === 'map' ? `${end}North` : `${end}X`, { code: 'outOfReach' });
}
