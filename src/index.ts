/**
 * What the package offers to programs. Every name here keeps working in later releases, so add to it deliberately.
 * Lengths are metres and angles degrees; map coordinates carry no zone prefix. A function throws a RangeError
 * outside the region where it is accurate.
 */
export type { GeoPoint, LocalPoint, MapPoint } from './core/points';

export { findSystem, MAP_SYSTEMS } from './core/projections/catalogue';
export { loadSystem } from './core/projections/load';
export { mapConversion } from './core/projections/conversion';
export type { DataSystem, MapSystem } from './core/projections/map-system';
export { projectionOf } from './core/projections/system-projection';
export type { Projection, ProjectionFactors } from './core/projections/projection';
export {
  compareMappings,
  exactProjectionOf,
  redfearnProjectionOf,
  type MappedPoint,
  type Mappings,
  type SeriesPoint,
} from './core/projections/mappings';

export { ELLIPSOIDS, type Ellipsoid } from './core/geodesy/ellipsoid';
export { backSideGeodesic, type BackSide } from './core/geodesy/curves/back-side';
export {
  harmonicSum,
  type HarmonicModel,
  type HarmonicValue,
  type SphericalPoint,
} from './core/geodesy/harmonics';
export {
  GRS80_CONSTANTS,
  levelEllipsoid,
  type DefiningConstants,
  type LevelEllipsoid,
} from './core/geodesy/level-ellipsoid';
export { createEgm96, type GeoidModel } from './core/geodesy/geoid';

export { siteScales, type Site, type SiteScales } from './core/planning/project-scale';
export { assess, type Assessment, type AssessmentOptions } from './core/planning/tolerances';
export { createGrid, defineGrid, type Placement } from './core/planning/local-grid';
export type { GridDefinition, SiteMethod } from './core/planning/grid-definition';
export type { LocalGrid } from './core/planning/grid-shape';

export { findBlunders } from './core/planning/blunders';
export {
  fitHelmert,
  residualOf,
  type ControlPoint,
  type HelmertFit,
  type Residual,
} from './core/planning/helmert-fit';

export { ConversionError, type Conversion, type ConversionOptions, type SiteGrid } from './library/api';
export { convertFile } from './library/convert-file';
