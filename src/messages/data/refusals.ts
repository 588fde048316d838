/** Why a file that is held against the site is refused. */
import type { Unit } from '../../formats/units';
import type { DataRefusals } from '../../tasks/data/problems';
import { figures } from '../figures';
import { excerpt, translated, type Wording } from '../language';
import { refusedSystemText, systemNamed } from '../systems';
import { evidenceText, twoGridsText } from './stamp';

export const UNIT_NAMES = translated<Record<Unit, string>>(
  { m: 'Metern', cm: 'Zentimetern', mm: 'Millimetern' },
  { m: 'metres', cm: 'centimetres', mm: 'millimetres' },
);

export const dataRefusals = translated<Wording<DataRefusals>>(
  {
    unitUnclear: ({ unit }) =>
      `Die Datei ist offenbar in ${UNIT_NAMES.de[unit]} (${unit}), nicht in Metern. Bitte die Einheit wählen.`,
    otherDatum: ({ system }) =>
      `${systemNamed(system, 'de')} hat ein anderes Datum als das Projekt. Bitte die Punkte zuerst im Reiter „Daten“ oder mit „sitegrid to-system“ umrechnen.`,
    axesUnclear: () =>
      'Die Punkte liegen in beiden Achsfolgen nahe am Planungsgebiet. Bitte die Achsfolge wählen oder die Spalten mit „Ost“ und „Nord“ überschreiben.',
    unknownSystem: ({ id, refused }) =>
      refused ? refusedSystemText(refused, 'de') : `Das System „${excerpt(id)}“ ist nicht im Katalog.`,
    systemTooFar: ({ system }) =>
      `Das Planungsgebiet liegt außerhalb des Bereichs, in dem ${systemNamed(system, 'de')} gilt.`,
    noDegrees: () =>
      'Das gewählte System hat Breite und Länge in Grad; die Zahlen der Liste sind dafür zu groß.',
    degreesNeedList: () =>
      'Breite und Länge gibt es nur für Punktlisten. Bitte ein Kartensystem in Metern wählen.',
    stampedLocal: ({ stamped, by }) =>
      `Die Datei liegt ${evidenceText.de(by)} schon im Planungssystem ${stamped}. Ein zweites Mal würde sie weit verschoben.`,
    whichGrid: (facts) =>
      `${twoGridsText(facts, 'de')} ${facts.isUnknown ? 'Bitte jenes Projekt öffnen, es sei denn, die Liste wurde inzwischen ins Planungssystem dieses Projekts gebracht.' : 'Welches Planungssystem soll gelten?'}`,
    whichAxes: () =>
      'Das Planungssystem berichtigt Achsen oder Einheit des alten Systems. Gelten für diese Liste die alten oder die berichtigten?',
    tooManyPoints: ({ limit }) => `Es sind höchstens ${figures.de.fixed(limit, 0)} Punkte möglich.`,
    otherSystem: ({ system }) =>
      `Die Koordinaten sehen nach ${systemNamed(system, 'de')} aus und passen nicht zum Lagebezugssystem des Projekts.`,
    notOnMap: () =>
      'Das sind keine Koordinaten des Lagebezugssystems in Metern. Sind es Grad, Millimeter oder lokale Werte?',
    alreadyLocal: () => 'Die Punkte liegen offenbar schon im Planungssystem.',
    alreadyOnMap: () => 'Die Punkte liegen offenbar schon im Kartensystem.',
    axesContradicted: () =>
      'Mit der gewählten Achsfolge liegen die Punkte fern vom Planungsgebiet; Ost und Nord sind offenbar vertauscht.',
    directionUnknown: () =>
      'In diesem Planungssystem sehen lokale Koordinaten aus wie Kartenkoordinaten. Bitte die Richtung wählen.',
    noSimilarity: () =>
      'Zeichnungen lassen sich nur verschieben, drehen und gleichmäßig skalieren. Diese Transformation ist keine Ähnlichkeitstransformation; Geraden und Kreise blieben keine.',
    noFormat: () => 'Bitte das Ausgabeformat wählen. Die Koordinaten bleiben, wie sie sind.',
    noList: () => 'Das ist eine Zeichnung und keine Punktliste.',
  },
  {
    unitUnclear: ({ unit }) =>
      `The file seems to be in ${UNIT_NAMES.en[unit]} (${unit}), not in metres. Please choose the unit.`,
    otherDatum: ({ system }) =>
      `${systemNamed(system, 'en')} is on another datum than the project. Please convert the points first, in the tab “Data” or with “sitegrid to-system”.`,
    axesUnclear: () =>
      'The points lie near the site in both axis orders. Please choose the order, or title the columns “east” and “north”.',
    unknownSystem: ({ id, refused }) =>
      refused ? refusedSystemText(refused, 'en') : `The system “${excerpt(id)}” is not in the catalogue.`,
    systemTooFar: ({ system }) =>
      `The site lies outside the region where ${systemNamed(system, 'en')} holds.`,
    noDegrees: () =>
      'The chosen system has latitude and longitude in degrees, and the list’s numbers are too large for that.',
    degreesNeedList: () =>
      'Latitude and longitude are for point lists only. Please choose a map system in metres.',
    stampedLocal: ({ stamped, by }) =>
      `${evidenceText.en(by)} the file is in the local grid ${stamped} already. A second conversion would move it far away.`,
    whichGrid: (facts) =>
      `${twoGridsText(facts, 'en')} ${facts.isUnknown ? 'Please open that project, unless the list has since been moved into this one.' : 'Which grid is to hold?'}`,
    whichAxes: () =>
      'The local grid corrects the axes or the unit of the old one. Do the old or the corrected ones hold for this list?',
    tooManyPoints: ({ limit }) => `The limit is ${figures.en.fixed(limit, 0)} points.`,
    otherSystem: ({ system }) =>
      `The coordinates look like ${systemNamed(system, 'en')}, and do not fit the project’s map system.`,
    notOnMap: () =>
      'These are not coordinates of the map system in metres. Are they degrees, millimetres or local values?',
    alreadyLocal: () => 'The points seem to be in the local grid already.',
    alreadyOnMap: () => 'The points seem to be in map coordinates already.',
    axesContradicted: () =>
      'In the chosen axis order the points lie far from the site; east and north seem to be swapped.',
    directionUnknown: () =>
      'In this grid, local coordinates look like map coordinates. Please choose the direction.',
    noSimilarity: () =>
      'Drawings can only be shifted, turned and scaled evenly. This conversion is no similarity: straight lines and circles would not stay so.',
    noFormat: () => 'Please choose the output format. The coordinates stay as they are.',
    noList: () => 'This is a drawing, not a point list.',
  },
);
