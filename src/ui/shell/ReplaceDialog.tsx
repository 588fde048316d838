import { lazy, type ReactNode } from 'react';
import { Lazy } from '../parts/Lazy';
import { useStore } from '../state/store';

const ReplaceQuestion = lazy(() => import('./ReplaceQuestion'));

export function ReplaceDialog(): ReactNode {
  const replacing = useStore((state) => state.replacing);
  return (
    replacing && (
      <Lazy>
        <ReplaceQuestion {...replacing} />
      </Lazy>
    )
  );
}
