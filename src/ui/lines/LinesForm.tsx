import type { ReactNode } from 'react';
import { pointFieldLabels } from '../../messages/lines/point';
import { routesText } from '../../messages/lines/routes';
import { shellText } from '../../messages/shell';
import { ListField } from '../lists/ListField';
import { Choice } from '../parts/Choice';
import { FieldRow, TextField } from '../parts/TextField';
import { carryAngle, getValues, useField } from '../state/form';
import { useText } from '../state/store';

function Point({ end }: { end: 'from' | 'to' }): ReactNode {
  const { optional } = useText(shellText);
  const own = useText(pointFieldLabels);
  const labels = useField('lineTask') === 'point' ? own : undefined;
  const names = {
    map: [`${end}East`, `${end}North`],
    local: [`${end}X`, `${end}Y`],
    geographic: [`${end}Latitude`, `${end}Longitude`],
  } as const;
  return (
    <>
      <FieldRow names={names[useField('lineCoordinates')]} labels={labels} />
      <TextField name={`${end}Height`} label={labels?.fromHeight} placeholder={optional} />
    </>
  );
}

function Shot(): ReactNode {
  const { optional } = useText(shellText);
  const unit = useField('lineUnit') === 'gon' ? 'gon' : '°';
  return (
    <>
      <Choice name="directionKind" />
      <TextField name="lineDirection" unit={unit} />
      <Choice name="lengthKind" />
      <TextField name="lineLength" />
      <TextField name="toHeight" placeholder={optional} />
    </>
  );
}

export function LinesForm(): ReactNode {
  const { cornersHint } = useText(routesText);
  const task = useField('lineTask');
  const unit = useField('reduceKind') === 'area' ? 'm²' : 'm';
  const given = useField('meridianFrom') === 'latitude' ? 'meridianLatitude' : 'meridianDistance';
  return (
    <>
      <Choice name="lineTask" />
      {task !== 'reduce' && task !== 'meridian' && <Choice name="lineCoordinates" />}
      {(task === 'two-points' || task === 'direct' || task === 'point') && (
        <>
          <Point end="from" />
          {task === 'direct' && <Shot />}
          {task === 'two-points' && <Point end="to" />}
          <Choice
            name="lineUnit"
            consequences={(to) => carryAngle('lineDirection', getValues('lineUnit'), to)}
          />
        </>
      )}
      {task === 'reduce' && (
        <>
          <Choice name="reduceKind" />
          <Choice name="reduceFrom" />
          <TextField name="reduceValue" unit={unit} />
        </>
      )}
      {task === 'polygon' && <ListField name="polygonPoints" hint={cornersHint} />}
      {task === 'meridian' && (
        <>
          <Choice name="meridianFrom" />
          <TextField key={given} name={given} />
        </>
      )}
    </>
  );
}
