/** Why a LandXML file is refused, and what is said about one. */
import type { LandXmlRefusals, LandXmlRemarks, XmlFault } from '../../../formats/landxml/problems';
import { figures } from '../../figures';
import { excerpt, translated, type Wording } from '../../language';

const { de, en } = figures;

const causes = translated<Record<XmlFault, (text: string) => string>>(
  {
    cut: () => 'Die Datei bricht vor ihrem Ende ab',
    tag: (text) => `„${text}“ ist kein gültiges XML`,
    nesting: (text) => `<${text}> gehört nicht an diese Stelle`,
    deep: (text) => `<${text}> ist tiefer als 200 Ebenen verschachtelt`,
    long: () => 'Ein Eintrag ist länger als 16 MB',
    number: (text) =>
      `„${text}“ ist keine Zahl. LandXML verlangt den Dezimalpunkt und Leerzeichen zwischen den Werten`,
    count: (text) => `Die Anzahl der Werte in <${text}> ergibt keine ganzen Punkte`,
    unit: (text) => `Die Einheit „${text}“ ist unbekannt oder widerspricht einer früheren Angabe`,
    outside: (text) => `„${text}“ liegt außerhalb des Gebiets, in dem die Transformation gilt`,
  },
  {
    cut: () => 'the file is cut off before its end',
    tag: (text) => `“${text}” is not valid XML`,
    nesting: (text) => `<${text}> does not belong here`,
    deep: (text) => `<${text}> is nested more than 200 levels deep`,
    long: () => 'an entry is longer than 16 MB',
    number: (text) => `“${text}” is not a number. LandXML needs a decimal point, and spaces between values`,
    count: (text) => `the values in <${text}> do not make up whole points`,
    unit: (text) => `the unit “${text}” is unknown, or contradicts an earlier one`,
    outside: (text) => `“${text}” lies outside the region where the conversion holds`,
  },
);

export const landXmlRefusals = translated<Wording<LandXmlRefusals>>(
  {
    brokenLandXml: ({ cause, line, text }) => `LandXML, Zeile ${line}: ${causes.de[cause](excerpt(text))}.`,
    xmlEntities: ({ line }) =>
      `Die Datei definiert in Zeile ${line} eigene XML-Entitäten (DOCTYPE), die Sitegrid nicht auflöst. Bitte ohne sie exportieren.`,
    landXmlWithoutPoints: () => 'Die LandXML-Datei enthält keine Koordinaten.',
  },
  {
    brokenLandXml: ({ cause, line, text }) => `LandXML, line ${line}: ${causes.en[cause](excerpt(text))}.`,
    xmlEntities: ({ line }) =>
      `In line ${line} the file defines XML entities of its own (DOCTYPE), which Sitegrid does not expand. Please export it without them.`,
    landXmlWithoutPoints: () => 'The LandXML file holds no coordinates.',
  },
);

export const landXmlRemarks = translated<Wording<LandXmlRemarks>>(
  {
    landXmlLeft: ({ count }) =>
      `Unverändert gebliebene Angaben, die nach Koordinaten, Richtungen oder Stationen aussehen: ${count}. Sie gelten noch im alten System. Bitte nach dem Import prüfen oder neu berechnen.`,
    landXmlStrays: ({ count }) =>
      `Punkte weit abseits der übrigen Daten: ${count}. Sie sind mit transformiert, lagen aber vermutlich schon vorher falsch, etwa bei (0, 0). Bitte nach dem Import prüfen.`,
    landXmlNoUnit: () =>
      'Die Datei nennt keine Längeneinheit. Angenommen sind Meter. Stimmt das nicht, ist jede Koordinate falsch; dann bitte mit Einheit neu exportieren.',
    landXmlRotated: ({ angle }) =>
      `Das CoordinateSystem nennt einen Drehwinkel (rotationAngle ${de.exact(angle)}). Er bleibt stehen und ist nicht angebracht; transformiert sind die Koordinaten, wie sie in der Datei stehen. Bitte die Lage nach dem Import an zwei bekannten Punkten prüfen.`,
    directionsAssumed: ({ clockwise }) =>
      `Die Geometrie zeigt nicht eindeutig, wie die Datei Richtungen zählt. Angenommen ist: ${clockwise ? 'im' : 'gegen den'} Uhrzeigersinn. Die Koordinaten sind davon nicht betroffen; bitte die Richtungen nach dem Import prüfen.`,
    elementsBent: ({ distance }) =>
      `Diese Transformation krümmt Geraden leicht. Anfang und Ende jedes Elements liegen exakt, seine Mitte bis zu ${de.fixed(distance * 1000, 1)}\u00a0mm daneben. Kürzere Elemente verringern das.`,
    stationsFollow: ({ shift }) =>
      `Jede Achse behält ihre Anfangsstation. Spätere Stationen folgen den neuen Längen und ändern sich um bis zu ${de.fixed(shift, 3)}\u00a0m.`,
  },
  {
    landXmlLeft: ({ count }) =>
      `Unchanged values that look like coordinates, directions or stations: ${count}. They are still in the old system. Please check them after import, or compute them afresh.`,
    landXmlStrays: ({ count }) =>
      `Points far from the rest of the data: ${count}. They are converted too, but were probably misplaced before, say at (0, 0). Please check them after import.`,
    landXmlNoUnit: () =>
      'The file states no length unit. Metres are assumed. If that is wrong, so is every coordinate; then please export the file again with its unit.',
    landXmlRotated: ({ angle }) =>
      `The CoordinateSystem states a rotationAngle of ${en.exact(angle)}. It is kept and not applied; the coordinates were converted as they stand in the file. Please check two known points after import.`,
    directionsAssumed: ({ clockwise }) =>
      `The geometry does not settle how the file counts directions. Assumed: ${clockwise ? '' : 'counter-'}clockwise. The coordinates do not depend on it; please check the directions after import.`,
    elementsBent: ({ distance }) =>
      `This conversion bends straight lines slightly. The start and end of each element are exact, and its middle is up to ${en.fixed(distance * 1000, 1)}\u00a0mm off. Shorter elements lessen that.`,
    stationsFollow: ({ shift }) =>
      `Each alignment keeps its start station. Later stations follow the new lengths, and change by up to ${en.fixed(shift, 3)}\u00a0m.`,
  },
);

export const LANDXML_NOTES: readonly (keyof LandXmlRemarks)[] = ['stationsFollow'];
