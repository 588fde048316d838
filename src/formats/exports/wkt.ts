/** Well-known text after ISO 19162:2019. Method and parameter codes are those of the EPSG dataset. */
import { ELLIPSOIDS } from '../../core/geodesy/ellipsoid';
import { helmertToLocal } from '../../core/planning/helmert';
import type { Datum } from '../../core/projections/map-system';
import { singleLine } from '../inert-text';
import { plainNumber } from '../numbers';
import { gridName, type ProjectedCrs } from './projected-crs';
import type { Subject } from './subject';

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

function conversion(crs: ProjectedCrs): string {
  return block('CONVERSION', 'Transverse Mercator', [
    'METHOD["Transverse Mercator",ID["EPSG",9807]]',
    parameter('Latitude of natural origin', 8801, crs.originLatitude, DEGREE),
    parameter('Longitude of natural origin', 8802, crs.centralMeridian, DEGREE),
    parameter('Scale factor at natural origin', 8805, crs.scaleFactor, UNITY),
    parameter('False easting', 8806, crs.falseEasting, METRE),
    parameter('False northing', 8807, crs.falseNorthing, METRE),
  ]);
}

export function projectedWkt(crs: ProjectedCrs): string {
  return block('PROJCRS', crs.name, [
    geographic(crs.datum),
    conversion(crs),
    ...axes('easting (E)', 'northing (N)'),
  ]);
}

/**
 * The affine step takes east, then north. A base system whose official order is the other goes without its
 * code and name, so that no reader looks that order up.
 */
export function derivedWkt(subject: Subject): string {
  const { system } = subject.site;
  const { a, b, tx, ty } = helmertToLocal(subject.definition);
  return block('DERIVEDPROJCRS', gridName(subject), [
    block('BASEPROJCRS', system.northFirst ? `${system.name} (east first)` : system.name, [
      geographic(system.datum),
      conversion(system),
      ...id(system.northFirst ? null : system.epsg),
    ]),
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
