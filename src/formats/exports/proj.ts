/** PROJ strings. */
import { helmertToLocal } from '../../core/planning/helmert';
import { plainNumber } from '../numbers';
import type { ProjectedCrs } from './projected-crs';
import { drawingSimilarity, type Subject } from './subject';

function operation(name: string, parameters: Record<string, number | string>): string {
  const words = Object.entries(parameters).map(
    ([key, value]) => `+${key}=${typeof value === 'number' ? plainNumber(value) : value}`,
  );
  return [`+proj=${name}`, ...words].join(' ');
}

function projection(crs: ProjectedCrs): string {
  return operation('tmerc', {
    lat_0: crs.originLatitude,
    lon_0: crs.centralMeridian,
    k_0: crs.scaleFactor,
    x_0: crs.falseEasting,
    y_0: crs.falseNorthing,
    ellps: crs.datum.ellipsoid,
  });
}

export function projCrs(crs: ProjectedCrs): string {
  return `${projection(crs)} +units=m +no_defs +type=crs`;
}

/** From the drawings' east and north to local x and y. Heights pass through. */
export function projPipeline(subject: Subject): string {
  const similarity = drawingSimilarity(subject);
  const { a, b } = helmertToLocal(similarity);
  const steps = [
    operation('affine', { xoff: -similarity.originEast, yoff: -similarity.originNorth }),
    operation('affine', {
      s11: a,
      s12: -b,
      s21: b,
      s22: a,
      xoff: similarity.offsetX,
      yoff: similarity.offsetY,
    }),
  ];
  return ['+proj=pipeline', ...steps].join(' +step ');
}
