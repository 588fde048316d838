import { useState, type ReactNode } from 'react';
import { findSystem } from '../../core/projections/catalogue';
import { isProjectionMethod, type ProjectionMethod } from '../../core/projections/family-names';
import { isUtm } from '../../core/projections/map-system';
import { fixText } from '../../messages/field-issues';
import { figures } from '../../messages/figures';
import { gridTabText } from '../../messages/grid/tab';
import { gridText } from '../../messages/grid/text';
import { hasConstantScale } from '../../project/constant-scale';
import type { NumberField } from '../../project/form';
import { Button } from '../parts/Button';
import { Choice } from '../parts/Choice';
import { Group } from '../parts/Layout';
import { FieldRow, TextField } from '../parts/TextField';
import { carryAngle, getValues, patchForm, useField } from '../state/form';
import { showTab, useLanguage, useStore, useText } from '../state/store';

function ZonePrefix(): ReactNode {
  const t = useText(gridTabText);
  const { fixed } = useText(figures);
  const east = useStore(
    ({ evaluation }) =>
      evaluation?.scale && evaluation.grid && evaluation.scale.site.east + evaluation.grid.zonePrefix,
  );
  const id = useField('system');
  const system = useStore(() => findSystem(id));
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

/** It comes with a grid that is adopted for an area. The field stays while it has the focus, also if it is emptied. */
function ConstantScale(): ReactNode {
  const language = useLanguage();
  const [hasFocus, setFocus] = useState(false);
  const isSet = useField('constantScale') !== '';
  if (!isSet && !hasFocus) return null;
  return (
    <>
      <div onFocus={() => setFocus(true)} onBlur={() => setFocus(false)}>
        <TextField name="constantScale" />
      </div>
      <div className="field">
        <Button onClick={() => patchForm({ constantScale: '' })}>
          {fixText({ kind: 'projectScale' }, language)}
        </Button>
      </div>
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
          <Choice
            name="angleUnit"
            consequences={(to) => carryAngle('rotation', getValues('angleUnit'), to)}
          />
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

function parameterFields(method: 'helmert' | ProjectionMethod): NumberField[] {
  if (method === 'helmert') return ['helmertA', 'helmertB', 'helmertTx', 'helmertTy'];
  const own =
    method === 'oblique-mercator'
      ? (['gridAzimuth'] as const)
      : method === 'composite'
        ? (['gridWeight'] as const)
        : [];
  return ['gridLatitude', 'gridLongitude', ...own, 'gridScale', 'gridFalseEasting', 'gridFalseNorthing'];
}

export function GridForm(): ReactNode {
  const t = useText(gridTabText);
  const method = useField('method');
  const placement = useField('gridPlacement');
  const { methods, constant } = useText(gridText);
  const isConstant = hasConstantScale({ method, constantScale: useField('constantScale') });
  const placed = isProjectionMethod(method)
    ? placement === 'placed'
    : method !== 'm1' && method !== 'helmert';
  return (
    <>
      <Group title={t.definition}>
        <Choice name="method" hint={isConstant ? constant : methods[method]} />
        {method === 'bfr' && <ConstantScale />}
        <ZonePrefix />
        {method === 'm1' && <PointPrefix />}
        {(method === 'helmert' || isProjectionMethod(method)) && (
          <Button kind="link" onClick={() => showTab(method === 'helmert' ? 'control' : 'area')}>
            {method === 'helmert' ? t.fromFit : t.fromDesign}
          </Button>
        )}
      </Group>
      {(method === 'helmert' || isProjectionMethod(method)) && (
        <Group title={t.parameters}>
          {parameterFields(method).map((name) => (
            <TextField key={name} name={name} />
          ))}
          {method === 'helmert' && (
            <>
              <Choice name="helmertAxes" />
              <Choice name="helmertUnit" />
            </>
          )}
          {method !== 'helmert' && <Choice name="gridPlacement" />}
        </Group>
      )}
      {placed && (
        <>
          <Rotation />
          <Origin />
        </>
      )}
    </>
  );
}
