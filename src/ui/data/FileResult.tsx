import type { ReactNode } from 'react';
import { isText } from '../../formats/points/options';
import { layoutFacts } from '../../messages/data/points/report';
import { listText } from '../../messages/data/points/settings';
import { outcomeText, readingFacts, wordingOf } from '../../messages/data/report';
import { dataText } from '../../messages/data/tab';
import { isDetail, remarkText } from '../../messages/remarks';
import type { DataReport } from '../../tasks/data/data-file';
import type { FileView } from '../../workspace/files';
import type { Converted } from '../../workspace/scheduler';
import { Button } from '../parts/Button';
import { DataTable, Facts, Section } from '../parts/DataTable';
import { Icon } from '../parts/Icon';
import { Fold } from '../parts/Layout';
import { Messages } from '../parts/Message';
import { Remarks } from '../parts/Remarks';
import { setAnswers } from '../state/files';
import { patchForm } from '../state/form';
import { useLanguage } from '../state/store';
import { giveResult } from './downloads';
import { FirstRows } from './FirstRows';
import { RecordButton } from './RecordButton';
import { Refused } from './Refused';

function Outcome({ file, report }: { file: FileView; report: DataReport }): ReactNode {
  const language = useLanguage();
  const t = dataText[language];
  const { answers, pasted } = file.source;
  const skipped = file.capabilities?.rows ? wordingOf(report).leftOver(report, language) : [];
  const swap = <Button onClick={() => setAnswers(file, { axes: 'ne' })}>{listText[language].swap}</Button>;
  const zonePrefix = report.prefix > 0 ? 'with' : 'without';
  const fixes = {
    prefixDiffers: <Button onClick={() => patchForm({ zonePrefix })}>{t.usePrefix[zonePrefix]}</Button>,
    axesAssumed: swap,
    yIsEast: swap,
    otherGrid: <Button onClick={() => setAnswers(file, { grid: undefined })}>{t.chooseAgain}</Button>,
    skippedRows: <Button onClick={() => setAnswers(file, { skipBroken: false })}>{t.keepBroken}</Button>,
    moreCoordinates: !answers.format && (
      <Button onClick={() => setAnswers(file, { allPairs: true })}>{listText[language].allPairs}</Button>
    ),
  };
  return (
    <div className="stack">
      <div className="outcome">
        <p role="status">{outcomeText(report, language)}</p>
        <div className="actions">
          {pasted && isText(answers.format) && (
            <Button onClick={() => void giveResult(file, 'copy')}>{t.copy}</Button>
          )}
          <RecordButton file={file} />
          <Button kind="primary" onClick={() => void giveResult(file, 'download')}>
            <Icon name="download" />
            {t.download}
          </Button>
        </div>
      </div>
      <Remarks remarks={report.remarks.filter((remark) => !isDetail(remark))} fixes={fixes} />
      {skipped.length > 0 && <Messages level="warning" texts={[skipped.join('\n')]} />}
    </div>
  );
}

export function FileResult({
  file,
  converted: { layout, result, problem },
}: {
  file: FileView;
  converted: Converted;
}): ReactNode {
  const language = useLanguage();
  const report = result?.report;
  const facts = report ? readingFacts(report, language) : layout ? layoutFacts(layout, language) : [];
  const details = (report?.remarks ?? []).filter(isDetail).map((remark) => remarkText(remark, language));
  const { above = [], beside = [] } = report
    ? wordingOf(report).tables(report, report.direction, language)
    : {};
  return (
    <>
      {problem && <Refused file={file} problem={problem} />}
      {report && <Outcome file={file} report={report} />}
      {layout?.rows && (
        <FirstRows layout={layout} order={report?.order} onChange={(patch) => setAnswers(file, patch)} />
      )}
      {above.map((table) => (
        <DataTable key={table.title} table={table} />
      ))}
      <div className="columns">
        {facts.length > 0 && (
          <Section title={dataText[language].understood}>
            <Facts facts={facts} />
            {details.length > 0 && (
              <Fold title={dataText[language].details}>
                {details.map((text) => (
                  <p key={text} className="note">
                    {text}
                  </p>
                ))}
              </Fold>
            )}
          </Section>
        )}
        {beside.map((table) => (
          <DataTable key={table.title} table={table} />
        ))}
      </div>
    </>
  );
}
