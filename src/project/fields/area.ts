/** The fields of the area over which a grid is judged. */
import type { FieldDeclaration } from './declaration';

export const AREA_TASK = {
  texts: ['areaSystem'],
  lists: ['areaPoints', 'areaPointsRead'],
  numbers: ['areaRadius', 'areaLowest', 'areaHighest', 'limitPpm'],
  choices: {
    areaSource: ['disc', 'points'],
  },
} as const satisfies FieldDeclaration;
