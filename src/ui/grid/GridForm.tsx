import type { ReactNode } from 'react';
import { isUtm } from '../../core/projections/map-system';
import { findSystem } from '../../core/projections/catalogue';
import { figures } from '../../messages/figures';
import { gridText } from '../../messages/grid';
import { gridTabText } from '../../messages/grid-tab';
import { Choice } from '../parts/Choice';
import { Group } from '../parts/Layout';
import { FieldRow, TextField } from '../parts/TextField';
import { patchForm, useField } from '../state/form';
import { useStore, useText } from '../state/store';

function ZonePrefix(): ReactNode {
  const t = useText(gridTabText);
  const { fixed } = useText(figures);
  const east = useStore(
    ({ evaluation }) =>
      evaluation?.scale && evaluation.grid && evaluation.scale.site.east + evaluation.grid.zonePrefix,
  );
  const system = findSystem(useField('system'));
  return (
    system &&
    isUtm(system) && <Choice name="zonePrefix" hint={east ? t.prefixHint(fixed(east, 3)) : undefined} />
  );
}

function PointPrefix(): ReactNode {
  const t = useText(gridTabText);
  const empty = useField('pointPrefix') === '';
  return (
    <>
      <TextField name="pointPrefix" />
      {empty && (
        <button type="button" onClick={() => patchForm({ pointPrefix: 'M1-' })}>
          {t.usePrefix}
        </button>
      )}
    </>
  );
}

function Rotation(): ReactNode {
  const t = useText(gridTabText);
  const byAngle = useField('rotationSource') === 'angle';
  const unit = useField('angleUnit') === 'gon' ? 'gon' : '°';
  return (
    <Group title={t.rotation}>
      <Choice name="rotationSource" />
      {byAngle ? (
        <>
          <Choice name="angleUnit" />
          <TextField name="rotation" unit={unit} hint={t.rotationHint} placeholder="0" />
        </>
      ) : (
        <>
          <FieldRow names={['axisStartEast', 'axisStartNorth']} />
          <FieldRow names={['axisEndEast', 'axisEndNorth']} />
          <Choice name="axis" />
        </>
      )}
    </Group>
  );
}

function Origin(): ReactNode {
  const t = useText(gridTabText);
  const byValues = useField('offsetSource') === 'values';
  return (
    <Group title={t.origin}>
      <Choice name="offsetSource" />
      {!byValues && <FieldRow names={['anchorEast', 'anchorNorth']} />}
      <FieldRow names={byValues ? ['offsetX', 'offsetY'] : ['anchorX', 'anchorY']} placeholder="0" />
    </Group>
  );
}

export function GridForm(): ReactNode {
  const t = useText(gridTabText);
  const method = useField('method');
  return (
    <>
      <Group title={t.definition}>
        <Choice name="method" hint={useText(gridText).methods[method]} />
        <ZonePrefix />
        {method === 'm1' && <PointPrefix />}
      </Group>
      {method !== 'm1' && (
        <>
          <Rotation />
          <Origin />
        </>
      )}
    </>
  );
}
