/** What is said about a file that is held against the site. */
import { PER_METRE } from '../../formats/units';
import type { DataRemarks } from '../../tasks/data/problems';
import { figures } from '../figures';
import { translated, type Wording } from '../language';
import { systemNamed } from '../systems';
import { listText } from './points/settings';
import { UNIT_NAMES } from './refusals';
import { evidenceText, twoGridsText } from './stamp';

const { de, en } = figures;

export const dataRemarks = translated<Wording<DataRemarks>>(
  {
    yIsEast: () =>
      'Die Spalte Y steht vor X und wurde, wie im Vermessungswesen üblich, als Rechtsachse (x im CAD) gelesen. Ist Y die Hochachse, liegen alle Punkte gespiegelt; dann bitte die Achsen tauschen.',
    perhapsSystem: ({ system }) =>
      `Die Koordinaten sehen nach ${systemNamed(system, 'de')} aus. Gelesen wurden sie im System des Projekts; das Ergebnis liegt dann weit entfernt. Bitte das Bezugssystem der Datei angeben.`,
    statedSystem: ({ system }) =>
      `Die Datei nennt ${systemNamed(system, 'de')} und ist in diesem System gelesen.`,
    shiftGridUnused: () =>
      'Die NTv2-Datei wurde nicht verwendet: Es war kein Datumsübergang nötig. Bitte das Kartensystem der Datei prüfen.',
    degreesWritten: ({ longitudeFirst }) =>
      `Das Ergebnis ist in Dezimalgrad, ${longitudeFirst ? 'Länge vor Breite' : 'Breite vor Länge'}. Die Höhen sind unverändert.`,
    stampUnused: ({ cause }) =>
      `Der Stempel, mit dem die Datei ihr Planungssystem nennt, ${cause === 'newer' ? 'stammt aus einer neueren Sitegrid-Version' : 'ist beschädigt oder verändert'} und wurde nicht verwendet. Bitte prüfen, ob sie im Planungssystem des Projekts liegt.`,
    stampsUnit: ({ unit, by }) =>
      `Die Datei ist ${evidenceText.de(by)} in ${UNIT_NAMES.de[unit]} und wird so gelesen.`,
    stampsGrid: (facts) => `${twoGridsText(facts, 'de')} Verwendet wurde das der Datei.`,
    otherGrid: (facts) =>
      `${twoGridsText(facts, 'de')} Verwendet wurde das des Projekts. Das stimmt nur, wenn die Daten inzwischen dorthin gebracht wurden; sonst bitte das der Datei nehmen.`,
    sameSystem: () =>
      'Quell- und Zielsystem sind gleich; die Lage bleibt unverändert. Bitte das andere Kartensystem wählen.',
    axesAssumed: () =>
      'Die Liste nennt ihre Achsfolge nicht. Angenommen ist: erst die Rechtsachse (x im CAD), dann die Hochachse. Ist es umgekehrt, liegen alle Punkte gespiegelt; dann bitte die Achsen tauschen.',
    axesByName: ({ order }) => `Die Achsfolge ist dem Dateinamen entnommen: ${listText.de.orders[order]}.`,
    headerContradicted: () =>
      'Die Achsfolge widerspricht der Überschrift oder dem Format: Nur mit vertauschtem Ost und Nord passen die Punkte zum Planungsgebiet, und so sind sie gelesen. Bitte an einem bekannten Punkt prüfen.',
    brandenburg: () =>
      'Die führende 3 der Ostwerte wurde als Brandenburger Kennziffer der Zone 33 gelesen, weil die Daten dann im Planungsgebiet liegen. Sind es doch Gauß-Krüger-Werte, bitte das Bezugssystem der Datei angeben.',
    farPoints: ({ count, line, distance }) =>
      `Punkte fern vom Schwerpunkt: ${count}, bis ${de.kilometres(distance)} entfernt, zuerst in Zeile ${line}. Dort gilt der Projektmaßstab nicht. Bitte ihre Koordinaten und den Schwerpunkt prüfen.`,
    lookAlike: () =>
      'Lokale und Kartenkoordinaten sind hier nicht zu unterscheiden. Bitte die Richtung selbst prüfen.',
    emptyDrawing: () =>
      'Im Modellbereich wurde keine Lage gefunden. Ob die Zeichnung zum Projekt passt, ist deshalb nicht geprüft. Bitte nachsehen, ob der DXF-Export den Modellbereich enthält.',
    seemsConverted: () =>
      'Die Zeichnung liegt offenbar schon im Zielsystem. Sie wurde trotzdem transformiert und ist dann doppelt verschoben. Bitte die Richtung prüfen.',
    farDrawing: ({ distance }) =>
      `Die Zeichnung liegt ${de.kilometres(distance)} vom Schwerpunkt entfernt. Sie wurde trotzdem transformiert, doch der Projektmaßstab gilt dort nicht. Bitte Schwerpunkt, Bezugssystem und Einheit prüfen.`,
    perhapsUnit: ({ unit }) =>
      `Die Datei ist offenbar in ${UNIT_NAMES.de[unit]} (${unit}), wurde aber in Metern gelesen. Alle Längen sind dann um den Faktor ${PER_METRE[unit]} zu groß. Bitte die Einheit der Datei angeben.`,
    prefixDiffers: ({ found }) =>
      `Die Ostwerte der Datei haben ${found ? 'eine' : 'keine'} Zonenkennziffer, das Projekt schreibt sie ${found ? 'ohne' : 'mit'}. Dieses Ergebnis stimmt. Was Sie mit dem Projekt in die Karte zurückrechnen, liegt im CAD aber Tausende Kilometer neben dem Original. Soll es passen, bitte Ostwerte ${found ? 'mit' : 'ohne'} Kennziffer wählen.`,
    heightTaken: ({ height }) =>
      `Wo keine Höhe angegeben ist, wurde mit ${de.fixed(height, 2)}\u00a0m gerechnet.`,
  },
  {
    yIsEast: () =>
      'Column Y stands before X, and was read as the east-like axis (x in CAD), as surveyors write it. If Y is the north-like axis, all points come out mirrored; then please swap the axes.',
    perhapsSystem: ({ system }) =>
      `The coordinates look like ${systemNamed(system, 'en')}. They were read in the project’s system, so the result lies far away. Please name the system of the file.`,
    statedSystem: ({ system }) => `The file names ${systemNamed(system, 'en')}, and is read in that system.`,
    shiftGridUnused: () =>
      'The NTv2 file was not used, as no datum shift was needed. Please check the file’s map system.',
    degreesWritten: ({ longitudeFirst }) =>
      `The result is in decimal degrees, ${longitudeFirst ? 'longitude before latitude' : 'latitude before longitude'}. Heights are unchanged.`,
    stampUnused: ({ cause }) =>
      `The file’s stamp, which names its local grid, ${cause === 'newer' ? 'comes from a newer version of Sitegrid' : 'is damaged or edited'}, and was not used. Please check that the file is in the project’s grid.`,
    stampsUnit: ({ unit, by }) =>
      `${evidenceText.en(by)} the file is in ${UNIT_NAMES.en[unit]}, and it is read so.`,
    stampsGrid: (facts) => `${twoGridsText(facts, 'en')} The file’s was used.`,
    otherGrid: (facts) =>
      `${twoGridsText(facts, 'en')} The project’s was used. That is right only if the data have since been moved into it; otherwise please use the file’s.`,
    sameSystem: () =>
      'Source and target are the same system, so nothing has moved. Please choose the other map system.',
    axesAssumed: () =>
      'The list does not tell its axis order. Assumed: the east-like axis (x in CAD) first, then the north-like one. If it is the other way round, all points come out mirrored; then please swap the axes.',
    axesByName: ({ order }) =>
      `The axis order is taken from the file’s name: ${listText.en.orders[order].toLowerCase()}.`,
    headerContradicted: () =>
      'The axis order contradicts the header or the format: the points fit the site only with east and north swapped, and are read so. Please check a known point.',
    brandenburg: () =>
      'The leading 3 of the eastings was read as Brandenburg’s prefix for zone 33, since the data then lie on the site. If they are Gauss-Krüger after all, please name the system of the file.',
    farPoints: ({ count, line, distance }) =>
      `Points far from the site: ${count}, up to ${en.kilometres(distance)} away, first in line ${line}. The project scale does not hold there. Please check their coordinates and the centroid.`,
    lookAlike: () =>
      'Local and map coordinates cannot be told apart here. Please check the direction yourself.',
    emptyDrawing: () =>
      'No position was found in model space, so nothing shows whether the drawing fits the project. Please check that the DXF export includes model space.',
    seemsConverted: () =>
      'The drawing seems to be in the target system already. It was converted nonetheless, and is then moved twice. Please check the direction.',
    farDrawing: ({ distance }) =>
      `The drawing lies ${en.kilometres(distance)} from the site. It was converted nonetheless, but the project scale does not hold there. Please check the centroid, the system and the unit.`,
    perhapsUnit: ({ unit }) =>
      `The file seems to be in ${UNIT_NAMES.en[unit]} (${unit}), but was read in metres. All lengths are then ${PER_METRE[unit]} times too large. Please name the unit of the file.`,
    prefixDiffers: ({ found }) =>
      `The file’s eastings have ${found ? 'a' : 'no'} zone prefix, and the project writes them ${found ? 'without' : 'with'} one. This result is right. But what you convert back to the map with the project lies thousands of kilometres from the original in CAD. To make them match, choose eastings ${found ? 'with' : 'without'} the prefix.`,
    heightTaken: ({ height }) => `Where no height is given, ${en.fixed(height, 2)}\u00a0m was taken.`,
  },
);

export const DATA_NOTES: readonly (keyof DataRemarks)[] = [
  'statedSystem',
  'axesByName',
  'degreesWritten',
  'stampsUnit',
  'stampsGrid',
  'prefixDiffers',
  'heightTaken',
];
