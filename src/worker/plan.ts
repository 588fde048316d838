/** Reads files for the plan. A large drawing that has just given the site is not surveyed a second time. */
import type { Survey } from '../formats/format';
import { loadRequiredSystem, type Draft } from '../project/evaluate';
import type { DataOptions } from '../tasks/data/options';
import { readLayer, type Layer } from '../tasks/plan/layer';
import { clueOf, type Clue } from '../tasks/plan/start';
import { builtInShiftGrid, geoid } from './assets';
import { givingUp } from './given-up';

let last: { readonly id: number; readonly survey: Survey } | undefined;

/** `id` names the file from one call to the next. */
export async function clueForPage(id: number, file: Blob, draft: Draft, options: DataOptions): Promise<Clue> {
  const own = await loadRequiredSystem(draft).catch(() => undefined);
  const { survey, ...clue } = await clueOf(file, own, draft.form.systemSource === 'chosen', options);
  last = survey && { id, survey };
  return clue;
}

export async function layerForPage(
  id: number,
  file: Blob,
  draft: Draft,
  options: DataOptions,
): Promise<Layer> {
  const surveyed = last?.id === id && Object.keys(options).length === 0 ? last.survey : undefined;
  last = undefined;
  const layer = await readLayer(file, draft, options, { geoid, loadBuiltIn: builtInShiftGrid, surveyed });
  const { xy, heights, bits, idEnds, boxes, texts } = layer.geometry;
  return givingUp(layer, [xy, heights, bits, idEnds, boxes, texts.places]);
}
