import { useId, type ReactNode } from 'react';
import { rivalText } from '../../messages/data/points/refusals';
import { excerpt } from '../../messages/language';
import { startText } from '../../messages/plan/start';
import { shellText } from '../../messages/shell';
import { Button } from '../parts/Button';
import { useLanguage } from '../state/store';
import type { ReadingQuestion } from './entry';
import { chooseReading, stopAsking } from './start';

/** Shows one point of a list as each of its readings has it. */
export function AskingReading({ question }: { question: ReadingQuestion }): ReactNode {
  const language = useLanguage();
  const t = startText[language];
  const { name, readings } = question;
  const id = useId();
  return (
    <div className="asking" role="group" aria-labelledby={id}>
      <h2 id={id}>{t.howRead(excerpt(name))}</h2>
      <p>{t.whichReading(readings[0]?.line ?? 1)}</p>
      <div className="readings">
        {readings.map((reading, i) => (
          <Button key={i} onClick={() => void chooseReading(question, reading.options)}>
            {rivalText(reading, language)}
          </Button>
        ))}
      </div>
      <div className="actions">
        <Button onClick={stopAsking}>{shellText[language].cancel}</Button>
      </div>
    </div>
  );
}
