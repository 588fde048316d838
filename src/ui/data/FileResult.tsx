import type { ReactNode } from 'react';
import { brokenRowText } from '../../messages/data/points/faults';
import { layoutFacts } from '../../messages/data/points/report';
import { listText } from '../../messages/data/points/settings';
import { outcomeText, readingFacts, wordingOf } from '../../messages/data/report';
import { dataText } from '../../messages/data/tab';
import { isDetail, remarkText } from '../../messages/remarks';
import type { Conversion } from '../../worker/data';
import { Button } from '../parts/Button';
import { DataTable, Facts, Section } from '../parts/DataTable';
import { Icon } from '../parts/Icon';
import { Fold } from '../parts/Layout';
import { Messages } from '../parts/Message';
import { Remarks } from '../parts/Remarks';
import { patchForm } from '../state/form';
import { useLanguage } from '../state/store';
import { copyText, download } from '../state/transfer';
import { FirstRows } from './FirstRows';
import { RecordButton } from './RecordButton';
import { Refused } from './Refused';
import { resultFile } from './actions';
import { setOptions, type Entry } from './queue';

function Outcome({ entry, result }: { entry: Entry; result: NonNullable<Conversion['result']> }): ReactNode {
  const language = useLanguage();
  const t = dataText[language];
  const { report, content } = result;
  const swap = <Button onClick={() => setOptions(entry, { axes: 'ne' })}>{listText[language].swap}</Button>;
  const zonePrefix = report.prefix > 0 ? 'with' : 'without';
  const fixes = {
    prefixDiffers: <Button onClick={() => patchForm({ zonePrefix })}>{t.usePrefix[zonePrefix]}</Button>,
    axesAssumed: swap,
    yIsEast: swap,
    otherGrid: <Button onClick={() => setOptions(entry, { grid: undefined })}>{t.chooseAgain}</Button>,
    skippedRows: <Button onClick={() => setOptions(entry, { skipBroken: false })}>{t.keepBroken}</Button>,
    moreCoordinates: !entry.options.format && (
      <Button onClick={() => setOptions(entry, { allPairs: true })}>{listText[language].allPairs}</Button>
    ),
  };
  return (
    <div className="stack">
      <div className="outcome">
        <p role="status">{outcomeText(report, language)}</p>
        <div className="actions">
          {entry.pasted && entry.options.format !== 'xlsx' && (
            <Button onClick={() => void content.text().then(copyText)}>{t.copy}</Button>
          )}
          <RecordButton entries={[entry]} />
          <Button kind="primary" onClick={() => download(resultFile(entry, result, language))}>
            <Icon name="download" />
            {t.download}
          </Button>
        </div>
      </div>
      <Remarks remarks={report.remarks.filter((remark) => !isDetail(remark))} fixes={fixes} />
      {report.kind === 'list' && report.skipped.length > 0 && (
        <Messages
          level="warning"
          texts={[report.skipped.map((row) => brokenRowText(row, language)).join('\n')]}
        />
      )}
    </div>
  );
}

export function FileResult({
  entry,
  conversion: { layout, result, problem },
}: {
  entry: Entry;
  conversion: Conversion;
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
      {problem && <Refused entry={entry} problem={problem} />}
      {result && <Outcome entry={entry} result={result} />}
      {layout?.rows && (
        <FirstRows
          layout={layout}
          order={report?.kind === 'list' ? report.order : undefined}
          onChange={(patch) => setOptions(entry, patch)}
        />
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
