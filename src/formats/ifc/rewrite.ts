/** Takes the old georeference out of a model and puts the new one in. Every other byte is copied. */
import type { Progress, Sink } from '../../text/bytes/stream';
import { georeference, type ModelGeoreference } from './georeference';
import type { Model } from './model';
import { OPERATIONS, SYSTEMS } from './scan';
import type { Entity } from './statements';
import { referencesIn } from './values';

interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Outgoing {
  readonly removed: readonly Entity[];
  /** The objects that carried a property set that goes. */
  readonly holders: readonly number[];
  /** Others that list such a set, with their values without it. */
  readonly trimmed: ReadonlyMap<Entity, string[]>;
}

const withoutReferences = (value: string, ids: ReadonlySet<number>): string =>
  /^(\w*\()*#/.test(value) && referencesIn(value).some((id) => ids.has(id))
    ? value
        .replace(
          /#[^()]*/,
          referencesIn(value)
            .flatMap((id) => (ids.has(id) ? [] : [`#${id}`]))
            .join(),
        )
        .replace(/^(\w*\()*\)*$/, '$')
    : value;

/** The conversion goes with all that only it has used. Programs share directions, units and properties, so the whole file is asked. */
async function outgoing({ scan: { store, kept }, contexts }: Model): Promise<Outgoing> {
  const sets = kept.filter(({ type }) => type === 'IFCPROPERTYSET');
  const certain = [
    ...sets,
    ...kept.filter(({ type }) => OPERATIONS.includes(type) || type === 'IFCWELLKNOWNTEXT'),
  ];
  const systems = kept.filter(({ type }) => SYSTEMS.includes(type) && type !== 'IFCWELLKNOWNTEXT');
  const properties = await store.all(sets.map(({ values }) => values[4]).join());
  const parts = [...systems.map(({ values }) => values[6]), ...properties.map(({ values }) => values[3])];
  const units = (await store.all(parts.join())).filter(({ type }) => type === 'IFCSIUNIT');
  const norths = await store.all(contexts.map(({ entity }) => entity.values[5]).join());
  const possible = new Map(
    [...systems, ...properties, ...units, ...norths].map((entity) => [entity.id, entity]),
  );
  const removed = new Map(certain.map((entity) => [entity.id, entity]));
  const [holders, trimmed] = [new Set<number>(), new Map<Entity, string[]>()];
  if (removed.size + possible.size === 0) return { removed: [], holders: [], trimmed };

  const gone = new Set(removed.keys());
  const users = new Map([...possible.keys()].map((id) => [id, new Set<number>()]));
  await store.referrers(new Set([...gone, ...possible.keys()]), (entity, referred) => {
    const isContext = contexts.some((context) => context.entity.id === entity.id);
    for (const id of isContext ? [] : referred)
      if ((users.get(id)?.size ?? Infinity) < 1000) users.get(id)?.add(entity.id);
    if (!referred.some((id) => gone.has(id)) || gone.has(entity.id)) return;
    const values = entity.values.map((value) => withoutReferences(value, gone));
    if (entity.type !== 'IFCRELDEFINESBYPROPERTIES' || values[5] !== '$') trimmed.set(entity, values);
    else removed.set(entity.id, entity);
    if (entity.type === 'IFCRELDEFINESBYPROPERTIES')
      for (const id of referencesIn(values[4])) holders.add(id);
  });
  // In this order, what uses an entity is settled before it.
  for (const [id, entity] of possible)
    if ([...(users.get(id) ?? [])].every((user) => removed.has(user))) removed.set(id, entity);
  return { removed: [...removed.values()], holders: [...holders], trimmed };
}

async function splice(
  model: Model,
  splices: readonly Splice[],
  sink: Sink,
  progress: Progress,
): Promise<void> {
  const due = splices.toSorted((a, b) => b.start - a.start);
  // The line end behind an entity that is removed goes with it.
  let [offset, copied, eatsLineEnd] = [0, 0, false];
  for await (const chunk of model.source.chunks()) {
    const end = offset + chunk.length;
    for (;;) {
      for (; eatsLineEnd && copied < end; copied++) {
        const byte = chunk[copied - offset];
        eatsLineEnd = byte === 13;
        if (byte !== 13 && byte !== 10) break;
      }
      const next = due.at(-1);
      const until = Math.min(end, next?.start ?? end);
      if (until > copied) await sink(chunk.subarray(copied - offset, until - offset));
      copied = Math.max(copied, until);
      if (!next || next.start >= end) break;
      await sink(Uint8Array.from(next.text, (letter) => letter.charCodeAt(0)));
      [copied, eatsLineEnd] = [next.end, next.text === ''];
      due.pop();
    }
    offset = end;
    progress(offset / model.source.size);
  }
}

export async function rewriteModel(
  model: Model,
  placement: ModelGeoreference,
  stamp: string | undefined,
  sink: Sink,
  progress: Progress,
): Promise<void> {
  const { dataEnd, lineEnd } = model.scan;
  const { removed, holders, trimmed } = await outgoing(model);
  const { added, edited } = georeference(model, placement, holders, stamp);
  const splices = [
    ...removed.map(({ start, end }) => ({ start, end, text: '' })),
    ...[...edited, ...trimmed].map(([{ id, type, start, end }, values]) => ({
      start,
      end,
      text: `#${id}=${type}(${values.join(',')});`,
    })),
    { start: dataEnd, end: dataEnd, text: added.map((line) => line + lineEnd).join('') },
  ];
  await model.source.replace(sink, (inner) => splice(model, splices, inner, progress));
}
