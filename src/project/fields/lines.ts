/** The fields of lines, polygons and routes. */
import { CURVE_NAMES } from '../../core/geodesy/curves/names';
import type { FieldDeclaration } from './declaration';

export const LINES_TASK = {
  texts: [],
  lists: ['polygonPoints', 'polygonPointsRead'],
  // prettier-ignore
  numbers: [
    'fromEast', 'fromNorth', 'fromX', 'fromY', 'fromLatitude', 'fromLongitude', 'fromHeight',
    'toEast', 'toNorth', 'toX', 'toY', 'toLatitude', 'toLongitude', 'toHeight',
    'lineDirection', 'lineLength', 'reduceValue', 'meridianLatitude', 'meridianDistance',
    'waypointSpacing', 'waypointDegrees', 'routeLegs',
  ],
  choices: {
    lineTask: ['two-points', 'direct', 'reduce', 'polygon', 'meridian', 'point'],
    lineCoordinates: ['map', 'local', 'geographic'],
    lineUnit: ['deg', 'gon'],
    directionKind: ['grid', 'azimuth', 'local'],
    lengthKind: ['ground', 'slope', 'ellipsoid'],
    reduceKind: ['length', 'area'],
    reduceFrom: ['ground', 'map'],
    meridianFrom: ['latitude', 'distance'],
    routeCurve: CURVE_NAMES,
    waypointKind: ['spacing', 'longitude'],
  },
} as const satisfies FieldDeclaration;
