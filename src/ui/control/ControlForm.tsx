import type { ReactNode } from 'react';
import { findSystem } from '../../core/projections/catalogue';
import { controlTabText } from '../../messages/control/tab';
import { controlText } from '../../messages/control/text';
import { fieldLabels } from '../../messages/fields';
import type { Form } from '../../project/form';
import type { FitResult } from '../../tasks/control/analysis';
import { switched } from '../../tasks/control/switches';
import { ListField } from '../lists/ListField';
import { Choice } from '../parts/Choice';
import { Fold, Group } from '../parts/Layout';
import { OtherSystem } from '../parts/OtherSystem';
import { getValues, patchForm, useField } from '../state/form';
import { useText } from '../state/store';

/** `points` are those of the lists as they stand, if they are known. */
export function ControlForm({
  systemId,
  points,
}: {
  systemId: string;
  points: FitResult['points'] | undefined;
}): ReactNode {
  const t = useText(controlTabText);
  const labels = useText(fieldLabels);
  const system = findSystem(systemId);
  const from = useField('controlSystem');
  const asPairs = useField('controlSource') === 'pairs';
  const corrected = [useField('controlAxes') !== 'given', useField('controlUnit') !== 'm'].includes(true);
  // An older project names a point by its row, so the switch is tied to the point before the rows change.
  const pinned = (): Partial<Form> =>
    points ? { controlOff: switched(points, getValues('controlOff')) } : {};
  return (
    <>
      <Group title={useText(controlText).title}>
        <Choice name="controlSource" />
        {asPairs ? (
          <ListField name="controlPairs" hint={t.pairsHint} consequences={pinned} />
        ) : (
          <>
            <ListField name="controlLocal" hint={t.localHint} consequences={pinned} />
            <ListField name="controlMap" hint={t.mapHint} consequences={pinned} />
          </>
        )}
        {system && (
          <OtherSystem
            label={labels.controlSystem}
            own={system}
            scope="any"
            value={from}
            onChange={(id) => patchForm({ controlSystem: id ?? '' })}
          />
        )}
      </Group>
      <Group title={t.adjustment}>
        <Choice name="fitScale" />
      </Group>
      <Fold title={t.source} needed={corrected}>
        <Choice name="controlAxes" />
        <Choice name="controlUnit" />
      </Fold>
    </>
  );
}
