/** Why a point list is refused. */
import type { RivalReading } from '../../../formats/points/list';
import type { ListRefusals } from '../../../formats/points/problems';
import { figures } from '../../figures';
import { excerpt, translated, type Language, type Wording } from '../../language';
import { brokenRowText } from './faults';
import { foreignTexts } from './foreign';

function listRows({ rows, count }: ListRefusals['brokenRows'], language: Language, more: string): string {
  return [
    ...rows.map((row) => brokenRowText(row, language)),
    ...(count > rows.length ? [`… ${more}: ${count}`] : []),
  ].join('\n');
}

/** A point as one of several readings has it. */
export function rivalText({ first, second, z }: RivalReading, language: Language): string {
  const { exact } = figures[language];
  const [height, none] = language === 'de' ? ['Höhe', 'ohne Höhe'] : ['height', 'no height'];
  return `${exact(first)} | ${exact(second)} (${z === null ? none : `${height} ${exact(z)}`})`;
}

export const listRefusals = translated<Wording<ListRefusals>>(
  {
    otherWorkbook: () =>
      'Diese Arbeitsmappe ist verschlüsselt oder keine xlsx-Datei. Bitte als xlsx oder CSV speichern.',
    brokenWorkbook: () => 'Die Arbeitsmappe ist beschädigt oder unvollständig.',
    noSuchSheet: ({ sheets }) =>
      `Dieses Tabellenblatt gibt es nicht. Vorhanden: ${sheets.map(excerpt).join(', ')}.`,
    brokenEncoding: () => 'Die Datei ist kein gültiges UTF-16; sie ist beschädigt oder abgeschnitten.',
    lineTooLong: ({ line }) => `Zeile ${line} ist länger als 1 MB.`,
    notCoordinate: ({ title }) =>
      `Es fehlt eine Koordinate: Die Spalte „${excerpt(title)}“ enthält laut Überschrift keine. Andernfalls bitte die Überschrift berichtigen.`,
    noPoints: () => 'Es wurden keine Punkte gefunden. Erwartet wird je Zeile ein Punkt mit zwei Koordinaten.',
    readingUnclear: ({ readings }) =>
      `Die Liste lässt sich verschieden lesen. Der Punkt in Zeile ${readings[0]?.line ?? 1} liegt bei ${readings.map((reading) => rivalText(reading, 'de')).join(' oder bei ')}. Eindeutig wird sie mit einer Überschrift wie „Punkt Ost Nord Höhe“ und ohne Tausendertrennzeichen.`,
    foreignFile: ({ kind }) => foreignTexts.de[kind],
    mostlyText: ({ points, rows }) =>
      `Das ist offenbar keine Punktliste: Nur ${points} von ${rows} Zeilen enthalten zwei Zahlen an derselben Stelle. Ist es doch eine, bitte eine Überschrift wie „Punkt Ost Nord Höhe“ ergänzen.`,
    degrees: () =>
      'Die Koordinaten sind geographische Breite und Länge in Grad. Bitte ihr Bezugssystem angeben: ETRS89 und WGS 84 unterscheiden sich um fast einen Meter.',
    splitAngles: ({ from, to }) =>
      `Die Spalten ${from} bis ${to} enthalten offenbar Breite und Länge, getrennt nach Grad, Minuten und ggf. Sekunden. Bitte jeden Winkel in eine Spalte schreiben, etwa als 52°14'49,4" oder in Dezimalgrad.`,
    prefixUnfit: ({ prefix }) =>
      `Das Präfix „${excerpt(prefix)}“ lässt sich in dieser Liste nicht vor die Punktnamen setzen, ohne ihren Aufbau zu ändern. Bitte eines ohne Umlaute, Leer- und Sonderzeichen wählen, etwa „M1-“, oder ein anderes Ausgabeformat.`,
    feetList: () =>
      'Die Liste ist in Fuß (ft). Bitte in Metern ausgeben: US Survey Foot und internationaler Fuß unterscheiden sich um 2 ppm, bei UTM-Werten also um Meter.',
    foreignUnit: ({ column, line }) =>
      `${column ? `Spalte ${column}` : `Zeile ${line ?? 1}`} nennt eine Einheit, die Sitegrid nicht liest. Bitte in m, cm oder mm ausgeben.`,
    whichUnit: ({ unit, line, text }) =>
      `${line > 0 ? `Zeile ${line}` : 'Der Blattname'} nennt die Einheit ${unit} („${excerpt(text)}“). Ob sie für die Koordinaten gilt, ist nicht sicher. Bitte die Einheit der Liste wählen.`,
    commaTwice: () =>
      'Das Komma ist offenbar Trennzeichen und Dezimalzeichen zugleich; dann sind die Zahlen nicht sicher zu trennen. Bitte mit Semikolon speichern oder, wenn es ganze Zahlen sind, eine Überschrift ergänzen.',
    noDegreesIn: ({ format }) =>
      `Das Format ${format} kennt keine Breite und Länge. Bitte ein anderes Ausgabeformat wählen.`,
    sameName: ({ line, one, other, format }) =>
      `Zeile ${line}: „${excerpt(one)}“ und „${excerpt(other)}“ wären in ${format} derselbe Punkt. Bitte einen umbenennen oder ein anderes Ausgabeformat wählen.`,
    secondHeader: ({ line }) =>
      `Zeile ${line} beginnt eine weitere Tabelle, deren Spalten oder Einheit nicht sicher zu erkennen sind. Bitte die Liste dort teilen.`,
    brokenRows: (facts) => listRows(facts, 'de', 'fehlerhafte Zeilen insgesamt'),
    doesNotFit: ({ line, text, format }) =>
      `Zeile ${line}: „${excerpt(text)}“ passt nicht in das Format ${format}. Bitte ein anderes Ausgabeformat wählen; ein zu langer Code lässt sich auch unter den Spalten abwählen.`,
    unknownFile: () => 'Das ist weder eine Punktliste noch eine DXF-Zeichnung.',
  },
  {
    otherWorkbook: () => 'This workbook is encrypted or no xlsx file. Please save it as xlsx or CSV.',
    brokenWorkbook: () => 'The workbook is damaged or incomplete.',
    noSuchSheet: ({ sheets }) =>
      `There is no such sheet. The workbook has: ${sheets.map(excerpt).join(', ')}.`,
    brokenEncoding: () => 'The file is no valid UTF-16; it is damaged or cut off.',
    lineTooLong: ({ line }) => `Line ${line} is longer than 1 MB.`,
    notCoordinate: ({ title }) =>
      `A coordinate is missing: by its title, the column “${excerpt(title)}” holds none. If it does, please correct the title.`,
    noPoints: () => 'No points were found. Each row should hold one point with two coordinates.',
    readingUnclear: ({ readings }) =>
      `The list is ambiguous. The point in line ${readings[0]?.line ?? 1} is at ${readings.map((reading) => rivalText(reading, 'en')).join(' or at ')}. A header such as “id east north height”, and numbers without thousands separators, would settle it.`,
    foreignFile: ({ kind }) => foreignTexts.en[kind],
    mostlyText: ({ points, rows }) =>
      `This seems to be no point list: only ${points} of ${rows} rows have two numbers in the same place. If it is one, please add a header such as “id east north height”.`,
    degrees: () =>
      'The coordinates are latitude and longitude in degrees. Please name their datum: ETRS89 and WGS 84 differ by nearly a metre.',
    splitAngles: ({ from, to }) =>
      `Columns ${from} to ${to} seem to hold latitude and longitude, split into degrees, minutes and perhaps seconds. Please put each angle into one column, such as 52°14'49.4" or in decimal degrees.`,
    prefixUnfit: ({ prefix }) =>
      `In this list the prefix “${excerpt(prefix)}” cannot stand before the point names without changing the layout. Please choose one without accents, spaces and special characters, such as “M1-”, or another output format.`,
    feetList: () =>
      'The list is in feet. Please export it in metres: the US survey foot and the international foot differ by 2 ppm, which is metres in UTM.',
    foreignUnit: ({ column, line }) =>
      `${column ? `Column ${column}` : `Line ${line ?? 1}`} names a unit that Sitegrid does not read. Please export the list in m, cm or mm.`,
    whichUnit: ({ unit, line, text }) =>
      `${line > 0 ? `Line ${line}` : 'The sheet’s name'} names the unit ${unit} (“${excerpt(text)}”), which may or may not be that of the coordinates. Please choose the unit of the list.`,
    commaTwice: () =>
      'The comma seems to be both separator and decimal mark, so the numbers cannot be told apart. Please save the list with semicolons or, if these are whole numbers, add a header.',
    noDegreesIn: ({ format }) =>
      `The format ${format} has no latitude and longitude. Please choose another output format.`,
    sameName: ({ line, one, other, format }) =>
      `Line ${line}: “${excerpt(one)}” and “${excerpt(other)}” would be one point in ${format}. Please rename one, or choose another output format.`,
    secondHeader: ({ line }) =>
      `Line ${line} begins a further table, whose columns or unit cannot be told for sure. Please divide the list there.`,
    brokenRows: (facts) => listRows(facts, 'en', 'broken rows in all'),
    doesNotFit: ({ line, text, format }) =>
      `Line ${line}: “${excerpt(text)}” does not fit the format ${format}. Please choose another output format; a code that is too long can also be left out of the columns.`,
    unknownFile: () => 'This is neither a point list nor a DXF drawing.',
  },
);
