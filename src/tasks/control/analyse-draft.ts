/** The control points that the form holds as text. */
import type { GeoidModel } from '../../core/geodesy/geoid';
import { sharesDatum } from '../../core/projections/conversion';
import { isGeographic, type MapSystem } from '../../core/projections/map-system';
import type { AxisOrder } from '../../formats/coordinates';
import { evaluate, requireSystem, type Draft } from '../../project/evaluate';
import type { ListField } from '../../project/form';
import { blocks, type FieldIssue } from '../../project/issues';
import { FormReader } from '../../project/read/reader';
import { HEIGHT, type ScaleResult } from '../../project/read/scale';
import { anchorIn } from '../data/frame';
import { listSource } from '../data/list-source';
import { dataSystem } from '../data/operation';
import { answersOf } from '../lists/answers';
import type { Hear, HearField } from '../lists/seen';
import { adoptionFields } from './adopt';
import { analysePairs, type FitResult } from './analysis';
import { inFittingOrder } from './map-order';
import { readPairTable, readTwoLists, type AnsweredList, type MapContext } from './pairs';
import { switchedOff } from './switches';

export async function mapContext(
  system: MapSystem,
  scale: ScaleResult | undefined,
  fromId: string,
): Promise<MapContext> {
  const from = await dataSystem(fromId, system);
  const source = from.id === system.id ? undefined : await listSource(from, system, scale?.site);
  if (isGeographic(from) || !sharesDatum(from, system)) return { source, site: scale?.site, from: from.id };
  return {
    source,
    systems: { from, to: system },
    anchor: scale && anchorIn(scale.site, from.id),
    from: from.id,
  };
}

export interface ControlResult extends FitResult {
  /** What the project would still lack of a grid if the fit were adopted. */
  readonly lacks: readonly FieldIssue[];
}

/** Points without a zone prefix may lie in any zone, so they give no site until the user has named the system. */
async function lacksOf(draft: Draft, result: FitResult, geoid: GeoidModel): Promise<FieldIssue[]> {
  const { fit, usable } = result;
  if (!fit || !usable) return [];
  const { form } = draft;
  const adopted = { ...form, ...adoptionFields(draft, fit, result) };
  const { east, north } = form.systemSource === 'chosen' ? adopted : form;
  return (await evaluate({ ...draft, form: { ...adopted, east, north } }, geoid)).issues.filter(blocks);
}

/** Null while there are no points. */
export async function analyseControl(
  draft: Draft,
  geoid: GeoidModel,
  hearField?: HearField,
): Promise<ControlResult | null> {
  const { form, mark } = draft;
  const isTable = form.controlSource === 'pairs';
  const [source, map] = isTable
    ? (['controlPairs', 'controlPairs'] as const)
    : (['controlLocal', 'controlMap'] as const);
  if (form[source].trim() === '' || form[map].trim() === '') return null;

  const scale = (await evaluate(draft, geoid)).scale ?? undefined;
  const system = scale?.site.system ?? requireSystem(draft);
  const context = await mapContext(system, scale, form.controlSystem);
  const hear: Hear = (news) => hearField?.(news.side === 'source' ? source : map, news);
  const listOf = (field: ListField, axes?: AxisOrder): AnsweredList => ({
    file: new Blob([form[field]]),
    answers: { axes, ...answersOf(form, field) },
  });
  const pairs = await inFittingOrder((axes) => {
    const onMap = listOf(map, axes);
    return isTable
      ? readPairTable(onMap.file, onMap.answers, context, hear)
      : readTwoLists(listOf(source), onMap, context, hear);
  }, form.controlAxes);
  const height = new FormReader(form, mark).optional('height', HEIGHT, undefined);
  const off = switchedOff(pairs.pairs, form.controlOff);
  const result = await analysePairs(pairs, { ...form, off }, { system, scale, height, geoid });
  return { ...result, lacks: await lacksOf(draft, result, geoid) };
}
