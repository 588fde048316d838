/** The fields of the control points. */
import type { FieldDeclaration } from './declaration';
import { OLD_AXES, OLD_UNITS } from './grid';

export const CONTROL_TASK = {
  texts: ['controlSystem'],
  // prettier-ignore
  lists: [
    'controlPairs', 'controlLocal', 'controlMap', 'controlOff',
    'controlPairsRead', 'controlLocalRead', 'controlMapRead',
  ],
  numbers: [],
  choices: {
    controlSource: ['pairs', 'lists'],
    fitScale: ['free', 'project', 'one'],
    controlAxes: OLD_AXES,
    controlUnit: OLD_UNITS,
  },
} as const satisfies FieldDeclaration;
