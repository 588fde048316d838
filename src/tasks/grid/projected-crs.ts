/** A projected coordinate system in terms that WKT2, Esri's WKT and PROJ strings share. */
import { RADIANS_PER_DEGREE } from '../../core/geodesy/angles';
import { gridCode } from '../../core/planning/grid-code';
import { similarityOf } from '../../core/planning/grid-definition';
import type { ProjectionSpec } from '../../core/projections/families';
import type { ProjectionMethod } from '../../core/projections/family-names';
import type { MapProjection } from '../../core/projections/map-projection';
import type { Datum, MapSystem } from '../../core/projections/map-system';
import { projectionOf } from '../../core/projections/system-projection';
import { roundTo } from '../../core/rounding';
import type { ExportContext } from './context';

export type StandardMethod = Exclude<ProjectionMethod, 'composite'>;

export interface ProjectedCrs extends ProjectionSpec, Omit<MapProjection, 'method'> {
  readonly method: StandardMethod;
  readonly name: string;
  /** Of the grid, if it is one. */
  readonly code?: string;
  readonly datum: Datum;
}

/** The code comes first, where no limit of length cuts it off. */
export function gridName({ name, code }: Pick<ExportContext, 'name' | 'code'>): string {
  return `Sitegrid ${code} ${name === '' ? 'local grid' : name}`;
}

export function mapCrs(system: MapSystem): ProjectedCrs {
  if (system.method === 'cassini') throw new RangeError(`No site lies in ${system.name}`);
  return { ...system, method: system.method ?? 'tm' };
}

/** A conic with two parallels has no scale factor to change. The same cone has one on the parallel of its least scale. */
function withScaleFactor(system: MapSystem): ProjectedCrs {
  const { parallels, ...crs } = mapCrs(system);
  if (!parallels) return crs;
  const { forward, factorsAt } = projectionOf(system);
  const { centralMeridian } = system;
  // The convergence 1° from the meridian is the sine of that parallel.
  const sine = factorsAt({ latitude: parallels[0], longitude: centralMeridian + 1 }).convergence;
  const origin = { latitude: Math.asin(sine) / RADIANS_PER_DEGREE, longitude: centralMeridian };
  return {
    ...crs,
    originLatitude: origin.latitude,
    scaleFactor: factorsAt(origin).scale,
    falseNorthing: forward(origin).north,
  };
}

type Grid = Pick<ExportContext, 'name' | 'site' | 'definition'>;

function namesOf({
  name,
  site: { system },
  definition,
}: Grid): Pick<ProjectedCrs, 'name' | 'code' | 'datum'> {
  const code = gridCode(system, definition);
  return { name: gridName({ name, code }), code, datum: system.datum };
}

/** A designed grid's projection before it is turned and shifted, if that is a standard one. */
export function designedCrs(grid: Grid): ProjectedCrs | null {
  const { definition } = grid;
  if (!('map' in definition) || definition.method === 'composite') return null;
  return { ...definition, method: definition.method, ...namesOf(grid) };
}

/** The grid as a standard projection, if it is one. Without a rotation, a similarity is the map's own, rescaled. */
export function gridAsProjection(grid: Grid): ProjectedCrs | null {
  const { rotation = 0, offsetX = 0, offsetY = 0 } = grid.definition;
  if (rotation % 360 !== 0) return null;
  const designed = designedCrs(grid);
  if (designed) {
    const [falseEasting, falseNorthing] = [designed.falseEasting + offsetX, designed.falseNorthing + offsetY];
    return offsetX === 0 && offsetY === 0
      ? designed
      : { ...designed, falseEasting: roundTo(falseEasting, 7), falseNorthing: roundTo(falseNorthing, 7) };
  }
  const similarity = similarityOf(grid.definition);
  if (!similarity) return null;
  const { originEast, originNorth, scale } = similarity;
  const map = withScaleFactor(grid.site.system);
  return {
    ...map,
    ...namesOf(grid),
    scaleFactor: map.scaleFactor / scale,
    falseEasting: (map.falseEasting - originEast) / scale + offsetX,
    falseNorthing: (map.falseNorthing - originNorth) / scale + offsetY,
  };
}

export function requireProjection(context: ExportContext): ProjectedCrs {
  const crs = gridAsProjection(context);
  if (!crs) throw new RangeError('The grid is no standard projection');
  return crs;
}
