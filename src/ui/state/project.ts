/** New, open, save, link and report. */
import { shellText } from '../../messages/shell';
import type { Draft } from '../../project/evaluate';
import { EMPTY_FORM, isBlank, isSameForm, retypeForm } from '../../project/form';
import { LINK_MARK } from '../../project/stored/link';
import { useStart } from '../plan/entry';
import { withFigure } from '../plan/with-figure';
import { calculator, runJob } from './bridge';
import { loadDraft } from './calculation';
import { currentDraft } from './form';
import { gridSettled, usedGridOf, usingGrid } from './grid-in-use';
import { attempt, notify, shellWords } from './notices';
import { showTab, useStore, type ReplaceAnswer } from './store';
import { copyNow, downloadNow } from './transfer';

/** Returns whether it did. */
async function writeProjectFile(): Promise<boolean> {
  if (!(await gridSettled('project'))) return false;
  const draft = currentDraft();
  downloadNow(await calculator.call('projectFile', draft));
  if (isSameForm(draft.form, currentDraft().form)) useStore.setState({ unsaved: false });
  return true;
}

export function saveProject(): Promise<void> {
  return attempt(
    shellWords((t) => t.notSaved),
    async () => {
      await writeProjectFile();
    },
  );
}

/**
 * Puts a draft in the form, after asking if that would lose unsaved work or the `files` that the caller will
 * close. Returns whether it did. The grid of `used`, by default the draft's own, is then the one in use.
 */
export async function replaceDraft(
  draft: Draft,
  unsaved = false,
  used: Draft | null = draft,
  files: readonly string[] = [],
): Promise<boolean> {
  const inUse = await usedGridOf(used);
  const { form, mark } = currentDraft();
  const state = useStore.getState();
  const isUnsaved =
    state.unsaved && !isBlank(form) && !isSameForm(form, retypeForm(draft.form, draft.mark, mark));
  if (isUnsaved || files.length > 0) {
    state.replacing?.answer('cancel');
    const answer = await new Promise<ReplaceAnswer>((resolve) => {
      const give = (given: ReplaceAnswer): void => {
        useStore.setState({ replacing: null });
        resolve(given);
      };
      useStore.setState({ replacing: { isUnsaved, files, answer: give } });
    });
    if (answer === 'cancel') return false;
    if (answer === 'save' && !(await writeProjectFile())) return false;
  }
  loadDraft(draft, unsaved, inUse);
  return true;
}

export function newProject(): Promise<void> {
  return attempt(
    shellWords((t) => t.notSaved),
    async () => {
      const files = useStart.getState().hasFiles ? await import('../plan/loaded') : undefined;
      if (
        !(await replaceDraft({ form: EMPTY_FORM, mark: '.', stored: null }, false, null, files?.fileNames()))
      )
        return;
      files?.closeFiles();
      showTab('scale');
    },
  );
}

export function openFile(file: File): Promise<void> {
  return attempt(
    shellWords((t) => t.notOpened(file.name)),
    async () => {
      const opened = await replaceDraft(await runJob((job) => job.call('openFile', file)));
      if (opened) notify({ topic: 'action', level: 'info', text: shellWords((t) => t.opened(file.name)) });
    },
  );
}

/** The fragment is taken out of the address, so that a reload brings back later edits and not the link. */
export async function openLink(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK_MARK)) return;
  await attempt(
    shellWords((t) => t.linkNotOpened),
    async () => {
      await replaceDraft(await calculator.call('openLink', hash));
    },
  );
  if (location.hash === hash) history.replaceState(null, '', pathname + search);
}

export function copyLink(): Promise<void> {
  return attempt(
    shellWords((t) => t.notSaved),
    async () => {
      if (!(await gridSettled('clipboard'))) return;
      const link = new URL(await calculator.call('link', currentDraft()), location.href).href;
      if (await copyNow(link))
        notify({ topic: 'action', level: 'info', text: shellWords((t) => t.linkCopied) });
    },
  );
}

export function noteMissingGlyphs(glyphs: readonly string[]): void {
  const letters = glyphs.slice(0, 20).join(' ');
  if (letters !== '')
    notify({
      topic: 'action',
      level: 'warning',
      text: (language) => shellText[language].missingGlyphs(letters),
    });
}

export function downloadReport(): Promise<void> {
  return attempt(
    shellWords((t) => t.noReport),
    async () => {
      if (!(await gridSettled('report'))) return;
      const report = await usingGrid(() => withFigure('report', useStore.getState().language));
      downloadNow(report);
      noteMissingGlyphs(report.missingGlyphs);
    },
  );
}
