import type { ReactNode } from 'react';
import { excerpt } from '../../messages/language';
import { startText } from '../../messages/plan/start';
import type { Question } from '../../workspace/start';
import { start } from '../state/start';
import { useText } from '../state/store';
import { AskingPlace } from './AskingPlace';
import { AskingProject } from './AskingProject';
import { AskingReading } from './AskingReading';
import './asking.css';

export default function Asking({ question }: { question: Question }): ReactNode {
  const t = useText(startText);
  if (question.asks === 'place') {
    const { candidate, source } = question;
    return (
      <AskingPlace
        candidate={candidate}
        title={(candidate.isSure ? t.howHigh : t.where)(excerpt(source.parts[0].name))}
        takesFocus={candidate.isSure}
        onSettle={(place, typed) => start.settle(question, place, typed)}
        onCancel={() => start.stop()}
      />
    );
  }
  return question.asks === 'reading' ? (
    <AskingReading question={question} />
  ) : (
    <AskingProject question={question} />
  );
}
