/** Into the page: projects, links and data. Whatever is opened joins the projects that are kept, and replaces none. */
import { dataText } from '../../messages/data/tab';
import { excerpt, type Language } from '../../messages/language';
import { originText, projectsText } from '../../messages/projects';
import { isBlank } from '../../project/form';
import { holdsNoProject, signsOfProject } from '../../project/stored/signs';
import { problemOf } from '../../text/refusal';
import type { Opened } from '../../workspace/archive';
import type { FileView } from '../../workspace/files';
import { bringAlong, takeIn } from '../../workspace/projects';
import { isSuperseded, originOf, type Origin } from '../../workspace/origin';
import { hasNoSite } from '../../workspace/start';
import { newWork, partsOf, type Source, type Work } from '../../workspace/work';
import { calculator, runJob } from './bridge';
import { checksum, isQuick } from './checksum';
import { addFiles, files, select } from './files';
import { gridOfDraft } from './grid-in-use';
import { attempt, failureWords, notify, shellWords } from './notices';
import { runner } from './runner';
import { start, unhurried } from './start';
import { showTab, useStore } from './store';
import { workspace } from './workspace';

/** Opens another project, and gives it some files of this one. Those that wait for their project go along unasked. */
function switchProject(open: () => void, along: readonly Source[] = []): void {
  const left = workspace.work;
  const waiting =
    start.question?.asks === 'project' &&
    (!start.question.problem || files.views.some(({ origin }) => origin))
      ? left.sources
      : [];
  open();
  if (workspace.work.id === left.id) return;
  const ids = bringAlong(workspace, [...new Set([...along, ...waiting])]);
  select(ids);
  if (ids.length > 0 && !hasNoSite(workspace.draft.form)) showTab('data');
  else start.begin();
  // A project that was nothing but these files has no more use.
  if (
    isBlank(left.draft.form) &&
    left.register.length === 0 &&
    left.sources.every((one) => [...along, ...waiting].includes(one))
  )
    void workspace.shelf.flush().then(() => workspace.remove(left.id));
}

export const openKept = (work: Work, along?: readonly Source[]): void =>
  switchProject(() => workspace.open(work), along);

async function openWork(opened: Opened, along?: readonly Source[]): Promise<void> {
  const grid = await gridOfDraft(opened.work.draft);
  await workspace.until(() => workspace.isLoaded);
  switchProject(() => takeIn(workspace, files.bytes, opened, grid), along);
}

const withoutFiles = (draft: Work['draft']): Opened => ({
  work: newWork({ draft }),
  bytes: new Map(),
  isArchive: false,
});

function tellOrigin(name: string, origin: Origin | undefined, along?: readonly Source[]): void {
  if (!origin) return;
  const { project } = origin;
  const action = {
    label: (language: Language) => projectsText[language].openThatProject,
    run: () => openKept(project, along),
  };
  notify({
    topic: 'origin',
    level: isSuperseded(origin) ? 'warning' : 'info',
    text: (language) => originText(name, origin, language),
    action: project.id === workspace.work.id ? undefined : action,
  });
}

async function originOfBytes(content: Blob): Promise<Origin | undefined> {
  return isQuick(content)
    ? originOf([workspace.work, ...workspace.projects], await checksum(content))
    : undefined;
}

/** False for a PDF or JSON that holds no project, and so is data. */
async function openProject(file: File, isSure: boolean, isAlone: boolean): Promise<boolean> {
  const lead = shellWords((t) => t.notOpened(file.name));
  try {
    const opened = await runJob((job) => job.call('openFile', file));
    await openWork(opened);
    const lacking = opened.isArchive
      ? partsOf(opened.work).filter(({ sha256 }) => !opened.bytes.has(sha256 ?? ''))
      : [];
    notify({
      topic: 'action',
      level: lacking.length > 0 ? 'warning' : 'info',
      text: (language) =>
        projectsText[language].opened(
          file.name,
          lacking.map(({ name }) => excerpt(name)),
        ),
    });
    tellOrigin(file.name, await originOfBytes(file));
    return true;
  } catch (error) {
    const problem = problemOf(error);
    const isData = !isSure && holdsNoProject(problem);
    // A report that has lost its attachment looks like any other PDF.
    if (!isData || (isAlone && problem.code !== 'notAProject'))
      notify({ topic: 'action', level: 'error', text: failureWords(lead, error) });
    return !isData;
  }
}

/** Projects and reports are opened, and all else is added to the project that is then open. */
export async function takeFiles(dropped: readonly File[], toPlan = false): Promise<void> {
  const [data, strange] = [[] as File[], [] as File[]];
  for (const file of dropped) {
    const signs = await signsOfProject(file.name, file).catch(() => 'none');
    if (signs !== 'none' && (await openProject(file, signs === 'sure', dropped.length === 1))) continue;
    data.push(file);
    if (signs !== 'none') strange.push(file);
  }
  const isExplained =
    dropped.length === 1 &&
    strange.length === 1 &&
    useStore.getState().notices.some(({ topic }) => topic === 'action');
  const hasSite = !hasNoSite(workspace.draft.form);
  if (data.length === 0 || (isExplained && !hasSite)) return;
  const before = workspace.work.sources.map(({ id }) => id);
  const ids = await addFiles(data);
  const added = files.views.filter(({ source }) => ids.includes(source.id) && !before.includes(source.id));
  const twin = files.views.find(({ missing }) => added.some(({ name }) => name === missing?.name))?.missing;
  if (twin)
    notify({
      topic: 'action',
      level: 'warning',
      text: (language) => dataText[language].otherBytes(excerpt(twin.name)),
    });
  if (!hasSite) start.begin();
  else if (!toPlan && !isExplained) showTab('data');
  void tellOrigins(ids);
}

/** A file's card and the question about its project say this themselves. */
async function tellOrigins(ids: readonly string[]): Promise<void> {
  const added = (): FileView[] => files.views.filter(({ source }) => ids.includes(source.id));
  await files.until(
    () =>
      !start.isReading && added().every(({ source, missing }) => missing ?? source.parts[0].sha256 !== null),
  );
  const { tab, selected, question } = useStore.getState();
  const known = added().find(({ origin, source }) => origin && !(tab === 'data' && source.id === selected));
  if (known && question?.asks !== 'project') tellOrigin(known.name, known.origin, [known.source]);
}

/** Makes a project of its own of a file that names its grid. */
export function openAsProject({ source, name }: FileView): Promise<void> {
  return attempt(
    shellWords((t) => t.notOpened(name)),
    async () => {
      const input = files.inputOf(source);
      if (input) await openWork(withoutFiles(await runner.run('stated', input, unhurried())), [source]);
    },
  );
}

export function openLink(fragment: string): Promise<void> {
  return attempt(
    (language) => projectsText[language].linkNotOpened,
    async () => {
      await openWork(withoutFiles(await calculator.call('openLink', fragment)));
      const origin = await originOfBytes(new Blob([fragment]));
      if (origin?.project.id !== workspace.work.id) tellOrigin('Link', origin);
    },
  );
}
