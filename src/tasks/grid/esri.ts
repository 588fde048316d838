/** Esri's projection file and its world file for CAD drawings. */
import { ELLIPSOIDS, type EllipsoidId } from '../../core/geodesy/ellipsoid';
import { similarityGrid } from '../../core/planning/similarity';
import type { Datum } from '../../core/projections/map-system';
import { asciiLine } from '../../text/inert-text';
import { fixedNumber, plainNumber } from '../../text/numbers';
import type { ProjectedCrs } from './projected-crs';
import { crlfLines, namedSimilarity, type ExportContext } from './context';

/** Esri's names of the built-in geographic systems and their datums, by EPSG code. The catalogue has the others'. */
const DATUMS: Partial<Record<number, readonly [system: string, datum: string]>> = {
  4258: ['ETRS_1989', 'ETRS_1989'],
  4326: ['WGS_1984', 'WGS_1984'],
  4314: ['Deutsches_Hauptdreiecksnetz', 'Deutsches_Hauptdreiecksnetz'],
  4619: ['SWEREF99', 'SWEREF99'],
  5252: ['TUREF', 'Turkish_National_Reference_Frame'],
  4277: ['OSGB_1936', 'OSGB_1936'],
};

const SPHEROIDS: Record<EllipsoidId, string> = {
  GRS80: 'GRS_1980',
  WGS84: 'WGS_1984',
  bessel: 'Bessel_1841',
  airy: 'Airy_1830',
  intl: 'International_1924',
  krass: 'Krasovsky_1940',
  ats77: 'ATS_1977',
  australian: 'Australian',
  bess_nam: 'Bessel_Namibia',
  cgcs2000: 'CGCS2000',
  clrk66: 'Clarke_1866',
  clrk80arc: 'Clarke_1880_Arc',
  clrk80benoit: 'Clarke_1880_Benoit',
  clrk80ign: 'Clarke_1880_IGN',
  clrk80rgs: 'Clarke_1880_RGS',
  evrst37: 'Everest_Adjustment_1937',
  evrst48: 'Everest_1830_Modified',
  evrst62: 'Everest_Definition_1962',
  evrst67: 'Everest_Definition_1967',
  evrst69: 'Everest_Modified_1969',
  evrst75: 'Everest_Definition_1975',
  GRS67: 'GRS_1967',
  GRS67mod: 'GRS_1967_Truncated',
  GSK2011: 'GSK-2011',
  helmert: 'Helmert_1906',
  iag75: 'Xian_1980',
  indonesian: 'Indonesian',
  mod_airy: 'Airy_Modified',
  war_office: 'War_Office',
  WGS72: 'WGS_1972',
};

const identifier = (name: string): string => asciiLine(name).replace(/\W+/g, '_');

function datumNames({
  epsg,
  esri,
  name,
  fullName,
  ellipsoid,
}: Datum): readonly [system: string, datum: string] {
  if (esri) return esri;
  const unknown = `Unknown_on_${SPHEROIDS[ellipsoid]}`;
  const [system, datum] =
    epsg === null ? [unknown, unknown] : (DATUMS[epsg] ?? [identifier(name), identifier(fullName)]);
  return [`GCS_${system}`, `D_${datum}`];
}

/** The projection's name, and its parameters but for the false origin. */
function projectionOf(crs: ProjectedCrs): readonly [string, Record<string, number>] {
  const { originLatitude, centralMeridian, parallels, azimuth = 0, skew = azimuth, variant } = crs;
  const scale = { Scale_Factor: crs.scaleFactor };
  const origin = { Central_Meridian: centralMeridian, Latitude_Of_Origin: originLatitude };
  switch (crs.method) {
    case 'tm':
      return ['Transverse_Mercator', { ...scale, ...origin }];
    case 'stereographic':
      return ['Double_Stereographic', { ...scale, ...origin }];
    case 'lcc':
      return [
        'Lambert_Conformal_Conic',
        parallels
          ? { ...origin, Standard_Parallel_1: parallels[0], Standard_Parallel_2: parallels[1] }
          : { ...scale, ...origin, Standard_Parallel_1: originLatitude },
      ];
    case 'oblique-mercator': {
      const from = variant ? 'Natural_Origin' : 'Center';
      const axis = {
        ...scale,
        Azimuth: azimuth,
        Longitude_Of_Center: centralMeridian,
        Latitude_Of_Center: originLatitude,
      };
      return skew === azimuth
        ? [`Hotine_Oblique_Mercator_Azimuth_${from}`, axis]
        : [`Rectified_Skew_Orthomorphic_${from}`, { ...axis, XY_Plane_Rotation: skew }];
    }
  }
}

export function esriPrj(crs: ProjectedCrs): string {
  const { a, inverseFlattening } = ELLIPSOIDS[crs.datum.ellipsoid];
  const [system, datum] = datumNames(crs.datum);
  const [projection, own] = projectionOf(crs);
  const parameters = { False_Easting: crs.falseEasting, False_Northing: crs.falseNorthing, ...own };
  return [
    `PROJCS["${identifier(crs.name).slice(0, 79)}"`,
    `GEOGCS["${system}",DATUM["${datum}",SPHEROID["${SPHEROIDS[crs.datum.ellipsoid]}",${a},${inverseFlattening}]]`,
    'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]',
    `PROJECTION["${projection}"]`,
    ...Object.entries<number>(parameters).map(
      ([name, value]) => `PARAMETER["${name}",${plainNumber(value)}]`,
    ),
    'UNIT["Meter",1.0]]',
  ].join(',');
}

/** Two points 10 km apart, each in the drawing and on the map. In a `.wld3` they have the same height in both. */
export function esriWorldFile(context: ExportContext, dimensions: 2 | 3): string {
  const { toMap } = similarityGrid(namedSimilarity(context));
  const [centroid] = context.checkPoints;
  const [x, y] = [Math.round(centroid?.x ?? 0), Math.round(centroid?.y ?? 0)];
  const pair = (first: number, second: number): string =>
    [first, second, 0]
      .slice(0, dimensions)
      .map((value) => fixedNumber(value, 6))
      .join(',');
  return crlfLines(
    [x, x + 10_000].map((along) => {
      const { east, north } = toMap({ x: along, y });
      return `${pair(along, y)} ${pair(east, north)}`;
    }),
  );
}
