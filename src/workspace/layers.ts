/** Which files the plan and the report show: those that are switched on and lie at the site. */
import type { MapPoint } from '../core/points';
import { reachesInto } from '../project/design-area';
import { distanceFromSite } from '../tasks/plan/apart';
import type { Layer } from '../tasks/plan/layer';
import type { FileView } from './files';

/** Null for a file that lies at the site, or is not drawn. */
export const distanceApart = ({ layer, designArea }: FileView, site: MapPoint): number | null =>
  layer && !reachesInto(layer.geometry, designArea) ? distanceFromSite(layer.geometry, site) : null;

export function layersAtSite(
  views: readonly FileView[],
  site: MapPoint | undefined,
): (Layer & Pick<FileView, 'name'>)[] {
  return views.flatMap((view) =>
    site &&
    view.source.visible &&
    view.layer &&
    view.layer.geometry.hull.length > 0 &&
    distanceApart(view, site) === null
      ? { ...view.layer, name: view.name }
      : [],
  );
}
