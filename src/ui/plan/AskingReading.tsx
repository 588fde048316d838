import { useId, type ReactNode } from 'react';
import { rivalText } from '../../messages/data/points/refusals';
import { excerpt } from '../../messages/language';
import { startText } from '../../messages/plan/start';
import { shellText } from '../../messages/shell';
import type { Question } from '../../workspace/start';
import { Button } from '../parts/Button';
import { setAnswers } from '../state/files';
import { start } from '../state/start';
import { useLanguage } from '../state/store';

/** Shows one point of a list as each of its readings has it. The choice holds for its conversion too. */
export function AskingReading({ question }: { question: Question & { asks: 'reading' } }): ReactNode {
  const language = useLanguage();
  const t = startText[language];
  const { source, readings } = question;
  const id = useId();
  return (
    <div className="asking" role="group" aria-labelledby={id}>
      <h2 id={id}>{t.howRead(excerpt(source.parts[0].name))}</h2>
      <p>{t.whichReading(readings[0]?.line ?? 1)}</p>
      <div className="readings">
        {readings.map((reading, i) => (
          <Button key={i} onClick={() => setAnswers(question, reading.options)}>
            {rivalText(reading, language)}
          </Button>
        ))}
      </div>
      <div className="actions">
        <Button onClick={() => start.stop()}>{shellText[language].cancel}</Button>
      </div>
    </div>
  );
}
