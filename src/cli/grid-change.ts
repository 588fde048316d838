import { gridCode } from '../core/planning/grid-code';
import { gridShift } from '../core/planning/grid-shift';
import { gridChangeText, shiftSentence } from '../messages/grid/change';
import type { Language } from '../messages/language';
import { evaluate, type Draft } from '../project/evaluate';
import { geoid } from './assets';

/** A project that was opened is in use: what to say if the options make another grid of it. */
export async function gridChangeWarning(
  opened: Draft,
  changed: Draft,
  language: Language,
): Promise<string | undefined> {
  const [old, now] = (await Promise.all([opened, changed].map((draft) => evaluate(draft, geoid)))).map(
    ({ scale, grid }) => scale && grid && { ...scale.site, definition: grid.definition },
  );
  if (!old || !now) return undefined;
  const [before, after] = [gridCode(old.system, old.definition), gridCode(now.system, now.definition)];
  if (before === after) return undefined;
  const t = gridChangeText[language];
  return `${t.byOptions} ${t.codes(before, after)} ${shiftSentence(gridShift(old, now, old), language)}`;
}
