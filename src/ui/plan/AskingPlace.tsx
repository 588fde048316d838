import { useId, useMemo, useState, type ReactNode, type SubmitEvent } from 'react';
import { figures } from '../../messages/figures';
import { startText } from '../../messages/plan/start';
import { shellText } from '../../messages/shell';
import { systemName } from '../../messages/systems';
import { FormReader } from '../../project/read/reader';
import { HEIGHT } from '../../project/read/scale';
import type { SiteCandidate } from '../../tasks/site/candidate';
import type { Place } from '../../tasks/site/places';
import { needsHeight } from '../../workspace/start';
import { Button } from '../parts/Button';
import Locator from '../scale/Locator';
import { currentDraft, useField } from '../state/form';
import { useLanguage } from '../state/store';
import './asking.css';

function PlaceMap({ place }: { place: Place }): ReactNode {
  const scale = useMemo(() => ({ ...place, site: place }), [place]);
  return (
    <div className="locator">
      <Locator scale={scale} />
    </div>
  );
}

interface AskingPlaceProps {
  candidate: SiteCandidate;
  title: string;
  /** In place of those for a file. */
  words?: Partial<typeof startText.de>;
  takesFocus?: boolean;
  onSettle: (place: Place, typed: { height?: string; from?: string }) => void;
  onCancel: () => void;
}

/** Asks what a file does not tell: in which system it lies, and how high. Of several answers none is chosen beforehand. */
export function AskingPlace({
  candidate,
  title,
  words,
  takesFocus,
  onSettle,
  onCancel,
}: AskingPlaceProps): ReactNode {
  const language = useLanguage();
  const t = { ...startText[language], ...words };
  const { exact, fixed, latitude, longitude } = figures[language];
  const [chosen, setChosen] = useState<Place>();
  const [height, setHeight] = useState('');
  const [chosenDatum, setDatum] = useState<string>();
  const [isFaulty, setFaulty] = useState(false);
  const id = useId();
  const place =
    candidate.places.length === 1 ? candidate.places[0] : candidate.places.find((one) => one === chosen);
  const inDegrees = candidate.places.some(({ degrees }) => degrees);
  const datums = place?.degrees?.datums ?? [];
  const datum = datums.length === 1 ? datums[0] : datums.find((one) => one.id === chosenDatum);
  const isComplete = place !== undefined && (!inDegrees || datum !== undefined);
  const asksHeight = needsHeight(candidate, { height: useField('height') });
  const whyHeight = candidate.isEllipsoidal
    ? t.ellipsoidal
    : candidate.height === null
      ? t.flat
      : t.heightUntold(fixed(candidate.height, 0));
  const whyPlace = inDegrees ? (candidate.places.length > 1 ? t.orderUntold : t.inDegrees) : t.systemUntold;

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const { form, mark } = currentDraft();
    const isGood =
      !asksHeight || new FormReader({ ...form, height }, mark).number('height', HEIGHT) !== undefined;
    setFaulty(!isGood);
    if (isComplete && isGood)
      onSettle(place, { height: asksHeight ? height.trim() : undefined, from: datum?.id });
  }

  return (
    <form className="asking" aria-labelledby={id} onSubmit={submit}>
      <h2 id={id}>{title}</h2>
      {!candidate.isSure && <p>{`${whyPlace} ${inDegrees ? t.ownSystem : t.otherSystem}`}</p>}
      <div className="places" role="radiogroup" aria-label={t.systems}>
        {candidate.places.map((one, i) => (
          <div key={i} className="place" onClick={() => setChosen(one)}>
            <label>
              <input type="radio" name={id} checked={one === place} onChange={() => setChosen(one)} />
              <span>
                {systemName(one.system, language)}
                <small>{`${latitude(one.latitude, 3)}, ${longitude(one.longitude, 3)}`}</small>
              </span>
            </label>
            <PlaceMap place={one} />
          </div>
        ))}
      </div>
      {datums.length > 0 && (
        <fieldset className="datums" aria-describedby={`${id}-datum`}>
          <legend>{t.datum}</legend>
          {datums.map((one) => (
            <label key={one.id}>
              <input
                type="radio"
                name={`${id}-datum`}
                checked={one === datum}
                onChange={() => setDatum(one.id)}
              />
              {one.name}
            </label>
          ))}
          <p id={`${id}-datum`} className="hint">
            {datums.length > 1 ? t.whichDatum : t.oneDatum}
          </p>
        </fieldset>
      )}
      {asksHeight && (
        <div className="field">
          <label htmlFor={`${id}-height`}>{t.height}</label>
          <input
            id={`${id}-height`}
            type="text"
            autoComplete="off"
            autoFocus={takesFocus}
            aria-invalid={isFaulty}
            aria-describedby={`${id}-hint`}
            value={height}
            onChange={({ target }) => setHeight(target.value)}
          />
          <p id={`${id}-hint`} className={isFaulty ? 'hint fault' : 'hint'} aria-live="polite">
            {isFaulty ? t.badHeight(exact(HEIGHT.min), exact(HEIGHT.max)) : whyHeight}
          </p>
        </div>
      )}
      <div className="actions">
        <button type="submit" className="primary" disabled={!isComplete}>
          {t.take}
        </button>
        <Button onClick={onCancel}>{shellText[language].cancel}</Button>
      </div>
    </form>
  );
}
