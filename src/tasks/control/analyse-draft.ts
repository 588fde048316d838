/** The control points that the form holds as text, and files made into such text. */
import type { GeoidModel } from '../../core/geodesy/geoid';
import { sharesDatum } from '../../core/projections/conversion';
import { isGeographic, type MapSystem } from '../../core/projections/map-system';
import { evaluate, requireSystem, type Draft } from '../../project/evaluate';
import type { ScaleResult } from '../../project/read/scale';
import { anchorIn } from '../data/frame';
import { listSource } from '../data/list-source';
import { dataSystem } from '../data/operation';
import { analysePairs, type FitResult } from './analysis';
import { readPairTable, readTwoLists, type MapContext } from './pairs';

export async function mapContext(
  system: MapSystem,
  scale: ScaleResult | undefined,
  fromId: string,
): Promise<MapContext> {
  const from = await dataSystem(fromId, system);
  const source = from.id === system.id ? undefined : await listSource(from, system, scale?.site);
  if (isGeographic(from) || !sharesDatum(from, system)) return { source, site: scale?.site };
  return { source, systems: { from, to: system }, anchor: scale && anchorIn(scale.site, from.id) };
}

/** Null while there are no points. */
export async function analyseControl(draft: Draft, geoid: GeoidModel): Promise<FitResult | null> {
  const { form } = draft;
  const texts = form.controlSource === 'pairs' ? [form.controlPairs] : [form.controlLocal, form.controlMap];
  const [first, second] = texts.map((text) => new Blob([text]));
  if (!first || texts.some((text) => text.trim() === '')) return null;

  const scale = (await evaluate(draft, geoid)).scale ?? undefined;
  const system = scale?.site.system ?? requireSystem(draft);
  const context = await mapContext(system, scale, form.controlSystem);
  const pairs = second
    ? await readTwoLists(first, second, {}, context)
    : await readPairTable(first, {}, context);
  return analysePairs(pairs, { ...form, off: form.controlOff.split('\n') }, { system, scale, geoid });
}
