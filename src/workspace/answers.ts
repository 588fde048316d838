/** What the user sets for a file. */
import type { Capabilities } from '../formats/format';
import { isSame, type Answers, type Source } from './work';
import type { Workspace } from './workspace';

export function changeSource(
  workspace: Workspace,
  id: string,
  change: (source: Source) => Partial<Source>,
): void {
  workspace.edit(({ sources }) => ({
    sources: sources.map((source) => (source.id === id ? { ...source, ...change(source) } : source)),
  }));
}

export function removeSource(workspace: Workspace, id: string): void {
  workspace.edit(({ sources }) => ({ sources: sources.filter((source) => source.id !== id) }));
}

/** An answer that is undefined is taken back. All others stay. */
export function answer(workspace: Workspace, id: string, patch: Answers): void {
  changeSource(workspace, id, ({ answers, shared }) => ({
    answers: { ...answers, ...patch },
    shared: shared.filter((key) => !(key in patch)),
  }));
}

const SHAREABLE = ['direction', 'from', 'to', 'format', 'unit', 'toUnit', 'oldAxes', 'stamp'] as const;
type Shareable = (typeof SHAREABLE)[number];

/** Whether the page has a control for an answer, for a file of this kind. */
function takes({ rows, placed, similarityOnly, keepsUnit }: Capabilities, key: Shareable): boolean {
  if (placed) return false;
  if (key === 'from' || key === 'to') return !similarityOnly;
  if (key === 'format' || key === 'oldAxes') return rows;
  if (key === 'unit' || key === 'toUnit') return !keepsUnit;
  return key === 'direction' || !rows;
}

export interface Described {
  readonly source: Source;
  readonly capabilities?: Capabilities;
}

/**
 * Gives one file's answers to the others that can take them. An answer that was given for a file itself stays. Returns
 * the files that have kept another.
 */
export function applyToAll(
  workspace: Workspace,
  { source: model }: Described,
  files: readonly Described[],
): Source[] {
  const keeping: Source[] = [];
  for (const { source, capabilities } of files) {
    if (source.id === model.id || !capabilities) continue;
    const offered = SHAREABLE.filter(
      (key) => takes(capabilities, key) && (capabilities.rows || model.answers[key] !== 'unmoved'),
    );
    const isOwn = (key: Shareable): boolean =>
      source.answers[key] !== undefined && !source.shared.includes(key);
    if (offered.some((key) => isOwn(key) && !isSame(source.answers[key], model.answers[key])))
      keeping.push(source);
    const given = offered.filter((key) => !isOwn(key));
    changeSource(workspace, source.id, ({ answers, shiftGrid }) => ({
      answers: { ...answers, ...Object.fromEntries(given.map((key) => [key, model.answers[key]])) },
      shared: given.filter((key) => model.answers[key] !== undefined),
      shiftGrid: shiftGrid ?? (given.includes('from') ? model.shiftGrid : undefined),
    }));
  }
  return keeping;
}

/** The answers that count. One that the direction has no use for is kept, for when the direction changes again. */
export function inForce(answers: Answers): Answers {
  const { direction, from, to, format, toUnit } = answers;
  return {
    ...answers,
    from: direction === 'to-map' ? undefined : from,
    to: direction === 'to-local' || direction === 'unmoved' ? undefined : to,
    toUnit: format ? undefined : toUnit,
  };
}
