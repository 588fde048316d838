/** What is said about a line or a polygon. */
import type { LinesRemarks } from '../../tasks/lines/problems';
import { issueText } from '../field-issues';
import { figures } from '../figures';
import { idList, translated, type Language, type Wording } from '../language';

const { de, en } = figures;

const noDatumShift = (datum: string, language: Language): string =>
  issueText({ problem: { code: 'noDatumShift', datum } }, language);

export const linesRemarks = translated<Wording<LinesRemarks>>(
  {
    crossing: (ids) =>
      `Der Umring schneidet oder berührt sich selbst, in den Seiten ab Punkt ${idList(ids)}. Die Fläche ist so nicht verlässlich; bitte die Reihenfolge prüfen.`,
    chords: () =>
      'Der Umring enthält Kurven, die nicht als Kreisbögen gerechnet werden. An ihrer Stelle stehen Sehnen; Umfang und Fläche sind nur genähert. Bitte mit der Fläche im CAD vergleichen.',
    polygonFar: ({ distance, latitude, longitude }) =>
      `Der Umring liegt bei ${de.latitude(latitude, 2)}, ${de.longitude(longitude, 2)}, ${de.kilometres(distance)} vom Schwerpunkt entfernt. Umfang und Fläche gelten für diesen Ort. Bitte Koordinatenart, Achsfolge und Einheit prüfen.`,
    degreesTurned: ({ longitudeFirst }) =>
      `Die Eckpunkte sind als ${longitudeFirst ? 'Länge vor Breite' : 'Breite vor Länge'} gelesen, weil sie nur so im Planungsgebiet liegen. Andersherum lägen sie fern vom Schwerpunkt, und die Fläche wäre eine ganz andere.`,
    degreesPerhapsTurned: ({ longitudeFirst, latitude, longitude }) =>
      `Der Umring liegt bei ${de.latitude(latitude, 2)}, ${de.longitude(longitude, 2)}, fern vom Gebiet des Kartensystems. Als ${longitudeFirst ? 'Länge vor Breite' : 'Breite vor Länge'} gelesen läge er darin, und die Fläche wäre eine ganz andere.`,
    regionalDatum: ({ datum }) => noDatumShift(datum, 'de'),
    seaLevelTaken: () =>
      'Wo keine Höhe angegeben ist, wurde mit 0\u00a0m gerechnet, denn das Projekt hat noch keine. Je 100\u00a0m Höhe ist die Geländefläche um 0,3\u00a0m² je Hektar größer.',
  },
  {
    crossing: (ids) =>
      `The outline crosses or touches itself, in the sides from point ${idList(ids)}. The area cannot be relied on; please check the order.`,
    chords: () =>
      'The outline has curves that are not worked as circular arcs. Chords stand for them, so perimeter and area are approximate. Please compare with the area in CAD.',
    polygonFar: ({ distance, latitude, longitude }) =>
      `The outline lies at ${en.latitude(latitude, 2)}, ${en.longitude(longitude, 2)}, ${en.kilometres(distance)} from the site. Perimeter and area hold for that place. Please check the kind of coordinates, their order and their unit.`,
    degreesTurned: ({ longitudeFirst }) =>
      `The corners are read as ${longitudeFirst ? 'longitude before latitude' : 'latitude before longitude'}, since only so do they lie at the site. The other way round they would lie far from the site, with quite another area.`,
    degreesPerhapsTurned: ({ longitudeFirst, latitude, longitude }) =>
      `The outline lies at ${en.latitude(latitude, 2)}, ${en.longitude(longitude, 2)}, far from where the map system is in use. Read as ${longitudeFirst ? 'longitude before latitude' : 'latitude before longitude'} it would lie there, with quite another area.`,
    regionalDatum: ({ datum }) => noDatumShift(datum, 'en'),
    seaLevelTaken: () =>
      'Where no height is given, 0\u00a0m was taken, since the project has none yet. Each 100\u00a0m of height adds 0.3\u00a0m² per hectare to the ground area.',
  },
);
