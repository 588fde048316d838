/** The wording of a start from a file, and of the examples. */
import { translated } from '../language';

export const startText = translated(
  {
    taken: (name: string, system: string, east: string, north: string) =>
      `Aus „${name}“ übernommen: ${system}, Schwerpunkt Ost ${east}, Nord ${north}`,
    withHeight: (height: string) => `, mittlere Höhe ${height}\u00a0m`,
    prefix: { with: 'Ostwerte mit Zonenkennziffer.', without: 'Ostwerte ohne Zonenkennziffer.' },
    unit: (unit: string) => `Die Datei wird in ${unit} gelesen.`,
    gridTaken: (name: string) =>
      `„${name}“ ist geöffnet: Die Datei nennt ihr Planungssystem, und das gilt jetzt für das Projekt.`,
    whichProject: (name: string) => `Zu welchem Projekt gehört „${name}“?`,
    noSite:
      'Die Datei enthält keine Kartenkoordinaten, die sich zuordnen lassen. Lokale Koordinaten gelten nur im Planungssystem ihres Projekts. Öffnen Sie dieses Projekt; die Datei wird dorthin übernommen.',
    openProject: 'Projektdatei oder Bericht öffnen',
    chooseProject: 'Aus den Projekten wählen',
    orSystem: 'Sind es doch Kartenkoordinaten, wählen Sie das Lagebezugssystem im Formular.',
    unread: (name: string) => `Aus „${name}“ ließ sich kein Schwerpunkt bestimmen.`,
    where: (name: string) => `Wo liegt „${name}“?`,
    howHigh: (name: string) => `Wie hoch liegt „${name}“?`,
    systemUntold: 'Die Datei nennt ihr Lagebezugssystem nicht. Wählen Sie die Karte, auf der der Ort stimmt.',
    otherSystem: 'Stimmt keine, wählen Sie das Lagebezugssystem im Formular.',
    inDegrees: 'Die Liste enthält Breite und Länge. Prüfen Sie den Ort auf der Karte.',
    orderUntold:
      'Die Liste enthält Breite und Länge, nennt aber deren Reihenfolge nicht. Wählen Sie die Karte, auf der der Ort stimmt.',
    ownSystem: 'Soll das Projekt in einem anderen Lagebezugssystem liegen, wählen Sie es im Formular.',
    datum: 'Bezugssystem von Breite und Länge',
    whichDatum: 'ETRS89 und WGS 84 unterscheiden sich um fast einen Meter. SAPOS liefert ETRS89.',
    oneDatum: 'Liegt die Liste in einem anderen, wählen Sie im Formular das Lagebezugssystem dazu.',
    howRead: (name: string) => `Wie ist „${name}“ zu lesen?`,
    whichReading: (line: number) =>
      `Die Spalten der Liste lassen sich verschieden lesen. Welche Koordinaten hat der Punkt in Zeile ${line}?`,
    ellipsoidal:
      'Die Datei enthält ellipsoidische Höhen. Die Normalhöhe ist in Deutschland 35 bis 50\u00a0m kleiner. Auf 10\u00a0m genau genügt.',
    heightUntold: (mean: string) =>
      `Die Höhen der Liste betragen im Mittel ${mean}\u00a0m. Sind es ellipsoidische Höhen, ist die Normalhöhe in Deutschland 35 bis 50\u00a0m kleiner. Auf 10\u00a0m genau genügt.`,
    systems: 'Mögliche Lage',
    flat: 'Die Datei enthält keine Höhen. Auf 10 m genau genügt.',
    height: 'Mittlere Geländehöhe [m]',
    badHeight: (min: string, max: string) => `Bitte eine Höhe von ${min} bis ${max}\u00a0m eingeben.`,
    take: 'Übernehmen',

    example: 'Beispiel einsetzen',
    exampleTaken: 'Das Beispiel ist eingesetzt. Seine Zahlen sind erfunden.',
    drawingName: 'Muster-Bestand.dxf',
    stationsName: 'Muster-Festpunkte.txt',
    words: {
      hall: 'Halle 1',
      office: 'Verwaltung',
      store: 'Lager',
      plot: 'Baufeld',
      road: 'Werkstraße',
      parking: 'Parkplatz',
    },
  },
  {
    taken: (name, system, east, north) =>
      `Taken from “${name}”: ${system}, centroid at east ${east}, north ${north}`,
    withHeight: (height) => `, mean height ${height}\u00a0m`,
    prefix: { with: 'Eastings carry the zone prefix.', without: 'Eastings carry no zone prefix.' },
    unit: (unit) => `The file is read in ${unit}.`,
    gridTaken: (name) => `“${name}” is open: the file names its local grid, which now holds for the project.`,
    whichProject: (name) => `Which project does “${name}” belong to?`,
    noSite:
      'The file has no map coordinates that can be placed. Local coordinates hold only in the grid of their project. Open that project, and the file is taken into it.',
    openProject: 'Open a project file or report',
    chooseProject: 'Choose from your projects',
    orSystem: 'If they are map coordinates after all, choose the map system in the form.',
    unread: (name) => `No centroid could be found from “${name}”.`,
    where: (name) => `Where does “${name}” lie?`,
    howHigh: (name) => `How high does “${name}” lie?`,
    systemUntold: 'The file does not name its map system. Choose the map on which the place is right.',
    otherSystem: 'If none is, choose the map system in the form.',
    inDegrees: 'The list has latitude and longitude. Check the place on the map.',
    orderUntold:
      'The list has latitude and longitude, but does not tell their order. Choose the map on which the place is right.',
    ownSystem: 'If the project is to be in another map system, choose it in the form.',
    datum: 'Datum of latitude and longitude',
    whichDatum: 'ETRS89 and WGS 84 differ by nearly a metre. Europe’s national RTK services give ETRS89.',
    oneDatum: 'If the list is in another, choose a map system on that datum in the form.',
    howRead: (name) => `How is “${name}” to be read?`,
    whichReading: (line) =>
      `The list’s columns can be read in several ways. Which coordinates does the point in line ${line} have?`,
    ellipsoidal:
      'The file has ellipsoidal heights. In Germany the height above sea level is 35 to 50\u00a0m less. The nearest 10\u00a0m is enough.',
    heightUntold: (mean) =>
      `The list’s mean height is ${mean}\u00a0m. If that is ellipsoidal, the height above sea level is 35 to 50\u00a0m less in Germany. The nearest 10\u00a0m is enough.`,
    systems: 'Possible places',
    flat: 'The file has no heights. The nearest 10 m is enough.',
    height: 'Mean ground height [m]',
    badHeight: (min, max) => `Please enter a height from ${min} to ${max}\u00a0m.`,
    take: 'Use this',

    example: 'Fill in an example',
    exampleTaken: 'The example is filled in. Its figures are made up.',
    drawingName: 'sample-survey.dxf',
    stationsName: 'sample-stations.txt',
    words: {
      hall: 'Hall 1',
      office: 'Offices',
      store: 'Store',
      plot: 'New building',
      road: 'Depot Road',
      parking: 'Car park',
    },
  },
);
