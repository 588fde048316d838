/** What is said about control points and their fit. */
import type { ControlRemarks } from '../../tasks/control/problems';
import { rivalText } from '../data/points/refusals';
import { figures } from '../figures';
import { idList, translated, type Language, type Wording } from '../language';

const { de, en } = figures;

const ORDERS = translated(['Ost vor Nord', 'Nord vor Ost'], ['east before north', 'north before east']);
const order = (northFirst: boolean, language: Language): string => ORDERS[language][Number(northFirst)] ?? '';
/** Metres. Differences that scatter by more are no common shift. */
const SCATTER = 0.05;

export const controlRemarks = translated<Wording<ControlRemarks>>(
  {
    mapAxesAssumed: ({ northFirst }) =>
      `Die Achsfolge der Kartenkoordinaten ist angenommen: ${order(northFirst, 'de')}.`,
    mapAxesFitted: ({ northFirst }) =>
      `Die Kartenkoordinaten sind als ${order(northFirst, 'de')} gelesen, weil die Punkte nur so zum alten System passen. Stehen sie doch andersherum, ist das alte System ein Linkssystem, und diese Parameter sind gespiegelt.`,
    mirroredTwice: ({ northFirst }) =>
      `Die Achsfolge der Kartenkoordinaten ist angenommen: ${order(northFirst, 'de')}. Mit ${order(!northFirst, 'de')} passen die Punkte ebenso gut, ohne dass die Achsen des alten Systems zu ändern sind. Eine der beiden Lösungen ist gespiegelt; bitte die Achsfolge angeben.`,
    heightsUnclear: ({ side, readings }) =>
      `Ob die Liste Höhen ${side === 'map' ? 'der Kartenpunkte' : 'im alten System'} enthält, ist nicht eindeutig: ${readings.map((reading) => rivalText(reading, 'de')).join(' oder ')}. Sie sind nicht verwendet; die Ausgleichung braucht keine.`,
    heightsDiffer: ({ median, min, max }) =>
      `Die Höhen im alten System liegen ${de.fixed(Math.abs(median), 3)}\u00a0m ${median < 0 ? 'unter' : 'über'} denen der Karte${max - min > SCATTER ? ` (Median; die Differenzen reichen von ${de.signed(min, 3)} bis ${de.signed(max, 3)}\u00a0m)` : ''}. Transformiert wird nur die Lage: Höhen bleiben unverändert und sind im jeweils anderen System um diesen Betrag falsch.`,
    sourceHeightTaken: ({ height }) =>
      `Nur das alte System hat Höhen; ihr Mittel (${de.fixed(height, 0)}\u00a0m) gilt hier als Normalhöhe. Zählen sie ab Baunull, ist der Projektmaßstab je 100\u00a0m um 16\u00a0ppm falsch; dann bitte die Höhe angeben.`,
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
      `The order of the map coordinates is assumed: ${order(northFirst, 'en')}.`,
    mapAxesFitted: ({ northFirst }) =>
      `The map coordinates are read as ${order(northFirst, 'en')}, since only so do the points fit the old grid. If they are the other way round, the old grid is left-handed and these parameters are mirrored.`,
    mirroredTwice: ({ northFirst }) =>
      `The order of the map coordinates is assumed: ${order(northFirst, 'en')}. With ${order(!northFirst, 'en')} the points fit just as well, with no change to the old grid’s axes. One of the two solutions is mirrored; please name the order.`,
    heightsUnclear: ({ side, readings }) =>
      `It is not clear whether the list has heights ${side === 'map' ? 'on the map' : 'in the old grid'}: ${readings.map((reading) => rivalText(reading, 'en')).join(' or ')}. They are not used; the fit needs none.`,
    heightsDiffer: ({ median, min, max }) =>
      `The heights in the old grid are ${en.fixed(Math.abs(median), 3)}\u00a0m ${median < 0 ? 'below' : 'above'} those on the map${max - min > SCATTER ? ` (the median; the differences range from ${en.signed(min, 3)} to ${en.signed(max, 3)}\u00a0m)` : ''}. Only positions are converted: heights stay as they are, and are off by that much in the other system.`,
    sourceHeightTaken: ({ height }) =>
      `Only the old grid has heights, and their mean (${en.fixed(height, 0)}\u00a0m) is taken as the height above sea level. If they count from a site datum, the project scale is wrong by 16\u00a0ppm for each 100\u00a0m; then please give the height.`,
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

export const CONTROL_NOTES: readonly (keyof ControlRemarks)[] = ['heightsUnclear'];
