import { useMemo, type ReactNode } from 'react';
import type { HelmertFit } from '../../core/planning/helmert-fit';
import type { Remark } from '../../formats/remarks';
import { controlTabText } from '../../messages/control/tab';
import {
  accuracyFacts,
  comparisonText,
  fitSummary,
  heightFacts,
  parameterTable,
} from '../../messages/control/tables';
import { rivalText } from '../../messages/data/points/refusals';
import { listText } from '../../messages/data/points/settings';
import { choiceLabels } from '../../messages/fields';
import { refusalText } from '../../messages/refusals';
import type { ListField } from '../../project/form';
import { isFittedGrid } from '../../project/read/parameters';
import { adoptionFields } from '../../tasks/control/adopt';
import type { ControlResult } from '../../tasks/control/analyse-draft';
import type { FitResult } from '../../tasks/control/analysis';
import { hasNoSite } from '../../workspace/start';
import { unwrapped } from '../lists/answer';
import { ListReading } from '../lists/ListReading';
import { ListRefusal, WaitingFile } from '../lists/ListRefusal';
import { SiteFromList } from '../lists/SiteFromList';
import { answerText } from '../lists/state';
import { useDraftInZone, useListSite } from '../lists/useListSite';
import { Answered } from '../parts/Answered';
import { Button } from '../parts/Button';
import { DataTable, Facts } from '../parts/DataTable';
import { Icon } from '../parts/Icon';
import { Layout } from '../parts/Layout';
import { Messages } from '../parts/Message';
import { Remarks } from '../parts/Remarks';
import { Welcome } from '../parts/Welcome';
import { Withheld } from '../parts/Withheld';
import { currentDraft, patchForm, useField } from '../state/form';
import { patchWithUndo } from '../state/undo';
import { showTab, useLanguage, useStore, useText } from '../state/store';
import { useQuery } from '../state/useQuery';
import { ExampleButton } from '../plan/ExampleButton';
import { fillControlExample } from '../plan/examples';
import { ControlForm } from './ControlForm';
import { ControlHeight } from './ControlHeight';
import { ResidualPlan, ResidualTable, switchPoints } from './Residuals';
import '../styles/data.css';

function adopt(fit: HelmertFit, result: FitResult): void {
  patchWithUndo(adoptionFields(currentDraft(), fit, result), (language) => controlTabText[language].adopted);
}

/** The fields that hold the old grid's side and the map's. */
function useSides(): Record<'source' | 'map', ListField> {
  return useField('controlSource') === 'pairs'
    ? { source: 'controlPairs', map: 'controlPairs' }
    : { source: 'controlLocal', map: 'controlMap' };
}

function Fitted({
  fit,
  result,
  pending,
}: {
  fit: HelmertFit;
  result: ControlResult;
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
  const sides = useSides();
  const orders = (['en', 'ne'] as const).map((axes) => (
    <Button key={axes} onClick={() => answerText(sides.map, { axes })}>
      {listText[language].orders[axes]}
    </Button>
  ));
  const fixes: Partial<Record<Remark['code'], ReactNode>> = {
    mapAxesAssumed: orders,
    mapAxesFitted: orders,
    mirroredTwice: orders,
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
            result.points,
            result.points.filter(({ outlier }) => outlier).map(({ key }) => key),
            false,
          )
        }
      >
        {t.switchOff}
      </Button>
    ),
  };
  const fixOf = (remark: Remark): ReactNode =>
    remark.code === 'heightsUnclear'
      ? remark.readings.map((reading, i) => (
          <Button key={i} onClick={() => answerText(sides[remark.side], reading.options)}>
            {rivalText(reading, language)}
          </Button>
        ))
      : fixes[remark.code];
  const canAdopt = result.usable && result.lacks.length === 0;
  const [kind, detail = result.usable && !canAdopt ? t.needsSite : ''] = comparisonText(result, language);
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
            disabled={!canAdopt || pending || inUse}
            onClick={() => adopt(fit, result)}
          >
            {inUse && <Icon name="pass" />}
            {inUse ? t.inUse : t.use}
          </button>
        </div>
        <Messages level="warning" texts={isOutdated ? [t.outdated] : []} />
        <Remarks remarks={result.remarks} fixes={fixOf} />
      </div>
      <DataTable table={parameterTable(fit, result.prefix, language)}>
        <Facts
          facts={[...accuracyFacts(fit, language), ...heightFacts(result, language)]}
          className="key-figures"
        />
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
  const sides = useSides();
  const site = useListSite(sides.map);
  const draft = useDraftInZone(site.value);
  const answer = unwrapped(
    useQuery(
      'analyseControl',
      useMemo(() => [draft], [draft]),
    ),
  );
  const fields = [...new Set([sides.source, sides.map])];
  const lacks = answer.value?.usable && !hasNoSite(draft.form) ? answer.value.lacks : [];
  const lacksHeight = lacks.some(({ field }) => field === 'height');
  return (
    <Layout
      inputs={
        <ControlForm
          systemId={draft.form.system}
          points={answer.pending ? undefined : answer.value?.points}
        />
      }
    >
      {fields.map((field) => (
        <WaitingFile key={field} field={field} />
      ))}
      <SiteFromList field={sides.map} answer={site} />
      <ControlHeight isNeeded={lacksHeight} />
      {lacks.length > Number(lacksHeight) && <Withheld />}
      <Answered
        answer={answer}
        refusal={(problem) => <ListRefusal problem={problem} field={answer.refused?.field} />}
      >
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
      {fields.map((field) => (
        <ListReading key={field} field={field} lists={answer.lists} />
      ))}
    </Layout>
  );
}
