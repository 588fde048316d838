import type { ReactNode } from 'react';
import { originText, projectsText } from '../../messages/projects';
import type { FileView } from '../../workspace/files';
import { Button } from '../parts/Button';
import { Message } from '../parts/Message';
import { openKept } from '../state/open';
import { useLanguage, useStore } from '../state/store';

/** Names the project and the grid that a file left from. It goes along if that project is opened. */
export function OriginNote({
  file: { name, origin, source },
  primary,
}: {
  file: FileView;
  primary?: boolean;
}): ReactNode {
  const language = useLanguage();
  const isOwn = useStore(({ work }) => work.id === origin?.project.id);
  if (!origin) return null;
  const open = (
    <Button kind={primary ? 'primary' : undefined} onClick={() => openKept(origin.project, [source])}>
      {projectsText[language].openThatProject}
    </Button>
  );
  return (
    <Message level="info" actions={!isOwn && open}>
      {originText(name, origin, language)}
    </Message>
  );
}
