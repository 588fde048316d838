import { lazy, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { judgedScale } from '../../core/planning/scale-limits';
import { scaleTabText } from '../../messages/scale/tab';
import {
  lengthsTable,
  maxLengthFacts,
  positionFacts,
  scalesTable,
  siteFacts,
  toleranceTable,
} from '../../messages/scale/tables';
import { scaleText } from '../../messages/scale/text';
import { verdict, type Verdict } from '../../messages/scale/verdict';
import { guideExample } from '../../project/form';
import { DataTable, Facts, Section } from '../parts/DataTable';
import { Icon } from '../parts/Icon';
import { Lazy } from '../parts/Lazy';
import { Welcome } from '../parts/Welcome';
import { Withheld } from '../parts/Withheld';
import { useSettled } from '../parts/hooks';
import { WithoutSite } from '../plan/Invitation';
import { control, currentDraft, patchForm, useField } from '../state/form';
import { dismiss } from '../state/notices';
import { showTab, useHasFiles, useLanguage, useStore, useText, type Tab } from '../state/store';

const Chart = lazy(() => import('./Chart'));
const Locator = lazy(() => import('./Locator'));

/** The pictures are drawn in a pause, so that they never hold up a keystroke. */
const PICTURE_DELAY = 350;

function Introduction(): ReactNode {
  const t = useText(scaleTabText);
  return (
    <Welcome title={t.welcome} text={t.introduction}>
      <button
        type="button"
        onClick={() => {
          patchForm(guideExample(currentDraft().mark));
          document.getElementById('field-height')?.focus({ preventScroll: true });
        }}
      >
        {t.example}
      </button>
    </Welcome>
  );
}

function Onward({ tab, children }: { tab: Tab; children: string }): ReactNode {
  return (
    <button
      type="button"
      className="link"
      onClick={() => {
        // On a phone the notice of the last step would cover the next.
        dismiss('action');
        showTab(tab);
        document.getElementById(`tab-${tab}`)?.focus();
      }}
    >
      {children} <Icon name="next" />
    </button>
  );
}

function VerdictBox({ answer, sentence, detail }: Verdict): ReactNode {
  const t = useText(scaleTabText);
  const hasFiles = useHasFiles();
  return (
    <div className={`verdict ${answer}`}>
      <Icon name={({ open: 'info', needed: 'warning', 'not-needed': 'pass' } as const)[answer]} />
      <div>
        <p className="sentence">{sentence}</p>
        <p>{detail}</p>
        <div className="onward screen-only">
          <Onward tab="grid">{t.toGrid}</Onward>
          {hasFiles && <Onward tab="data">{t.toData}</Onward>}
        </div>
      </div>
    </div>
  );
}

export function ScaleResults(): ReactNode {
  const language = useLanguage();
  const t = scaleText[language];
  const evaluation = useStore((state) => state.evaluation);
  const settled = useSettled(evaluation, PICTURE_DELAY, null);
  const onMap = useField('entry') === 'map';
  const untouched = useWatch({
    control,
    name: ['east', 'north', 'latitude', 'longitude', 'height'],
    compute: (texts) => texts.join('') === '',
  });
  const { scale, assessment } = evaluation ?? {};

  return (
    <>
      <div role="status" aria-label={scaleTabText[language].verdict}>
        {scale && assessment ? (
          <VerdictBox {...verdict(scale, assessment, language)} />
        ) : (
          !untouched && <Withheld />
        )}
      </div>
      {!scale && <WithoutSite>{untouched && <Introduction />}</WithoutSite>}
      {scale && (
        <div className="columns wide-first">
          <div>
            <DataTable table={scalesTable(scale, language)} className="last-row-counts" />
            <Section title={t.position}>
              <Facts
                facts={[
                  ...(onMap ? [] : siteFacts(scale, language).slice(1, 3)),
                  ...positionFacts(scale, language),
                ]}
              />
            </Section>
          </div>
          <div className="locator">
            <Lazy>{settled?.scale && <Locator scale={settled.scale} />}</Lazy>
          </div>
        </div>
      )}
      {assessment && (
        <>
          <DataTable table={toleranceTable(assessment, language)}>
            <Facts facts={maxLengthFacts(assessment, language)} className="key-figures" />
          </DataTable>
          <div className="columns">
            <DataTable table={lengthsTable(assessment, language)} />
            <Section title={t.chart}>
              <div className="chart">
                <Lazy>
                  {settled?.scale && settled.assessment && (
                    <Chart projectScale={judgedScale(settled.scale)} assessment={settled.assessment} />
                  )}
                </Lazy>
              </div>
            </Section>
          </div>
        </>
      )}
    </>
  );
}
