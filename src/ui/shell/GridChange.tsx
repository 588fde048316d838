/** The banner while the input gives another grid than the one in use. It lies at the foot, so that no field moves. */
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { gridCode } from '../../core/planning/grid-code';
import { gridChangeText, shiftSentence } from '../../messages/grid/change';
import { draftOfGrid, isGridChanged, putToUse } from '../../workspace/register';
import type { GridRecord } from '../../workspace/work';
import { Message } from '../parts/Message';
import { goBack } from '../state/go-back';
import { useLanguage, useStore } from '../state/store';
import { useQuery } from '../state/useQuery';
import { workspace } from '../state/workspace';
import './grid-name.css';

/** Half a number gives another grid or none, so the banner comes and goes only in a pause of the typing. */
const PAUSE_MILLISECONDS = 700;

/** Tells the rest of the page how much of its foot is covered. */
function keepClear(banner: HTMLElement): () => void {
  const { style } = document.documentElement;
  const observer = new ResizeObserver(() => style.setProperty('--banner', `${banner.offsetHeight}px`));
  observer.observe(banner);
  return () => {
    observer.disconnect();
    style.removeProperty('--banner');
  };
}

export default function GridChange({ inUse }: { inUse: GridRecord }): ReactNode {
  const language = useLanguage();
  const t = gridChangeText[language];
  const evaluation = useStore((state) => state.evaluation);
  const changed = useStore(isGridChanged);
  const waiting = useStore((state) => state.waiting.at(-1));
  const current = useMemo(() => {
    const { scale, grid } = evaluation ?? {};
    return scale && grid && { system: scale.site.system, definition: grid.definition };
  }, [evaluation]);
  const shift = useQuery(
    'gridShift',
    useMemo(() => (changed && current ? [draftOfGrid(inUse), current] : null), [changed, current, inUse]),
  );

  const [changedAtPause, setChangedAtPause] = useState(changed);
  useEffect(() => {
    const timer = setTimeout(() => setChangedAtPause(changed), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [changed, evaluation]);
  if (changedAtPause && current && !changed) setChangedAtPause(false);
  if (!changedAtPause && changed && waiting) setChangedAtPause(true);

  const question = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (waiting && changedAtPause) question.current?.focus({ preventScroll: true });
  }, [waiting, changedAtPause]);

  if (!changedAtPause) return null;
  const old = inUse.code;
  const now = current && gridCode(current.system, current.definition);
  return (
    <section ref={keepClear} className="grid-change" aria-label={t.title}>
      <div ref={question} role="alert" tabIndex={-1}>
        <Message
          level="warning"
          actions={
            <>
              <button type="button" className="primary" onClick={() => goBack(inUse)}>
                {t.back(old)}
              </button>
              <button type="button" disabled={!current} onClick={() => putToUse(workspace, null)}>
                {t.goOn(now ?? '…')}
              </button>
            </>
          }
        >
          <b>{t.title}.</b> {now ? t.codes(old, now) : t.incomplete(old)}{' '}
          {shift.value !== undefined && !shift.pending && shiftSentence(shift.value, language)}{' '}
          {waiting && <b>{t.waiting}</b>}
        </Message>
      </div>
    </section>
  );
}
