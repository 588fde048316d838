import { useEffect, useId, useState, useSyncExternalStore, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { projectsText, sizeText } from '../../messages/projects';
import { shellText } from '../../messages/shell';
import type { StoredProject } from '../../workspace/storage';
import { isEmptyWork } from '../../workspace/work';
import { Icon } from '../parts/Icon';
import { Message } from '../parts/Message';
import { resultOf, transact } from '../state/database';
import { useLanguage, useStore } from '../state/store';
import { workspace } from '../state/workspace';
import { ProjectRow, UnreadableRow } from './ProjectRow';
import { Register } from './Register';
import './projects.css';

const close = (): void => useStore.setState({ showsProjects: false });

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

const subscribe = (listener: () => void): (() => void) => workspace.subscribe(listener);

function useShelf<T>(pick: () => T[]): T[] {
  const stable = useShallow(pick);
  return useSyncExternalStore(subscribe, () => stable(undefined));
}

/** Counted from what is stored, since a browser's own estimate lags and includes the page itself. */
function spaceUsed(): Promise<number> {
  return transact('readonly', async (projects, bytes) => {
    const [texts, blobs] = await Promise.all([
      resultOf<StoredProject[]>(projects.getAll()),
      resultOf<Blob[]>(bytes.getAll()),
    ]);
    return [...texts.map(({ json }) => json.length), ...blobs.map(({ size }) => size)].reduce(
      (sum, size) => sum + size,
      0,
    );
  });
}

/** All projects in this browser, the latest first, and the register of the one that is open. */
export default function Projects(): ReactNode {
  const language = useLanguage();
  const t = projectsText[language];
  const id = useId();
  const projects = useShelf(() =>
    workspace.projects
      .filter((work) => !isEmptyWork(work))
      .sort((a, b) => b.changed.localeCompare(a.changed)),
  );
  const unreadable = useShelf(() => [...workspace.shelf.unreadable.values()]);
  const files = useStore((state) => state.files);
  const isEmpty = useStore(({ work }) => isEmptyWork(work));
  const [used, setUsed] = useState<number>();
  useEffect(() => {
    spaceUsed().then(setUsed, () => setUsed(undefined));
  }, [projects, unreadable, files]);

  return (
    <dialog ref={showModal} className="projects" aria-labelledby={id} onClose={close}>
      <form method="dialog">
        <h2 id={id}>{t.title}</h2>
        <button className="copy" aria-label={shellText[language].close}>
          <Icon name="fail" />
        </button>
      </form>
      {projects.length + unreadable.length === 0 ? (
        <p>{t.none}</p>
      ) : (
        <ul aria-labelledby={id}>
          {projects.map((work) => (
            <ProjectRow key={work.id} work={work} onLeave={close} />
          ))}
          {unreadable.map((stored) => (
            <UnreadableRow key={stored.id} stored={stored} />
          ))}
        </ul>
      )}
      <Message level="info">
        {t.noBackup} {used !== undefined && t.used(sizeText(used, language))}
      </Message>
      {!isEmpty && <Register onLeave={close} />}
    </dialog>
  );
}
