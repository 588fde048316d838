import type { ReactNode } from 'react';
import { dataText } from '../../messages/data/tab';
import { Button } from '../parts/Button';
import { Layout } from '../parts/Layout';
import { Message } from '../parts/Message';
import { Welcome } from '../parts/Welcome';
import { Withheld } from '../parts/Withheld';
import { Working } from '../parts/Working';
import { useStore, useText } from '../state/store';
import { takeCentroid } from '../state/centroid';
import { SampleSurvey } from '../plan/FileButton';
import { FilesPlan } from '../plan/FilesPlan';
import { FileList } from './FileList';
import { FileResult } from './FileResult';
import { FileSettings } from './FileSettings';
import { OpenAsProject } from './ModelHeight';
import { cancelAll, currentOutcome, gridKey, resumeAll, useQueue, type Entry } from './queue';
import { GridWarnings } from '../parts/GridWarnings';
import '../styles/data.css';

function Progress(): ReactNode {
  const t = useText(dataText);
  const running = useQueue((queue) => queue.running);
  return running && <Working label={t.working} share={running.share} onCancel={cancelAll} />;
}

function Current({ entry }: { entry: Entry }): ReactNode {
  const t = useText(dataText);
  const grid = useStore(gridKey);
  const hasSite = useStore(({ evaluation }) => Boolean(evaluation?.scale));
  const outcome = currentOutcome(entry, grid);
  const centroid = (
    <Button
      kind={grid === null ? 'primary' : 'link'}
      onClick={() => void takeCentroid(entry.file, entry.options)}
    >
      {t.takeCentroid}
    </Button>
  );
  return (
    <>
      <h2 className="file-name">{entry.file.name}</h2>
      <Progress />
      {grid === null && (
        <>
          <Message
            level="info"
            actions={
              !hasSite && (/\.ifc(zip)?$/i.test(entry.file.name) ? <OpenAsProject entry={entry} /> : centroid)
            }
          >
            {t.needsSite}
          </Message>
          <Withheld />
        </>
      )}
      {outcome && !outcome.conversion && (
        <Message level="info" actions={<Button onClick={resumeAll}>{t.resume}</Button>}>
          {`${entry.file.name}: ${t.cancelled}`}
        </Message>
      )}
      {outcome?.conversion && (
        <>
          <FileResult entry={entry} conversion={outcome.conversion} />
          {outcome.conversion.result?.report.direction !== 'to-map' &&
            !outcome.conversion.capabilities?.placed && <div>{centroid}</div>}
        </>
      )}
    </>
  );
}

export default function DataTab(): ReactNode {
  const t = useText(dataText);
  const entry = useQueue(({ entries, selected }) => entries.find(({ id }) => id === selected) ?? entries[0]);
  return (
    <Layout
      inputs={
        <>
          <FileList current={entry} />
          {entry && <FileSettings entry={entry} />}
        </>
      }
    >
      <GridWarnings />
      {entry ? (
        <Current entry={entry} />
      ) : (
        <Welcome title={t.welcome} text={t.intro}>
          <SampleSurvey />
        </Welcome>
      )}
      {entry && <FilesPlan />}
    </Layout>
  );
}
