/** The grid's code and the question about a changed grid. Neither is needed for the first result. */
import { lazy, type ReactNode } from 'react';
import { Lazy } from '../parts/Lazy';
import { useStore } from '../state/store';
import { AfterResult } from './AfterResult';

const GridCode = lazy(() => import('./GridCode'));
const GridChange = lazy(() => import('./GridChange'));

export function GridCodeIfAny(): ReactNode {
  const { scale, grid } = useStore((state) => state.evaluation) ?? {};
  return (
    <AfterResult>
      {scale && grid && <GridCode system={scale.site.system} definition={grid.definition} />}
    </AfterResult>
  );
}

export function GridChangeIfAny(): ReactNode {
  const inUse = useStore((state) => state.work.inUse);
  return (
    inUse && (
      <Lazy>
        <GridChange inUse={inUse} />
      </Lazy>
    )
  );
}
