/** Opening a project that comes from outside, copying one, and removing one. Nothing that is kept is replaced. */
import { isSameForm, retypeForm, type Form } from '../project/form';
import type { Opened } from './archive';
import type { Bytes } from './bytes';
import { withProvenance } from './origin';
import { isSame, newId, newSource, now, partsOf, type GridRecord, type Source, type Work } from './work';
import type { Workspace } from './workspace';

const essence = ({ parts, answers, shiftGrid }: Source): unknown => [
  parts.map(({ sha256 }) => sha256),
  answers,
  shiftGrid?.sha256,
];

/** Whether a kept project has all that an opened one has. */
function covers(kept: Work, { draft, sources, register }: Work): boolean {
  return (
    isSameForm(retypeForm(kept.draft.form, kept.draft.mark, draft.mark), draft.form) &&
    (!draft.stored || isSame(kept.lastScale ?? kept.draft.stored, draft.stored)) &&
    sources.every((source) => kept.sources.some((own) => isSame(essence(own), essence(source)))) &&
    register.every((issued) => kept.register.some(({ id }) => id === issued.id))
  );
}

/** Opens it as a new project, unless one that is kept is the same. Its `grid` is then in use. */
export function takeIn(workspace: Workspace, bytes: Bytes, opened: Opened, grid: GridRecord | null): void {
  const twin = [workspace.work, ...workspace.projects].find((kept) => covers(kept, opened.work));
  const work = twin ?? { ...opened.work, inUse: grid };
  for (const part of partsOf(work)) {
    const file = opened.bytes.get(part.sha256 ?? '');
    if (file) bytes.hold(part, file);
  }
  workspace.open(work);
  if (twin && !twin.inUse && grid) workspace.update(() => ({ inUse: grid }));
}

/** Gives the open project files of another. Their answers stay behind, since those were given for another site. */
export function bringAlong(workspace: Workspace, brought: readonly Source[]): string[] {
  const isThere = ({ parts: [{ id, sha256 }] }: Source): Source | undefined =>
    workspace.work.sources.find(
      ({ parts: [own] }) => own.id === id || (sha256 !== null && own.sha256 === sha256),
    );
  const copies = brought.map((source) => isThere(source) ?? newSource(source.parts, source.pasted));
  const added = copies.filter((copy) => !workspace.work.sources.includes(copy));
  if (added.length > 0) workspace.edit(({ sources }) => ({ sources: [...sources, ...added] }));
  return copies.map(({ id }) => id);
}

/** A copy has the files and the input, but nothing has left it yet, so its grid is free. */
export function duplicate(workspace: Workspace, original: Work, fields: Partial<Form>): void {
  const draft = { ...original.draft, form: { ...original.draft.form, ...fields } };
  workspace.open({
    ...original,
    id: newId(),
    changed: now(),
    draft,
    sources: withProvenance(original.sources, workspace.projects),
    register: [],
    inUse: null,
    unsaved: true,
  });
}

/** The files of other projects keep what its register knew of them. */
export function removeProject(workspace: Workspace, id: string): Promise<void> {
  const { projects } = workspace;
  for (const other of projects.filter((project) => project.id !== id)) {
    const sources = withProvenance(other.sources, [other, ...projects]);
    if (!isSame(sources, other.sources)) workspace.update(() => ({ sources }), other.id);
  }
  return workspace.remove(id);
}
