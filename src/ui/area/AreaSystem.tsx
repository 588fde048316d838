import type { ReactNode } from 'react';
import { findSystem } from '../../core/projections/catalogue';
import { fieldLabels } from '../../messages/fields';
import { OtherSystem } from '../parts/OtherSystem';
import { patchForm, useField } from '../state/form';
import { useStore, useText } from '../state/store';

/** The system that the area's points are given in. */
export function AreaSystem(): ReactNode {
  const chosen = useField('system');
  const own = useStore(({ evaluation }) => evaluation?.scale?.site.system ?? findSystem(chosen));
  const label = useText(fieldLabels).areaSystem;
  const value = useField('areaSystem');
  return (
    own && (
      <OtherSystem
        label={label}
        own={own}
        scope="any"
        value={value}
        onChange={(id) => patchForm({ areaSystem: id ?? '' })}
      />
    )
  );
}
