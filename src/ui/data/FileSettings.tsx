import type { ReactNode } from 'react';
import { findDataSystem } from '../../core/projections/catalogue';
import { dataText } from '../../messages/data/tab';
import { isWarning } from '../../messages/remarks';
import { builtInShift } from '../../tasks/data/built-in-shift';
import type { DataOptions } from '../../tasks/data/options';
import { Button } from '../parts/Button';
import { Segments } from '../parts/Choice';
import { Fold, isBeside } from '../parts/Layout';
import { OtherSystem } from '../parts/OtherSystem';
import { Detected, ReadSettings } from '../parts/ReadSettings';
import { useStore, useText } from '../state/store';
import { ModelSettings } from './ModelHeight';
import { ShiftGrid } from './ShiftGrid';
import { setOptions, useQueue, type Entry } from './queue';

/** Direction, systems, format and unit go to the files of the same kind; how each is read stays its own. */
function applyToAll({ options, last }: Entry): void {
  const { direction, from, to, shiftGrid, format, unit, toUnit, oldAxes, stamp } = options;
  for (const other of useQueue.getState().entries) {
    if (other.last?.conversion?.capabilities?.rows === last?.conversion?.capabilities?.rows)
      setOptions(other, { direction, from, to, shiftGrid, format, unit, toUnit, oldAxes, stamp });
  }
}

export function FileSettings({ entry }: { entry: Entry }): ReactNode {
  const t = useText(dataText);
  const system = useStore(({ evaluation }) => evaluation?.scale?.site.system);
  const several = useQueue(({ entries }) => entries.length > 1);
  const { options, last } = entry;
  // The last conversion, even if outdated, keeps the fields in place while the next one runs.
  const { capabilities, layout, result } = last?.conversion ?? {};
  if (!last?.conversion || !system) return null;
  if (capabilities?.placed) return <ModelSettings entry={entry} />;
  const { rows = true, similarityOnly = false } = capabilities ?? {};
  const set = (patch: Partial<DataOptions>): void => setOptions(entry, patch);
  const direction = options.direction ?? result?.report.direction ?? 'to-local';
  const changesDatum = [options.from, options.to].some((id) => {
    const other = findDataSystem(id ?? '');
    return other !== undefined && !['none', 'wgs84'].includes(builtInShift(other, system) ?? '');
  });
  const { 'map-to-map': between, ...ways } = t.directions;

  return (
    <>
      {/* On a phone the result comes below the settings, so they are folded until the file needs them. */}
      <Fold title={t.conversion} needed={isBeside() || !result || result.report.remarks.some(isWarning)}>
        <Detected<string>
          label={t.direction}
          names={similarityOnly ? ways : { ...ways, 'map-to-map': between }}
          value={options.direction}
          found={result?.report.direction}
          onChange={(chosen) =>
            set({
              direction: chosen as DataOptions['direction'],
              from: undefined,
              to: undefined,
              force: false,
            })
          }
        />
        {!similarityOnly && (
          <>
            {direction !== 'to-map' && (
              <OtherSystem
                label={t.from}
                own={system}
                scope="any"
                value={options.from}
                onChange={(from) => set({ from, force: false })}
              />
            )}
            {direction !== 'to-local' && (
              <OtherSystem
                label={t.to}
                own={system}
                scope="any"
                value={options.to}
                onChange={(to) => set({ to })}
              />
            )}
            {(options.shiftGrid ?? changesDatum) && (
              <ShiftGrid file={options.shiftGrid} onChange={(shiftGrid) => set({ shiftGrid })} />
            )}
          </>
        )}
        {rows && (
          <>
            {options.oldAxes !== undefined && (
              <Segments
                label={t.localAxes}
                value={options.oldAxes ? 'old' : 'corrected'}
                options={[
                  ['old', t.ages.old],
                  ['corrected', t.ages.corrected],
                ]}
                onChange={(age) => set({ oldAxes: age === 'old' })}
              />
            )}
            <Detected
              label={t.output}
              names={t.formats}
              value={options.format}
              unset={t.sameLayout}
              onChange={(format) => set({ format })}
            />
          </>
        )}
        {(rows ? layout?.unit : !capabilities?.keepsUnit) && (
          <>
            <Detected
              label={t.unit}
              names={t.units}
              value={options.unit}
              found={result?.report.units.from}
              onChange={(unit) => set({ unit })}
            />
            {!options.format && (
              <Detected
                label={t.toUnit}
                names={t.units}
                value={options.toUnit}
                unset={t.sameLayout}
                onChange={(toUnit) => set({ toUnit })}
              />
            )}
          </>
        )}
        {!rows && direction === 'to-local' && (
          <Segments
            label={t.stamp}
            hint={t.stampHint}
            value={options.stamp === false ? 'without' : 'with'}
            options={[
              ['with', t.stamps.with],
              ['without', t.stamps.without],
            ]}
            onChange={(choice) => set({ stamp: choice === 'with' })}
          />
        )}
        {several && <Button onClick={() => applyToAll(entry)}>{t.applyToAll}</Button>}
      </Fold>
      {rows && (
        <ReadSettings
          layout={layout}
          order={result?.report.kind === 'list' ? result.report.order : undefined}
          options={options}
          onChange={set}
        />
      )}
    </>
  );
}
