import type { ReactNode } from 'react';
import { useSettled } from '../parts/hooks';
import { Lazy } from '../parts/Lazy';
import { useStore } from '../state/store';

/** Long enough for the result to be painted. */
const DELAY_MILLISECONDS = 50;

/** Holds a part that is loaded once there is a result on the screen, and so never holds up the first. */
export function AfterResult({ children }: { children: ReactNode }): ReactNode {
  const hasResult = useStore((state) => Boolean(state.evaluation?.scale));
  return useSettled(hasResult, DELAY_MILLISECONDS) && <Lazy>{children}</Lazy>;
}
