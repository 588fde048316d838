import { lazy, type ReactNode } from 'react';
import { Layout } from '../parts/Layout';
import { Lazy } from '../parts/Lazy';
import { Withheld } from '../parts/Withheld';
import { WithoutSite } from '../plan/Invitation';
import { useHasFiles, useStore } from '../state/store';
import { GridForm } from './GridForm';
import { GridParameters } from './GridParameters';
import '../styles/data.css';

const GridPlan = lazy(() => import('./GridPlan'));
const PointConverter = lazy(async () => ({ default: (await import('./PointConverter')).PointConverter }));
const HandOver = lazy(() => import('./HandOver'));

export default function GridTab(): ReactNode {
  // Each part follows the figures itself, so that a keystroke does not draw the whole form anew.
  const hasSite = useStore(({ evaluation }) => Boolean(evaluation?.scale));
  const hasGrid = useStore(({ evaluation }) => Boolean(evaluation?.grid));
  // With files the plan is an input, and so comes first. Without any it is a sketch of the result.
  const hasFiles = useHasFiles();
  const plan = (
    <Lazy>
      <GridPlan />
    </Lazy>
  );
  return (
    <Layout inputs={<GridForm />}>
      {hasSite && hasFiles && <div className="grid-plan">{plan}</div>}
      {hasSite && hasGrid ? (
        <>
          <GridParameters />
          <div className="columns">
            {!hasFiles && plan}
            <Lazy>
              <PointConverter />
            </Lazy>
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
      {!hasSite && <WithoutSite />}
      {hasSite && !hasGrid && !hasFiles && <div className="columns">{plan}</div>}
    </Layout>
  );
}
