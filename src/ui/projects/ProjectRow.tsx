import { useId, useMemo, useState, type ReactNode } from 'react';
import { figures } from '../../messages/figures';
import { momentText, projectsText, sizeText, titleOf } from '../../messages/projects';
import { shellText } from '../../messages/shell';
import { systemName } from '../../messages/systems';
import { withoutLists } from '../../project/form';
import { projectTitle } from '../../project/title';
import { shownCode } from '../../workspace/register';
import type { StoredProject } from '../../workspace/storage';
import { partsOf, type Work } from '../../workspace/work';
import { removeProject } from '../../workspace/projects';
import { Button } from '../parts/Button';
import { Message } from '../parts/Message';
import { openKept } from '../state/open';
import { duplicateProject } from '../state/other-window';
import { saveProject } from '../state/project';
import { downloadStored } from '../state/recover';
import { useLanguage, useStore } from '../state/store';
import { useQuery } from '../state/useQuery';
import { workspace } from '../state/workspace';

interface RowProps {
  id: string;
  title: string;
  isOpen?: boolean;
  facts: ReactNode;
  children: ReactNode;
}

/** Removing cannot be undone, so it asks once more. */
function Row({ id, title, isOpen, facts, children }: RowProps): ReactNode {
  const language = useLanguage();
  const t = projectsText[language];
  const [isAsking, setAsking] = useState(false);
  const name = useId();
  const answers = (
    <>
      <Button onClick={() => void removeProject(workspace, id)}>{t.removeForGood}</Button>
      <Button onClick={() => setAsking(false)}>{shellText[language].cancel}</Button>
    </>
  );
  return (
    <li aria-current={isOpen} aria-labelledby={name}>
      <div>
        <h3>
          <span id={name}>{title}</span> {isOpen && <small>{t.isOpen}</small>}
        </h3>
        {facts}
      </div>
      <div className="actions" role="group" aria-labelledby={name}>
        {children}
        <Button onClick={() => setAsking(true)}>{t.remove}</Button>
      </div>
      {isAsking && (
        <div role="alert">
          <Message level="warning" actions={answers}>
            {t.reallyRemove}
          </Message>
        </div>
      )}
    </li>
  );
}

export function ProjectRow({ work, onLeave }: { work: Work; onLeave: () => void }): ReactNode {
  const language = useLanguage();
  const t = projectsText[language];
  const { fixed } = figures[language];
  const { draft, sources, changed } = work;
  const isOpen = useStore((state) => state.work.id === work.id);
  const { value: evaluation = null, pending } = useQuery(
    'evaluate',
    useMemo(() => [{ ...draft, form: withoutLists(draft.form) }], [draft]),
  );
  const site = evaluation?.scale?.site;
  const title = titleOf(work, language);
  const property = projectTitle({ project: '', property: draft.form.property });
  const place = site
    ? t.place(systemName(site.system, language), fixed(site.east, 0), fixed(site.north, 0))
    : pending
      ? '…'
      : t.noPlace;
  const bytes = partsOf(work).reduce((sum, { size }) => sum + size, 0);
  const code = shownCode({ evaluation });
  const leave = (action: () => unknown) => (): void => {
    onLeave();
    action();
  };
  const facts = (
    <>
      <p>{property === '' || property === title ? place : `${property} · ${place}`}</p>
      <p>
        {code && <b>{code}</b>}
        {code && ' · '}
        <time dateTime={changed}>{momentText(changed, language)}</time>
        {sources.length > 0 && ` · ${t.files(sources.length, sizeText(bytes, language))}`}
      </p>
    </>
  );
  return (
    <Row id={work.id} title={title} isOpen={isOpen} facts={facts}>
      {isOpen ? (
        <Button onClick={leave(() => saveProject(true))}>{t.saveWithFiles}</Button>
      ) : (
        <Button kind="primary" onClick={leave(() => openKept(work))}>
          {t.open}
        </Button>
      )}
      <Button onClick={() => duplicateProject(work)}>{t.duplicate}</Button>
    </Row>
  );
}

export function UnreadableRow({ stored }: { stored: StoredProject }): ReactNode {
  const t = projectsText[useLanguage()];
  return (
    <Row id={stored.id} title={t.unreadableProject} facts={<p>{t.unreadableHint}</p>}>
      <Button onClick={() => downloadStored(stored.json)}>{t.downloadCopy}</Button>
    </Row>
  );
}
