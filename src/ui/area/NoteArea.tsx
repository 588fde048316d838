import type { ReactNode } from 'react';
import { areaTabText } from '../../messages/area/tab';
import { designAreaText, reachesFar, type DesignArea } from '../../project/design-area';
import { Button } from '../parts/Button';
import { Message } from '../parts/Message';
import { useField } from '../state/form';
import { useStore, useText } from '../state/store';
import { patchWithUndo } from '../state/undo';

/** For a grid that holds over a large area without having been adopted for it. */
export function NoteArea({ area }: { area: DesignArea }): ReactNode {
  const t = useText(areaTabText);
  const noted = useField('gridArea');
  const { scale, grid } = useStore((state) => state.evaluation) ?? {};
  const gridArea = scale && grid && designAreaText(scale.site, grid.definition, area);
  if (!gridArea || gridArea === noted || !reachesFar(area)) return null;
  const note = (): void => patchWithUndo({ gridArea }, (language) => areaTabText[language].noted);
  return (
    <Message level="info" actions={<Button onClick={note}>{t.note}</Button>}>
      {t.notNoted}
    </Message>
  );
}
