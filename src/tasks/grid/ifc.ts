/**
 * An empty IFC project that carries the georeferencing.
 *
 * IFC4X3 keeps Scale for the unit and takes the project scale as FactorX and FactorY. IFC4 has no such
 * factors, so there the project scale goes into Scale, which acts on heights too.
 */
import { sinCosDegrees } from '../../core/geodesy/angles';
import { helmertToMap } from '../../core/planning/helmert';
import { roundTo } from '../../core/rounding';
import { VERSION } from '../../core/version';
import { globalId, stepLabel as label, stepReal as real, stepText as text } from '../../formats/ifc/values';
import { gridName, mapCrs } from './projected-crs';
import { crlfLines, namedSimilarity, namedSystem, type ExportContext, type GridOnMap } from './context';
import { projectedWkt } from './wkt';

export interface IfcOptions {
  readonly schema: 'IFC4X3_ADD2' | 'IFC4';
  readonly unit: 'm' | 'mm';
}

export interface MapConversion {
  readonly Eastings: number;
  readonly Northings: number;
  readonly OrthogonalHeight: number;
  readonly XAxisAbscissa: number;
  readonly XAxisOrdinate: number;
  readonly Scale: number;
}

/** The attributes in the order of the schema. */
export function mapConversion(context: GridOnMap, { schema, unit }: IfcOptions): MapConversion {
  const similarity = namedSimilarity(context);
  const { scale } = similarity;
  const { tx, ty } = helmertToMap(similarity);
  const { sin, cos } = sinCosDegrees(-similarity.rotation);
  const metres = unit === 'mm' ? 0.001 : 1;
  const placement = {
    Eastings: roundTo(tx, 7),
    Northings: roundTo(ty, 7),
    OrthogonalHeight: 0,
    XAxisAbscissa: cos,
    XAxisOrdinate: sin,
  };
  const factors = { FactorX: scale, FactorY: scale, FactorZ: 1 };
  return schema === 'IFC4'
    ? { ...placement, Scale: roundTo(metres * scale, 18) }
    : { ...placement, Scale: metres, ...factors };
}

/**
 * For a program that applies no project scale: how many metres off it puts the centroid, and the place of local
 * (0, 0) with which the centroid is right instead.
 */
export function withoutScale(context: ExportContext): { loss: number; Eastings: number; Northings: number } {
  const { Eastings, Northings, XAxisAbscissa, XAxisOrdinate } = mapConversion(context, {
    schema: 'IFC4',
    unit: 'm',
  });
  const { x = 0, y = 0 } = context.checkPoints[0] ?? {};
  const excess = namedSimilarity(context).scale - 1;
  return {
    loss: Math.abs(excess) * Math.hypot(x, y),
    Eastings: Eastings + excess * (x * XAxisAbscissa - y * XAxisOrdinate),
    Northings: Northings + excess * (x * XAxisOrdinate + y * XAxisAbscissa),
  };
}

export function ifcFile(context: ExportContext, options: IfcOptions): string {
  const { system } = context.site;
  const { epsg, name } = namedSystem(context);
  const scaled = options.schema !== 'IFC4';
  const asWkt = epsg === null && scaled;
  const title = label(context.name === '' ? 'Sitegrid' : context.name);
  const caution = scaled
    ? ''
    : '. IfcMapConversion.Scale includes the project scale and also acts on heights';
  const note = text(`Local grid ${context.code}${caution}`);
  const { heightSystem } = context;
  const vertical = typeof heightSystem === 'string' ? '$' : `'EPSG:${heightSystem.epsg}'`;
  const values = Object.values<number>({ ...mapConversion(context, options) }).map(real);
  const crsName = epsg === null ? (asWkt ? 'WKT' : name) : `EPSG:${epsg}`;
  const entities = [
    `IFCPROJECT(${globalId()},$,${title},${note},$,$,$,(#8),#2)`,
    'IFCUNITASSIGNMENT((#3,#4))',
    `IFCSIUNIT(*,.LENGTHUNIT.,${options.unit === 'mm' ? '.MILLI.' : '$'},.METRE.)`,
    'IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)',
    'IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)',
    'IFCCARTESIANPOINT((0.,0.,0.))',
    'IFCAXIS2PLACEMENT3D(#6,$,$)',
    "IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#7,$)",
    `IFCPROJECTEDCRS(${text(crsName)},${text(epsg === null && !scaled ? projectedWkt(mapCrs(system)) : name)},${text(system.datum.name)},${vertical},$,$,#5)`,
    `IFCMAPCONVERSION${scaled ? 'SCALED' : ''}(#8,#9,${values.join(',')})`,
    'IFCLOCALPLACEMENT($,#7)',
    `IFCSITE(${globalId()},$,${title},$,$,#11,$,$,.ELEMENT.,$,$,$,$,$)`,
    `IFCRELAGGREGATES(${globalId()},$,$,$,#1,(#12))`,
    ...(asWkt ? [`IFCWELLKNOWNTEXT(${text(projectedWkt(mapCrs(system)))},#9)`] : []),
  ];
  const program = `'Sitegrid - Sitegrid - ${VERSION}'`;
  return crlfLines([
    'ISO-10303-21;',
    'HEADER;',
    `FILE_DESCRIPTION(('ViewDefinition [ReferenceView${scaled ? '' : '_V1.2'}]'),'2;1');`,
    `FILE_NAME(${label(gridName(context))},'${new Date().toISOString().slice(0, 19)}',(''),(''),${program},${program},'');`,
    `FILE_SCHEMA(('${options.schema}'));`,
    'ENDSEC;',
    'DATA;',
    ...entities.map((entity, i) => `#${i + 1}=${entity};`),
    'ENDSEC;',
    'END-ISO-10303-21;',
  ]);
}
