import type { ReactNode } from 'react';
import { findDataSystem } from '../../core/projections/catalogue';
import { dataText } from '../../messages/data/tab';
import { excerpt } from '../../messages/language';
import { isWarning } from '../../messages/remarks';
import { builtInShift } from '../../tasks/data/built-in-shift';
import { applyToAll, changeSource, inForce } from '../../workspace/answers';
import type { FileView } from '../../workspace/files';
import type { Answers, Source } from '../../workspace/work';
import { Button } from '../parts/Button';
import { Segments } from '../parts/Choice';
import { Fold, isBeside } from '../parts/Layout';
import { OtherSystem } from '../parts/OtherSystem';
import { Detected, ReadSettings } from '../parts/ReadSettings';
import { files, setAnswers } from '../state/files';
import { useStore, useText } from '../state/store';
import { history, offerUndo } from '../state/undo';
import { workspace } from '../state/workspace';
import { ModelSettings } from './ModelHeight';
import { ShiftGrid } from './ShiftGrid';

function shareAnswers(file: FileView): void {
  let keeping: Source[] = [];
  const step = history.record(() => (keeping = applyToAll(workspace, file, files.views)));
  const names = keeping.map(({ parts }) => excerpt(parts[0].name));
  offerUndo(step, (language) => dataText[language].applied(names), names.length > 0 ? 'warning' : 'info');
}

function setShiftGrid({ source }: FileView, chosen: File | undefined): void {
  changeSource(workspace, source.id, () => ({ shiftGrid: chosen && files.bytes.add(chosen, chosen.name) }));
}

export function FileSettings({ file }: { file: FileView }): ReactNode {
  const t = useText(dataText);
  const system = useStore(({ evaluation }) => evaluation?.scale?.site.system);
  const several = useStore((state) => state.files.length > 1);
  const { source, capabilities, known } = file;
  const { shiftGrid } = source;
  const options = { ...source.answers, from: source.answers.from ?? file.origin?.issued.readAs?.from };
  if (!known || !capabilities || !system) return null;
  if (capabilities.placed) return <ModelSettings file={file} />;
  const { rows, similarityOnly } = capabilities;
  const { layout, report } = known;
  const set = (patch: Answers): void => setAnswers(file, patch);
  const direction = options.direction ?? report?.direction ?? 'to-local';
  // While the direction is left to detection, both systems count, so a chosen one is never out of sight.
  const inUse = inForce(options);
  const changesDatum = [inUse.from, inUse.to].some((id) => {
    const other = findDataSystem(id ?? '');
    return other !== undefined && !['none', 'wgs84'].includes(builtInShift(other, system) ?? '');
  });
  const { 'map-to-map': between, unmoved, ...ways } = t.directions;

  return (
    <>
      {/* On a phone the result comes below the settings, so they are folded until the file needs them. */}
      <Fold title={t.conversion} needed={isBeside() || !report || report.remarks.some(isWarning)}>
        <Detected<string>
          label={t.direction}
          names={similarityOnly ? ways : { ...ways, 'map-to-map': between, ...(rows && { unmoved }) }}
          value={options.direction}
          found={report?.direction}
          onChange={(chosen) => set({ direction: chosen as Answers['direction'], force: undefined })}
        />
        {!similarityOnly && direction !== 'unmoved' && (
          <>
            {(direction !== 'to-map' || inUse.from) && (
              <OtherSystem
                label={t.from}
                own={system}
                scope="any"
                value={options.from}
                onChange={(from) => set({ from, force: undefined })}
              />
            )}
            {(direction !== 'to-local' || inUse.to) && (
              <OtherSystem
                label={t.to}
                own={report?.ownGrid?.system ?? system}
                scope="any"
                value={options.to}
                onChange={(to) => set({ to })}
              />
            )}
            {(shiftGrid ?? changesDatum) && (
              <ShiftGrid name={shiftGrid?.name} onChange={(chosen) => setShiftGrid(file, chosen)} />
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
        {(rows ? layout?.unit : !capabilities.keepsUnit) && (
          <>
            <Detected
              label={t.unit}
              names={t.units}
              value={options.unit}
              found={report?.units.from}
              onChange={(unit) => set({ unit })}
            />
            {!options.format && direction !== 'unmoved' && (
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
        {several && <Button onClick={() => shareAnswers(file)}>{t.applyToAll}</Button>}
      </Fold>
      {rows && <ReadSettings layout={layout} order={report?.order} options={options} onChange={set} />}
    </>
  );
}
