/** Reads a project's JSON, and refuses by name what is damaged, newer or self-contradictory. */
import * as z from 'zod/mini';
import { ELLIPSOIDS, type EllipsoidId } from '../../core/geodesy/ellipsoid';
import type { GeoidModel } from '../../core/geodesy/geoid';
import { PROJECTION_METHODS } from '../../core/projections/family-names';
import { MAP_METHODS } from '../../core/projections/map-projection';
import { Refusal } from '../../text/refusal';
import { evaluate, type Draft } from '../evaluate';
import { CHOICES, EMPTY_FORM, NUMBER_FIELDS, TEXT_FIELDS } from '../form';
import { FORM_VERSION, FORMAT, FORMAT_VERSION, toDraft, type ProjectDocument } from './document';

export const scaleSchema = z.number().check(z.gte(0.99), z.lte(1.01));

export const formSchema = z.strictObject(
  Object.fromEntries<z.ZodMiniType>([
    ...[...TEXT_FIELDS, ...NUMBER_FIELDS].map((field) => [field, z.optional(z.string())] as const),
    ...Object.entries(CHOICES).map(([field, values]) => [field, z.optional(z.enum(values))] as const),
  ]),
);

const number = z.number();
const similarity = {
  originEast: number,
  originNorth: number,
  scale: scaleSchema,
  rotation: number,
  offsetX: number,
  offsetY: number,
};
const origin = {
  originLatitude: number,
  centralMeridian: number,
  scaleFactor: scaleSchema,
  falseEasting: number,
  falseNorthing: number,
};

const gridSchema = z.discriminatedUnion('method', [
  z.object({ method: z.enum(['bfr', 'shift-only', 'm1', 'helmert']), ...similarity }),
  z.object({
    method: z.enum(['kristensen', 'kristensen-stereographic']),
    ...similarity,
    meridianOffset: number,
    radius: number,
  }),
  z.object({
    method: z.enum(PROJECTION_METHODS),
    ...origin,
    azimuth: z.optional(number),
    weight: z.optional(number),
    rotation: z.optional(number),
    offsetX: z.optional(number),
    offsetY: z.optional(number),
    ellipsoid: z.enum(Object.keys(ELLIPSOIDS) as EllipsoidId[]),
    // In the order of `mapProjectionOf`, since the two are compared as text.
    map: z.object({
      ...origin,
      scaleFactor: number.check(z.positive()),
      method: z.optional(z.enum(MAP_METHODS)),
      parallels: z.optional(z.tuple([number, number])),
      azimuth: z.optional(number),
      skew: z.optional(number),
      variant: z.optional(z.literal('A')),
    }),
  }),
]);

export const siteSchema = z.object({
  system: z.string(),
  projection: z.nullable(z.string()),
  east: z.number(),
  north: z.number(),
  height: z.number(),
  geoidHeight: z.nullable(z.number()),
  agreedScale: z.nullable(z.number()),
});

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.optional(z.unknown()) });

const documentSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal([1, FORM_VERSION, FORMAT_VERSION]),
  writtenBy: z.string(),
  decimalMark: z.enum(['.', ',']),
  form: formSchema,
  parameters: z.nullable(
    z.object({ site: siteSchema, projectScale: scaleSchema, grid: z.nullable(gridSchema) }),
  ),
});

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new Refusal({ code: 'emptyFile' });
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trimStart().startsWith('{')) throw new Refusal({ code: 'notAProject' });
    const position = /position (\d+)/.exec(String(error))?.[1];
    throw new Refusal({
      code: 'brokenJson',
      line: position ? text.slice(0, Number(position)).split('\n').length : null,
    });
  }
}

/** Refuses with the path of the first entry that does not fit. */
export function checked<T>(schema: z.ZodMiniType<T>, json: unknown): T {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = [
    ...(issue?.path ?? []),
    ...(issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : []),
  ];
  throw new Refusal({ code: 'brokenProject', path: path.map(String).join('.') });
}

export function parseDocument(text: string): ProjectDocument {
  const json = parseJson(text);
  const envelope = envelopeSchema.safeParse(json).data;
  if (!envelope) throw new Refusal({ code: 'notAProject' });
  const { version } = envelope;
  if (typeof version === 'number' && version > FORMAT_VERSION)
    throw new Refusal({ code: 'newerProject', version });

  const data = checked(documentSchema, json);
  return { ...data, form: { ...EMPTY_FORM, ...data.form } };
}

const OPTIONAL_MEMBERS = ['rotation', 'offsetX', 'offsetY'];

/** The first key in which two sets of parameters differ by more than a last printed digit. */
function firstDifference(stored: object, derived: object | undefined): string | undefined {
  const found = new Map<string, unknown>(Object.entries(derived ?? {}));
  // A member that is absent for being zero counts too.
  const members = {
    ...stored,
    ...Object.fromEntries(OPTIONAL_MEMBERS.filter((key) => !(key in stored)).map((key) => [key, undefined])),
  };
  return Object.entries(members).find(([key, value]: [string, unknown]) => {
    const other = found.get(key);
    return typeof value === 'number' && typeof other === 'number'
      ? Math.abs(value - other) > 1e-10
      : JSON.stringify(value) !== JSON.stringify(other);
  })?.[0];
}

/** A project opens only if its form, with its stored scale, gives its stored grid again. */
export async function openDocument(text: string): Promise<Draft> {
  const document = parseDocument(text);
  const draft = toDraft(document);
  if (!document.parameters?.grid) return draft;

  // The stored scale takes the place of the computed one, so no geoid is needed to check the grid.
  const noGeoid: GeoidModel = () => Promise.resolve(0);
  const { scale: site, grid } = await evaluate(draft, noGeoid);
  const key =
    firstDifference(document.parameters.site, site?.basis) ??
    firstDifference(document.parameters.grid, grid?.definition);
  if (key !== undefined) throw new Refusal({ code: 'contradictoryProject', key });
  return draft;
}
