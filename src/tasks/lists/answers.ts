/**
 * What the user has said about reading a list of the form. It is stored beside the list as two lines: the list's own
 * first line, and JSON. So it holds for that list only, and lapses when anything puts another into the field.
 */
import * as z from 'zod/mini';
import type { AxisOrder } from '../../formats/coordinates';
import { SEPARATORS, type Columns, type ListReadOptions } from '../../formats/points/list';
import { UNITS } from '../../formats/units';
import type { Form, ListField } from '../../project/form';

export interface ListAnswers extends ListReadOptions {
  readonly axes?: AxisOrder;
  /** Of control points: the columns of the old grid, and those of the map. */
  readonly sourceColumns?: Columns;
  readonly mapColumns?: Columns;
  /** Whether a height of 0 stands for none. */
  readonly zeroIsMissing?: boolean;
}

const column = z.int().check(z.gte(0), z.lte(20_000));
const columns = z.optional(
  z.object({
    id: z.nullable(column),
    first: column,
    second: column,
    height: z.nullable(column),
    code: z.nullable(column),
  }),
);
const schema = z.looseObject({
  columns,
  sourceColumns: columns,
  mapColumns: columns,
  separator: z.optional(z.enum(SEPARATORS)),
  mark: z.optional(z.enum(['.', ','])),
  unit: z.optional(z.enum(UNITS)),
  axes: z.optional(z.enum(['en', 'ne'])),
  zeroIsMissing: z.optional(z.boolean()),
  // The field holds text that is decoded already.
  encoding: z.optional(z.never()),
});

const firstLine = (text: string): string => /\S.{0,200}/.exec(text)?.[0] ?? '';

export function answersOf(form: Form, field: ListField): ListAnswers {
  const [line, json = '{}'] = form[`${field}Read`].split('\n');
  if (line !== firstLine(form[field])) return {};
  try {
    return schema.parse(JSON.parse(json));
  } catch {
    return {};
  }
}

/** The fields that hold a list with its answers. */
export function listFields(field: ListField, text: string, answers: ListAnswers = {}): Partial<Form> {
  const json = JSON.stringify(answers);
  return { [field]: text, [`${field}Read`]: json === '{}' ? '' : `${firstLine(text)}\n${json}` };
}

/** A list that is edited keeps its answers. One that has no line left of the old is another list. */
export function editedFields(form: Form, field: ListField, text: string): Partial<Form> {
  if (form[`${field}Read`] === '') return { [field]: text };
  const old = new Set(form[field].split('\n'));
  const isSame = text.split('\n').some((line) => line.trim() !== '' && old.has(line));
  return listFields(field, text, isSame ? answersOf(form, field) : {});
}
