import { useMemo, useState, type ReactNode } from 'react';
import { figures } from '../../messages/figures';
import {
  coordinateFacts,
  fieldFacts,
  heightNotes,
  mappingTable,
  pointFieldLabels,
  pointSentence,
  pointText,
} from '../../messages/lines/point';
import { routesText } from '../../messages/lines/routes';
import {
  directionFacts,
  groundAndMap,
  lengthTable,
  lineNotes,
  meridianFacts,
  polygonTable,
  reductionTable,
  stationTable,
} from '../../messages/lines/tables';
import { linesText } from '../../messages/lines/text';
import type { Field, Form } from '../../project/form';
import type { PointResult } from '../../tasks/lines/point';
import type { PolygonResult } from '../../tasks/lines/polygon';
import type { LineResult, LinesAnalysis } from '../../tasks/lines/analyse';
import { unwrapped } from '../lists/answer';
import { ListReading } from '../lists/ListReading';
import { ListRefusal, WaitingFile } from '../lists/ListRefusal';
import { listFixes } from '../lists/remark-fixes';
import { SiteFromList } from '../lists/SiteFromList';
import { useDraftInZone, useListSite } from '../lists/useListSite';
import { Answered } from '../parts/Answered';
import { DataTable, Facts, Section } from '../parts/DataTable';
import { Fold, Layout } from '../parts/Layout';
import { Messages } from '../parts/Message';
import { ExampleButton } from '../plan/ExampleButton';
import { fillLinesExample } from '../plan/examples';
import { useLayers } from '../plan/layers';
import { Remarks } from '../parts/Remarks';
import { Withheld } from '../parts/Withheld';
import { getValues, useField } from '../state/form';
import { useLanguage } from '../state/store';
import { useTabIssues } from '../state/useDraft';
import { useQuery } from '../state/useQuery';
import { LinesForm } from './LinesForm';
import { LinesPlan } from './LinesPlan';
import { LongRoutes } from './LongRoutes';
import '../styles/data.css';

function Headline({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  return (
    <div className="stack">
      <div className="outcome">
        <p role="status">{text}</p>
      </div>
      {children}
    </div>
  );
}

function LineView({ line, onRoutes }: { line: LineResult; onRoutes: (open: boolean) => void }): ReactNode {
  const language = useLanguage();
  const unit = useField('lineUnit');
  const endIsSought = useField('lineTask') === 'direct';
  const { measures, remarks, routes } = line;
  const stations = <DataTable table={stationTable(line, language)} />;
  return (
    <>
      <Headline text={groundAndMap(measures.groundDistance, measures.gridDistance, 'length', language)}>
        <Messages level="info" texts={lineNotes(measures, language)} />
        <Remarks remarks={remarks} />
      </Headline>
      {endIsSought && stations}
      <div className="columns">
        <DataTable table={lengthTable(measures, language)} />
        <Section title={linesText[language].directions}>
          <Facts facts={directionFacts(measures, unit, language)} className="roomy" />
        </Section>
      </div>
      {!endIsSought && stations}
      <Fold title={routesText[language].title} needed={routes !== null} onToggle={onRoutes}>
        {routes && <LongRoutes routes={routes} />}
      </Fold>
    </>
  );
}

function PointView({ point }: { point: PointResult }): ReactNode {
  const language = useLanguage();
  const t = pointText[language];
  const unit = useField('lineUnit');
  return (
    <>
      <Headline text={pointSentence(point, language)}>
        <Remarks remarks={point.remarks} />
      </Headline>
      <div className="columns">
        <Section title={t.coordinates}>
          <Facts facts={coordinateFacts(point, language)} className="roomy" />
        </Section>
        <Section title={t.field}>
          <Facts facts={fieldFacts(point, unit, language)} className="roomy" />
          {heightNotes(point, language).map((note) => (
            <p key={note} className="note">
              {note}
            </p>
          ))}
        </Section>
      </div>
      {!point.system.method && <DataTable table={mappingTable(point, unit, language)} />}
    </>
  );
}

function PolygonView({ polygon }: { polygon: PolygonResult }): ReactNode {
  const language = useLanguage();
  const t = linesText[language];
  const { title } = routesText[language];
  const { ground, map, remarks, greatEllipticArea } = polygon;
  const elliptic =
    greatEllipticArea === null ? t.undefined : `${figures[language].fixed(greatEllipticArea, 0)}\u00a0m²`;
  return (
    <>
      <Headline text={groundAndMap(ground.area, map?.area ?? null, 'area', language)}>
        <Remarks remarks={remarks} fixes={listFixes('polygonPoints', remarks, language)} />
      </Headline>
      <DataTable table={polygonTable(polygon, language)} />
      <Fold title={title}>
        <Facts facts={[{ label: t.elliptic, value: elliptic }]} />
      </Fold>
    </>
  );
}

// prettier-ignore
const START = ['fromEast', 'fromNorth', 'fromX', 'fromY', 'fromLatitude', 'fromLongitude'] as const;

/** A task offers its example while these are empty. */
const FIRST_FIELDS: Record<Form['lineTask'], readonly Field[]> = {
  'two-points': START,
  direct: START,
  point: START,
  reduce: ['reduceValue'],
  polygon: ['polygonPoints'],
  meridian: ['meridianLatitude', 'meridianDistance'],
};

function Result({
  result,
  onRoutes,
}: {
  result: LinesAnalysis['result'];
  onRoutes: (open: boolean) => void;
}): ReactNode {
  const language = useLanguage();
  const labels = useField('lineTask') === 'point' ? pointFieldLabels[language] : undefined;
  const isEmpty = getValues(FIRST_FIELDS[useField('lineTask')]).join('').trim() === '';
  switch (result?.task) {
    case undefined:
      return (
        <>
          <Withheld ownOnly labels={labels} />
          {isEmpty && (
            <div>
              <ExampleButton fill={fillLinesExample} />
            </div>
          )}
        </>
      );
    case 'line':
      return <LineView line={result} onRoutes={onRoutes} />;
    case 'point':
      return <PointView point={result} />;
    case 'polygon':
      return <PolygonView polygon={result} />;
    case 'reduce':
      return (
        <>
          <Headline text={groundAndMap(result.ground, result.map, result.kind, language)} />
          <DataTable table={reductionTable(result, language)} />
        </>
      );
    case 'meridian':
      return (
        <Section title={linesText[language].meridian}>
          <div role="status">
            <Facts facts={meridianFacts(result, language)} />
          </div>
        </Section>
      );
  }
}

export default function LinesTab(): ReactNode {
  const [withRoutes, setWithRoutes] = useState(false);
  const isPolygon = useField('lineTask') === 'polygon';
  const isOnMap = useField('lineCoordinates') === 'map';
  const site = useListSite('polygonPoints', isPolygon && isOnMap);
  const draft = useDraftInZone(site.value);
  const answer = unwrapped(
    useQuery(
      'analyseLines',
      useMemo(() => [draft, withRoutes], [draft, withRoutes]),
    ),
  );
  useTabIssues(answer.value?.issues);
  // With files the plan is an input, and so comes first.
  const hasFiles = useLayers().length > 0;
  const plan = <LinesPlan result={answer.value?.result} hasFiles={hasFiles} />;
  return (
    <Layout inputs={<LinesForm />}>
      {isPolygon && <WaitingFile field="polygonPoints" />}
      <SiteFromList field="polygonPoints" answer={site} />
      {hasFiles && plan}
      <Answered
        answer={answer}
        refusal={(problem) => <ListRefusal problem={problem} field={answer.refused?.field} />}
      >
        {({ result }) => <Result result={result} onRoutes={setWithRoutes} />}
      </Answered>
      {!hasFiles && plan}
      {isPolygon && <ListReading field="polygonPoints" lists={answer.lists} />}
    </Layout>
  );
}
