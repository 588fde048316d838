import { lazy, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { invitationText } from '../../messages/plan/invitation';
import { Lazy } from '../parts/Lazy';
import { control } from '../state/form';
import { useStore, useText } from '../state/store';
import { FileButton, SampleSurvey } from './FileButton';

const Asking = lazy(() => import('./Asking'));

/** Invites a file. What that file leaves open is asked in place of the children. */
function Invitation({ children }: { children?: ReactNode }): ReactNode {
  const t = useText(invitationText);
  const isReading = useStore((state) => state.isReading);
  const question = useStore((state) => state.question);
  if (question)
    return (
      <Lazy>
        <Asking key={question.source.id} question={question} />
      </Lazy>
    );
  return (
    <>
      {children}
      <div className="invitation screen-only" aria-busy={isReading}>
        <h2>{t.title}</h2>
        <p aria-live="polite">{isReading ? t.reading : t.text}</p>
        <div className="actions">
          <FileButton kind="primary">{t.choose}</FileButton>
          <SampleSurvey />
        </div>
      </div>
    </>
  );
}

/** The invitation, for as long as no centroid has been typed. */
export function WithoutSite({ children }: { children?: ReactNode }): ReactNode {
  const isEmpty = useWatch({
    control,
    name: ['east', 'north', 'latitude', 'longitude'],
    compute: (texts) => texts.join('').trim() === '',
  });
  return isEmpty && <Invitation>{children}</Invitation>;
}
