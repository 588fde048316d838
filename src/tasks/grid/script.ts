/**
 * A script for AutoCAD and BricsCAD, one input per line.
 *
 * `_.` gives the built-in command in any language, `_non` turns object snaps off for one point, and the
 * angle settings are zeroed and put back by AutoLISP. That comes first, so that a program without AutoLISP
 * stops before anything has changed. So is the check of the drawing's limits, which would refuse the points; model
 * space has its own, so that follows the change of space.
 */
import { roundTo } from '../../core/rounding';
import { VERSION } from '../../core/version';
import { asciiLine } from '../../text/inert-text';
import { plainNumber } from '../../text/numbers';
import { crlfLines, drawingSimilarity, type ExportContext } from './context';

export interface ScriptOptions {
  readonly direction: 'to-local' | 'to-map';
  /** SCALE acts on Z too. It leaves alone either the site's height or, for a flat drawing, Z = 0. */
  readonly flat: boolean;
  /** Of the drawing, before and after. */
  readonly unit: 'm' | 'mm';
}

const ANGLE_SETTINGS = `'("ANGBASE" "ANGDIR" "AUNITS")`;

const point = (...values: number[]): string[] => ['_non', values.map(plainNumber).join(',')];
const onAll = (command: string, ...inputs: string[]): string[] => [`_.${command}`, '_ALL', '', ...inputs];

function move(x: number, y: number): string[] {
  return x === 0 && y === 0 ? [] : onAll('MOVE', ...point(0, 0, 0), ...point(x, y, 0));
}

function scaleBy(factor: number, height: number): string[] {
  return factor === 1 ? [] : onAll('SCALE', ...point(0, 0, height), plainNumber(factor));
}

function rotate(degrees: number): string[] {
  return degrees === 0 ? [] : onAll('ROTATE', ...point(0, 0, 0), plainNumber(degrees));
}

export function cadScript(context: ExportContext, { direction, flat, unit }: ScriptOptions): string {
  const similarity = drawingSimilarity(context);
  const { scale, rotation } = similarity;
  const inUnit = (metres: number): number => (unit === 'mm' ? roundTo(1000 * metres, 4) : metres);
  const [originEast, originNorth] = [inUnit(similarity.originEast), inUnit(similarity.originNorth)];
  const [offsetX, offsetY] = [inUnit(similarity.offsetX), inUnit(similarity.offsetY)];
  const height = flat ? 0 : inUnit(context.site.height);
  const steps =
    direction === 'to-local'
      ? [
          move(-originEast, -originNorth),
          scaleBy(1 / scale, height),
          rotate(rotation),
          move(offsetX, offsetY),
        ]
      : [move(-offsetX, -offsetY), rotate(-rotation), scaleBy(scale, height), move(originEast, originNorth)];

  return crlfLines([
    `; Sitegrid ${VERSION} ${asciiLine(context.name)}`.trim(),
    `; ${direction === 'to-local' ? `Map to local grid ${context.code}` : `Local grid ${context.code} to map`}, in ${unit === 'mm' ? 'millimetres' : 'metres'}. Z = ${plainNumber(height)} stays.`,
    `(setq sitegrid-angles (mapcar 'getvar ${ANGLE_SETTINGS}))`,
    '_.UNISOLATEOBJECTS',
    `(mapcar 'setvar ${ANGLE_SETTINGS} '(0.0 0 0))`,
    ...['_.TILEMODE', '1'],
    '(setq sitegrid-limits (getvar "LIMCHECK"))',
    '(setvar "LIMCHECK" 0)',
    ...['_.UCS', '_World'],
    ...['_.-LAYER', '_Thaw', '*', '_Unlock', '*', ''],
    ...steps.flat(),
    '(setvar "LIMCHECK" sitegrid-limits)',
    `(mapcar 'setvar ${ANGLE_SETTINGS} sitegrid-angles)`,
    ...['_.ZOOM', '_Extents'],
    '_.LAYERP',
  ]);
}
