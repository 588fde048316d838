import { useMemo, type ReactNode } from 'react';
import type { Site } from '../../core/planning/project-scale';
import { areaText, reachSentence } from '../../messages/area/results';
import { areaTabText } from '../../messages/area/tab';
import { figures } from '../../messages/figures';
import { AREA_DEFAULTS } from '../../tasks/area/defaults';
import type { AreaAnalysis } from '../../tasks/area/analyse';
import { Answered } from '../parts/Answered';
import { Button } from '../parts/Button';
import { Choice } from '../parts/Choice';
import { Icon } from '../parts/Icon';
import { Group, Layout } from '../parts/Layout';
import { ListField } from '../parts/ListField';
import { Remarks } from '../parts/Remarks';
import { TextField } from '../parts/TextField';
import { Withheld } from '../parts/Withheld';
import { ExampleButton } from '../plan/ExampleButton';
import { fillAreaExample } from '../plan/examples';
import { takeCentroid } from '../state/start';
import { useField } from '../state/form';
import { useLanguage, useStore, useText } from '../state/store';
import { useDraft, useTabIssues } from '../state/useDraft';
import { useQuery } from '../state/useQuery';
import { AreaSystem } from './AreaSystem';
import { Candidates } from './Candidates';
import { DistortionMap } from './DistortionMap';
import { FilesAsArea } from './FilesAsArea';
import '../styles/data.css';
import { newId } from '../../workspace/work';

function AreaForm({ site }: { site: Site | undefined }): ReactNode {
  const t = useText(areaTabText);
  const isDisc = useField('areaSource') === 'disc';
  const height = (side: number): string | undefined =>
    site && String(Math.round(site.height) + side * AREA_DEFAULTS.relief);
  return (
    <Group title={t.area}>
      <Choice name="areaSource" />
      {isDisc ? (
        <>
          <TextField name="areaRadius" placeholder={String(AREA_DEFAULTS.kilometres)} />
          <div className="field-row">
            <TextField name="areaLowest" placeholder={height(-1)} />
            <TextField name="areaHighest" placeholder={height(1)} />
          </div>
        </>
      ) : (
        <>
          <ListField name="areaPoints" hint={t.pointsHint} />
          <AreaSystem />
        </>
      )}
      <FilesAsArea site={site} />
      <TextField name="limitPpm" hint={t.limitHint} placeholder={String(AREA_DEFAULTS.limitPpm)} />
    </Group>
  );
}

function Analysis({
  analysis: { reach, findings },
  site,
}: {
  analysis: AreaAnalysis;
  site: Site;
}): ReactNode {
  const language = useLanguage();
  const t = areaText[language];
  const { fixed } = figures[language];
  if (!reach) return null;
  const holds = findings ? findings.worstPpm <= reach.limitPpm : reach.holds !== null;
  return (
    <>
      <div className="stack">
        <div className={`verdict ${holds ? 'not-needed' : 'needed'}`} role="status" aria-label={t.reachTitle}>
          <Icon name={holds ? 'pass' : 'warning'} />
          <div>
            <p className="sentence">{reachSentence(reach, reach.limitPpm, site.height, language)}</p>
            {findings && (
              <p>{`${holds ? t.areaHolds : t.areaFails} ${t.overArea(fixed(findings.worstPpm, 1), fixed(findings.rmsPpm, 1))}`}</p>
            )}
          </div>
        </div>
        <Remarks remarks={findings?.remarks ?? []} />
      </div>
      {findings && <DistortionMap findings={findings} site={site} limit={reach.limitPpm} />}
    </>
  );
}

export default function AreaTab(): ReactNode {
  const site = useStore(({ evaluation }) => evaluation?.scale?.site);
  const { centroid } = useText(areaTabText);
  const draft = useDraft();
  const answer = useQuery(
    'analyseArea',
    useMemo(() => [draft], [draft]),
  );
  const { east, north, latitude, longitude, areaPoints } = draft.form;
  const isEmpty = [east, north, latitude, longitude, areaPoints].join('').trim() === '';
  useTabIssues(answer.value?.issues);
  return (
    <Layout inputs={<AreaForm site={site} />}>
      <Withheld />
      {!site && isEmpty && (
        <div>
          <ExampleButton fill={fillAreaExample} />
        </div>
      )}
      {!site && draft.form.areaSource === 'points' && draft.form.areaPoints.trim() !== '' && (
        <div>
          <Button
            kind="primary"
            onClick={() =>
              void takeCentroid({
                parts: [{ id: newId(), name: '', file: new Blob([draft.form.areaPoints]) }],
                answers: { from: draft.form.areaSystem },
              })
            }
          >
            {centroid}
          </Button>
        </div>
      )}
      {site && (
        <Answered answer={answer}>{(analysis) => <Analysis analysis={analysis} site={site} />}</Answered>
      )}
      {site && <Candidates />}
    </Layout>
  );
}
