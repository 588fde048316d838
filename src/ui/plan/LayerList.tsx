import { memo, type ReactNode } from 'react';
import type { LocalPoint, MapPoint } from '../../core/points';
import { figures } from '../../messages/figures';
import { planText } from '../../messages/plan/text';
import { layerTone } from '../../tasks/plan/shapes';
import { changeSource } from '../../workspace/answers';
import type { FileView } from '../../workspace/files';
import { distanceApart } from '../../workspace/layers';
import { Button } from '../parts/Button';
import { Message } from '../parts/Message';
import { useLanguage, useStore } from '../state/store';
import { workspace } from '../state/workspace';

const show = ({ source }: FileView, visible: boolean): void =>
  changeSource(workspace, source.id, () => ({ visible }));

function openInData(selected: string): void {
  useStore.setState({ selected, tab: 'data' });
}

function Status({ file: { source, layer, drawing, missing } }: { file: FileView }): ReactNode {
  const language = useLanguage();
  const t = planText[language];
  const inData = useStore(({ tab }) => tab === 'data');
  if (drawing?.problem?.code === 'incomplete') return <small>{t.needsGrid}</small>;
  if (drawing?.problem ?? missing)
    return (
      <small className="fault">
        {t.notShown}{' '}
        {!inData && (
          <Button kind="link" onClick={() => openInData(source.id)}>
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
export const LayerList = memo(function LayerList({ files }: { files: readonly FileView[] }): ReactNode {
  const t = planText[useLanguage()];
  return (
    files.length > 0 && (
      <ul className="sheets" aria-label={t.files}>
        {files.map((file, i) => (
          <li key={file.source.id}>
            <label>
              <input
                type="checkbox"
                checked={file.source.visible}
                style={{ accentColor: `var(--${layerTone(i)})` }}
                onChange={({ target }) => show(file, target.checked)}
              />
              {file.name}
            </label>
            <Status file={file} />
          </li>
        ))}
      </ul>
    )
  );
});

export function Apart({
  files,
  site,
  onShow,
}: {
  files: readonly FileView[];
  site: MapPoint;
  onShow: (points: readonly LocalPoint[]) => void;
}): ReactNode {
  const language = useLanguage();
  const t = planText[language];
  return files.map((file) => {
    const distance = file.source.visible ? distanceApart(file, site) : null;
    const actions = (
      <>
        <Button onClick={() => onShow(file.layer?.geometry.hull ?? [])}>{t.goThere}</Button>
        <Button onClick={() => show(file, false)}>{t.switchOff}</Button>
      </>
    );
    return (
      distance !== null && (
        <div key={file.source.id} role="alert">
          <Message level="error" actions={actions}>
            {t.apart(file.name, figures[language].kilometres(distance))}
          </Message>
        </div>
      )
    );
  });
}
