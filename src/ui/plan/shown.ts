/** Which of the loaded files count: those that are switched on and lie at the site. */
import type { MapPoint } from '../../core/points';
import { distanceFromSite } from '../../tasks/plan/apart';
import type { Layer } from '../../tasks/plan/layer';
import { figureLayers, type FigureLayer } from '../../tasks/plan/thin';
import { useStore } from '../state/store';
import { readSheets, type Sheet } from './layers';

export const distanceApart = ({ layer }: Sheet, site: MapPoint): number | null =>
  layer ? distanceFromSite(layer.geometry, site) : null;

export function atSite(
  sheets: readonly Sheet[],
  site: MapPoint | undefined,
): (Layer & Pick<Sheet, 'name'>)[] {
  return sheets.flatMap((sheet) =>
    site &&
    sheet.isOn &&
    sheet.layer &&
    sheet.layer.geometry.hull.length > 0 &&
    distanceApart(sheet, site) === null
      ? { ...sheet.layer, name: sheet.name }
      : [],
  );
}

/** The report shows what the plan does. */
export async function layersForReport(): Promise<FigureLayer[]> {
  const sheets = await readSheets();
  return figureLayers(atSite(sheets, useStore.getState().evaluation?.scale?.site));
}
