/** What is said about a file that was read. */
import type { Remark, RemarkFacts } from '../formats/remarks';
import { figures } from './figures';
import { excerpt, translated, word, type Language, type Wording } from './language';

const { de, en } = figures;

const named = ({ ids, count }: RemarkFacts['blunders']): string =>
  ids.map(excerpt).join(', ') + (count > ids.length ? ` … (${count})` : '');

const wording = translated<Wording<RemarkFacts>>(
  {
    columnsAssumed: ({ first, second, example }) =>
      `Ohne passende Überschriften wurden die Spalten ${first} und ${second} als Koordinaten gelesen, zuerst ${excerpt(example)}.`,
    moreCoordinates: ({ first, second }) =>
      `Die Liste hat weitere Koordinatenspalten. Verwendet sind nur die Spalten ${first} und ${second}.`,
    sameSystem: () =>
      'Quell- und Zielsystem sind gleich; die Lage bleibt unverändert. Bitte das andere Kartensystem wählen.',
    yIsEast: () =>
      'Die Spalte Y steht vor X und wurde, wie im Vermessungswesen üblich, als Rechtsachse (x im CAD) gelesen.',
    mapAxesAssumed: ({ northFirst }) =>
      `Ohne Kartensystem ist die Achsfolge der Kartenkoordinaten angenommen: ${northFirst ? 'Nord vor Ost' : 'Ost vor Nord'}.`,
    sidesSwapped: () =>
      'Die lokalen Koordinaten sind groß und die Kartenkoordinaten klein. Sind die beiden vertauscht?',
    axesAssumed: () =>
      'Die Liste nennt ihre Achsfolge nicht. Angenommen ist: erst die Rechtsachse (x im CAD), dann die Hochachse.',
    headerContradicted: () =>
      'Die Achsfolge widerspricht der Überschrift oder dem Format. Sie wurde nach der Lage des Planungsgebiets bestimmt.',
    northFirstKept: () =>
      'Im Ergebnis steht die Hochachse vor der Rechtsachse. Bei der Rücktransformation bitte diese Achsfolge wählen.',
    markAssumed: ({ text }) =>
      `Das Zeichen in „${excerpt(text)}“ wurde als Dezimalzeichen gelesen, nicht als Tausendertrennzeichen.`,
    brandenburg: () =>
      'Die führende 3 der Ostwerte wurde als Brandenburger Kennziffer der Zone 33 gelesen, weil die Daten dann im Planungsgebiet liegen.',
    farPoints: ({ count, line, distance }) =>
      `Punkte fern vom Schwerpunkt: ${count}, bis ${de.kilometres(distance)} entfernt, zuerst in Zeile ${line}.`,
    textRows: ({ count, line }) => `Zeilen ohne Koordinaten: ${count}, zuerst Zeile ${line}.`,
    commentedPoints: ({ count, line }) =>
      `Auskommentierte Punkte werden übergangen: ${count}, zuerst in Zeile ${line}.`,
    skippedRows: ({ count, line }) =>
      `Fehlerhafte Zeilen fehlen im Ergebnis: ${count}, zuerst Zeile ${line}.`,
    notCarried: () =>
      'Das neue Format enthält Punktnummer, Koordinaten, Höhe und Code, aber keine Kommentare und weiteren Spalten.',
    otherSheets: ({ sheet }) =>
      `Transformiert ist nur das Blatt „${excerpt(sheet)}“. Die anderen Blätter enthalten ebenfalls Zahlen und sind unverändert.`,
    formulas: () =>
      'Das Blatt enthält Formeln. In Koordinatenzellen sind sie durch Werte ersetzt; alle anderen rechnen beim Öffnen neu.',
    kofSystem: () => 'Der Satz 01 nennt weiterhin das bisherige Koordinatensystem.',
    lookAlike: () =>
      'Lokale und Kartenkoordinaten sind hier nicht zu unterscheiden. Bitte die Richtung selbst prüfen.',
    unmoved: ({ count }) =>
      `Nicht transformierte Objekte: ${count}. Sie liegen noch an der alten Stelle und müssen im CAD verschoben werden.`,
    geodata: () =>
      'Die geografische Position der Zeichnung (GEODATA) gilt nicht mehr. Bitte im CAD entfernen oder neu setzen.',
    annotative: () =>
      'Beschriftungsobjekte speichern je Maßstab eine eigene Lage, die unverändert bleibt. Bitte im CAD prüfen (_ANNORESET).',
    ucs: () => 'In der Zeichnung ist ein BKS aktiv. Die neuen Koordinaten gelten im Weltkoordinatensystem.',
    proxyGraphics: () =>
      'Einige Objekte enthalten Vorschaugrafiken, die einfache Viewer an der alten Stelle zeigen können.',
    tables: () => 'Tabellen sind verschoben und gedreht, aber nicht skaliert.',
    dimensionTexts: () =>
      'Maßtexte zeigen den alten Wert, bis das CAD sie neu berechnet. Angeschriebene Koordinaten bleiben Text.',
    emptyDrawing: () => 'Im Modellbereich wurde keine Lage gefunden.',
    pairColumns: ({ local, map }) =>
      `Lokal: Spalten ${local} und ${local + 1}; Karte: Spalten ${map} und ${map + 1}.`,
    notAtSite: () =>
      'Die Kartenkoordinaten passen nicht zum gewählten Kartensystem oder liegen fern vom Schwerpunkt. Die Ausgleichung gilt, lässt sich so aber nicht als Planungssystem verwenden.',
    duplicateIds: (ids) => `Mehrfach vergebene Punktnummern; jede Zeile zählt: ${named(ids)}.`,
    duplicatesLeftOut: (ids) => `Mehrfach vergeben und deshalb nicht zugeordnet: ${named(ids)}.`,
    onlyLocal: (ids) => `Nur im alten System vorhanden: ${named(ids)}.`,
    onlyOnMap: (ids) => `Nur in der Karte vorhanden: ${named(ids)}.`,
    blunders: (ids) => `Als Ausreißer erkannt, aber noch in der Ausgleichung: Punkt ${named(ids)}.`,
    leftHanded: () =>
      'Die Punkte passen nur gespiegelt: Die Achsen sind vertauscht, oder das alte System ist ein Linkssystem (wie System 34). Die Parameter sind so unbrauchbar.',
    millimetres: () => 'Der Maßstab liegt bei 0,001: Das alte System ist offenbar in Millimetern.',
    oddScale: ({ scale }) =>
      `Der Maßstab ${de.fixed(scale, 6)} liegt weit von 1. Bitte Einheiten und Zuordnung prüfen.`,
    unchecked: () =>
      'Zwei Punkte legen die Transformation fest, aber nichts kontrolliert sie: Ein falscher Punkt oder vertauschte Achsen blieben unbemerkt.',
    collinear: () => 'Die Punkte liegen fast auf einer Geraden. Vertauschte Achsen blieben unbemerkt.',
    poorFit: () =>
      'Die Punkte passen schlecht zusammen (σ₀ über 10 cm), ohne dass sich ein einzelner als Ursache nachweisen lässt.',
    heldScaleStrained: () =>
      'Der festgehaltene Maßstab passt nicht zu den Passpunkten; er weicht signifikant vom freien ab.',
    sourceCorrected: () => 'Die Parameter gelten für die berichtigten Achsen in Metern.',
    heightTaken: ({ height }) =>
      `Wo keine Höhe angegeben ist, wurde mit ${de.fixed(height, 2)}\u00a0m gerechnet.`,
    crossing: (ids) =>
      `Der Umring schneidet oder berührt sich selbst, in den Seiten ab Punkt ${named(ids)}. Die Fläche ist so nicht verlässlich; bitte die Reihenfolge prüfen.`,
    seemsConverted: () =>
      'Die Zeichnung liegt offenbar schon im Zielsystem. Sie wurde trotzdem transformiert.',
    farDrawing: ({ distance }) =>
      `Die Zeichnung liegt ${de.kilometres(distance)} vom Schwerpunkt entfernt. Sie wurde trotzdem transformiert.`,
    perhapsMillimetres: () => 'In Millimetern gelesen läge sie im Planungsgebiet. Bitte die Einheit prüfen.',
    prefixDiffers: ({ found }) =>
      `Die Ostwerte der Zeichnung haben ${found ? 'eine' : 'keine'} Zonenkennziffer. Die Rücktransformation folgt der abweichenden Einstellung im Reiter „Planungssystem“.`,
    strayPoints: ({ count }) =>
      `Stützpunkte weit abseits der übrigen Zeichnung: ${count}. Sie sind mit transformiert.`,
    sharedDimensions: ({ count }) =>
      `Bemaßungsblöcke, die auch in Blöcken oder Layouts benutzt werden: ${count}. Dort bitte neu berechnen lassen.`,
  },
  {
    columnsAssumed: ({ first, second, example }) =>
      `With no titles to go by, columns ${first} and ${second} were read as the coordinates, first ${excerpt(example)}.`,
    moreCoordinates: ({ first, second }) =>
      `The list has further columns of coordinates. Only columns ${first} and ${second} are used.`,
    sameSystem: () =>
      'Source and target are the same system, so nothing has moved. Please choose the other map system.',
    yIsEast: () =>
      'Column Y stands before X, and was read as the east-like axis (x in CAD), as surveyors write it.',
    mapAxesAssumed: ({ northFirst }) =>
      `With no map system, the order of the map coordinates is assumed: ${northFirst ? 'north before east' : 'east before north'}.`,
    sidesSwapped: () =>
      'The local coordinates are large and the map coordinates small. Are the two the wrong way round?',
    axesAssumed: () =>
      'The list does not tell its axis order. Assumed: the east-like axis (x in CAD) first, then the north-like one.',
    headerContradicted: () =>
      'The axis order contradicts the header or the format. It was settled by the position of the site.',
    northFirstKept: () =>
      'The result has the north-like axis before the east-like one. Please choose that axis order on the way back.',
    markAssumed: ({ text }) =>
      `The mark in “${excerpt(text)}” was read as a decimal mark, not as grouping thousands.`,
    brandenburg: () =>
      'The leading 3 of the eastings was read as Brandenburg’s prefix for zone 33, since the data then lie on the site.',
    farPoints: ({ count, line, distance }) =>
      `Points far from the site: ${count}, up to ${en.kilometres(distance)} away, first in line ${line}.`,
    textRows: ({ count, line }) => `Rows without coordinates: ${count}, first line ${line}.`,
    commentedPoints: ({ count, line }) =>
      `Points that are commented out are passed over: ${count}, first in line ${line}.`,
    skippedRows: ({ count, line }) =>
      `Broken rows are missing from the result: ${count}, first line ${line}.`,
    notCarried: () =>
      'The new format holds id, coordinates, height and code, but no comments or further columns.',
    otherSheets: ({ sheet }) =>
      `Only the sheet “${excerpt(sheet)}” is converted. Other sheets hold numbers too, and are unchanged.`,
    formulas: () =>
      'The sheet has formulas. In coordinate cells values replace them; all others are worked out afresh on opening.',
    kofSystem: () => 'Record 01 still names the former coordinate system.',
    lookAlike: () =>
      'Local and map coordinates cannot be told apart here. Please check the direction yourself.',
    unmoved: ({ count }) =>
      `Entities that were not moved: ${count}. They are still in their old place, and have to be moved in CAD.`,
    geodata: () =>
      'The drawing’s geographic location (GEODATA) is stale. Please remove it or set it afresh in CAD.',
    annotative: () =>
      'Annotative objects store a position for each scale, which is unchanged. Please check them in CAD (_ANNORESET).',
    ucs: () => 'A UCS is active in the drawing. The new coordinates are world coordinates.',
    proxyGraphics: () =>
      'Some entities hold preview graphics, which simple viewers may show in the old place.',
    tables: () => 'Tables are moved and turned, but not scaled.',
    dimensionTexts: () =>
      'Dimension texts show the old value until CAD regenerates them. Coordinates written as text stay text.',
    emptyDrawing: () => 'No position was found in model space.',
    pairColumns: ({ local, map }) =>
      `Local: columns ${local} and ${local + 1}; map: columns ${map} and ${map + 1}.`,
    notAtSite: () =>
      'The map coordinates do not fit the chosen map system, or lie far from the centroid. The fit holds, but cannot become the local grid like this.',
    duplicateIds: (ids) => `Duplicate ids; each row counts: ${named(ids)}.`,
    duplicatesLeftOut: (ids) => `Duplicate ids, which are therefore not matched: ${named(ids)}.`,
    onlyLocal: (ids) => `Unmatched, only in the old grid: ${named(ids)}.`,
    onlyOnMap: (ids) => `Unmatched, only on the map: ${named(ids)}.`,
    blunders: (ids) => `Flagged as a blunder, but still in the fit: point ${named(ids)}.`,
    leftHanded: () =>
      'The points fit only when mirrored: the axes are swapped, or the old grid is left-handed (like System 34). The parameters are of no use like this.',
    millimetres: () => 'The scale is near 0.001: the old grid seems to be in millimetres.',
    oddScale: ({ scale }) =>
      `The scale ${en.fixed(scale, 6)} is far from 1. Please check the units and the matching.`,
    unchecked: () =>
      'Two points fix the transformation, but nothing checks it: a wrong point or swapped axes would go unnoticed.',
    collinear: () => 'The points lie almost on a line. Swapped axes would go unnoticed.',
    poorFit: () => 'The points fit badly (σ₀ over 10 cm), and no single one can be shown to be the cause.',
    heldScaleStrained: () =>
      'The held scale does not fit the control points; it differs significantly from the free one.',
    sourceCorrected: () => 'The parameters hold for the corrected axes in metres.',
    heightTaken: ({ height }) => `Where no height is given, ${en.fixed(height, 2)}\u00a0m was taken.`,
    crossing: (ids) =>
      `The outline crosses or touches itself, in the sides from point ${named(ids)}. The area cannot be relied on; please check the order.`,
    seemsConverted: () =>
      'The drawing seems to be in the target system already. It was converted nonetheless.',
    farDrawing: ({ distance }) =>
      `The drawing lies ${en.kilometres(distance)} from the site. It was converted nonetheless.`,
    perhapsMillimetres: () => 'Read in millimetres, it would lie on the site. Please check the unit.',
    prefixDiffers: ({ found }) =>
      `The drawing’s eastings have ${found ? 'a' : 'no'} zone prefix. The way back follows the project’s setting, which differs.`,
    strayPoints: ({ count }) =>
      `Vertices far from the rest of the drawing: ${count}. They are converted too.`,
    sharedDimensions: ({ count }) =>
      `Dimension blocks that blocks or layouts use too: ${count}. Please regenerate them there.`,
  },
);

export function remarkText(remark: Remark, language: Language): string {
  return word(wording[language], remark);
}
