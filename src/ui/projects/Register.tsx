import { useId, type ReactNode } from 'react';
import { excerpt } from '../../messages/language';
import { projectsText, titleOf } from '../../messages/projects';
import { registerTables } from '../../messages/register';
import { shownCode } from '../../workspace/register';
import { Button } from '../parts/Button';
import { DataTable } from '../parts/DataTable';
import { goBack } from '../state/go-back';
import { useLanguage, useStore } from '../state/store';

/** What has left the open project, by grid. An earlier grid can be brought back. */
export function Register({ onLeave }: { onLeave: () => void }): ReactNode {
  const language = useLanguage();
  const t = projectsText[language];
  const work = useStore((state) => state.work);
  const code = useStore(shownCode);
  const id = useId();
  return (
    <section className="register" aria-labelledby={id}>
      <h2 id={id}>{t.register(excerpt(titleOf(work, language)))}</h2>
      {work.register.length === 0 && <p className="note">{t.emptyRegister}</p>}
      {registerTables(work.register, code, language).map(({ grid, wasOwn, table }) => (
        <div key={grid.code}>
          <DataTable table={table} />
          {grid.code !== code && wasOwn && (
            <Button
              onClick={() => {
                onLeave();
                goBack(grid);
              }}
            >
              {t.bringBack(grid.code)}
            </Button>
          )}
        </div>
      ))}
    </section>
  );
}
