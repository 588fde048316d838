import { lazy, useEffect, useState, type ReactNode } from 'react';
import { fieldLabels } from '../../messages/fields';
import { listTabText } from '../../messages/lists/tab';
import { takenText } from '../../messages/plan/taken';
import { centroidFields, heightField } from '../../project/centroid';
import type { ListField } from '../../project/form';
import { systemField } from '../../tasks/lists/fields';
import type { SiteCandidate } from '../../tasks/site/candidate';
import type { Place } from '../../tasks/site/places';
import { needsHeight } from '../../workspace/start';
import { Button } from '../parts/Button';
import { Lazy } from '../parts/Lazy';
import { Message } from '../parts/Message';
import { currentDraft, useField } from '../state/form';
import { useText } from '../state/store';
import { patchWithUndo } from '../state/undo';
import type { ListsAnswer } from './answer';
import { useArrival } from './state';

const AskingPlace = lazy(async () => ({ default: (await import('../plan/AskingPlace')).AskingPlace }));

/** A height that was typed stays. A list whose own system becomes the project's no longer needs to name it. */
function settle(field: ListField, candidate: SiteCandidate, place: Place, typed?: string): void {
  const { form } = currentDraft();
  const height = typed === undefined && form.height.trim() === '' ? candidate.height : null;
  const named = systemField(field);
  patchWithUndo(
    {
      system: place.system.id,
      ...centroidFields({ east: place.east + place.prefix, north: place.north }, place.prefix),
      ...(typed === undefined ? heightField(height) : { height: typed }),
      ...(named && form[named] === place.system.id && { [named]: '' }),
    },
    (language) => takenText(fieldLabels[language][field], place, height, language),
  );
}

/**
 * Gives a project without a site that of a list, as a dropped file does: at once if the list has come in whole and
 * leaves nothing open, and else by a question.
 */
export function SiteFromList({
  field,
  answer,
}: {
  field: ListField;
  answer: ListsAnswer<SiteCandidate>;
}): ReactNode {
  const t = useText(listTabText);
  const [isDeclined, setDeclined] = useState(false);
  const [text, height] = [useField(field), useField('height')];
  const hasArrived = useArrival((arrival) => arrival.text === text);
  const { value: candidate, pending } = answer;
  const sure = candidate?.isSure && !needsHeight(candidate, { height }) ? candidate.places[0] : undefined;

  useEffect(() => {
    if (!hasArrived || pending || !candidate || !sure) return;
    useArrival.setState({ text: undefined });
    settle(field, candidate, sure);
  }, [hasArrived, pending, candidate, sure, field]);

  if (!candidate || candidate.places.length === 0) return null;
  if (sure || isDeclined) {
    const take = (): void => (sure ? settle(field, candidate, sure) : setDeclined(false));
    return (
      <Message level="info" actions={<Button onClick={() => pending || take()}>{t.takeSite}</Button>}>
        {t.noSite}
      </Message>
    );
  }
  const { howHigh, where, ...words } = t.place;
  return (
    <Lazy>
      <AskingPlace
        candidate={candidate}
        title={candidate.isSure ? howHigh : where}
        words={words}
        onSettle={(place, typed) => pending || settle(field, candidate, place, typed.height)}
        onCancel={() => setDeclined(true)}
      />
    </Lazy>
  );
}
