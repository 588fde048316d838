/** The local grid, and the one point that is converted on the spot. */
import type { GridDefinition, SiteMethod } from '../../core/planning/grid-definition';
import {
  bearingOfXAxis,
  checkPoints,
  createGrid,
  defineGrid,
  NO_PLACEMENT,
  type CheckPoint,
} from '../../core/planning/local-grid';
import {
  anchorGrid,
  MIN_AXIS_LENGTH,
  placeProjection,
  rotationFromAxis,
} from '../../core/planning/placement';
import type { Site } from '../../core/planning/project-scale';
import type { ProjectedDefinition } from '../../core/planning/projected-grid';
import { SCALE_DECIMALS, toPpm } from '../../core/planning/scale-limits';
import { mapDistance, type LocalPoint, type MapPoint } from '../../core/points';
import { isProjectionMethod } from '../../core/projections/family-names';
import { zonePrefixOf } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { roundTo } from '../../core/rounding';
import { hasConstantScale } from '../constant-scale';
import { NEAR_SITE, readLocalPoint, readMapPoint } from './coordinates';
import { readHelmert, readProjected } from './parameters';
import type { FormReader } from './reader';
import type { ScaleResult } from './scale';
import { NEAR_ONE } from './system';

export interface GridResult {
  readonly definition: GridDefinition;
  /** What the drawings' eastings carry in front, in metres: 0, or 32,000,000 in zone 32. */
  readonly zonePrefix: number;
  readonly checkPoints: readonly CheckPoint[];
  /** The map position of local (0, 0). */
  readonly localOrigin: MapPoint;
  /** The grid bearing of the local x axis at the centroid, in degrees. */
  readonly xBearing: number;
}

/** A typed grid that distorts the site by more is not true to scale there, or has a wrong parameter. */
const SUSPECT_PPM = 100;
/** A constant scale that distorts the centroid by more was chosen for another place or height. */
const SUSPECT_CONSTANT_PPM = 20;

function readDefinition(reader: FormReader, { site, projectScale }: ScaleResult): GridDefinition | undefined {
  const { method } = reader.form;
  if (method === 'helmert') return readHelmert(reader, site);
  if (isProjectionMethod(method)) {
    const projected = readProjected(reader, method, site.system);
    return projected && reader.form.gridPlacement === 'placed'
      ? readPlacedProjection(reader, projected, site)
      : projected;
  }
  if (method.startsWith('kristensen') && site.system.method)
    return reader.fail('method', { code: 'needsTransverseMercator' });
  if (method === 'm1') return defineGrid(method, site, projectScale);
  const scale = hasConstantScale(reader.form) ? readConstantScale(reader) : projectScale;
  return scale === undefined ? undefined : readPlacedGrid(reader, method, site, scale);
}

function readConstantScale(reader: FormReader): number | undefined {
  const typed = reader.number('constantScale', NEAR_ONE);
  if (typed === undefined) return undefined;
  const scale = roundTo(typed, SCALE_DECIMALS);
  if (!reader.isEmpty('agreedScale'))
    reader.report(
      'note',
      'agreedScale',
      { code: 'constantInUse', scale },
      { kind: 'projectScale', patch: { constantScale: '' } },
    );
  return scale;
}

export function readGrid(reader: FormReader, scale: ScaleResult): GridResult | undefined {
  const { site, computedScale } = scale;
  const definition = readDefinition(reader, scale);
  if (!definition) return undefined;
  const result = withinRegion(() => {
    const grid = createGrid(definition);
    const ppm = toPpm(grid.scaleAt(site) * computedScale);
    const typed =
      'map' in definition
        ? 'gridScale'
        : definition.method === 'helmert'
          ? 'helmertA'
          : hasConstantScale(reader.form) && 'constantScale';
    if (typed && Math.abs(ppm) > (typed === 'constantScale' ? SUSPECT_CONSTANT_PPM : SUSPECT_PPM))
      reader.report('warning', typed, { code: 'gridDistorts', ppm });
    return {
      definition,
      zonePrefix: reader.form.zonePrefix === 'with' ? zonePrefixOf(site.system) : 0,
      checkPoints: checkPoints(definition, site),
      localOrigin: grid.toMap({ x: 0, y: 0 }),
      xBearing: bearingOfXAxis(definition, site),
    };
  });
  return result ?? reader.fail('method', { code: 'outOfReach' });
}

function readPlacedGrid(
  reader: FormReader,
  method: SiteMethod,
  site: Site,
  projectScale: number,
): GridDefinition | undefined {
  const { rotationSource, offsetSource } = reader.form;
  const rotation = rotationSource === 'axis' ? readAxis(reader, site) : readRotation(reader);
  const turned =
    rotation === undefined
      ? undefined
      : defineGrid(method, site, projectScale, { ...NO_PLACEMENT, rotation });

  if (offsetSource === 'values') {
    const offset = readLocalPoint(reader, ['offsetX', 'offsetY'], 0);
    return turned && offset && { ...turned, offsetX: offset.x, offsetY: offset.y };
  }
  const anchor = readMapPoint(reader, ['anchorEast', 'anchorNorth'], site);
  const wanted = readLocalPoint(reader, ['anchorX', 'anchorY'], 0);
  return turned && anchor && wanted && anchorGrid(turned, anchor, wanted);
}

/** As in the other grids, the offset that is typed is the local position of the centroid. */
function readPlacedProjection(
  reader: FormReader,
  projected: ProjectedDefinition,
  site: Site,
): GridDefinition | undefined {
  const grid = withinRegion(() => createGrid(projected));
  const { rotationSource, offsetSource } = reader.form;
  const byValues = offsetSource === 'values';
  const anchor = byValues ? site : readMapPoint(reader, ['anchorEast', 'anchorNorth'], site);
  const wanted = readLocalPoint(reader, byValues ? ['offsetX', 'offsetY'] : ['anchorX', 'anchorY'], 0);
  const placed =
    grid &&
    withinRegion(() => {
      // North in the projection is not north on the map, so an axis is measured where it is to be turned.
      const project = (point: MapPoint): MapPoint => {
        const { x, y } = grid.toLocal(point);
        return { east: x, north: y };
      };
      const rotation = rotationSource === 'axis' ? readAxis(reader, site, project) : readRotation(reader);
      return rotation !== undefined && anchor && wanted
        ? placeProjection(projected, rotation, anchor, wanted)
        : null;
    });
  return placed === undefined ? reader.fail('method', { code: 'outOfReach' }) : (placed ?? undefined);
}

function readRotation(reader: FormReader): number | undefined {
  return reader.isEmpty('rotation') ? 0 : reader.turn('rotation', reader.form.angleUnit);
}

function readAxis(
  reader: FormReader,
  site: Site,
  project = (point: MapPoint): MapPoint => point,
): number | undefined {
  const start = readMapPoint(reader, ['axisStartEast', 'axisStartNorth'], site);
  const end = readMapPoint(reader, ['axisEndEast', 'axisEndNorth'], site);
  if (!start || !end) return undefined;
  if (mapDistance(start, end) < MIN_AXIS_LENGTH)
    return reader.fail('axisEndEast', { code: 'axisTooShort', min: MIN_AXIS_LENGTH });
  return rotationFromAxis(project(start), project(end), reader.form.axis);
}

export function readSinglePoint(
  reader: FormReader,
  site: Site,
  definition: GridDefinition,
): (MapPoint & LocalPoint) | undefined {
  const grid = createGrid(definition);
  if (reader.form.pointDirection === 'to-local') {
    const point = readMapPoint(reader, ['pointEast', 'pointNorth'], site);
    return (
      point &&
      (withinRegion(() => ({ ...point, ...grid.toLocal(point) })) ??
        reader.fail('pointEast', { code: 'outOfReach' }))
    );
  }
  const local = readLocalPoint(reader, ['pointX', 'pointY']);
  if (!local) return undefined;
  const point = withinRegion(() => grid.toMap(local));
  if (!point) return reader.fail('pointX', { code: 'outOfReach' });
  const distance = mapDistance(site, point);
  if (distance > NEAR_SITE) reader.report('warning', 'pointX', { code: 'farFromSite', distance });
  return { ...point, ...local };
}
