import { memo, type ReactNode } from 'react';
import type { LocalPoint, MapPoint } from '../../core/points';
import { figures } from '../../messages/figures';
import { planText } from '../../messages/plan/text';
import { useQueue } from '../data/queue';
import { Button } from '../parts/Button';
import { Message } from '../parts/Message';
import { showTab, useLanguage, useStore } from '../state/store';
import { switchSheet, type Sheet } from './layers';
import { distanceApart } from './shown';

function openInData(id: number): void {
  useQueue.setState({ selected: id });
  showTab('data');
}

function Status({ sheet: { id, layer, problem } }: { sheet: Sheet }): ReactNode {
  const language = useLanguage();
  const t = planText[language];
  const inData = useStore(({ tab }) => tab === 'data');
  if (problem?.code === 'incomplete') return <small>{t.needsGrid}</small>;
  if (problem)
    return (
      <small className="fault">
        {t.notShown}{' '}
        {!inData && (
          <Button kind="link" onClick={() => openInData(id)}>
            {t.why}
          </Button>
        )}
      </small>
    );
  if (!layer) return <small>{t.reading}</small>;
  const { stride, strays, hull } = layer.geometry;
  const notes = [
    hull.length === 0 && t.nothingDrawn,
    layer.isLocal && t.isLocal,
    stride > 1 && t.thinned(stride),
    strays > 0 && t.strays(figures[language].fixed(strays, 0)),
  ];
  return <small>{notes.filter(Boolean).join(', ')}</small>;
}

/** The files, each to be switched off. */
export const LayerList = memo(function LayerList({ sheets }: { sheets: readonly Sheet[] }): ReactNode {
  const t = planText[useLanguage()];
  return (
    sheets.length > 0 && (
      <ul className="sheets" aria-label={t.files}>
        {sheets.map((sheet) => (
          <li key={sheet.id}>
            <label>
              <input
                type="checkbox"
                checked={sheet.isOn}
                style={{ accentColor: `var(--${sheet.tone})` }}
                onChange={({ target }) => switchSheet(sheet.id, target.checked)}
              />
              {sheet.name}
            </label>
            <Status sheet={sheet} />
          </li>
        ))}
      </ul>
    )
  );
});

export function Apart({
  sheets,
  site,
  onShow,
}: {
  sheets: readonly Sheet[];
  site: MapPoint;
  onShow: (points: readonly LocalPoint[]) => void;
}): ReactNode {
  const language = useLanguage();
  const t = planText[language];
  return sheets.map((sheet) => {
    const distance = sheet.isOn ? distanceApart(sheet, site) : null;
    const actions = (
      <>
        <Button onClick={() => onShow(sheet.layer?.geometry.hull ?? [])}>{t.goThere}</Button>
        <Button onClick={() => switchSheet(sheet.id, false)}>{t.switchOff}</Button>
      </>
    );
    return (
      distance !== null && (
        <div key={sheet.id} role="alert">
          <Message level="error" actions={actions}>
            {t.apart(sheet.name, figures[language].kilometres(distance))}
          </Message>
        </div>
      )
    );
  });
}
