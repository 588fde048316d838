/** The labels of the whole form. */
import type { ChoiceField, Field, Form } from '../project/form';
import { areaChoiceLabels, areaFieldLabels } from './area/fields';
import { controlChoiceLabels, controlFieldLabels } from './control/fields';
import { gridChoiceLabels, gridFieldLabels } from './grid/fields';
import { inEachLanguage } from './language';
import { lineChoiceLabels, lineFieldLabels } from './lines/fields';
import { scaleChoiceLabels, scaleFieldLabels } from './scale/fields';

export type LabelledField = Exclude<Field, 'systemSource' | 'gridArea' | `${string}Read`>;
export type LabelledChoice = ChoiceField & LabelledField;
export type ChoiceLabels = { readonly [K in LabelledChoice]: Record<Form[K], string> };

export const fieldLabels = inEachLanguage<Record<LabelledField, string>>((language) => ({
  ...scaleFieldLabels[language],
  ...gridFieldLabels[language],
  ...controlFieldLabels[language],
  ...areaFieldLabels[language],
  ...lineFieldLabels[language],
}));

export const choiceLabels = inEachLanguage<ChoiceLabels>((language) => ({
  ...scaleChoiceLabels[language],
  ...gridChoiceLabels[language],
  ...controlChoiceLabels[language],
  ...areaChoiceLabels[language],
  ...lineChoiceLabels[language],
}));
