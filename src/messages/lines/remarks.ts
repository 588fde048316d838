/** What is said about a line or a polygon. */
import type { LinesRemarks } from '../../tasks/lines/problems';
import { idList, translated, type Wording } from '../language';

export const linesRemarks = translated<Wording<LinesRemarks>>(
  {
    crossing: (ids) =>
      `Der Umring schneidet oder berührt sich selbst, in den Seiten ab Punkt ${idList(ids)}. Die Fläche ist so nicht verlässlich; bitte die Reihenfolge prüfen.`,
    chords: () =>
      'Der Umring enthält Kurven, die nicht als Kreisbögen gerechnet werden. An ihrer Stelle stehen Sehnen; Umfang und Fläche sind nur genähert. Bitte mit der Fläche im CAD vergleichen.',
  },
  {
    crossing: (ids) =>
      `The outline crosses or touches itself, in the sides from point ${idList(ids)}. The area cannot be relied on; please check the order.`,
    chords: () =>
      'The outline has curves that are not worked as circular arcs. Chords stand for them, so perimeter and area are approximate. Please compare with the area in CAD.',
  },
);
