/** Reads files for the plan. */
import { evaluate, loadRequiredSystem, type Draft } from '../project/evaluate';
import { conversionContext } from '../tasks/data/context';
import type { DataOptions } from '../tasks/data/options';
import { drawLayer, planLayer, type Layer } from '../tasks/plan/layer';
import { siteCandidate, type SiteCandidate } from '../tasks/site/candidate';
import { Refusal } from '../text/refusal';
import { builtInShiftGrid, geoid } from './assets';
import { givingUp } from './given-up';

export async function candidateForPage(
  _: number,
  file: Blob,
  draft: Draft,
  options: DataOptions,
): Promise<SiteCandidate> {
  const system = await loadRequiredSystem(draft).catch(() => undefined);
  return siteCandidate(file, { system, isChosen: draft.form.systemSource === 'chosen', options });
}

export async function layerForPage(
  _: number,
  file: Blob,
  draft: Draft,
  options: DataOptions,
): Promise<Layer> {
  const { scale, grid } = await evaluate(draft, geoid);
  if (!scale) throw new Refusal({ code: 'incomplete', issues: [] });
  const context = conversionContext({ form: draft.form, scale, grid: grid ?? { definition: null } });
  const tools = { loadBuiltIn: builtInShiftGrid };
  const layer = await drawLayer(file, await planLayer(file, context, options, tools), options, tools);
  const { xy, heights, bits, idEnds, boxes, texts } = layer.geometry;
  return givingUp(layer, [xy, heights, bits, idEnds, boxes, texts.places]);
}
