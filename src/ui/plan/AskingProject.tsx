import { useId, type ReactNode } from 'react';
import { excerpt } from '../../messages/language';
import { startText } from '../../messages/plan/start';
import { refusalText } from '../../messages/refusals';
import { shellText } from '../../messages/shell';
import type { Question } from '../../workspace/start';
import { Button } from '../parts/Button';
import { Message } from '../parts/Message';
import { OriginNote } from '../projects/OriginNote';
import { start } from '../state/start';
import { useLanguage, useStore } from '../state/store';
import { FileButton } from './FileButton';

/** For files that show no site: they are local, and so belong to a project that exists, or they cannot be read. */
export function AskingProject({
  question: { source, problem },
}: {
  question: Question & { asks: 'project' };
}): ReactNode {
  const language = useLanguage();
  const t = startText[language];
  const name = excerpt(source.parts[0].name);
  const known = useStore(({ files }) => files.find(({ origin }) => origin));
  const id = useId();
  const isUnread = problem !== undefined && !known;
  return (
    <div className="asking" role="group" aria-labelledby={id}>
      <h2 id={id}>{(isUnread ? t.unread : t.whichProject)(name)}</h2>
      {known ? (
        <OriginNote file={known} primary />
      ) : (
        <div role="alert">
          <Message level={problem ? 'error' : 'warning'}>
            {problem ? refusalText(problem, language) : `${t.noSite} ${t.orSystem}`}
          </Message>
        </div>
      )}
      <div className="actions">
        {!isUnread && (
          <>
            <FileButton kind={known ? undefined : 'primary'}>{t.openProject}</FileButton>
            <Button onClick={() => useStore.setState({ showsProjects: true })}>{t.chooseProject}</Button>
          </>
        )}
        <Button onClick={() => start.stop()}>{shellText[language].cancel}</Button>
      </div>
    </div>
  );
}
