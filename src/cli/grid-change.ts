import { gridCode } from '../core/planning/grid-code';
import { gridShift } from '../core/planning/grid-shift';
import { gridChangeText, shiftSentence } from '../messages/grid/change';
import type { Language } from '../messages/language';
import { evaluate, type Draft } from '../project/evaluate';
import { geoid } from './assets';
import { warn } from './text';

/** A project that was opened is in use: says so if the options make another grid of it. */
export async function warnOfGridChange(opened: Draft, changed: Draft, language: Language): Promise<void> {
  const [old, now] = (await Promise.all([opened, changed].map((draft) => evaluate(draft, geoid)))).map(
    ({ scale, grid }) => scale && grid && { ...scale.site, definition: grid.definition },
  );
  if (!old || !now) return;
  const [before, after] = [gridCode(old.system, old.definition), gridCode(now.system, now.definition)];
  if (before === after) return;
  const t = gridChangeText[language];
  warn(`${t.byOptions} ${t.codes(before, after)} ${shiftSentence(gridShift(old, now, old), language)}`);
}
