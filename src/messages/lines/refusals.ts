/** Why a line or a polygon is refused. */
import type { LinesRefusals } from '../../tasks/lines/problems';
import { translated, type Wording } from '../language';

export const linesRefusals = translated<Wording<LinesRefusals>>(
  {
    tooFewCorners: () => 'Ein Polygon braucht mindestens drei verschiedene Eckpunkte.',
    polygonTooLarge: () => 'Das Polygon passt nicht auf eine Halbkugel.',
  },
  {
    tooFewCorners: () => 'A polygon needs at least three different corners.',
    polygonTooLarge: () => 'The polygon does not fit on a hemisphere.',
  },
);
