/** The form holds what was typed, as text, so that half-finished work is kept too. Its keys are stored in files. */
import { retype, type DecimalMark } from '../text/numbers';
import { AREA_TASK } from './fields/area';
import { CONTROL_TASK } from './fields/control';
import { GRID_TASK } from './fields/grid';
import { LINES_TASK } from './fields/lines';
import { HEADER_FIELDS, SCALE_TASK } from './fields/scale';

/** The form is the sum of what its tasks declare. */
const TASKS = [SCALE_TASK, GRID_TASK, CONTROL_TASK, AREA_TASK, LINES_TASK] as const;

export const LIST_FIELDS = TASKS.flatMap(({ lists }) => [...lists]);
export const TEXT_FIELDS = [...TASKS.flatMap(({ texts }) => [...texts]), ...LIST_FIELDS];
export const NUMBER_FIELDS = TASKS.flatMap(({ numbers }) => [...numbers]);
export const CHOICES = {
  ...SCALE_TASK.choices,
  ...GRID_TASK.choices,
  ...CONTROL_TASK.choices,
  ...AREA_TASK.choices,
  ...LINES_TASK.choices,
};

export type ListField = Exclude<(typeof LIST_FIELDS)[number], 'controlOff' | `${string}Read`>;
export type NumberField = (typeof NUMBER_FIELDS)[number];
export type TypedField = NumberField | (typeof TEXT_FIELDS)[number];
export type ChoiceField = keyof typeof CHOICES;
export type Form = Record<TypedField, string> & { [K in ChoiceField]: (typeof CHOICES)[K][number] };
export type Field = keyof Form;

export const EMPTY_FORM = Object.fromEntries([
  ...[...TEXT_FIELDS, ...NUMBER_FIELDS].map((field) => [field, field === 'system' ? 'EPSG:25832' : '']),
  ...Object.entries(CHOICES).map(([field, values]) => [field, values[0]]),
]) as Form;

export function isSameForm(a: Form, b: Form): boolean {
  return (Object.keys(EMPTY_FORM) as Field[]).every((field) => a[field] === b[field]);
}

/** Whether nothing has been typed. Choices alone are no work worth asking about. */
export function isBlank(form: Form): boolean {
  return [...HEADER_FIELDS, ...NUMBER_FIELDS, ...LIST_FIELDS].every((field) => form[field].trim() === '');
}

export function withoutLists(form: Form): Form {
  return { ...form, ...Object.fromEntries(LIST_FIELDS.map((field) => [field, ''])) };
}

export function retypeForm(form: Form, from: DecimalMark, to: DecimalMark): Form {
  if (from === to) return form;
  return { ...form, ...Object.fromEntries(NUMBER_FIELDS.map((field) => [field, retype(form[field], to)])) };
}

/** The site of the BFR guide's figure 2. */
export function guideExample(mark: DecimalMark): Partial<Form> {
  return {
    entry: 'map',
    system: 'EPSG:25832',
    east: `420123${mark}12`,
    north: `5789123${mark}00`,
    height: `100${mark}00`,
  };
}
