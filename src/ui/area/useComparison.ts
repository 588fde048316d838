import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import type { Draft } from '../../project/evaluate';
import { Bridge, type Result } from '../state/bridge';

const PAUSE_MILLISECONDS = 250;
const designer = new Bridge();

interface Design {
  readonly draft: Draft;
  readonly share: number;
  readonly cancelled?: boolean;
  /** Null where there is nothing to compare; the analysis of the area says why. */
  readonly comparison?: Result<'compareGrids'>;
}

/** Designs after a pause in the typing, in a worker that a change or the user can stop. */
export function useComparison(
  draft: Draft,
): Omit<Design, 'draft'> & { cancel: () => void; resume: () => void } {
  const [design, setDesign] = useState<Design>();
  const current = design?.draft === draft ? design : { share: 0 };
  const cancelled = design?.draft === draft && design.cancelled === true;

  useEffect(() => {
    if (cancelled) return undefined;
    const state = { wanted: true, busy: false };
    const update = (patch: Partial<Design>): void => {
      if (state.wanted) setDesign({ draft, share: 1, ...patch });
    };
    const timer = setTimeout(() => {
      state.busy = true;
      void designer
        .call(
          'compareGrids',
          draft,
          proxy((share: number) => (state.busy ? update({ share }) : undefined)),
        )
        .catch(() => null)
        .then((comparison) => {
          state.busy = false;
          update({ comparison });
        });
    }, PAUSE_MILLISECONDS);
    return () => {
      state.wanted = false;
      clearTimeout(timer);
      if (state.busy) designer.stop();
    };
  }, [draft, cancelled]);

  return {
    ...current,
    cancel: () => setDesign({ draft, share: 0, cancelled: true }),
    resume: () => setDesign(undefined),
  };
}
