/** A projected coordinate system in terms that WKT2, Esri's WKT and PROJ strings share. */
import type { Datum } from '../../core/projections/map-system';
import type { ProjectionOrigin } from '../../core/projections/projection';
import type { Subject } from './subject';

export interface ProjectedCrs extends ProjectionOrigin {
  readonly name: string;
  readonly datum: Datum;
}

export function gridName({ name }: Subject): string {
  return `Sitegrid ${name === '' ? 'local grid' : name}`;
}

/** Without a rotation, the grid is the map's projection with another scale and false origin. */
export function gridAsProjection(subject: Subject): ProjectedCrs {
  const { system } = subject.site;
  const { originEast, originNorth, scale, offsetX, offsetY } = subject.definition;
  return {
    ...system,
    name: gridName(subject),
    scaleFactor: system.scaleFactor / scale,
    falseEasting: (system.falseEasting - originEast) / scale + offsetX,
    falseNorthing: (system.falseNorthing - originNorth) / scale + offsetY,
  };
}
