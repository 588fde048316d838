/** Joins two changes of one project. Two windows meet by it, and an undo is the reverse of a step joined to the present. */
import { retypeForm } from '../project/form';
import type { DecimalMark } from '../text/numbers';
import { isSame, type Source, type Work } from './work';

export interface Merged {
  readonly work: Work;
  /** Whether both have changed the same field or answer, and differently. There `mine` holds. */
  readonly clashes: boolean;
}

/** The same project, as it is typed with another decimal mark. */
function typedWith(work: Work, mark: DecimalMark): Work {
  const { draft } = work;
  return { ...work, draft: { ...draft, form: retypeForm(draft.form, draft.mark, mark), mark } };
}

/** What one side has removed goes, and what one has added comes. What only `mine` has keeps its place in it. */
function mergeLists<T extends { readonly id: string }>(
  base: readonly T[],
  mine: readonly T[],
  theirs: readonly T[],
  both: (base: T, mine: T, theirs: T) => T,
): readonly T[] {
  if (base === mine) return theirs;
  const [before, own, other] = [base, mine, theirs].map(
    (list) => new Map(list.map((item) => [item.id, item])),
  );
  const merged = theirs.flatMap((item) => {
    const [old, ours] = [before?.get(item.id), own?.get(item.id)];
    if (!ours) return old ? [] : [item];
    return [both(old ?? ours, ours, item)];
  });
  mine.forEach((item, i) => {
    if (!before?.has(item.id) && !other?.has(item.id)) merged.splice(i, 0, item);
  });
  return merged;
}

export function merge(original: Work, mine: Work, other: Work): Merged {
  const [base, theirs] = [typedWith(original, mine.draft.mark), typedWith(other, mine.draft.mark)];
  let clashes = false;
  const either = <T>(old: T, ours: T, others: T): T => (isSame(old, ours) ? others : ours);

  function byKey<T extends object>(old: T, ours: T, others: T): T {
    if (isSame(old, ours)) return others;
    const keys = Object.keys({ ...ours, ...others }) as (keyof T)[];
    clashes ||= keys.some(
      (key) =>
        !isSame(old[key], ours[key]) && !isSame(old[key], others[key]) && !isSame(ours[key], others[key]),
    );
    return Object.fromEntries(keys.map((key) => [key, either(old[key], ours[key], others[key])])) as T;
  }

  const source = (old: Source, ours: Source, others: Source): Source => ({
    ...others,
    parts: either(old.parts, ours.parts, others.parts),
    answers: byKey(old.answers, ours.answers, others.answers),
    shiftGrid: either(old.shiftGrid, ours.shiftGrid, others.shiftGrid),
    shared: either(old.shared, ours.shared, others.shared),
    provenance: either(old.provenance, ours.provenance, others.provenance),
    visible: either(old.visible, ours.visible, others.visible),
  });
  const work: Work = {
    id: theirs.id,
    changed: mine.changed > theirs.changed ? mine.changed : theirs.changed,
    draft: {
      form: byKey(base.draft.form, mine.draft.form, theirs.draft.form),
      mark: mine.draft.mark,
      stored: either(base.draft.stored, mine.draft.stored, theirs.draft.stored),
    },
    lastScale: either(base.lastScale, mine.lastScale, theirs.lastScale),
    inUse: either(base.inUse, mine.inUse, theirs.inUse),
    sources: mergeLists(base.sources, mine.sources, theirs.sources, source),
    register: mergeLists(base.register, mine.register, theirs.register, either),
    unsaved: either(base.unsaved, mine.unsaved, theirs.unsaved),
  };
  return { work, clashes };
}
