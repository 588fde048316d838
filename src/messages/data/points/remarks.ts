/** What is said about a point list. */
import type { ColumnPair } from '../../../formats/points/list';
import type { ListRemarks } from '../../../formats/points/problems';
import { excerpt, translated, type Wording } from '../../language';

const columnList = (pairs: readonly ColumnPair[], and: string): string =>
  pairs
    .map((pair) =>
      pair
        .map((column) => column + 1)
        .sort((a, b) => a - b)
        .join(` ${and} `),
    )
    .join(', ');

export const listRemarks = translated<Wording<ListRemarks>>(
  {
    moreCoordinates: ({ pairs }) =>
      `Weitere Koordinaten (Spalten ${columnList(pairs, 'und')}) sind nicht transformiert und stehen noch im alten System. Bitte mit transformieren oder aus dem Ergebnis entfernen.`,
    leftAtSite: ({ line }) =>
      `Zeile ${line} enthält weitere Kartenkoordinaten des Planungsgebiets, die nicht transformiert sind. Bitte im Ergebnis entfernen oder als eigenen Punkt führen.`,
    oldSystemNamed: ({ line, text }) =>
      `Zeile ${line} nennt weiterhin das bisherige Koordinatensystem („${excerpt(text)}“). Bitte im Ergebnis berichtigen, sonst liest der Empfänger die Koordinaten im falschen System.`,
    ownUnit: ({ unit }) =>
      `Die Liste ist in ${unit} gelesen, wie es Überschrift, Format oder Lage zeigen; die gewählte Einheit gilt für sie nicht.`,
    totalRows: ({ count, line }) =>
      `Summenzeilen sind keine Punkte und bleiben unverändert: ${count}, zuerst Zeile ${line}.`,
    observationsKept: ({ count, line }) =>
      `Zeilen mit Winkeln und Strecken bleiben unverändert und passen nicht mehr zu den Koordinaten: ${count}, zuerst Zeile ${line}. Bitte nicht daraus abstecken.`,
    ellipsoidalHeights: () =>
      'Die Höhen sind ellipsoidische Höhen. Sie sind unverändert übernommen und liegen in Deutschland 35 bis 50 m über den Normalhöhen. Bitte nicht als NHN-Höhen verwenden.',
    unknownCodePage: () =>
      'Der Zeichensatz der Liste ist unbekannt. Textformate behalten die Bytes der Sonderzeichen; angezeigt werden sie womöglich falsch.',
    namesChanged: ({ count, line, from, to }) =>
      `Punktnummern oder Codes, die das Format so nicht speichern kann: ${count}. In Zeile ${line} wird „${excerpt(from)}“ zu „${excerpt(to)}“. Sollen sie bleiben, bitte ein anderes Ausgabeformat wählen.`,
    formulasGuarded: ({ count, line, from }) =>
      `Texte, die eine Tabellenkalkulation als Formel ausführen würde, beginnen nun mit einem Apostroph: ${count}, zuerst „${excerpt(from)}“ in Zeile ${line}.`,
    northFirstKept: () =>
      'Im Ergebnis steht wie in der Eingabe die Hochachse vor der Rechtsachse, was man lokalen Koordinaten nicht ansieht. Bitte beim Import und beim Zurückrechnen „Nord vor Ost“ wählen, sonst liegen alle Punkte gespiegelt.',
    textRows: ({ count, line }) => `Zeilen ohne Koordinaten: ${count}, zuerst Zeile ${line}.`,
    commentedPoints: ({ count, line }) =>
      `Auskommentierte Punkte werden übergangen: ${count}, zuerst in Zeile ${line}. Ihre Koordinaten sind nicht transformiert; werden sie gebraucht, bitte vorher das Kommentarzeichen entfernen.`,
    skippedRows: ({ count, line }) =>
      `Fehlerhafte Zeilen fehlen im Ergebnis: ${count}, zuerst Zeile ${line}.`,
    notCarried: () =>
      'Das neue Format enthält Punktnummer, Koordinaten, Höhe und Code, aber keine Kommentare und weiteren Spalten.',
    otherSheets: ({ sheet }) =>
      `Transformiert ist nur das Blatt „${excerpt(sheet)}“. Die anderen Blätter enthalten ebenfalls Zahlen und sind unverändert. Sind es Koordinaten, bitte jedes Blatt einzeln transformieren.`,
    formulas: () =>
      'Das Blatt enthält Formeln. In Koordinatenzellen sind sie durch Werte ersetzt; alle anderen rechnen beim Öffnen neu. Bitte deren Ergebnisse prüfen.',
    kofSystem: () =>
      'Der Satz 01 nennt weiterhin das bisherige Koordinatensystem. Bitte im Ergebnis berichtigen, sonst liest der Empfänger die Koordinaten im falschen System.',
  },
  {
    moreCoordinates: ({ pairs }) =>
      `Further coordinates (columns ${columnList(pairs, 'and')}) are not converted, and are still in the old system. Please convert them too, or remove them from the result.`,
    leftAtSite: ({ line }) =>
      `Line ${line} holds further map coordinates of the site, which are not converted. Please remove them from the result, or list them as a point.`,
    oldSystemNamed: ({ line, text }) =>
      `Line ${line} still names the former coordinate system (“${excerpt(text)}”). Please correct it in the result, or whoever gets it will read the coordinates in the wrong system.`,
    ownUnit: ({ unit }) =>
      `The list is read in ${unit}, as its titles, format or position show; the chosen unit does not hold for it.`,
    totalRows: ({ count, line }) =>
      `Rows of totals are no points, and are unchanged: ${count}, first line ${line}.`,
    observationsKept: ({ count, line }) =>
      `Rows of angles and distances are unchanged, and no longer fit the coordinates: ${count}, first line ${line}. Please do not stake out from them.`,
    ellipsoidalHeights: () =>
      'The heights are ellipsoidal heights. They are taken as they are, and in Germany lie 35 to 50 m above the normal heights. Please do not use them as heights above sea level.',
    unknownCodePage: () =>
      'The list’s code page is unknown. Text formats keep the bytes of its special letters, which may be shown wrongly.',
    namesChanged: ({ count, line, from, to }) =>
      `Ids or codes that the format cannot hold as they are: ${count}. In line ${line}, “${excerpt(from)}” becomes “${excerpt(to)}”. To keep them, please choose another output format.`,
    formulasGuarded: ({ count, line, from }) =>
      `Texts that a spreadsheet would run as a formula now start with an apostrophe: ${count}, first “${excerpt(from)}” in line ${line}.`,
    northFirstKept: () =>
      'Like the input, the result has the north-like axis before the east-like one, which local coordinates do not show. Please choose “North before east” when you import it or convert it back, or all points come out mirrored.',
    textRows: ({ count, line }) => `Rows without coordinates: ${count}, first line ${line}.`,
    commentedPoints: ({ count, line }) =>
      `Points that are commented out are passed over: ${count}, first in line ${line}. Their coordinates are not converted; if you need them, please remove the comment mark first.`,
    skippedRows: ({ count, line }) =>
      `Broken rows are missing from the result: ${count}, first line ${line}.`,
    notCarried: () =>
      'The new format holds id, coordinates, height and code, but no comments or further columns.',
    otherSheets: ({ sheet }) =>
      `Only the sheet “${excerpt(sheet)}” is converted. Other sheets hold numbers too, and are unchanged. If those are coordinates, please convert each sheet in turn.`,
    formulas: () =>
      'The sheet has formulas. In coordinate cells values replace them; all others are worked out afresh on opening. Please check their results.',
    kofSystem: () =>
      'Record 01 still names the former coordinate system. Please correct it in the result, or whoever gets it will read the coordinates in the wrong system.',
  },
);

export const LIST_NOTES: readonly (keyof ListRemarks)[] = [
  'totalRows',
  'unknownCodePage',
  'textRows',
  'notCarried',
];
