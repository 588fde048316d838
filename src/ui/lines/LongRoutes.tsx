import { lazy, type ReactNode } from 'react';
import { DEFAULT_LEGS } from '../../tasks/lines/defaults';
import type { Routes } from '../../tasks/lines/route';
import { arrivalTable, curveTable, legTable, routesText } from '../../messages/lines/routes';
import { shellText } from '../../messages/shell';
import { Button } from '../parts/Button';
import { Choice } from '../parts/Choice';
import { DataTable, Section } from '../parts/DataTable';
import { Icon } from '../parts/Icon';
import { Lazy } from '../parts/Lazy';
import { TextField } from '../parts/TextField';
import { useField } from '../state/form';
import { useLanguage } from '../state/store';
import { downloadNow } from '../state/transfer';

const OffsetChart = lazy(() => import('./OffsetChart'));

export function LongRoutes({ routes }: { routes: Routes }): ReactNode {
  const language = useLanguage();
  const t = routesText[language];
  const unit = useField('lineUnit');
  const bySpacing = useField('waypointKind') === 'spacing';
  const { curves, arrivals, waypoints, legs, unique } = routes;
  return (
    <div className="stack">
      <DataTable table={curveTable(routes, unit, language)} />
      {arrivals.length > 0 && <DataTable table={arrivalTable(routes, unit, language)} />}
      {unique && (
        <Section title={t.offsets}>
          <div className="columns">
            <Lazy>
              {/* A rhumb line strays a thousand times as far as the others, so it has a chart of its own. */}
              <OffsetChart curves={curves.filter(({ name }) => name !== 'geodesic' && name !== 'rhumb')} />
              <OffsetChart curves={curves.filter(({ name }) => name === 'rhumb')} />
            </Lazy>
          </div>
        </Section>
      )}
      <Section title={t.points}>
        <div className="field-grid">
          <Choice name="routeCurve" />
          <Choice name="waypointKind" />
          {bySpacing ? (
            <TextField key="km" name="waypointSpacing" placeholder={shellText[language].optional} />
          ) : (
            <TextField name="waypointDegrees" placeholder="1" />
          )}
          <TextField name="routeLegs" placeholder={String(DEFAULT_LEGS)} />
        </div>
        {waypoints && (
          <Button onClick={() => downloadNow({ name: t.fileName, content: new Blob([waypoints.csv]) })}>
            <Icon name="download" />
            {t.waypoints(waypoints.count)}
          </Button>
        )}
      </Section>
      {legs && <DataTable table={legTable(legs, routes.datum, unit, language)} />}
    </div>
  );
}
