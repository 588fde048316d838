import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { roundTo } from '../../core/rounding';
import type { Form } from '../../project/form';
import { fieldText } from '../../text/numbers';
import { scaleTabText } from '../../messages/scale/tab';
import { shellText } from '../../messages/shell';
import { Choice } from '../parts/Choice';
import { useIssues } from '../parts/FieldIssues';
import { Fold, Group, isBeside } from '../parts/Layout';
import { TextField } from '../parts/TextField';
import { control, currentDraft, useField } from '../state/form';
import { useStore, useText } from '../state/store';
import { SystemField } from './SystemField';

const OPTIONS = ['geoidHeight', 'agreedScale', 'share', 'ownLengths'] as const;

/** The centroid stays where it is, and in its zone, when it is given the other way. */
function carryCentroid(entry: Form['entry']): Partial<Form> {
  const scale = useStore.getState().evaluation?.scale;
  if (!scale) return {};
  const text = (value: number): string => fieldText(roundTo(value, 9), currentDraft().mark);
  if (entry === 'map') return { east: text(scale.site.east), north: text(scale.site.north) };
  return { latitude: text(scale.latitude), longitude: text(scale.longitude), systemSource: 'chosen' };
}

function Options(): ReactNode {
  const t = useText(scaleTabText);
  const filled = useWatch({ control, name: OPTIONS }).some((text) => text !== '');
  const regional = useStore(({ evaluation }) => evaluation?.scale?.site.system.datum.geocentric === false);
  const hasIssues = useIssues(...OPTIONS).length > 0;
  return (
    <Fold title={t.options} needed={filled || hasIssues}>
      <TextField name="geoidHeight" hint={regional ? t.regionalGeoidHint : t.geoidHint} />
      <TextField name="agreedScale" hint={t.agreedHint} />
      <TextField name="share" hint={t.shareHint} placeholder="10" />
      <TextField name="ownLengths" hint={t.lengthsHint} />
    </Fold>
  );
}

export function ScaleForm(): ReactNode {
  const t = useText(scaleTabText);
  const { optional } = useText(shellText);
  const onMap = useField('entry') === 'map';
  const [first, second] = onMap ? (['east', 'north'] as const) : (['latitude', 'longitude'] as const);
  return (
    <>
      <Group title={t.site}>
        <SystemField />
        <Choice name="entry" consequences={carryCentroid} />
        <TextField key={first} name={first} />
        <TextField key={second} name={second} hint={onMap ? t.pairHint : t.degreesHint} />
        <TextField name="height" hint={t.heightHint} />
        <TextField name="longestDimension" hint={t.dimensionHint} placeholder={optional} />
      </Group>
      <Options />
      {/* On a phone the verdict comes below the form, so the header starts folded there. */}
      <Fold title={t.header} needed={isBeside()}>
        <TextField name="project" />
        <TextField name="property" multiline />
        <TextField name="office" multiline />
        <div className="field-row">
          <TextField name="propertyNumber" />
          <TextField name="date" placeholder={t.datePlaceholder} />
        </div>
      </Fold>
    </>
  );
}
