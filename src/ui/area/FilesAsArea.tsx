import type { ReactNode } from 'react';
import type { Site } from '../../core/planning/project-scale';
import { planText } from '../../messages/plan/text';
import { listFields } from '../../tasks/lists/answers';
import { areaList } from '../../tasks/plan/area';
import { layersAtSite } from '../../workspace/layers';
import { Button } from '../parts/Button';
import { useLayers } from '../plan/layers';
import { patchWithUndo } from '../state/undo';
import { useText } from '../state/store';

/** Fills the list of the area, which then stays as it is when files come and go. */
export function FilesAsArea({ site }: { site: Site | undefined }): ReactNode {
  const t = useText(planText);
  const layers = layersAtSite(useLayers(), site);
  const take = (): void => {
    const { text, hasHeights } = areaList(layers.map(({ geometry }) => geometry));
    patchWithUndo(
      { areaSource: 'points', ...listFields('areaPoints', text), areaSystem: '' },
      (language) => planText[language][hasHeights ? 'areaTaken' : 'areaFlat'],
    );
  };
  return (
    layers.length > 0 && (
      <div className="field">
        <Button onClick={take}>{t.filesAsArea}</Button>
      </div>
    )
  );
}
