import type { ReactNode } from 'react';
import { dataText } from '../../messages/data/tab';
import { excerpt } from '../../messages/language';
import { sizeText } from '../../messages/projects';
import type { FileView } from '../../workspace/files';
import { hasNoSite } from '../../workspace/start';
import { Button } from '../parts/Button';
import { GridWarnings } from '../parts/GridWarnings';
import { Layout } from '../parts/Layout';
import { Message } from '../parts/Message';
import { Welcome } from '../parts/Welcome';
import { Withheld } from '../parts/Withheld';
import { Working } from '../parts/Working';
import { FileButton, SampleSurvey } from '../plan/FileButton';
import { FilesPlan } from '../plan/FilesPlan';
import { OriginNote } from '../projects/OriginNote';
import { files, useNeed } from '../state/files';
import { start, takeCentroid } from '../state/start';
import { showTab, useLanguage, useStore, useText } from '../state/store';
import { FileList } from './FileList';
import { FileResult } from './FileResult';
import { FileSettings } from './FileSettings';
import '../styles/data.css';

const CONVERTING = ['describe', 'convert'] as const;

function Progress(): ReactNode {
  const t = useText(dataText);
  const job = useStore(({ running }) => running.find(({ name }) => CONVERTING.some((step) => step === name)));
  return (
    job && <Working label={t.working} share={job.share} onCancel={() => files.scheduler.cancel(CONVERTING)} />
  );
}

function Missing({ file: { missing, isSpoilt } }: { file: FileView }): ReactNode {
  const language = useLanguage();
  const t = dataText[language];
  if (!missing) return null;
  const name = excerpt(missing.name);
  return (
    <div role="alert">
      <Message level="warning" actions={<FileButton kind="primary">{t.chooseMissing}</FileButton>}>
        {isSpoilt ? t.spoilt(name) : t.missing(name, sizeText(missing.size, language))}
      </Message>
    </div>
  );
}

/** A project with no site yet starts from its files, as it does when they are dropped. */
function TakeCentroid({ file, kind }: { file: FileView; kind: 'primary' | 'link' }): ReactNode {
  const isEmpty = useStore(({ work }) => hasNoSite(work.draft.form));
  const take = (): void => {
    const input = files.inputOf(file.source);
    if (isEmpty) start.begin();
    else if (input) void takeCentroid(input);
    if (start.question) showTab('scale');
  };
  return (
    <Button kind={kind} onClick={take}>
      {useText(dataText).takeCentroid}
    </Button>
  );
}

function Card({ file }: { file: FileView }): ReactNode {
  const t = useText(dataText);
  const hasSite = useStore(({ evaluation }) => Boolean(evaluation?.scale));
  const lacksGrid = useStore(
    ({ evaluation }) => evaluation !== null && !(evaluation.grid && evaluation.assessment),
  );
  const { name, source, conversion, capabilities, keeping, missing } = file;
  const { value, problem } = conversion ?? {};
  const isLocal =
    capabilities?.placed ??
    (value?.result?.report.direction === 'to-map' || value?.problem?.code === 'whichGrid');
  const [, ...sidecars] = source.parts.map((part) => part.name);
  return (
    <>
      <h2 className="file-name">
        {name} {sidecars.length > 0 && <small>{t.withParts(sidecars)}</small>}
      </h2>
      <Progress />
      <Missing file={file} />
      <OriginNote file={file} />
      {lacksGrid && (
        <>
          <Message level="info" actions={!hasSite && !missing && <TakeCentroid file={file} kind="primary" />}>
            {t.needsSite}
          </Message>
          <Withheld />
        </>
      )}
      {conversion && !value && !problem && (
        <Message level="info" actions={<Button onClick={() => files.scheduler.retry()}>{t.resume}</Button>}>
          {`${name}: ${t.cancelled}`}
        </Message>
      )}
      {(value ?? problem) && <FileResult file={file} converted={value ?? { problem }} />}
      {(keeping === 'tooLarge' || keeping === 'noRoom') && (
        <Message level="info">{t.notKept[keeping]}</Message>
      )}
      {value && !isLocal && (
        <div>
          <TakeCentroid file={file} kind="link" />
        </div>
      )}
    </>
  );
}

export default function DataTab(): ReactNode {
  const t = useText(dataText);
  useNeed('convert');
  const file = useStore(
    ({ files: all, selected }) => all.find(({ source }) => source.id === selected) ?? all[0],
  );
  return (
    <Layout
      inputs={
        <>
          <FileList current={file} />
          {file && <FileSettings file={file} />}
        </>
      }
    >
      <GridWarnings />
      {file ? (
        <Card file={file} />
      ) : (
        <Welcome title={t.welcome} text={t.intro}>
          <SampleSurvey />
        </Welcome>
      )}
      {file && <FilesPlan />}
    </Layout>
  );
}
