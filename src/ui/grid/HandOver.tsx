import { memo, useMemo, useRef, type ReactNode } from 'react';
import { create } from 'zustand';
import { PROGRAMS, type Program } from '../../tasks/grid/programs';
import { handOverText, obstacleText, programNames } from '../../messages/grid/hand-over/labels';
import { oldUnitLabels } from '../../messages/grid/fields';
import type { Draft } from '../../project/evaluate';
import type { HandOverFile } from '../../report/hand-over';
import { Answered } from '../parts/Answered';
import { BusyButton } from '../parts/BusyButton';
import { Segments, Select } from '../parts/Choice';
import { CopyButton } from '../parts/CopyButton';
import { DataTable, Section } from '../parts/DataTable';
import { Icon } from '../parts/Icon';
import { Messages } from '../parts/Message';
import { ValueGroups } from '../parts/ValueGroups';
import { asDownload, download, handOut } from '../state/hand-out';
import { attempt } from '../state/notices';
import { withFigure } from '../state/project';
import { useLanguage, useText } from '../state/store';
import { useDraftInView } from '../state/useDraftInView';
import { useQuery } from '../state/useQuery';
import { HeightSystem } from './HeightSystem';
import './hand-over.css';

const useProgram = create<{ program: Program; unit: 'm' | 'mm' }>(() => ({ program: 'autocad', unit: 'm' }));

function downloadPackage(): Promise<void> {
  return attempt(
    (language) => handOverText[language].notMade,
    () =>
      handOut('package', async () => {
        const made = await withFigure('handOverPackage');
        return made && asDownload({ ...made, kind: 'export' });
      }),
  );
}

function FileRow({
  file: { label, name, text, obstacle },
  stale,
}: {
  file: HandOverFile;
  stale: boolean;
}): ReactNode {
  const t = useText(handOverText);
  const reasons = useText(obstacleText);
  const disabled = stale || text === undefined;
  return (
    <li>
      <span>
        {label}
        {obstacle && <small>{reasons[obstacle]}</small>}
      </span>
      <CopyButton what={label} text={text ?? ''} disabled={disabled} untitled />
      <button
        type="button"
        aria-label={t.downloadFile(label)}
        disabled={disabled}
        onClick={() => download({ name, content: new Blob([text ?? '']) })}
      >
        <Icon name="download" />
        {name.slice(name.lastIndexOf('.'))}
      </button>
    </li>
  );
}

const Programs = memo(function Programs({ draft, isBehind }: { draft: Draft; isBehind: boolean }): ReactNode {
  const language = useLanguage();
  const t = handOverText[language];
  const { program, unit } = useProgram();
  const reply = useQuery(
    'handOver',
    useMemo(() => [draft, program, language], [draft, program, language]),
  );
  const answer = { ...reply, pending: reply.pending || isBehind };

  return (
    <Section title={t.title}>
      <div className="toolbar hand-over">
        <Select
          label={t.program}
          value={program}
          options={PROGRAMS.map((id) => [id, programNames[language][id]])}
          onChange={(chosen) => useProgram.setState({ program: chosen })}
        />
        {program === 'autocad' && (
          <Segments
            label={t.drawingUnit}
            value={unit}
            options={(['m', 'mm'] as const).map((option) => [option, oldUnitLabels[language][option]])}
            onChange={(chosen) => useProgram.setState({ unit: chosen })}
          />
        )}
        {program === 'bim' && <HeightSystem />}
        <BusyButton run={downloadPackage}>{t.everything}</BusyButton>
      </div>
      <Answered answer={answer}>
        {({ steps, warnings, unconfirmed, commands, groups, files, sheet, checkPoints }) => (
          <>
            <div className="columns">
              <div className="stack">
                <ol className="instructions" aria-label={t.steps}>
                  {steps.map((step) => (
                    <li key={step}>{step}</li>
                  ))}
                </ol>
                <Messages level="warning" texts={warnings} />
                {unconfirmed !== null && (
                  <p className="note">
                    {t.unconfirmed}: {unconfirmed}
                  </p>
                )}
              </div>
              <div className="stack">
                <ul className="files" aria-label={t.files}>
                  {[...files, sheet]
                    .filter(({ drawingUnit = unit }) => drawingUnit === unit)
                    .map((file) => (
                      <FileRow key={file.label} file={file} stale={answer.pending} />
                    ))}
                </ul>
                {commands.map(({ title, text }) => (
                  <div key={title} className="value-group command" role="group" aria-label={title}>
                    <h3>{title}</h3>
                    <code>{text}</code>
                    <CopyButton what={title} text={text} disabled={answer.pending} untitled />
                  </div>
                ))}
                <ValueGroups groups={groups} />
              </div>
            </div>
            <DataTable table={checkPoints} />
          </>
        )}
      </Answered>
    </Section>
  );
});

export default function HandOver(): ReactNode {
  const part = useRef<HTMLDivElement>(null);
  const work = useDraftInView(part);
  return (
    <div ref={part}>
      <Programs {...work} />
    </div>
  );
}
