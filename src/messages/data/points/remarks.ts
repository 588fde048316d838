/** What is said about a point list. */
import type { ColumnPair } from '../../../formats/points/list';
import type { ListRemarks } from '../../../formats/points/problems';
import { figures } from '../../figures';
import { excerpt, translated, type Language, type Wording } from '../../language';

const { de, en } = figures;
const NAMES = 8;

const columnList = (pairs: readonly ColumnPair[], and: string): string =>
  pairs
    .map((pair) =>
      pair
        .map((column) => column + 1)
        .sort((a, b) => a - b)
        .join(` ${and} `),
    )
    .join(', ');

type Named = ListRemarks['notCarried'];

/** By their titles, or else by their numbers. */
function columnNames({ columns }: Named, language: Language): string {
  const [quoted, plain] = language === 'de' ? ['„%“', 'Spalte'] : ['“%”', 'column'];
  const names = columns.map(({ column, title }) =>
    title ? quoted.replace('%', () => excerpt(title)) : `${plain} ${column + 1}`,
  );
  return [...names.slice(0, NAMES), ...(names.length > NAMES ? ['…'] : [])].join(', ');
}

function doubledNames({ ids, count }: ListRemarks['doubledIds'], language: Language): string {
  const names = ids.map(({ id, line, before }) =>
    language === 'de'
      ? `„${excerpt(id)}“ (Zeilen ${before} und ${line})`
      : `“${excerpt(id)}” (lines ${before} and ${line})`,
  );
  return (
    names.join(', ') +
    (count > ids.length ? ` … (${count} ${language === 'de' ? 'insgesamt' : 'in all'})` : '')
  );
}

export const listRemarks = translated<Wording<ListRemarks>>(
  {
    moreCoordinates: ({ pairs }) =>
      `Weitere Koordinaten (Spalten ${columnList(pairs, 'und')}) sind nicht transformiert und stehen noch im alten System. Bitte mittransformieren oder aus dem Ergebnis entfernen.`,
    pairsLeftOut: ({ pairs }) =>
      `Weitere Koordinaten (Spalten ${columnList(pairs, 'und')}) sind nicht gelesen und fehlen im Ergebnis. Sind es eigene Punkte, bitte untereinander statt nebeneinander anordnen.`,
    unitUnsaid: ({ unit }) =>
      `Das Ergebnis ist in ${unit} und hat keine Überschrift, die das sagt. Bitte die Einheit im Dateinamen führen, etwa „…-lokal-${unit}“, und dem Empfänger nennen.`,
    oddHeights: ({ count, line, text }) =>
      `Höhen, die keine Zahl zwischen −500 und 9000\u00a0m sind: ${count}, zuerst „${excerpt(text)}“ in Zeile ${line}. Text bleibt, wie er ist. Bitte die Werte und die Einheit prüfen.`,
    leftAtSite: ({ line }) =>
      `Zeile ${line} enthält weitere Koordinaten, die nicht transformiert sind. Bitte im Ergebnis entfernen oder als eigenen Punkt führen.`,
    oldSystemNamed: ({ line, text }) =>
      `Zeile ${line} nennt weiterhin das bisherige Koordinatensystem („${excerpt(text)}“). Bitte im Ergebnis berichtigen, sonst liest der Empfänger die Koordinaten im falschen System.`,
    ownUnit: ({ unit }) =>
      `Die Liste ist in ${unit} gelesen, wie es Überschrift, Format oder Lage zeigen; die gewählte Einheit gilt für sie nicht.`,
    totalRows: ({ count, line }) =>
      `Summenzeilen sind keine Punkte und nicht transformiert: ${count}, zuerst Zeile ${line}.`,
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
      'Im Ergebnis steht die Hochachse vor der Rechtsachse, was man lokalen Koordinaten nicht ansieht. Bitte beim Import „Nord vor Ost“ wählen, sonst liegen alle Punkte gespiegelt.',
    textRows: ({ count, line }) => `Zeilen ohne Koordinaten: ${count}, zuerst Zeile ${line}.`,
    commentedPoints: ({ count, line }) =>
      `Auskommentierte Punkte werden übergangen: ${count}, zuerst in Zeile ${line}. Ihre Koordinaten sind nicht transformiert; werden sie gebraucht, bitte vorher das Kommentarzeichen entfernen.`,
    skippedRows: ({ count, line }) =>
      `Fehlerhafte Zeilen fehlen im Ergebnis: ${count}, zuerst Zeile ${line}.`,
    notCarried: (facts) =>
      `Das neue Format enthält Punktnummer, Koordinaten, Höhe und Code. Nicht übernommen: ${columnNames(facts, 'de')}.`,
    directionsKept: (facts) =>
      `Richtungen sind nicht transformiert: ${columnNames(facts, 'de')}. ${facts.rotation === null ? 'Gitternord und geographisch Nord sind verschieden' : `Die Punkte sind um ${de.fixed(Math.abs(facts.rotation), 4)}° (${de.fixed(Math.abs(facts.rotation) / 0.9, 4)}\u00a0gon) ${facts.rotation > 0 ? 'gegen den' : 'im'} Uhrzeigersinn gedreht`}. Bitte die Richtungen aus den neuen Koordinaten berechnen.`,
    lengthsKept: (facts) =>
      `Längen und Radien sind nicht transformiert: ${columnNames(facts, 'de')}. Zwischen den neuen Koordinaten sind ${de.fixed(facts.length, 3)}\u00a0m um ${de.fixed(1000 * Math.abs(facts.change), 1)}\u00a0mm ${facts.change > 0 ? 'länger' : 'kürzer'}. Stammen sie aus den Koordinaten, bitte neu berechnen.`,
    unitKept: (facts) =>
      `Koordinaten und Höhen stehen nun in ${facts.to} statt ${facts.from}. Nicht umgerechnet: ${columnNames(facts, 'de')}. Sind es Maße, bitte ihre Einheit in die Überschrift schreiben.`,
    unknownKept: (facts) =>
      `Zahlen unbekannter Bedeutung bleiben unverändert: ${columnNames(facts, 'de')}. Sind es Richtungen, Längen oder Koordinaten, passen sie nicht mehr zu den Punkten.`,
    unitContradicted: ({ unit }) =>
      `Die Liste nennt die Einheit ${unit}, ihre Koordinaten liegen aber nur in Metern im Planungsgebiet und sind so gelesen. Bitte die Angabe im Ergebnis berichtigen, sonst wird es in ${unit} gelesen.`,
    heightByNumbers: ({ title }) =>
      `Die Spalte „${excerpt(title)}“ ist als Höhe gelesen. Ihre Überschrift ist unbekannt, ihre Werte passen aber dazu.`,
    heightsLikeMetres: ({ unit }) =>
      `Die Höhen sind wie die Koordinaten in ${unit} gelesen, sehen aber nach Metern aus. Sind es Meter, bitte „[m]“ in ihre Überschrift schreiben.`,
    furtherTables: ({ count, line, unit }) =>
      `Weitere Tabellen sind nach ihrer eigenen Überschrift gelesen: ${count}, zuerst ab Zeile ${line} (in ${unit}).`,
    statisticRows: ({ count, line }) =>
      `Zeilen mit Minimum, Maximum oder Mittel der Koordinaten sind nicht als Punkte gelesen und nicht transformiert: ${count}, zuerst Zeile ${line}. Sind es Punkte, bitte umbenennen; sonst im Ergebnis neu berechnen.`,
    otherTables: ({ count, line }) =>
      `Zeilen einer Tabelle ohne Koordinaten sind nicht transformiert: ${count}, zuerst Zeile ${line}.`,
    unknownTables: ({ count, line }) =>
      `Zeilen unter einer Überschrift, die keine Koordinaten nennt, sind nicht transformiert: ${count}, zuerst Zeile ${line}. Sind es Punkte, bitte ihre Spalten wie die der ersten Tabelle überschreiben.`,
    doubledIds: (facts) =>
      `Punktnummern mit verschiedenen Koordinaten: ${doubledNames(facts, 'de')}. Ein Instrument behält oft nur einen der Punkte; bitte umbenennen.`,
    repeatedPoints: (facts) =>
      `Punkte, die mit gleicher Lage mehrfach vorkommen: ${doubledNames(facts, 'de')}.`,
    idsUnchecked: ({ checked }) =>
      `Auf doppelte Punktnummern sind die ersten ${de.fixed(checked, 0)} Punkte geprüft.`,
    numbered: ({ count, line }) =>
      `Punkte ohne Nummer haben ihre laufende Nummer erhalten: ${count}, zuerst Zeile ${line}.`,
    recordsLeft: ({ count, line, kinds }) =>
      `Sätze mit Lagen, Richtungen oder Radien, die nicht transformiert sind: ${count} (${kinds.map(excerpt).join(', ')}), zuerst Zeile ${line}. Bitte diese Elemente in GEOgraf neu erzeugen oder die Zeichnung als DXF transformieren.`,
    systemCommented: ({ line }) =>
      `Zeile ${line} nannte das bisherige Koordinatensystem und ist nun ein Kommentar.`,
    ownTitles: () =>
      'Die Liste sieht aus, wie Sitegrid sie schreibt, und ist so gelesen: x ist die Rechtsachse.',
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
    pairsLeftOut: ({ pairs }) =>
      `Further coordinates (columns ${columnList(pairs, 'and')}) are not read, and are missing from the result. If they are points of their own, please put them below the others.`,
    unitUnsaid: ({ unit }) =>
      `The result is in ${unit}, and has no titles that say so. Please keep the unit in its name, as in “…-local-${unit}”, and tell whoever gets it.`,
    oddHeights: ({ count, line, text }) =>
      `Heights that are no number from −500 to 9000\u00a0m: ${count}, first “${excerpt(text)}” in line ${line}. Text stays as it is. Please check the values and the unit.`,
    leftAtSite: ({ line }) =>
      `Line ${line} holds further coordinates, which are not converted. Please remove them from the result, or list them as a point.`,
    oldSystemNamed: ({ line, text }) =>
      `Line ${line} still names the former coordinate system (“${excerpt(text)}”). Please correct it in the result, or whoever gets it will read the coordinates in the wrong system.`,
    ownUnit: ({ unit }) =>
      `The list is read in ${unit}, as its titles, format or position show; the chosen unit does not hold for it.`,
    totalRows: ({ count, line }) =>
      `Rows of totals are no points, and are not converted: ${count}, first line ${line}.`,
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
      'The result has the north-like axis before the east-like one, which local coordinates do not show. Please choose “North before east” when you import it, or all points come out mirrored.',
    textRows: ({ count, line }) => `Rows without coordinates: ${count}, first line ${line}.`,
    commentedPoints: ({ count, line }) =>
      `Points that are commented out are passed over: ${count}, first in line ${line}. Their coordinates are not converted; if you need them, please remove the comment mark first.`,
    skippedRows: ({ count, line }) =>
      `Broken rows are missing from the result: ${count}, first line ${line}.`,
    notCarried: (facts) =>
      `The new format holds id, coordinates, height and code. Not carried over: ${columnNames(facts, 'en')}.`,
    directionsKept: (facts) =>
      `Directions are not converted: ${columnNames(facts, 'en')}. ${facts.rotation === null ? 'Grid north is not true north' : `The points are turned ${facts.rotation > 0 ? 'counter-clockwise' : 'clockwise'} by ${en.fixed(Math.abs(facts.rotation), 4)}° (${en.fixed(Math.abs(facts.rotation) / 0.9, 4)}\u00a0gon)`}. Please work the directions out from the new coordinates.`,
    lengthsKept: (facts) =>
      `Lengths and radii are not converted: ${columnNames(facts, 'en')}. Between the new coordinates, ${en.fixed(facts.length, 3)}\u00a0m is ${en.fixed(1000 * Math.abs(facts.change), 1)}\u00a0mm ${facts.change > 0 ? 'longer' : 'shorter'}. If they come from the coordinates, please work them out again.`,
    unitKept: (facts) =>
      `Coordinates and heights are now in ${facts.to}, not ${facts.from}. Not converted: ${columnNames(facts, 'en')}. If those are measures, please put their unit into their titles.`,
    unknownKept: (facts) =>
      `Numbers of unknown meaning stay as they are: ${columnNames(facts, 'en')}. If they are directions, lengths or coordinates, they no longer fit the points.`,
    unitContradicted: ({ unit }) =>
      `The list names the unit ${unit}, but its coordinates lie at the site only in metres, and are read so. Please correct that in the result, or it will be read in ${unit}.`,
    heightByNumbers: ({ title }) =>
      `The column “${excerpt(title)}” is read as the height. Its title is not known, but its numbers fit.`,
    heightsLikeMetres: ({ unit }) =>
      `The heights are read in ${unit}, like the coordinates, but look like metres. If they are metres, please put “[m]” into their title.`,
    furtherTables: ({ count, line, unit }) =>
      `Further tables are read by their own headers: ${count}, first from line ${line} (in ${unit}).`,
    statisticRows: ({ count, line }) =>
      `Rows with the least, largest or mean coordinates are not read as points, and not converted: ${count}, first line ${line}. If they are points, please rename them; otherwise work them out again in the result.`,
    otherTables: ({ count, line }) =>
      `Rows of a table without coordinates are not converted: ${count}, first line ${line}.`,
    unknownTables: ({ count, line }) =>
      `Rows below a header that names no coordinates are not converted: ${count}, first line ${line}. If they are points, please title their columns as in the first table.`,
    doubledIds: (facts) =>
      `Ids with different coordinates: ${doubledNames(facts, 'en')}. An instrument often keeps only one of the points; please rename them.`,
    repeatedPoints: (facts) =>
      `Points that stand more than once, in the same place: ${doubledNames(facts, 'en')}.`,
    idsUnchecked: ({ checked }) => `The first ${en.fixed(checked, 0)} points were checked for doubled ids.`,
    numbered: ({ count, line }) =>
      `Points without an id are numbered by their place in the list: ${count}, first line ${line}.`,
    recordsLeft: ({ count, line, kinds }) =>
      `Records with positions, directions or radii that are not converted: ${count} (${kinds.map(excerpt).join(', ')}), first line ${line}. Please make these elements anew in GEOgraf, or convert the drawing as DXF.`,
    systemCommented: ({ line }) => `Line ${line} named the former coordinate system, and is now a comment.`,
    ownTitles: () => 'The list looks as Sitegrid writes it, and is read so: x is the east-like axis.',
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
  'unknownKept',
  'heightByNumbers',
  'furtherTables',
  'otherTables',
  'repeatedPoints',
  'numbered',
  'systemCommented',
  'ownTitles',
  'unitUnsaid',
];

export const LIST_DETAILS: readonly (keyof ListRemarks)[] = ['idsUnchecked'];
