/** What can be wrong with a field of the tab. */
import type { AreaFieldFacts } from '../../tasks/area/problems';
import { figures } from '../figures';
import { translated, type Wording } from '../language';

export const areaFieldIssues = translated<Wording<AreaFieldFacts>>(
  {
    emptyRange: ({ lowest, highest }) =>
      `Die tiefste Höhe (${figures.de.exact(lowest)} m) liegt über der höchsten (${figures.de.exact(highest)} m).`,
  },
  {
    emptyRange: ({ lowest, highest }) =>
      `The lowest height (${figures.en.exact(lowest)} m) is above the highest (${figures.en.exact(highest)} m).`,
  },
);
