import { useEffect, useState, type RefObject } from 'react';
import type { Draft } from '../../project/evaluate';
import { useSettled } from '../parts/hooks';
import { useDraft } from './useDraft';

const PAUSE_MILLISECONDS = 400;

/**
 * The work in hand for a part of the page. While that part is out of view it waits for a pause in the typing, and so
 * holds up no keystroke; `isBehind` tells that it is an earlier one.
 */
export function useDraftInView(part: RefObject<Element | null>): { draft: Draft; isBehind: boolean } {
  const latest = useDraft();
  const settled = useSettled(latest, PAUSE_MILLISECONDS);
  const [isInView, setInView] = useState(true);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => setInView(changes.at(-1)?.isIntersecting ?? true));
    if (part.current) observer.observe(part.current);
    return () => observer.disconnect();
  }, [part]);
  const draft = isInView ? latest : settled;
  return { draft, isBehind: draft !== latest };
}
