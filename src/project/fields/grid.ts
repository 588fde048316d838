/** The fields of the local grid, and of the single point that is converted beside it. */
import { GRID_METHODS } from '../../core/planning/grid-definition';
import type { FieldDeclaration } from './declaration';

// prettier-ignore
const GRID_NUMBERS = [
  'rotation', 'axisStartEast', 'axisStartNorth', 'axisEndEast', 'axisEndNorth',
  'offsetX', 'offsetY', 'anchorEast', 'anchorNorth', 'anchorX', 'anchorY',
  'constantScale', 'helmertA', 'helmertB', 'helmertTx', 'helmertTy',
  'gridLatitude', 'gridLongitude', 'gridScale', 'gridFalseEasting', 'gridFalseNorthing', 'gridAzimuth', 'gridWeight',
] as const;

/** What defines the grid, besides the site. */
export const GRID_FIELDS = [
  'method',
  'gridPlacement',
  'helmertAxes',
  'helmertUnit',
  'helmertPlace',
  'gridArea',
  ...GRID_NUMBERS,
] as const;

export const OLD_AXES = ['given', 'swapped', 'mirrored'] as const;
export const OLD_UNITS = ['m', 'mm'] as const;

export const GRID_TASK = {
  texts: ['pointPrefix', 'helmertPlace', 'gridArea', 'verticalCrs'],
  lists: [],
  numbers: [...GRID_NUMBERS, 'pointEast', 'pointNorth', 'pointX', 'pointY'],
  choices: {
    method: GRID_METHODS,
    /** Whether the rotation and the offset apply to a projection. Older projects hold them unused, from another method. */
    gridPlacement: ['own', 'placed'],
    zonePrefix: ['without', 'with'],
    angleUnit: ['deg', 'gon'],
    rotationSource: ['angle', 'axis'],
    axis: ['x', 'y'],
    offsetSource: ['values', 'anchor'],
    pointDirection: ['to-local', 'to-map'],
    /** How the old grid of an adopted fit differs from the project's. */
    helmertAxes: OLD_AXES,
    helmertUnit: OLD_UNITS,
  },
} as const satisfies FieldDeclaration;
