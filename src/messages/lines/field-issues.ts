/** What can be wrong with a field of the tab. */
import type { LinesFieldFacts } from '../../tasks/lines/problems';
import { figures } from '../figures';
import { translated, type Wording } from '../language';

const { de, en } = figures;

export const linesFieldIssues = translated<Wording<LinesFieldFacts>>(
  {
    notWhole: () => 'Bitte eine ganze Zahl eingeben.',
    shorterThanRise: () => 'Die Schrägstrecke muss länger sein als der Höhenunterschied.',
    noSuchPoint: () =>
      'So ergibt sich kein Punkt in Reichweite der Karte. Für lange Linien bitte Azimut und Strecke auf dem Ellipsoid angeben.',
    beyondQuadrant: ({ meridian }) =>
      `Der Punkt liegt mehr als 90° vom Mittelmeridian (${de.exact(meridian)}°) entfernt. Bitte Länge und System prüfen.`,
    pointOutside: ({ latitude, longitude }) =>
      `Der Punkt liegt bei ${de.latitude(latitude, 1)}, ${de.longitude(longitude, 1)} und damit außerhalb des Gebiets, in dem dieses System gilt. Bitte Koordinaten und System prüfen.`,
  },
  {
    notWhole: () => 'Please enter a whole number.',
    shorterThanRise: () => 'A slope length must be longer than the difference in height.',
    noSuchPoint: () =>
      'This gives no point within the map’s reach. For long lines please give an azimuth and a length on the ellipsoid.',
    beyondQuadrant: ({ meridian }) =>
      `The point lies more than 90° from the central meridian (${en.exact(meridian)}°). Please check longitude and system.`,
    pointOutside: ({ latitude, longitude }) =>
      `The point lies at ${en.latitude(latitude, 1)}, ${en.longitude(longitude, 1)}, outside the region where this system is in use. Please check coordinates and system.`,
  },
);
