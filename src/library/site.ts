/** A program's site fills the same form as the page does. */
import { loadSystem } from '../core/projections/load';
import type { Draft } from '../project/evaluate';
import { EMPTY_FORM } from '../project/form';
import { impliesPrefix } from '../project/zone-prefix';
import { fieldText } from '../text/numbers';
import type { SiteGrid } from './api';

export async function draftOfSite(site: SiteGrid): Promise<Draft> {
  const text = (value?: number): string => (value === undefined ? '' : fieldText(value, '.'));
  const withPrefix = site.zonePrefix ?? impliesPrefix(site.east, await loadSystem(site.system));
  return {
    mark: '.',
    stored: null,
    form: {
      ...EMPTY_FORM,
      system: site.system,
      systemSource: 'chosen',
      east: text(site.east),
      north: text(site.north),
      height: text(site.height),
      geoidHeight: text(site.geoidHeight),
      agreedScale: text(site.projectScale),
      method: site.method ?? EMPTY_FORM.method,
      rotation: text(site.rotation),
      offsetX: text(site.offsetX),
      offsetY: text(site.offsetY),
      zonePrefix: withPrefix ? 'with' : 'without',
    },
  };
}
