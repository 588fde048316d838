/** Says what another window has done to the open project. */
import { projectsText } from '../../messages/projects';
import { isSameForm, retypeForm } from '../../project/form';
import { duplicate } from '../../workspace/projects';
import type { Foreign } from '../../workspace/shelf';
import { isSame, type Work } from '../../workspace/work';
import { notify } from './notices';
import { useStore, type Words } from './store';
import { workspace } from './workspace';

const words =
  (key: 'forked' | 'removedElsewhere' | 'changedElsewhere' | 'keepMine'): Words =>
  (language) =>
    projectsText[language][key];

/** What this window showed before the other began, and after its last change. */
let shown: { readonly own: Work; readonly last: Work } | undefined;

export function duplicateProject(work: Work): void {
  const { copyOf } = projectsText[useStore.getState().language];
  duplicate(workspace, work, { project: copyOf(work.draft.form.project.trim()) });
}

const answersOf = ({ sources }: Work): unknown => sources.map(({ id, answers }) => [id, answers]);

const isSameInput = (a: Work, b: Work): boolean =>
  isSameForm(retypeForm(a.draft.form, a.draft.mark, b.draft.mark), b.draft.form) &&
  isSame(answersOf(a), answersOf(b));

export function tell({ before, after, copy }: Foreign): void {
  const notice = { topic: 'elsewhere', level: 'warning' } as const;
  if (copy || !after) return notify({ ...notice, text: words(copy ? 'forked' : 'removedElsewhere') });
  if (isSameInput(before, after)) return;
  const own = shown?.last.id === before.id && isSameInput(shown.last, before) ? shown.own : before;
  shown = { own, last: after };
  notify({
    ...notice,
    text: words('changedElsewhere'),
    action: { label: words('keepMine'), run: () => duplicateProject(own) },
  });
}
