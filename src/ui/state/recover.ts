/** Takes up what lies beside the database: the one project of an earlier release, and what closing windows have left. */
import { projectsText } from '../../messages/projects';
import { PROJECT_EXTENSION } from '../../project/stored/document';
import { checksumOf } from '../../text/checksum';
import { problemOf } from '../../text/refusal';
import { takeUp } from '../../workspace/unsent';
import { isEmptyWork } from '../../workspace/work';
import { gridOfDraft } from './grid-in-use';
import { failureWords, notify } from './notices';
import { downloadNow } from './transfer';
import { KEYS, keysOf, read, write, type Area } from './web-storage';
import { workspace } from './workspace';

/** What the releases before 0.3.0 kept beside their project. */
const EARLIER = { inUse: 'sitegrid.inUse', saved: 'sitegrid.saved' };

export const downloadStored = (json: string): void =>
  downloadNow({ name: `backup${PROJECT_EXTENSION}`, content: new Blob([json]) });

export async function offerUnreadable(json: string): Promise<void> {
  const error = await workspace.ports.read(json).then(
    () => undefined,
    (thrown: unknown) => thrown,
  );
  notify({
    topic: 'backup',
    level: 'error',
    text: failureWords((language) => projectsText[language].unreadable, error),
    action: { label: (language) => projectsText[language].downloadCopy, run: () => downloadStored(json) },
  });
}

/** Its id follows from its text, so two windows that both find it make one project of it. */
async function takeSingle(area: Area, json: string): Promise<void> {
  const { shelf, ports } = workspace;
  const id = (await checksumOf(new Blob([json]))).slice(0, 20);
  await shelf.refresh(id);
  try {
    const work = await ports.read(json);
    const used = await ports.read(read(area, EARLIER.inUse) ?? '').catch(() => undefined);
    const inUse = used ? await gridOfDraft(used.draft) : null;
    if (!shelf.kept.has(id) && !isEmptyWork(work))
      shelf.set({ ...work, id, inUse, unsaved: read(area, EARLIER.saved) !== 'true' });
    await shelf.flush();
  } catch (error) {
    if (problemOf(error).code === 'failed') throw error;
    // It goes into the database as it is, where the list of projects offers it.
    await ports.storage.put(id, { id, revision: id, checksums: [], json }, undefined);
  }
  write(area, KEYS.open, id);
  if (!shelf.failed) for (const key of [KEYS.single, ...Object.values(EARLIER)]) write(area, key, '');
}

export async function recover(): Promise<void> {
  for (const key of keysOf('localStorage').filter((one) => one.startsWith(KEYS.unsent))) {
    const note = read('localStorage', key);
    if (note !== null) await takeUp(workspace.shelf, note, workspace.ports.read);
    write('localStorage', key, '');
  }
  for (const area of ['localStorage', 'sessionStorage'] as const) {
    const json = read(area, KEYS.single);
    if (json !== null) await takeSingle(area, json);
  }
}
