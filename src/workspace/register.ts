/**
 * What has left a project, and in which grid. A grid is in use once it was opened or has left; while the input gives
 * another, nothing may leave. That is derived from the input, so whatever restores the input settles it too.
 */
import { projectCode } from '../project/code';
import { definingInput } from '../project/defining-input';
import type { Draft, Evaluation } from '../project/evaluate';
import { HEADER_FIELDS } from '../project/fields/scale';
import { EMPTY_FORM, retypeForm, withoutLists, type Field } from '../project/form';
import { isSame, newId, now, type GridRecord, type Issued } from './work';
import type { Workspace } from './workspace';

/** Null if the draft gives no grid. */
export function gridRecord(
  { form, mark }: Draft,
  evaluation: (Pick<Evaluation, 'scale' | 'grid'> & Partial<Pick<Evaluation, 'patch'>>) | null,
): GridRecord | null {
  const { scale, grid, patch } = evaluation ?? {};
  if (!scale || !grid) return null;
  const fields = Object.entries(withoutLists({ ...form, ...patch })).filter(
    ([field, text]) =>
      text !== EMPTY_FORM[field as Field] && !HEADER_FIELDS.some((header) => header === field),
  );
  const stored = { basis: scale.basis, scale: scale.projectScale };
  return { code: projectCode({ scale, grid }), form: Object.fromEntries(fields), mark, stored };
}

export const draftOfGrid = ({ form, mark, stored }: GridRecord): Draft => ({
  form: { ...EMPTY_FORM, ...form },
  mark,
  stored,
});

/** The code of the grid that is shown. Input that is half typed gives none. */
export function shownCode({ evaluation }: Pick<Workspace, 'evaluation'>): string | null {
  const { scale, grid } = evaluation ?? {};
  return scale && grid ? projectCode({ scale, grid }) : null;
}

export function isGridChanged(state: Pick<Workspace, 'work' | 'evaluation'>): boolean {
  const { inUse } = state.work;
  return inUse !== null && ![null, inUse.code].includes(shownCode(state));
}

export type Leaving = Pick<
  Issued,
  'kind' | 'name' | 'size' | 'sha256' | 'localUnit' | 'readAs' | 'isForeign' | 'contents'
>;

const withoutIdentity = (issued: Issued): object => ({
  ...issued,
  id: '',
  date: issued.date.slice(0, 10),
  grid: issued.grid.code,
});

/** Notes what leaves, and gives its id. The same thing twice on one day is noted once. */
export function note(
  workspace: Workspace,
  leaving: Leaving,
  grid: GridRecord,
  project = workspace.work.id,
): string {
  const issued = { ...leaving, id: newId(), date: now(), grid };
  let { id } = issued;
  workspace.update(({ register }) => {
    const same =
      issued.sha256 !== null || issued.size === 0
        ? register.find((other) => isSame(withoutIdentity(other), withoutIdentity(issued)))
        : undefined;
    id = same?.id ?? id;
    return same ? {} : { register: [...register, issued], changed: issued.date };
  }, project);
  return id;
}

/** For a large file, whose checksum is ready only after it has left. */
export function noteChecksum(workspace: Workspace, id: string, sha256: string): void {
  for (const project of workspace.projects.filter(({ register }) =>
    register.some((issued) => issued.id === id),
  ))
    workspace.update(
      ({ register }) => ({
        register: register.map((issued) => (issued.id === id ? { ...issued, sha256 } : issued)),
      }),
      project.id,
    );
}

/** Puts another grid to use, or none. The one before stays in the register. */
export function putToUse(workspace: Workspace, grid: GridRecord | null): void {
  const { inUse, register } = workspace.work;
  if (isSame(inUse, grid)) return;
  if (inUse && inUse.code !== grid?.code && !register.some((issued) => issued.grid.code === inUse.code))
    note(workspace, { kind: 'grid', name: '', size: 0, sha256: null }, inUse);
  workspace.update(() => ({ inUse: grid }));
}

/**
 * Puts the input of an earlier grid back, with its scale. Names and lists stay. Another grid that is in use stays so
 * until the user has seen how far the data would move.
 */
export function bringBack(workspace: Workspace, grid: GridRecord): void {
  const { form, mark } = workspace.draft;
  const input = definingInput(retypeForm(draftOfGrid(grid).form, grid.mark, mark));
  if ((workspace.work.inUse ?? grid).code === grid.code) putToUse(workspace, grid);
  workspace.edit(() => ({ draft: { form: { ...form, ...input }, mark, stored: grid.stored } }));
}

/** Lets the way back lead to the last input that gave the grid in use, so that it keeps what did no harm. */
export function followGridInUse(workspace: Workspace): void {
  let seen = workspace.evaluation;
  workspace.subscribe(() => {
    const { evaluation, pending, work, draft } = workspace;
    if (pending || evaluation === seen || !work.inUse) return;
    seen = evaluation;
    const old = retypeForm(draftOfGrid(work.inUse).form, work.inUse.mark, draft.mark);
    if (shownCode(workspace) === work.inUse.code && !isSame(definingInput(old), definingInput(draft.form)))
      putToUse(workspace, gridRecord(draft, evaluation));
  });
}
