import type { ReactNode } from 'react';
import { AskingPlace } from './AskingPlace';
import { AskingReading } from './AskingReading';
import type { Question } from './entry';
import './asking.css';

export default function Asking({ question }: { question: Question }): ReactNode {
  return 'candidate' in question ? (
    <AskingPlace question={question} />
  ) : (
    <AskingReading question={question} />
  );
}
