import { memo, type ReactNode } from 'react';
import type { MapSystem } from '../../core/projections/map-system';
import { familyNames, systemNameWithCode } from '../../messages/systems';
import { useLanguage } from '../state/store';

/** The options of a list of map systems, by family. */
export const SystemOptions = memo(function SystemOptions({
  systems,
}: {
  systems: readonly MapSystem[];
}): ReactNode {
  const language = useLanguage();
  return [...new Set(systems.map(({ family }) => family))].map((family) => (
    <optgroup key={family} label={familyNames[language][family]}>
      {systems
        .filter((system) => system.family === family)
        .map((system) => (
          <option key={system.id} value={system.id}>
            {systemNameWithCode(system, language)}
          </option>
        ))}
    </optgroup>
  ));
});
