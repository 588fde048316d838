/** Reads files for the plan. A large drawing that has just given the site is not surveyed a second time. */
import type { FileInfo } from '../formats/format';
import { loadRequiredSystem, type Draft } from '../project/evaluate';
import type { DataOptions } from '../tasks/data/options';
import { readLayer, type Layer } from '../tasks/plan/layer';
import { siteCandidate, type SiteCandidate } from '../tasks/site/candidate';
import { builtInShiftGrid, geoid } from './assets';
import { givingUp } from './given-up';

let last: { readonly id: number; readonly info: FileInfo } | undefined;

/** `id` names the file from one call to the next. */
export async function candidateForPage(
  id: number,
  file: Blob,
  draft: Draft,
  options: DataOptions,
): Promise<SiteCandidate> {
  const own = await loadRequiredSystem(draft).catch(() => undefined);
  const { info, ...candidate } = await siteCandidate(
    file,
    own,
    draft.form.systemSource === 'chosen',
    options,
  );
  last = info && { id, info };
  return candidate;
}

export async function layerForPage(
  id: number,
  file: Blob,
  draft: Draft,
  options: DataOptions,
): Promise<Layer> {
  const inspected = last?.id === id && Object.keys(options).length === 0 ? last.info : undefined;
  last = undefined;
  const layer = await readLayer(file, draft, options, { geoid, loadBuiltIn: builtInShiftGrid, inspected });
  const { xy, heights, bits, idEnds, boxes, texts } = layer.geometry;
  return givingUp(layer, [xy, heights, bits, idEnds, boxes, texts.places]);
}
