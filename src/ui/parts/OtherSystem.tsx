import { useId, useMemo, type ReactNode } from 'react';
import { systemsOnDatumOf } from '../../core/projections/conversion';
import type { MapSystem } from '../../core/projections/map-system';
import { systemName } from '../../messages/systems';
import { useLanguage } from '../state/store';
import { SystemOptions } from './SystemOptions';

interface OtherSystemProps {
  label: string;
  own: MapSystem;
  value: string | undefined;
  onChange: (id: string | undefined) => void;
}

/** The project's map system, or another on its datum. */
export function OtherSystem({ label, own, value, onChange }: OtherSystemProps): ReactNode {
  const id = useId();
  const language = useLanguage();
  const others = useMemo(() => systemsOnDatumOf(own).filter((system) => system.id !== own.id), [own]);
  return (
    others.length > 0 && (
      <div className="field">
        <label htmlFor={id}>{label}</label>
        <select id={id} value={value ?? ''} onChange={({ target }) => onChange(target.value || undefined)}>
          <option value="">{systemName(own, language)}</option>
          <SystemOptions systems={others} />
        </select>
      </div>
    )
  );
}
