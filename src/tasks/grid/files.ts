/** The files that programs read. Their ids are the public names of `sitegrid export --format`. */
import { similarityOf } from '../../core/planning/grid-definition';
import { checkPointsCsv, checkPointsDxf } from './check-points';
import { esriPrj, esriWorldFile } from './esri';
import { helmertDirections } from './helmert';
import { ifcFile, type IfcOptions } from './ifc';
import { projCrs, projPipeline } from './proj';
import { designedCrs, gridAsProjection, requireProjection } from './projected-crs';
import { cadScript, type ScriptOptions } from './script';
import type { ExportContext } from './context';
import { derivedWkt, projectedWkt } from './wkt';

/** Why a format cannot hold a grid. */
export type Obstacle = 'rotated' | 'noSimilarity' | 'notStandard' | 'heightSystem';

export interface ExportFile {
  /** What follows the project's name in the file's. */
  readonly suffix: string;
  /** Of a script: the unit of the drawings that it is for. */
  readonly drawingUnit?: ScriptOptions['unit'];
  readonly obstacle?: (context: ExportContext) => Obstacle | null;
  readonly write: (context: ExportContext) => string;
}

export const needsSimilarity = ({ definition }: ExportContext): Obstacle | null =>
  similarityOf(definition) ? null : 'noSimilarity';

const needsProjection = (context: ExportContext): Obstacle | null =>
  gridAsProjection(context)
    ? null
    : (similarityOf(context.definition) ?? designedCrs(context))
      ? 'rotated'
      : 'notStandard';

const script = (
  direction: ScriptOptions['direction'],
  flat: boolean,
  unit: ScriptOptions['unit'] = 'm',
): ExportFile => ({
  suffix: `-${direction}${flat ? '-2d' : ''}${unit === 'mm' ? '-mm' : ''}.scr`,
  drawingUnit: unit,
  obstacle: needsSimilarity,
  write: (context) => cadScript(context, { direction, flat, unit }),
});

const ifc = (schema: IfcOptions['schema'], unit: IfcOptions['unit']): ExportFile => ({
  suffix: `-${schema.replace('_ADD2', '')}-${unit}.ifc`,
  obstacle: (context) =>
    needsSimilarity(context) ?? (context.heightSystem === 'invalid' ? 'heightSystem' : null),
  write: (context) => ifcFile(context, { schema, unit }),
});

const FILES = {
  scr: script('to-local', false),
  'scr-to-map': script('to-map', false),
  'scr-2d': script('to-local', true),
  'scr-2d-to-map': script('to-map', true),
  'scr-mm': script('to-local', false, 'mm'),
  'scr-mm-to-map': script('to-map', false, 'mm'),
  'scr-2d-mm': script('to-local', true, 'mm'),
  'scr-2d-mm-to-map': script('to-map', true, 'mm'),
  wkt2: {
    suffix: '.wkt',
    obstacle: (context) => (needsSimilarity(context) && !designedCrs(context) ? 'notStandard' : null),
    write: (context) =>
      `${gridAsProjection(context) ? projectedWkt(requireProjection(context)) : derivedWkt(context)}\n`,
  },
  proj: {
    suffix: '-pipeline.txt',
    obstacle: ({ definition }) => (definition.method === 'composite' ? 'notStandard' : null),
    write: (context) => `${projPipeline(context)}\n`,
  },
  'proj-crs': {
    suffix: '-proj-crs.txt',
    obstacle: needsProjection,
    write: (context) => `${projCrs(requireProjection(context))}\n`,
  },
  prj: { suffix: '.prj', obstacle: needsProjection, write: (context) => esriPrj(requireProjection(context)) },
  wld: { suffix: '.wld', obstacle: needsSimilarity, write: (context) => esriWorldFile(context, 2) },
  wld3: { suffix: '.wld3', obstacle: needsSimilarity, write: (context) => esriWorldFile(context, 3) },
  ifc: ifc('IFC4X3_ADD2', 'm'),
  'ifc-mm': ifc('IFC4X3_ADD2', 'mm'),
  ifc4: ifc('IFC4', 'm'),
  'ifc4-mm': ifc('IFC4', 'mm'),
  'helmert-json': {
    suffix: '-helmert.json',
    obstacle: needsSimilarity,
    write: (context) =>
      `${JSON.stringify({ ...helmertDirections(context), gridCode: context.code }, null, 2)}\n`,
  },
  csv: { suffix: '-check-points.csv', write: checkPointsCsv },
  dxf: { suffix: '-check-points-local.dxf', write: (context) => checkPointsDxf(context, 'local') },
  'dxf-map': { suffix: '-check-points-map.dxf', write: (context) => checkPointsDxf(context, 'map') },
} satisfies Record<string, ExportFile>;

export type ExportId = keyof typeof FILES;
export const EXPORT_FILES: Readonly<Record<ExportId, ExportFile>> = FILES;
export const EXPORT_IDS = Object.keys(FILES) as ExportId[];

export function holds(id: ExportId, context: ExportContext): boolean {
  return !EXPORT_FILES[id].obstacle?.(context);
}
