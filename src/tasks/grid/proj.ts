/** PROJ strings. */
import { ELLIPSOID_IDS, ELLIPSOIDS } from '../../core/geodesy/ellipsoid';
import { helmertToLocal } from '../../core/planning/helmert';
import { correctionOf, type KristensenDefinition } from '../../core/planning/kristensen';
import { placementOf } from '../../core/planning/projected-grid';
import { withZonePrefix, type Similarity } from '../../core/planning/similarity';
import type { Datum } from '../../core/projections/map-system';
import { plainNumber } from '../../text/numbers';
import { designedCrs, mapCrs, type ProjectedCrs } from './projected-crs';
import type { ExportContext } from './context';

function operation(name: string, parameters: Record<string, number | string>): string {
  const words = Object.entries(parameters).map(
    ([key, value]) => `+${key}=${typeof value === 'number' ? plainNumber(value) : value}`,
  );
  return [`+proj=${name}`, ...words].join(' ');
}

function figure({ ellipsoid }: Datum): Record<string, number | string> {
  const { a, inverseFlattening: rf } = ELLIPSOIDS[ellipsoid];
  return ELLIPSOID_IDS.some((named) => named === ellipsoid) ? { ellps: ellipsoid } : { a, rf };
}

function projection(crs: ProjectedCrs): string {
  const { originLatitude, centralMeridian, parallels, azimuth = 0, skew = azimuth, variant } = crs;
  const origin = { lat_0: originLatitude, lon_0: centralMeridian };
  const rest = { k_0: crs.scaleFactor, x_0: crs.falseEasting, y_0: crs.falseNorthing, ...figure(crs.datum) };
  switch (crs.method) {
    case 'tm':
      return operation('tmerc', { ...origin, ...rest });
    case 'lcc':
      return operation('lcc', {
        lat_1: parallels?.[0] ?? originLatitude,
        ...(parallels && { lat_2: parallels[1] }),
        ...origin,
        ...rest,
      });
    case 'stereographic':
      return operation('sterea', { ...origin, ...rest });
    case 'oblique-mercator':
      // An axis due east, as in Switzerland and Hungary, is a projection of its own in PROJ.
      if (azimuth === 90 && skew === 90) return operation('somerc', { ...origin, ...rest });
      return operation(variant ? 'omerc +no_uoff' : 'omerc', {
        lat_0: originLatitude,
        lonc: centralMeridian,
        alpha: azimuth,
        gamma: skew,
        ...rest,
      });
  }
}

/**
 * How PROJ strings state a datum, by the EPSG code of its geographic system. A null shift is given only where EPSG has
 * no other to WGS 84; for NAD83(2011), say, it would move the data by a metre against their own datum.
 */
const DATUMS: Partial<Record<number, string>> = {
  4258: '+towgs84=0,0,0',
  4277: '+datum=OSGB36',
  4314: '+datum=potsdam',
  4326: '+datum=WGS84',
  4619: '+towgs84=0,0,0',
  5252: '+towgs84=0,0,0',
};

/** Null where a PROJ string cannot say it. PROJ then shifts nothing on the way to another datum. */
export function datumParameter({ epsg }: Datum): string | null {
  return DATUMS[epsg ?? 0] ?? null;
}

const title = (code: string): string => `+title=Sitegrid_${code}`;

export function projCrs(crs: ProjectedCrs): string {
  return [
    projection(crs),
    datumParameter(crs.datum),
    '+units=m',
    crs.code === undefined ? null : title(crs.code),
    '+no_defs +type=crs',
  ]
    .filter((word) => word !== null)
    .join(' ');
}

function drawingProjection({ site: { system }, zonePrefix }: ExportContext): string {
  return projection({ ...mapCrs(system), falseEasting: system.falseEasting + zonePrefix });
}

/** The map system with the drawings' zone prefix, east first. */
export function mapProjCrs(context: ExportContext): string {
  return `${drawingProjection(context)} +units=m +type=crs`;
}

/**
 * Kristensen's polynomial as PROJ's `horner`, whose variable is north + i·east: that turns the coefficient of zⁿ by
 * (−i)ⁿ⁻¹. The way back is the reverted series to z⁷, good to 1 µm within 200 km.
 */
function horner(definition: KristensenDefinition): string {
  const [, , p = 0, q = 0] = correctionOf(definition);
  const reverted = [
    -p,
    2 * p ** 2 - q,
    5 * p * q - 5 * p ** 3,
    14 * p ** 4 - 21 * p ** 2 * q + 3 * q ** 2,
    84 * p ** 3 * q - 42 * p ** 5 - 28 * p * q ** 2,
    132 * p ** 6 - 330 * p ** 4 * q + 180 * p ** 2 * q ** 2 - 12 * q ** 3,
  ];
  const listed = (higher: readonly number[]): string =>
    [0, 1, ...higher]
      .flatMap((value, n) =>
        n % 2 === 1 ? [n % 4 === 1 ? value : -value, 0] : [0, n % 4 === 0 ? value : -value],
      )
      .join(',');
  const coefficients = { fwd_c: listed([p, q, 0, 0, 0, 0]), inv_c: listed(reverted) };
  return operation('horner', {
    ellps: 'GRS80',
    deg: 7,
    range: 200_000,
    fwd_origin: '0,0',
    inv_origin: '0,0',
    ...coefficients,
  });
}

/** The turn, scale and offset of a similarity, once its origin is taken off. */
function affine(similarity: Similarity): string {
  const { a, b } = helmertToLocal(similarity);
  return operation('affine', {
    s11: a,
    s12: -b,
    s21: b,
    s22: a,
    xoff: similarity.offsetX,
    yoff: similarity.offsetY,
  });
}

export function pipelineSteps(context: ExportContext): string[] {
  const { definition, zonePrefix } = context;
  if ('map' in definition) {
    const [designed, placement] = [designedCrs(context), placementOf(definition)];
    if (!designed) throw new RangeError('The grid is no standard projection');
    return [
      `+inv ${drawingProjection(context)}`,
      projection(designed),
      ...(placement ? [affine(placement)] : []),
    ];
  }
  const similarity = withZonePrefix(definition, zonePrefix);
  return [
    operation('affine', { xoff: -similarity.originEast, yoff: -similarity.originNorth }),
    ...('radius' in definition ? [horner(definition)] : []),
    affine(similarity),
  ];
}

/** From the drawings' east and north to local x and y. Heights pass through. */
export function projPipeline(context: ExportContext): string {
  return [`+proj=pipeline ${title(context.code)}`, ...pipelineSteps(context)].join(' +step ');
}
