/** Checks a program's options, which no compiler may have seen. A misspelt one must not pass for one left out. */
import * as z from 'zod/mini';
import { SITE_METHODS } from '../core/planning/grid-definition';
import { SEPARATORS } from '../formats/points/list';
import { COMPOSED_FORMATS, type ComposedFormat } from '../formats/points/options';
import { UNITS } from '../formats/units';
import { LANGUAGES } from '../messages/language';
import { MODEL_HEIGHTS } from '../tasks/data/model/height';
import type { DataOptions } from '../tasks/data/options';
import { ENCODINGS } from '../text/encoding';
import type { ConversionOptions } from './api';

const [flag, number, given] = [z.optional(z.boolean()), z.optional(z.number()), z.optional(z.unknown())];
const system = z.string().check(z.regex(/^EPSG:\d+$/));
const column = z.int().check(z.gte(1), z.lte(999));
const unit = z.optional(z.enum(UNITS));

const schema = z.strictObject({
  direction: z.enum(['to-local', 'to-map', 'to-system']),
  project: given,
  site: z.optional(
    z.strictObject({
      system,
      east: z.number(),
      north: z.number(),
      height: z.number(),
      geoidHeight: number,
      projectScale: number,
      method: z.optional(z.enum(SITE_METHODS)),
      rotation: number,
      offsetX: number,
      offsetY: number,
      zonePrefix: flag,
    }),
  ),
  fromCrs: z.optional(system),
  toCrs: z.optional(system),
  shiftGrid: given,
  unit,
  toUnit: unit,
  stamp: flag,
  force: flag,
  strict: flag,
  modelHeight: z.optional(z.number().check(z.gte(MODEL_HEIGHTS.min), z.lte(MODEL_HEIGHTS.max))),
  format: z.optional(z.enum(Object.keys(COMPOSED_FORMATS) as ComposedFormat[])),
  axes: z.optional(z.enum(['en', 'ne'])),
  encoding: z.optional(z.enum(ENCODINGS)),
  separator: z.optional(z.enum(SEPARATORS)),
  decimal: z.optional(z.enum(['.', ','])),
  columns: z.optional(
    z
      .strictObject({
        id: z.optional(column),
        first: column,
        second: column,
        height: z.optional(column),
        code: z.optional(column),
      })
      .check(z.refine(({ first, second }) => first !== second)),
  ),
  sheet: z.optional(z.string()),
  skipBroken: flag,
  allPairs: flag,
  oldAxes: flag,
  language: z.optional(z.enum(LANGUAGES)),
  onProgress: given,
  signal: given,
  loadAsset: given,
} satisfies Record<keyof ConversionOptions, unknown>);

function conflictIn({
  direction,
  project,
  site,
  fromCrs,
  toCrs,
  format,
  toUnit,
  modelHeight,
}: ConversionOptions): string | undefined {
  const conflicts = [
    [project && site, 'project and site exclude each other'],
    [!project && !site && direction !== 'to-map', `${direction} needs project or site`],
    [fromCrs && direction === 'to-map', 'to-map takes no fromCrs'],
    [toCrs && direction === 'to-local', 'to-local takes no toCrs'],
    [modelHeight !== undefined && direction !== 'to-map', `${direction} takes no modelHeight`],
    [format && toUnit, 'format and toUnit exclude each other'],
    [
      site?.method === 'm1' && [site.rotation, site.offsetX, site.offsetY].some(Boolean),
      'the method m1 takes no rotation or offset',
    ],
  ] as const;
  return conflicts.find(([holds]) => holds)?.[1];
}

/** Throws a TypeError that names the option. */
export function dataOptionsOf(options: ConversionOptions): DataOptions {
  const { data, error } = schema.safeParse(options);
  if (!data) {
    const [issue] = error.issues;
    const unknown = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
    const name = ['options', ...(issue?.path ?? []), ...unknown].map(String).join('.');
    throw new TypeError(`convertFile: ${name} is ${unknown.length > 0 ? 'unknown' : 'missing or invalid'}`);
  }
  const conflict = conflictIn(options);
  if (conflict) throw new TypeError(`convertFile: ${conflict}`);

  const { direction, columns, unit, toUnit, stamp, force, modelHeight, format, axes } = data;
  const { encoding, separator, sheet, skipBroken, allPairs, oldAxes } = data;
  const index = (column?: number): number | null => (column === undefined ? null : column - 1);
  return {
    ...{
      unit,
      toUnit,
      stamp,
      force,
      modelHeight,
      format,
      axes,
      encoding,
      separator,
      sheet,
      skipBroken,
      allPairs,
      oldAxes,
    },
    direction: direction === 'to-system' ? 'map-to-map' : direction,
    from: data.fromCrs,
    to: data.toCrs,
    mark: data.decimal,
    columns: columns && {
      id: index(columns.id),
      first: columns.first - 1,
      second: columns.second - 1,
      height: index(columns.height),
      code: index(columns.code),
    },
  };
}
