import type { ReactNode } from 'react';
import type { Question } from '../../workspace/start';
import { AskingPlace } from './AskingPlace';
import { AskingProject } from './AskingProject';
import { AskingReading } from './AskingReading';
import './asking.css';

export default function Asking({ question }: { question: Question }): ReactNode {
  if (question.asks === 'place') return <AskingPlace question={question} />;
  return question.asks === 'reading' ? (
    <AskingReading question={question} />
  ) : (
    <AskingProject question={question} />
  );
}
