/** Well-known text after ISO 19162:2019. Method and parameter codes are those of the EPSG dataset. */
import { ELLIPSOIDS } from '../../core/geodesy/ellipsoid';
import { helmertToLocal } from '../../core/planning/helmert';
import { placementOf } from '../../core/planning/projected-grid';
import type { Similarity } from '../../core/planning/similarity';
import type { Datum } from '../../core/projections/map-system';
import { singleLine } from '../../text/inert-text';
import { plainNumber } from '../../text/numbers';
import { designedCrs, gridName, mapCrs, type ProjectedCrs, type StandardMethod } from './projected-crs';
import { requireSimilarity, type ExportContext } from './context';

const METRE = 'LENGTHUNIT["metre",1]';
const DEGREE = 'ANGLEUNIT["degree",0.0174532925199433]';
const UNITY = 'SCALEUNIT["unity",1]';

/** Some readers take typographic quotes for plain ones, so no kind of double quote is left in a name. */
const quoted = (text: string): string => `"${singleLine(text).replace(/["“”„]/g, "'")}"`;
const id = (epsg: number | null): string[] => (epsg === null ? [] : [`ID["EPSG",${epsg}]`]);

function block(keyword: string, name: string, children: readonly string[]): string {
  return `${keyword}[${quoted(name)},\n${children.join(',\n').replace(/^/gm, '  ')}]`;
}

function parameter(name: string, code: number, value: number, unit: string): string {
  return `PARAMETER["${name}",${plainNumber(value)},${unit},ID["EPSG",${code}]]`;
}

function axes(first: string, second: string): string[] {
  return ['CS[Cartesian,2]', `AXIS["${first}",east,ORDER[1]]`, `AXIS["${second}",north,ORDER[2]]`, METRE];
}

function geographic({ name, fullName, epsg, ellipsoid }: Datum): string {
  const { name: figure, a, inverseFlattening } = ELLIPSOIDS[ellipsoid];
  return block('BASEGEOGCRS', name, [
    block('DATUM', fullName, [`ELLIPSOID["${figure}",${a},${inverseFlattening},${METRE}]`]),
    `PRIMEM["Greenwich",0,${DEGREE}]`,
    ...id(epsg),
  ]);
}

interface WktOperation {
  readonly name: string;
  readonly code: number;
  readonly parameters: readonly string[];
}

function falseOrigin({ falseEasting, falseNorthing }: ProjectedCrs): string[] {
  return [
    parameter('False easting', 8806, falseEasting, METRE),
    parameter('False northing', 8807, falseNorthing, METRE),
  ];
}

function aboutOrigin(name: string, code: number, crs: ProjectedCrs): WktOperation {
  const parameters = [
    parameter('Latitude of natural origin', 8801, crs.originLatitude, DEGREE),
    parameter('Longitude of natural origin', 8802, crs.centralMeridian, DEGREE),
    parameter('Scale factor at natural origin', 8805, crs.scaleFactor, UNITY),
    ...falseOrigin(crs),
  ];
  return { name, code, parameters };
}

function twoParallels(crs: ProjectedCrs, [first, second]: readonly [number, number]): WktOperation {
  const parameters = [
    parameter('Latitude of false origin', 8821, crs.originLatitude, DEGREE),
    parameter('Longitude of false origin', 8822, crs.centralMeridian, DEGREE),
    parameter('Latitude of 1st standard parallel', 8823, first, DEGREE),
    parameter('Latitude of 2nd standard parallel', 8824, second, DEGREE),
    parameter('Easting at false origin', 8826, crs.falseEasting, METRE),
    parameter('Northing at false origin', 8827, crs.falseNorthing, METRE),
  ];
  return { name: 'Lambert Conic Conformal (2SP)', code: 9802, parameters };
}

function hotine(crs: ProjectedCrs): WktOperation {
  const { azimuth = 0, skew = azimuth, variant } = crs;
  const parameters = [
    parameter('Latitude of projection centre', 8811, crs.originLatitude, DEGREE),
    parameter('Longitude of projection centre', 8812, crs.centralMeridian, DEGREE),
    parameter('Azimuth of initial line', 8813, azimuth, DEGREE),
    parameter('Angle from Rectified to Skew Grid', 8814, skew, DEGREE),
    parameter('Scale factor on initial line', 8815, crs.scaleFactor, UNITY),
    ...(variant
      ? falseOrigin(crs)
      : [
          parameter('Easting at projection centre', 8816, crs.falseEasting, METRE),
          parameter('Northing at projection centre', 8817, crs.falseNorthing, METRE),
        ]),
  ];
  return {
    name: `Hotine Oblique Mercator (variant ${variant ?? 'B'})`,
    code: variant ? 9812 : 9815,
    parameters,
  };
}

const METHODS: Record<StandardMethod, (crs: ProjectedCrs) => WktOperation> = {
  tm: (crs) => aboutOrigin('Transverse Mercator', 9807, crs),
  lcc: (crs) =>
    crs.parallels
      ? twoParallels(crs, crs.parallels)
      : aboutOrigin('Lambert Conic Conformal (1SP)', 9801, crs),
  stereographic: (crs) => aboutOrigin('Oblique Stereographic', 9809, crs),
  'oblique-mercator': hotine,
};

function conversion(crs: ProjectedCrs): string {
  const { name, code, parameters } = METHODS[crs.method](crs);
  return block('CONVERSION', name, [`METHOD["${name}",ID["EPSG",${code}]]`, ...parameters]);
}

export function projectedWkt(crs: ProjectedCrs): string {
  return block('PROJCRS', crs.name, [
    geographic(crs.datum),
    conversion(crs),
    ...axes('easting (E)', 'northing (N)'),
  ]);
}

/**
 * What the affine step starts from: a designed projection, or the map. The step takes east, then north, so a map
 * whose official order is the other goes without its code and name, and no reader looks that order up.
 */
function baseOf(context: ExportContext): { base: string; similarity: Similarity } {
  const { definition, site } = context;
  const { system } = site;
  const [designed, placement] = [designedCrs(context), 'map' in definition && placementOf(definition)];
  const base = (name: string, crs: ProjectedCrs, epsg: number | null): string =>
    block('BASEPROJCRS', name, [geographic(system.datum), conversion(crs), ...id(epsg)]);
  if (designed && placement)
    return { base: base(`${designed.name} (not turned)`, designed, null), similarity: placement };
  return {
    base: system.northFirst
      ? base(`${system.name} (east first)`, mapCrs(system), null)
      : base(system.name, mapCrs(system), system.epsg),
    similarity: requireSimilarity(context),
  };
}

export function derivedWkt(context: ExportContext): string {
  const { base, similarity } = baseOf(context);
  const { a, b, tx, ty } = helmertToLocal(similarity);
  return block('DERIVEDPROJCRS', gridName(context), [
    base,
    block('DERIVINGCONVERSION', 'Map to local grid', [
      'METHOD["Affine parametric transformation",ID["EPSG",9624]]',
      parameter('A0', 8623, tx, METRE),
      parameter('A1', 8624, a, UNITY),
      parameter('A2', 8625, -b, UNITY),
      parameter('B0', 8639, ty, METRE),
      parameter('B1', 8640, b, UNITY),
      parameter('B2', 8641, a, UNITY),
    ]),
    ...axes('(x)', '(y)'),
  ]);
}
