import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import { heightSources } from '../../messages/data/ifc/remarks';
import { modelText } from '../../messages/data/ifc/report';
import { dataText } from '../../messages/data/tab';
import { figures } from '../../messages/figures';
import { DECIMAL_MARK } from '../../messages/language';
import { refusalText } from '../../messages/refusals';
import { MODEL_HEIGHTS, readModelHeight } from '../../tasks/data/model/height';
import { fieldText } from '../../text/numbers';
import type { Problem } from '../../text/refusal';
import type { FileView } from '../../workspace/files';
import { Button } from '../parts/Button';
import { Group } from '../parts/Layout';
import { Message } from '../parts/Message';
import { Remarks } from '../parts/Remarks';
import { setAnswers } from '../state/files';
import { openAsProject } from '../state/open';
import { useLanguage, useText } from '../state/store';

interface HeightFieldProps {
  text: string;
  isFaulty: boolean;
  hint?: string;
  onChange: (text: string) => void;
}

function HeightField({ text, isFaulty, hint, onChange }: HeightFieldProps): ReactNode {
  const language = useLanguage();
  const t = modelText[language];
  const id = useId();
  const limits = [MODEL_HEIGHTS.min, MODEL_HEIGHTS.max].map((limit) =>
    figures[language].withUnit(limit, 'm'),
  );
  return (
    <div className="field model-height">
      <label htmlFor={id}>{t.rows.height}</label>
      <input
        id={id}
        type="text"
        className="number"
        autoComplete="off"
        value={text}
        aria-invalid={isFaulty}
        aria-describedby={`${id}-hint`}
        onChange={({ target }) => onChange(target.value)}
      />
      <div id={`${id}-hint`} aria-live="polite">
        {isFaulty && <Message level="error">{t.noHeight(limits[0] ?? '', limits[1] ?? '')}</Message>}
        {hint && <p className="hint">{hint}</p>}
      </div>
    </div>
  );
}

/** Once the height has been given, each keystroke counts. While the field holds no height, there is no result. */
export function ModelSettings({ file }: { file: FileView }): ReactNode {
  const language = useLanguage();
  const mark = DECIMAL_MARK[language];
  const { modelHeight } = file.source.answers;
  const [typed, setTyped] = useState<{ text: string; of: string }>();
  if (modelHeight === undefined) return null;
  const read = (text: string): number | 'ask' => readModelHeight(text, mark) ?? 'ask';
  const isTyped = typed?.of === file.source.id && read(typed.text) === modelHeight;
  const change = (text: string): void => {
    setTyped({ text, of: file.source.id });
    setAnswers(file, { modelHeight: read(text) });
  };
  return (
    <Group title={modelText[language].title}>
      <HeightField
        text={isTyped ? typed.text : modelHeight === 'ask' ? '' : fieldText(modelHeight, mark)}
        isFaulty={modelHeight === 'ask'}
        onChange={change}
      />
    </Group>
  );
}

export function OpenAsProject({ file }: { file: FileView }): ReactNode {
  const { asProject } = useText<{ asProject: string }>(file.capabilities?.placed ? modelText : dataText);
  return <Button onClick={() => void openAsProject(file)}>{asProject}</Button>;
}

type HeightProblem = Extract<Problem, { code: 'whichModelHeight' }>;

/** What the file offers counts only once the user has confirmed it. */
function FirstHeight({
  file,
  problem: { height, source },
}: {
  file: FileView;
  problem: HeightProblem;
}): ReactNode {
  const language = useLanguage();
  const t = modelText[language];
  const mark = DECIMAL_MARK[language];
  const [typed, setTyped] = useState<string>();
  const [isFaulty, setFaulty] = useState(false);
  const text = typed ?? fieldText(height, mark);
  const told = heightSources[language][source];
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const modelHeight = readModelHeight(text, mark);
    setFaulty(modelHeight === undefined);
    if (modelHeight !== undefined) setAnswers(file, { modelHeight });
  };
  return (
    <form className="stack" onSubmit={submit}>
      <HeightField
        text={text}
        isFaulty={isFaulty}
        hint={source === 'none' ? told : t.offered(told)}
        onChange={setTyped}
      />
      <div className="actions">
        <button type="submit" className="primary">
          {t.place}
        </button>
      </div>
    </form>
  );
}

/** The check of a model against the grid comes first, since that needs no height. */
export function ModelQuestion({ file, problem }: { file: FileView; problem: HeightProblem }): ReactNode {
  const language = useLanguage();
  const open = <OpenAsProject file={file} />;
  return (
    <div className="stack">
      <Remarks remarks={problem.remarks} fixes={{ modelDisagrees: open, modelOtherSystem: open }} />
      <h3>{refusalText(problem, language)}</h3>
      {file.source.answers.modelHeight === undefined && (
        <FirstHeight key={file.source.id} file={file} problem={problem} />
      )}
    </div>
  );
}
