import { useMemo, type ReactNode } from 'react';
import type { HelmertFit } from '../../core/planning/helmert-fit';
import { controlTabText } from '../../messages/control/tab';
import { accuracyFacts, comparisonText, fitSummary, parameterTable } from '../../messages/control/tables';
import { choiceLabels } from '../../messages/fields';
import { refusalText } from '../../messages/refusals';
import { isFittedGrid } from '../../project/read/parameters';
import { adoptionFields } from '../../tasks/control/adopt';
import type { FitResult } from '../../tasks/control/analysis';
import { Answered } from '../parts/Answered';
import { Button } from '../parts/Button';
import { DataTable, Facts } from '../parts/DataTable';
import { Icon } from '../parts/Icon';
import { Layout } from '../parts/Layout';
import { Messages } from '../parts/Message';
import { Remarks } from '../parts/Remarks';
import { Welcome } from '../parts/Welcome';
import { currentDraft, patchForm, useField } from '../state/form';
import { patchWithUndo } from '../state/undo';
import { showTab, useLanguage, useStore, useText } from '../state/store';
import { useDraft } from '../state/useDraft';
import { useQuery } from '../state/useQuery';
import { ExampleButton } from '../plan/ExampleButton';
import { fillControlExample } from '../plan/examples';
import { ControlForm } from './ControlForm';
import { ResidualPlan, ResidualTable, switchPoints } from './Residuals';
import '../styles/data.css';

function adopt(fit: HelmertFit, result: FitResult): void {
  patchWithUndo(adoptionFields(currentDraft(), fit, result), (language) => controlTabText[language].adopted);
}

function Fitted({
  fit,
  result,
  pending,
}: {
  fit: HelmertFit;
  result: FitResult;
  pending: boolean;
}): ReactNode {
  const language = useLanguage();
  const t = controlTabText[language];
  const { controlAxes, controlUnit } = choiceLabels[language];
  const inUse = useStore(({ evaluation }) =>
    Boolean(evaluation?.grid && isFittedGrid(evaluation.grid.definition, fit)),
  );
  const isGiven = useField('controlAxes') === 'given';
  const isOutdated = useField('method') === 'helmert' && !inUse && !pending;
  const fixes = {
    leftHanded: (isGiven ? (['swapped', 'mirrored'] as const) : (['given'] as const)).map((axes) => (
      <Button key={axes} onClick={() => patchForm({ controlAxes: axes })}>
        {controlAxes[axes]}
      </Button>
    )),
    millimetres: <Button onClick={() => patchForm({ controlUnit: 'mm' })}>{controlUnit.mm}</Button>,
    blunders: (
      <Button
        onClick={() =>
          switchPoints(
            result.points.filter(({ outlier }) => outlier).map(({ key }) => key),
            false,
          )
        }
      >
        {t.switchOff}
      </Button>
    ),
  };
  const [kind, detail = result.usable ? t.needsHeight : ''] = comparisonText(result, language);
  return (
    <>
      <div className="stack">
        <div className="outcome">
          <p role="status">
            {fitSummary(fit, language)} {kind}
            <small>{detail}</small>
          </p>
          <button
            type="button"
            className="primary"
            disabled={!result.usable || pending || inUse}
            onClick={() => adopt(fit, result)}
          >
            {inUse && <Icon name="pass" />}
            {inUse ? t.inUse : t.use}
          </button>
        </div>
        <Messages level="warning" texts={isOutdated ? [t.outdated] : []} />
        <Remarks remarks={result.remarks} fixes={fixes} />
      </div>
      <DataTable table={parameterTable(fit, result.prefix, language)}>
        <Facts facts={accuracyFacts(fit, language)} className="key-figures" />
      </DataTable>
      <ResidualPlan points={result.points} />
    </>
  );
}

function Introduction(): ReactNode {
  const t = useText(controlTabText);
  const typeIn = (): void => {
    patchWithUndo({ method: 'helmert' }, (language) => controlTabText[language].switched);
    showTab('grid');
  };
  return (
    <Welcome title={t.welcome} text={t.intro}>
      <div className="actions">
        <ExampleButton fill={fillControlExample} />
        <Button onClick={typeIn}>{t.typeIn}</Button>
      </div>
    </Welcome>
  );
}

export default function ControlTab(): ReactNode {
  const language = useLanguage();
  const draft = useDraft();
  const answer = useQuery(
    'analyseControl',
    useMemo(() => [draft], [draft]),
  );
  return (
    <Layout inputs={<ControlForm />}>
      <Answered answer={answer}>
        {(result) =>
          result ? (
            <>
              {result.fit ? (
                <Fitted fit={result.fit} result={result} pending={answer.pending} />
              ) : (
                <div className="stack" role="alert">
                  <Messages
                    level="error"
                    texts={[refusalText({ code: result.obstacle ?? 'tooFewPairs' }, language)]}
                  />
                  <Remarks remarks={result.remarks} />
                </div>
              )}
              {result.points.length > 0 && <ResidualTable result={result} />}
            </>
          ) : (
            <Introduction />
          )
        }
      </Answered>
    </Layout>
  );
}
