/** Why an area is refused. */
import type { AreaRefusals } from '../../tasks/area/problems';
import { translated, type Wording } from '../language';

export const areaRefusals = translated<Wording<AreaRefusals>>(
  {
    areaOutOfReach: () => 'Das Gebiet reicht über den Gültigkeitsbereich der Abbildung hinaus.',
  },
  {
    areaOutOfReach: () => 'The area reaches beyond the region where the projection holds.',
  },
);
