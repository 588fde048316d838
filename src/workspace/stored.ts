/** A project file with its files and its register, and the same as a browser keeps it. docs/formats.md specifies both. */
import * as z from 'zod/mini';
import { SEPARATORS } from '../formats/points/list';
import { COMPOSED_FORMATS, type ComposedFormat } from '../formats/points/options';
import { UNITS } from '../formats/units';
import { FORMAT_VERSION, toDraft, type ProjectDocument } from '../project/stored/document';
import { checked, formSchema, parseDocument, scaleSchema, siteSchema } from '../project/stored/parse';
import { DIRECTIONS } from '../tasks/data/options';
import { ENCODINGS } from '../text/encoding';
import { ISSUED_KINDS, newWork, type Answers, type Work } from './work';

const count = z.int().check(z.gte(0));
const mark = z.enum(['.', ',']);
const unit = z.enum(UNITS);
const date = z.iso.datetime();

const answers = z.partial(
  z.strictObject({
    direction: z.enum(DIRECTIONS),
    from: z.string(),
    to: z.string(),
    axes: z.enum(['en', 'ne']),
    unit,
    toUnit: unit,
    format: z.enum(Object.keys(COMPOSED_FORMATS) as ComposedFormat[]),
    encoding: z.enum(ENCODINGS),
    separator: z.enum(SEPARATORS),
    mark,
    columns: z.object({
      id: z.nullable(count),
      first: count,
      second: count,
      height: z.nullable(count),
      code: z.nullable(count),
    }),
    sheet: z.string(),
    skipBroken: z.boolean(),
    allPairs: z.boolean(),
    force: z.boolean(),
    stamp: z.boolean(),
    grid: z.enum(['stamp', 'project']),
    forGrid: z.string(),
    oldAxes: z.boolean(),
    modelHeight: z.union([z.number(), z.literal('ask')]),
  } satisfies Record<keyof Answers, z.ZodMiniType>),
);

const fingerprint = {
  name: z.string(),
  size: count,
  sha256: z.nullable(z.string().check(z.regex(/^[\da-f]{64}$/))),
};
const part = z.object({ id: z.string(), ...fingerprint });

const grid = z.object({
  code: z.string().check(z.regex(/^\w{4}-\w{4}$/)),
  form: formSchema,
  mark,
  stored: z.object({ basis: siteSchema, scale: scaleSchema }),
});

const provenance = { grid, localUnit: z.optional(unit), readAs: z.optional(answers) };

const source = z.object({
  id: z.string(),
  parts: z.tuple([part], part),
  answers,
  shiftGrid: z.optional(part),
  shared: z.array(z.string()),
  visible: z.boolean(),
  pasted: z.boolean(),
  provenance: z.optional(z.object(provenance)),
});

const issued = z.object({
  kind: z.enum(ISSUED_KINDS),
  ...fingerprint,
  ...provenance,
  isForeign: z.optional(z.boolean()),
  contents: z.optional(z.array(z.object(fingerprint))),
  id: z.string(),
  date,
});

const hasOwnIds = (items: readonly { id: string }[]): boolean =>
  new Set(items.map(({ id }) => id)).size === items.length;

const belongings = z.object({
  sources: z._default(z.array(source).check(z.refine(hasOwnIds)), []),
  register: z._default(z.array(issued).check(z.refine(hasOwnIds)), []),
  browser: z.optional(z.object({ changed: date, inUse: z.nullable(grid), unsaved: z.boolean() })),
});

/** With a new id. Refuses by name what is damaged or newer. */
export function parseWork(json: string): Work {
  const draft = toDraft(parseDocument(json));
  const { sources, register, browser } = checked(belongings, JSON.parse(json));
  return newWork({ draft, sources, register, ...browser });
}

/** A project that has neither files nor a register stays readable for releases that know neither. */
export function withBelongings(
  document: ProjectDocument,
  { sources, register }: Pick<Work, 'sources' | 'register'>,
): ProjectDocument & Partial<Pick<Work, 'sources' | 'register'>> {
  return sources.length + register.length === 0
    ? document
    : { ...document, version: FORMAT_VERSION, sources, register };
}
