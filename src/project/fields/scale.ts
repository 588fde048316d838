/** The fields of the site and its project scale. */
import { ELLIPSOID_IDS } from '../../core/geodesy/ellipsoid';
import type { FieldDeclaration } from './declaration';

export const HEADER_FIELDS = ['property', 'propertyNumber', 'office', 'project', 'date'] as const;

// prettier-ignore
export const SYSTEM_FIELDS = [
  'system', 'systemSource', 'ellipsoid', 'originLatitude', 'centralMeridian', 'scaleFactor', 'falseEasting', 'falseNorthing',
] as const;

export const SCALE_TASK = {
  texts: [...HEADER_FIELDS, 'system'],
  lists: [],
  // prettier-ignore
  numbers: [
    'east', 'north', 'latitude', 'longitude', 'height',
    'originLatitude', 'centralMeridian', 'scaleFactor', 'falseEasting', 'falseNorthing',
    'longestDimension', 'geoidHeight', 'agreedScale', 'share', 'ownLengths',
  ],
  choices: {
    entry: ['map', 'geographic'],
    /** Until the user has chosen a system, a zone prefix or a longitude sets the zone. */
    systemSource: ['automatic', 'chosen'],
    ellipsoid: ELLIPSOID_IDS,
  },
} as const satisfies FieldDeclaration;
