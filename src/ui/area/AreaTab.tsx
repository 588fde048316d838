import { useMemo, type ReactNode } from 'react';
import type { Site } from '../../core/planning/project-scale';
import { areaText, areaVerdict, reachSentence } from '../../messages/area/results';
import { areaTabText } from '../../messages/area/tab';
import { AREA_DEFAULTS } from '../../tasks/area/defaults';
import type { AreaAnalysis } from '../../tasks/area/analyse';
import { unwrapped } from '../lists/answer';
import { ListField } from '../lists/ListField';
import { ListReading } from '../lists/ListReading';
import { ListRefusal, WaitingFile } from '../lists/ListRefusal';
import { listFixes } from '../lists/remark-fixes';
import { SiteFromList } from '../lists/SiteFromList';
import { useListSite } from '../lists/useListSite';
import { Answered } from '../parts/Answered';
import { Choice } from '../parts/Choice';
import { Icon } from '../parts/Icon';
import { Group, Layout } from '../parts/Layout';
import { Remarks } from '../parts/Remarks';
import { TextField } from '../parts/TextField';
import { Withheld } from '../parts/Withheld';
import { ExampleButton } from '../plan/ExampleButton';
import { fillAreaExample } from '../plan/examples';
import { useField } from '../state/form';
import { useLanguage, useStore, useText } from '../state/store';
import { useDraft, useTabIssues } from '../state/useDraft';
import { useQuery } from '../state/useQuery';
import { AreaSystem } from './AreaSystem';
import { Candidates } from './Candidates';
import { DistortionMap } from './DistortionMap';
import { FilesAsArea } from './FilesAsArea';
import { NoteArea } from './NoteArea';
import '../styles/data.css';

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
  if (!reach) return null;
  const remarks = findings?.remarks ?? [];
  const holds = findings ? findings.holds : reach.holds !== null;
  return (
    <>
      <div className="stack">
        <div className={`verdict ${holds ? 'not-needed' : 'needed'}`} role="status" aria-label={t.reachTitle}>
          <Icon name={holds ? 'pass' : 'warning'} />
          <div>
            <p className="sentence">{reachSentence(reach, reach.limitPpm, site.height, language)}</p>
            {findings && <p>{areaVerdict(findings, language)}</p>}
          </div>
        </div>
        <Remarks remarks={remarks} fixes={listFixes('areaPoints', remarks, language)} />
        {findings?.holds && <NoteArea area={findings.outline} />}
      </div>
      {findings && <DistortionMap findings={findings} site={site} limit={reach.limitPpm} />}
    </>
  );
}

export default function AreaTab(): ReactNode {
  const site = useStore(({ evaluation }) => evaluation?.scale?.site);
  const draft = useDraft();
  const answer = unwrapped(
    useQuery(
      'analyseArea',
      useMemo(() => [draft], [draft]),
    ),
  );
  const { east, north, latitude, longitude, areaPoints, areaSource } = draft.form;
  const isList = areaSource === 'points';
  const sought = useListSite('areaPoints', isList);
  const isEmpty = [east, north, latitude, longitude, areaPoints].join('').trim() === '';
  useTabIssues(answer.value?.issues);
  return (
    <Layout inputs={<AreaForm site={site} />}>
      {isList && <WaitingFile field="areaPoints" />}
      {sought.problem && sought.refused && <ListRefusal problem={sought.problem} field="areaPoints" />}
      <SiteFromList field="areaPoints" answer={sought} />
      <Withheld />
      {!site && isEmpty && (
        <div>
          <ExampleButton fill={fillAreaExample} />
        </div>
      )}
      {site && (
        <Answered
          answer={answer}
          refusal={(problem) => <ListRefusal problem={problem} field={answer.refused?.field} />}
        >
          {(analysis) => <Analysis analysis={analysis} site={site} />}
        </Answered>
      )}
      {site && <Candidates />}
      {isList && <ListReading field="areaPoints" lists={(site ? answer : sought).lists} />}
    </Layout>
  );
}
