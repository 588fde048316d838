/** What the bar gives out: the project as a file, as a link and as a report. */
import { excerpt } from '../../messages/language';
import { projectsText } from '../../messages/projects';
import { figureLayers } from '../../tasks/plan/thin';
import type { OutputFile } from '../../text/files';
import { isSame, partsOf } from '../../workspace/work';
import { layersAtSite } from '../../workspace/layers';
import { withProvenance } from '../../workspace/origin';
import { shownCode } from '../../workspace/register';
import { calculator, runJob, type Result } from './bridge';
import { files } from './files';
import { gridSettled } from './grid-in-use';
import { asDownload, handOut, tellDropped } from './hand-out';
import { attempt, notify } from './notices';
import { useStore, type Words } from './store';
import { copyNow, downloadNow } from './transfer';
import { workspace } from './workspace';

const words =
  (key: 'notSaved' | 'linkCopied' | 'noReport'): Words =>
  (language) =>
    projectsText[language][key];

/** The file names each part by its checksum, so it waits for those. With `withFiles` it is a ZIP that has them too. */
export function saveProject(withFiles = false): Promise<void> {
  return attempt(words('notSaved'), async () => {
    const { visit } = workspace;
    await files.until(() =>
      partsOf(workspace.work).every((part) => {
        const handle = files.bytes.handleOf(part);
        return handle === null || (handle !== undefined && part.sha256 !== null);
      }),
    );
    if (visit !== workspace.visit || !(await gridSettled('project'))) return;
    const { work, draft } = workspace;
    const { sources, register } = work;
    const parts = [...new Map(partsOf(work).map((part) => [part.sha256 ?? part.id, part])).values()];
    const atHand = parts.flatMap((part): OutputFile[] => {
      const content = files.bytes.handleOf(part)?.file;
      return content ? [{ name: part.name, content }] : [];
    });
    downloadNow(
      await runJob((job) =>
        job.call(
          'projectFile',
          draft,
          { sources: withProvenance(sources, [work, ...workspace.projects]), register },
          withFiles ? atHand : undefined,
        ),
      ),
    );
    workspace.update(
      (now) => (isSame([now.draft.form, now.sources], [work.draft.form, sources]) ? { unsaved: false } : {}),
      work.id,
    );
    const lacking = withFiles
      ? parts.filter((part) => !files.bytes.handleOf(part)).map(({ name }) => excerpt(name))
      : [];
    if (lacking.length > 0)
      notify({
        topic: 'action',
        level: 'warning',
        text: (language) => projectsText[language].savedWithout(lacking),
      });
  });
}

export function copyLink(): Promise<void> {
  return attempt(words('notSaved'), () =>
    handOut('clipboard', async () => {
      const fragment = await calculator.call('link', workspace.draft);
      const deliver = async (): Promise<void> => {
        if (await copyNow(new URL(fragment, location.href).href))
          notify({ topic: 'action', level: 'info', text: words('linkCopied') });
      };
      return { items: [{ kind: 'link', name: '', content: new Blob([fragment]) }], deliver };
    }),
  );
}

export function noteMissingGlyphs(glyphs: readonly string[]): void {
  const letters = glyphs.slice(0, 20).join(' ');
  if (letters !== '')
    notify({
      topic: 'action',
      level: 'warning',
      text: (language) => projectsText[language].missingGlyphs(letters),
    });
}

/** Has the report made, alone or in its package, with what the plan shows. Undefined if the grid changes meanwhile. */
export async function withFigure<Name extends 'report' | 'handOverPackage'>(
  name: Name,
): Promise<Result<Name> | undefined> {
  const { draft, visit } = workspace;
  const code = shownCode(workspace);
  const views = await files.settled('draw');
  if (visit !== workspace.visit || (views.length > 0 && code !== shownCode(workspace))) return tellDropped();
  const layers = figureLayers(layersAtSite(views, workspace.evaluation?.scale?.site));
  const { language } = useStore.getState();
  return (await runJob((job) =>
    job.call<'report' | 'handOverPackage'>(name, draft, language, layers),
  )) as Result<Name>;
}

export function downloadReport(): Promise<void> {
  return attempt(words('noReport'), () =>
    handOut('report', async () => {
      const report = await withFigure('report');
      noteMissingGlyphs(report?.missingGlyphs ?? []);
      return report && asDownload({ ...report, kind: 'report' });
    }),
  );
}
