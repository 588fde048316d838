/** The options that fill a field of the form. */
import { InvalidArgumentError, Option } from 'commander';
import { SITE_METHODS } from '../core/planning/grid-definition';
import type { Field } from '../project/form';
import { readHeightSystem } from '../tasks/grid/height-systems';

function heightSystem(text: string): string {
  if (readHeightSystem(text) === 'invalid')
    throw new InvalidArgumentError('It is no EPSG code of a height system.');
  return text;
}

export const FIELD_OPTIONS: readonly (readonly [Field, Option])[] = [
  ['east', new Option('--east <m>', 'easting of the centroid, with or without the zone prefix')],
  ['north', new Option('--north <m>', 'northing of the centroid')],
  ['height', new Option('--height <m>', 'mean normal height')],
  ['geoidHeight', new Option('--geoid <m>', 'geoid height, in place of EGM96')],
  ['agreedScale', new Option('--scale <m>', 'an agreed project scale to adopt')],
  ['rotation', new Option('--rotation <deg>', 'counter-clockwise turn of the data')],
  ['offsetX', new Option('--offset-x <m>', 'local x of the centroid')],
  ['offsetY', new Option('--offset-y <m>', 'local y of the centroid')],
  ['method', new Option('--method <name>', 'kind of local grid (default: bfr)').choices(SITE_METHODS)],
  [
    'verticalCrs',
    new Option('--vertical-crs <EPSG:N>', 'height system for IFC; DHHN2016 is EPSG:7837').argParser(
      heightSystem,
    ),
  ],
  ['longestDimension', new Option('--dimension <m>', 'longest dimension of the structure')],
  ['project', new Option('--name <text>', 'project name')],
];
