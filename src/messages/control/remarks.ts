/** What is said about control points and their fit. */
import type { ControlRemarks } from '../../tasks/control/problems';
import { figures } from '../figures';
import { idList, translated, type Wording } from '../language';

const { de, en } = figures;

export const controlRemarks = translated<Wording<ControlRemarks>>(
  {
    mapAxesAssumed: ({ northFirst }) =>
      `Ohne Kartensystem ist die Achsfolge der Kartenkoordinaten angenommen: ${northFirst ? 'Nord vor Ost' : 'Ost vor Nord'}.`,
    sidesSwapped: () =>
      'Die lokalen Koordinaten sind groß und die Kartenkoordinaten klein. Sind die beiden vertauscht?',
    notAtSite: () =>
      'Die Kartenkoordinaten passen nicht zum gewählten Kartensystem oder liegen fern vom Schwerpunkt. Die Ausgleichung gilt, lässt sich so aber nicht als Planungssystem verwenden.',
    duplicateIds: (ids) => `Mehrfach vergebene Punktnummern; jede Zeile zählt: ${idList(ids)}.`,
    duplicatesLeftOut: (ids) => `Mehrfach vergeben und deshalb nicht zugeordnet: ${idList(ids)}.`,
    onlyLocal: (ids) => `Nur im alten System vorhanden: ${idList(ids)}.`,
    onlyOnMap: (ids) => `Nur in der Karte vorhanden: ${idList(ids)}.`,
    blunders: (ids) =>
      `Als Ausreißer erkannt, aber noch in der Ausgleichung: Punkt ${idList(ids)}. Das verfälscht die Parameter; bitte berichtigen oder ausschalten.`,
    leftHanded: () =>
      'Die Punkte passen nur gespiegelt: Die Achsen sind vertauscht, oder das alte System ist ein Linkssystem (wie System 34). Die Parameter sind so unbrauchbar.',
    millimetres: () => 'Der Maßstab liegt bei 0,001: Das alte System ist offenbar in Millimetern.',
    oddScale: ({ scale }) =>
      `Der Maßstab ${de.fixed(scale, 6)} liegt weit von 1. Bitte Einheiten und Zuordnung prüfen.`,
    unchecked: () =>
      'Zwei Punkte legen die Transformation fest, aber nichts kontrolliert sie: Ein falscher Punkt oder vertauschte Achsen blieben unbemerkt. Bitte einen dritten Punkt hinzunehmen.',
    collinear: () =>
      'Die Punkte liegen fast auf einer Geraden. Vertauschte Achsen blieben unbemerkt. Bitte einen Punkt abseits der Geraden hinzunehmen.',
    poorFit: () =>
      'Die Punkte passen schlecht zusammen (σ₀ über 10 cm), ohne dass sich ein einzelner als Ursache nachweisen lässt. Bitte Zuordnung und Herkunft der Punkte prüfen.',
    heldScaleStrained: () =>
      'Der festgehaltene Maßstab passt nicht zu den Passpunkten; er weicht signifikant vom freien ab. Bitte den Maßstab prüfen oder mitbestimmen lassen.',
    sourceCorrected: () => 'Die Parameter gelten für die berichtigten Achsen in Metern.',
  },
  {
    mapAxesAssumed: ({ northFirst }) =>
      `With no map system, the order of the map coordinates is assumed: ${northFirst ? 'north before east' : 'east before north'}.`,
    sidesSwapped: () =>
      'The local coordinates are large and the map coordinates small. Are the two the wrong way round?',
    notAtSite: () =>
      'The map coordinates do not fit the chosen map system, or lie far from the centroid. The fit holds, but cannot become the local grid like this.',
    duplicateIds: (ids) => `Duplicate ids; each row counts: ${idList(ids)}.`,
    duplicatesLeftOut: (ids) => `Duplicate ids, which are therefore not matched: ${idList(ids)}.`,
    onlyLocal: (ids) => `Unmatched, only in the old grid: ${idList(ids)}.`,
    onlyOnMap: (ids) => `Unmatched, only on the map: ${idList(ids)}.`,
    blunders: (ids) =>
      `Flagged as a blunder, but still in the fit: point ${idList(ids)}. That distorts the parameters; please correct it or switch it off.`,
    leftHanded: () =>
      'The points fit only when mirrored: the axes are swapped, or the old grid is left-handed (like System 34). The parameters are of no use like this.',
    millimetres: () => 'The scale is near 0.001: the old grid seems to be in millimetres.',
    oddScale: ({ scale }) =>
      `The scale ${en.fixed(scale, 6)} is far from 1. Please check the units and the matching.`,
    unchecked: () =>
      'Two points fix the transformation, but nothing checks it: a wrong point or swapped axes would go unnoticed. Please add a third point.',
    collinear: () =>
      'The points lie almost on a line. Swapped axes would go unnoticed. Please add a point off the line.',
    poorFit: () =>
      'The points fit badly (σ₀ over 10 cm), and no single one can be shown to be the cause. Please check how the points are matched, and where they come from.',
    heldScaleStrained: () =>
      'The held scale does not fit the control points; it differs significantly from the free one. Please check the scale, or leave it free.',
    sourceCorrected: () => 'The parameters hold for the corrected axes in metres.',
  },
);
