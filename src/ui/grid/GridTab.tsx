import { lazy, type ReactNode } from 'react';
import { Layout } from '../parts/Layout';
import { Withheld } from '../parts/Withheld';
import { useStore } from '../state/store';
import { GridForm } from './GridForm';
import { GridParameters } from './GridParameters';
import { PointConverter } from './PointConverter';
import { Sketch } from './Sketch';
import { Lazy } from '../parts/Lazy';

const HandOver = lazy(() => import('./HandOver'));

export function GridTab(): ReactNode {
  const { scale, grid } = useStore((state) => state.evaluation) ?? {};
  return (
    <Layout inputs={<GridForm />}>
      {scale && grid ? (
        <>
          <GridParameters />
          <div className="columns">
            <Sketch grid={grid} centroid={scale.site} />
            <PointConverter />
          </div>
          <div className="screen-only">
            <Lazy>
              <HandOver />
            </Lazy>
          </div>
        </>
      ) : (
        <Withheld />
      )}
    </Layout>
  );
}
